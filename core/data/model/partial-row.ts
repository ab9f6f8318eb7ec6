import type { Values } from './values.js';

/** As `values.receive`, for a row that may lack fields, as the reply to a write does. Those stay as they are. */
export function receivePartialRow(values: Values, row: object): string[] {
  const source = Array.isArray(row) ? row : { ...values.source, ...row };
  // Merging can hide a raw value: one at a position, inside a nested object, or echoed under its name.
  const originals = new Map<string, unknown>();
  for (const field of values.schema.fields) {
    const given = field.read(row);
    const raw = given === undefined ? values.lastRaw(field) : given;
    if (field.read(source) !== raw) originals.set(field.name, raw);
  }
  return values.receive(row, { source, originals });
}
