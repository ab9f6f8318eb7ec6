import type { Model } from '../../core/data/model/model.js';
import { validateRecord } from '../../core/data/model/validation.js';
import { say, wordsOf } from '../../core/element/localize.js';
import type { FieldProblem } from '../field/field-element.js';
import type { DataviewField } from './dataview-field.js';

/** What is wrong with the number of records, or else with the first that is invalid. */
export function problemOf(
  host: DataviewField,
  records: readonly Model[],
  foreignKey?: string,
): FieldProblem | undefined {
  const { min = 0, max = Infinity } = host;
  if (records.length < min) return ['rangeUnderflow', say(host, 'Add at least {min}', { min })];
  if (records.length > max) return ['rangeOverflow', say(host, 'Keep at most {max}', { max })];
  for (const [index, record] of records.entries()) {
    // A new record gets its foreign key when it joins the association.
    const error = validateRecord(record, wordsOf(host)).errors.find(({ field }) => field !== foreignKey);
    if (error)
      return ['customError', say(host, 'Item {number}, {field}: {message}', { number: index + 1, ...error })];
  }
  return undefined;
}
