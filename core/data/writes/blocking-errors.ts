import { Unreadable } from '../fields/field.js';
import type { Model } from '../model/model.js';
import { validateRecord, type FieldError } from '../model/validation.js';

/**
 * The errors that stop a write. What came from the server invalid or unreadable is not the user's doing,
 * and goes back as it came.
 */
export function blockingErrors(record: Model): FieldError[] {
  const { $values: values } = record;
  return validateRecord(record).errors.filter(
    ({ field }) =>
      (record.phantom || values.before.has(field)) &&
      !(values.cell(values.schema.field(field)) instanceof Unreadable),
  );
}
