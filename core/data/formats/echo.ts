// Whether a row in a reply holds the values that a record was sent with.
import { plainText } from '../../values/display.js';
import { rawOf, sameCell, type Cell } from '../fields/field.js';
import type { Model } from '../model/model.js';
import type { Schema } from '../model/schema.js';

/** A server may trim a text, change its case or pad a number. */
function isAlike(a: Cell, b: Cell): boolean {
  const [first, second] = [a, b].map((cell) => plainText(rawOf(cell)).trim().toLowerCase());
  return sameCell(a, b) || first === second || (first !== '' && second !== '' && +first === +second);
}

/**
 * For each value of a new record, or each edit of a saved one, that the row has too: whether they agree.
 * `sent` is the row that was written, since the record may have been edited again.
 */
export function agreements(record: Model, sent: object, row: object): boolean[] {
  const { $values: values } = record;
  const { schema } = values;
  return Object.keys(values.data).flatMap((name) => {
    const field = schema.field(name);
    const cell = values.cell(field);
    const isWritten = record.phantom ? plainText(cell) !== '' : values.before.has(name);
    if (!isWritten || field.derived || name === schema.idProperty) return [];
    if (field.read(sent) === undefined || field.read(row) === undefined) return [];
    const returned = field.cellIn(row);
    return isAlike(returned, cell) || isAlike(returned, field.cellIn(sent));
  });
}

/** Whether a row has the values that were sent, ids aside. Those that were sent empty are the server's to fill. */
export function echoes(schema: Schema, sent: object, row: object): boolean {
  const shared = schema.fields.filter(
    (field) =>
      !field.derived &&
      field.name !== schema.idProperty &&
      plainText(field.read(sent)) !== '' &&
      field.read(row) !== undefined,
  );
  return shared.length > 0 && shared.every((field) => isAlike(field.cellIn(row), field.cellIn(sent)));
}
