import { isObject, readKey, type Row } from '../../values/own-keys.js';
import { parseDate } from '../../values/dates.js';
import type { FieldConfig } from './field.js';

const SAMPLE_SIZE = 300;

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

function sample(rows: readonly object[], name: string, step: number): unknown[] {
  const values: unknown[] = [];
  for (let index = 0; index < rows.length; index += step) {
    const value = readKey(rows[index] as Row, name);
    if (value !== null && value !== undefined && value !== '') values.push(value);
  }
  return values.length === 0 && step > 1 ? sample(rows, name, 1) : values;
}

/**
 * Chooses a type for each key. A value that does not fit its column's type is kept as it is, so a guess
 * can never damage data.
 */
export function inferFields(rows: readonly object[], names: readonly string[]): FieldConfig[] {
  const step = Math.ceil(rows.length / SAMPLE_SIZE);
  return names.map((name) => {
    const values = sample(rows, name, step);
    const guess = values.length > 0 && TYPED.find(([, fits]) => values.every(fits));
    // The date type itself refuses text that is no date, so that need not be parsed twice.
    if (guess) return { name, type: guess[0], fits: guess[0] === 'date' ? mayBeDate : guess[1] };
    const isText = values.length > 0 && !values.some(isObject) && values.some((v) => typeof v === 'string');
    return isText ? { name, type: 'string', fits: (raw) => typeof raw === 'string' } : { name };
  });
}

function mayBeDate(raw: unknown): boolean {
  return typeof raw !== 'number';
}
