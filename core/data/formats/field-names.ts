import type { Schema } from '../model/schema.js';
import { readKey, writeKey, type Row } from '../../values/own-keys.js';
import { inChunks, type Steps } from '../../base/steps.js';

/** Without case, spacing, or the prefix or `@` of an XML name. */
const folded = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^@?(?:\w+:(?=\w))?|[\s_\p{Cf}-]/gu, '');

/** Gives each name that differs from a declared field's only in case or spacing the field's spelling. */
export function matchNames(names: readonly string[], schema: Schema): readonly string[] {
  if (!schema.declaresAll) return names;
  const present = new Set(names);
  const missing = new Map<string, string>();
  for (const { name, sourceKey = name, derived } of schema.fields) {
    if (derived || present.has(sourceKey) || present.has(name)) continue;
    missing.set(folded(name), sourceKey).set(folded(sourceKey), sourceKey);
  }
  return names.map((name) => {
    const key = schema.isExtraKey(name) ? missing.get(folded(name)) : undefined;
    if (key === undefined || present.has(key)) return name;
    present.add(key);
    return key;
  });
}

/** For a table with no header: the declared fields in their order, or where a `mapping` that is a number says. */
export function namesByPosition({ declaresAll, fields }: Schema): string[] {
  const names: string[] = [];
  for (const [position, { name, derived, config }] of declaresAll ? fields.entries() : [])
    if (!derived) names[typeof config.mapping === 'number' ? config.mapping : position] = name;
  return Array.from(names, (name) => name ?? '');
}

/** Copies values to the fields whose names differ from theirs only in case, spacing or prefix. Returns all names. */
export function* fillByName(rows: readonly Row[], names: readonly string[], schema: Schema): Steps<string[]> {
  const keys = matchNames(names, schema);
  const renamed = [...keys.entries()].filter(([index, key]) => key !== names[index]);
  if (renamed.length > 0) {
    yield* inChunks(0, rows.length, (start, end) => {
      for (const [index, key] of renamed)
        for (const row of rows.slice(start, end)) writeKey(row, key, readKey(row, names[index]));
    });
  }
  return [...new Set([...names, ...keys])];
}
