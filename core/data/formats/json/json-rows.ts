// Gives a store the rows that `RowColumns` holds, with their fields.
import type { Steps } from '../../../base/steps.js';
import { writeKey, type Row } from '../../../values/own-keys.js';
import { parsePath } from '../../../values/path.js';
import type { Field, FieldConfig } from '../../fields/field.js';
import { DEEPEST, guessField, SAMPLE_SIZE } from '../../fields/infer.js';
import type { Column, RowSource } from '../../table/row-source.js';
import { matchNames } from '../field-names.js';
import type { ReadContext } from '../reader.js';
import type { ResultSet } from '../result-set.js';
import type { Rewrite } from '../rewrites.js';
import { rewritten, typeColumns } from '../text-typing.js';
import { ABSENT } from '../../table/column-rows.js';
import type { KeyColumn } from './key-column.js';

/** How a file's keys are read: the key that fills each declared field that is spelled otherwise, and the rewrites. */
export interface Reading {
  aliases: ReadonlyMap<string, string>;
  rewrites: ReadonlyMap<string, Rewrite>;
}

export const AS_IT_IS: Reading = { aliases: new Map(), rewrites: new Map() };

function bySlot(column: KeyColumn): Column {
  const rawAt = (slot: number): unknown => column.valueAt(slot);
  // Objects of one shape have one code, whatever their values.
  if (column.shapes.size > 0) return { rawAt };
  const codeAt = (slot: number): number => {
    const index = column.indexOf(slot);
    return index < 0 ? -1 : column.values.codeAt!(index);
  };
  return { rawAt, codeAt };
}

class JsonRows implements RowSource {
  readonly length: number;
  readonly #root: KeyColumn;
  /** The columns that are not as the file has them. */
  readonly #changed = new Map<string, Column>();
  readonly #aliases: readonly string[];

  constructor(root: KeyColumn, { aliases, rewrites }: Reading) {
    this.length = root.count;
    this.#root = root;
    this.#aliases = [...aliases.keys()];
    for (const key of [...aliases.keys(), ...rewrites.keys()]) {
      const column = bySlot(root.members.get(aliases.get(key) ?? key)!);
      const rewrite = rewrites.get(key);
      this.#changed.set(key, rewrite ? rewritten(column, rewrite) : column);
    }
  }

  column({ name, config: { mapping = name } }: Field): Column | undefined {
    if (typeof mapping === 'function') return undefined;
    const [mapped, named] = [
      this.#columnAt(String(mapping)),
      mapping === name ? ABSENT : this.#columnAt(name),
    ];
    if (mapped === ABSENT) return named;
    // Each row may have the one or the other.
    return named === ABSENT ? mapped : undefined;
  }

  rowAt(slot: number): Row {
    const row = this.#root.valueAt(slot) as Row;
    if (this.#changed.size === 0) return row;
    for (const key of [...Object.keys(row), ...this.#aliases]) {
      const raw = this.#changed.get(key)?.rawAt(slot);
      if (raw !== undefined) writeKey(row, key, raw);
    }
    return row;
  }

  #columnAt(path: string): Column | undefined {
    const { members } = this.#root;
    const whole = members.get(path);
    const own = this.#changed.get(path) ?? (whole && bySlot(whole));
    const [first = path, ...keys] = parsePath(path);
    if (first === path || !(members.has(first) || this.#changed.has(first))) return own ?? ABSENT;
    if (own || this.#changed.has(first)) return undefined;
    let column = members.get(first);
    for (const key of keys) {
      if (column?.hasWholeValues) return undefined;
      column = column?.members.get(key);
    }
    return column ? bySlot(column) : ABSENT;
  }
}

/** Values from all over the column, or else the first that is not empty. */
function sampleOf({ rawAt }: Column, count: number): unknown[] {
  const values = [];
  const isValue = (value: unknown): boolean => value !== null && value !== '';
  for (let index = 0; index < count; index += Math.ceil(count / SAMPLE_SIZE)) values.push(rawAt(index));
  if (values.some(isValue)) return values.filter(isValue);
  for (let index = 0; index < count; index++) if (isValue(rawAt(index))) return [rawAt(index)];
  return [];
}

function* fieldsOf(holder: KeyColumn, rewrites: Reading['rewrites'], depth = 0): Steps<FieldConfig[]> {
  const fields: FieldConfig[] = [];
  for (const [name, column] of holder.members) {
    const rewrite = rewrites.get(name);
    const values = rewrite ? rewritten(column.values, rewrite) : column.values;
    if (column.members.size > 0 && !column.hasWholeValues && depth < DEEPEST)
      fields.push({ name, members: yield* fieldsOf(column, AS_IT_IS.rewrites, depth + 1) });
    else fields.push(guessField(name, sampleOf(values, column.count)));
    yield 1;
  }
  return fields;
}

/** Matches a file's keys with the declared fields, and finds how its dates and numbers are written. */
export function* readingOf({ members }: KeyColumn, context: ReadContext): Steps<Reading> {
  const names = [...members.keys()];
  const aliases = new Map<string, string>();
  matchNames(names, context.model.schema).forEach(
    (key, at) => key === names[at] || aliases.set(key, names[at]),
  );
  const columns = [...names, ...aliases.keys()].map((key) => {
    const { values, count } = members.get(aliases.get(key) ?? key)!;
    return [key, { ...values, length: count }] as const;
  });
  const { rewrites } = yield* typeColumns(new Map(columns), 0, context, 'json');
  return { aliases, rewrites };
}

export function* resultOf(root: KeyColumn, reading: Reading, { model }: ReadContext): Steps<ResultSet> {
  const inferred = model.schema.declaresAll ? undefined : yield* fieldsOf(root, reading.rewrites);
  return { rows: [], rowSource: new JsonRows(root, reading), inferred };
}
