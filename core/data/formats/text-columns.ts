// Types the text in rows that are objects.
import { inChunks, type Steps } from '../../base/steps.js';
import { readKey, writeKey, type Row } from '../../values/own-keys.js';
import type { FieldConfig } from '../fields/field.js';
import type { ReadContext } from './reader.js';
import { typeColumns } from './text-typing.js';

/** As `typeColumns`. Changes the rows, which must be the reader's own, and returns the fields. */
export function* readColumns(
  rows: Row[],
  names: readonly string[],
  context: ReadContext,
  format: string,
): Steps<FieldConfig[]> {
  const given = new Map(names.map((name) => [name, { rawAt: (slot: number) => readKey(rows[slot], name) }]));
  const { columns, fields, rewrites } = yield* typeColumns(given, rows.length, context, format);
  for (const name of rewrites.keys()) {
    const { rawAt } = columns.get(name)!;
    const steps = inChunks(0, rows.length, (slot, end) => {
      for (; slot < end; slot++) {
        const raw = rawAt(slot);
        if (raw !== undefined) writeKey(rows[slot], name, raw);
      }
    });
    while (!steps.next().done) yield 1;
  }
  return fields;
}
