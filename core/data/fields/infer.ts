import { finish, inChunks, type Steps } from '../../base/steps.js';
import { isObject, isPlainObject, readKey, type Row } from '../../values/own-keys.js';
import { parseDate } from '../../values/dates.js';
import type { FieldConfig } from './field.js';

export const SAMPLE_SIZE = 300;
/** Objects with more keys than this among them are tables of their own, and stay one value. */
export const MOST_MEMBERS = 500;
/** Also ends the descent into an object that holds itself. */
export const DEEPEST = 4;

type Guess = [type: string, fits: (raw: unknown) => boolean];

const isDate = (raw: unknown): boolean =>
  raw instanceof Date || (typeof raw === 'string' && parseDate(raw) !== null);

/** In data that has types of its own, `"12"` is text because its author said so. */
const TYPED: Guess[] = [
  ['number', (raw) => typeof raw === 'number'],
  ['boolean', (raw) => typeof raw === 'boolean'],
  ['date', isDate],
];

/** Every key of every row, in the order first seen. */
export function keysOf(rows: readonly object[]): string[] {
  const keys = new Set<string>();
  const previous: string[] = [];
  for (const row of rows) {
    let position = 0;
    for (const key in row) {
      // Most rows repeat the keys of the one before, which spares the lookup.
      if (previous[position] !== key) keys.add((previous[position] = key));
      position++;
    }
  }
  return [...keys];
}

/** The values that are not empty under each name, in every `step`th row, and at most `most` of them. */
function* valuesOf(
  rows: readonly object[],
  names: readonly string[],
  step: number,
  most: number,
): Steps<Map<string, unknown[]>> {
  const found = new Map(names.map((name) => [name, [] as unknown[]]));
  yield* inChunks(0, names.length && Math.ceil(rows.length / step), (at, end) => {
    for (; at < end; at++) {
      const row = rows[at * step] as Row;
      // Asking each row for each of many names would take rows times names, however few keys a row has.
      for (const key of names.length > 8 ? Object.keys(row) : names) {
        const value = readKey(row, key) ?? '';
        const values = value === '' ? undefined : found.get(key);
        if (values && values.length < most) values.push(value);
      }
    }
  });
  return found;
}

/** A value that does not fit its column's type is kept as it is, so a guess can never damage data. */
export function guessField(name: string, values: readonly unknown[]): FieldConfig {
  const guess = values.length > 0 && TYPED.find(([, fits]) => values.every(fits));
  // The date type itself refuses text that is no date, so that need not be parsed twice.
  if (guess) return { name, type: guess[0], fits: guess[0] === 'date' ? mayBeDate : guess[1] };
  const isText = !values.some(isObject) && values.some((value) => typeof value === 'string');
  return isText ? { name, type: 'string', fits: (raw) => typeof raw === 'string' } : { name };
}

/** Chooses a type for each name, and finds the members of those whose values are all objects. */
export function* inferInSteps(
  rows: readonly object[],
  names: readonly string[],
  depth = 0,
): Steps<FieldConfig[]> {
  const samples = yield* valuesOf(rows, names, Math.ceil(rows.length / SAMPLE_SIZE) || 1, SAMPLE_SIZE);
  const rare = names.filter((name) => samples.get(name)!.length === 0);
  for (const [name, values] of yield* valuesOf(rows, rare, 1, SAMPLE_SIZE)) samples.set(name, values);
  const nesting = names.filter((name) => depth < DEEPEST && isPlainObject(samples.get(name)![0]));
  const nested = yield* valuesOf(rows, nesting, 1, Infinity);
  const fields: FieldConfig[] = [];
  for (const name of names) {
    const objects = nested.get(name) ?? [];
    const keys = new Set<string>();
    let isTable = true;
    yield* inChunks(0, objects.length, (start, end) => {
      const some = objects.slice(start, end);
      isTable &&= some.every(isPlainObject);
      if (isTable) for (const key of keysOf(some as Row[])) keys.add(key);
      isTable &&= keys.size <= MOST_MEMBERS;
    });
    const members = isTable && keys.size > 0 && (yield* inferInSteps(objects as Row[], [...keys], depth + 1));
    fields.push(members ? { name, members } : guessField(name, samples.get(name)!));
    yield 1;
  }
  return fields;
}

export const inferFields = (rows: readonly object[], names: readonly string[]): FieldConfig[] =>
  finish(inferInSteps(rows, names));

function mayBeDate(raw: unknown): boolean {
  return typeof raw !== 'number';
}
