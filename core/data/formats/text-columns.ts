// Types the text in rows that are objects.
import { inChunks, type Steps } from '../../base/steps.js';
import { readKey, writeKey, type Row } from '../../values/own-keys.js';
import type { FieldConfig } from '../fields/field.js';
import type { TextColumn } from './column-survey.js';
import type { ReadContext } from './reader.js';
import { typeColumns } from './text-typing.js';

/** For each name, the rows that have it. So a rare key costs nothing in the rows that lack it. */
function* holdersOf(rows: readonly Row[], names: readonly string[]): Steps<Map<string, readonly Row[]>> {
  // Until a row lacks a key, its holders are the first so many.
  const found = new Map(names.map((name) => [name, { count: 0, rows: undefined as Row[] | undefined }]));
  const steps = inChunks(0, rows.length, (slot, end) => {
    for (; slot < end; slot++) {
      for (const key in rows[slot]) {
        const holders = found.get(key);
        if (holders && holders.count++ < slot)
          (holders.rows ??= rows.slice(0, holders.count - 1)).push(rows[slot]);
      }
    }
  });
  while (!steps.next().done) yield 0;
  const listed = [...found].map(([name, { count, rows: own }]) => {
    return [name, own ?? (count < rows.length ? rows.slice(0, count) : rows)] as const;
  });
  return new Map(listed);
}

/** As `typeColumns`. Changes the rows, which must be the reader's own, and returns the fields. */
export function* readColumns(
  rows: Row[],
  names: readonly string[],
  context: ReadContext,
  format: string,
): Steps<FieldConfig[]> {
  const holders = yield* holdersOf(rows, names);
  const given = new Map<string, TextColumn>();
  for (const [name, own] of holders)
    given.set(name, { rawAt: (at) => readKey(own[at], name), length: own.length });
  const { columns, fields, rewrites } = yield* typeColumns(given, rows.length, context, format);
  for (const name of rewrites.keys()) {
    const { rawAt } = columns.get(name)!;
    const own = holders.get(name)!;
    const steps = inChunks(0, own.length, (at, end) => {
      for (; at < end; at++) {
        const raw = rawAt(at);
        if (raw !== undefined) writeKey(own[at], name, raw);
      }
    });
    while (!steps.next().done) yield 1;
  }
  return fields;
}
