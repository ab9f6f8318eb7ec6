import type { SortKey } from '../fields/field.js';
import type { Table } from '../store/table.js';
import { rankTexts } from './text-ranks.js';

export interface KeyColumn {
  keys: Float64Array;
  keyAt: (slot: number) => SortKey;
  /** Whether the keys are ranks, which a change to one value spoils, rather than the values themselves. */
  isRanked: boolean;
}

/**
 * Reduces a column of any type to numbers in the same order, which is all that sorting needs. Numbers
 * come before text, and a missing value is NaN.
 */
export function keyColumn(
  size: number,
  keyAt: (slot: number) => SortKey,
  locale: string | undefined,
): KeyColumn {
  const keys = new Float64Array(size);
  const texts: string[] = [];
  const isText = new Uint8Array(size);
  extract(keyAt, keys, isText, texts);
  if (texts.length > 0) rankAll(keys, isText, rankTexts(texts, locale));
  return { keys, keyAt, isRanked: texts.length > 0 };
}

/** The same for a plain field of numbers, read straight from the rows. Gives nothing for any other. */
export function numberColumn(table: Table, name: string): KeyColumn | undefined {
  const { plainKey, passes, type, config } = table.schema.field(name);
  if (plainKey === undefined || passes('') || !passes(0) || config.sortType || type.sortKey) return undefined;
  const keyAt = table.sortKeys(name);
  const keys = new Float64Array(table.size);
  const others = [...table.records.keys()];
  copyNumbers(table, plainKey, passes, keys, others);
  for (const slot of others) {
    const key = keyAt(slot);
    if (typeof key === 'string') return undefined;
    keys[slot] = key ?? NaN;
  }
  return { keys, keyAt, isRanked: false };
}

function copyNumbers(
  table: Table,
  key: string,
  passes: (raw: unknown) => boolean,
  keys: Float64Array,
  others: number[],
): void {
  for (let slot = 0; slot < keys.length; slot++) {
    const raw = (table.rowAt(slot) as Record<string, number>)[key];
    if (passes(raw)) keys[slot] = raw;
    else others.push(slot);
  }
}

/** A text's key is at first its index in `texts`. */
function extract(
  keyAt: (slot: number) => SortKey,
  keys: Float64Array,
  isText: Uint8Array,
  texts: string[],
): void {
  let seen: Map<string, number> | undefined = new Map();
  let repeats = 0;
  const trial = Math.max(4096, keys.length >> 4);
  for (let slot = 0; slot < keys.length; slot++) {
    const key = keyAt(slot);
    if (typeof key === 'string') {
      let index = seen?.get(key);
      if (index !== undefined) repeats++;
      else {
        index = texts.push(key) - 1;
        seen?.set(key, index);
        // So few repeats this far in mean that most texts are distinct, and looking them up does not pay.
        if (index === trial && repeats < trial ** 2 / keys.length) seen = undefined;
      }
      keys[slot] = index;
      isText[slot] = 1;
    } else keys[slot] = key ?? NaN;
  }
}

/** Where there is text, numbers give way to their ranks too, so that the text's can go above them. */
function rankAll(keys: Float64Array, isText: Uint8Array, textRanks: Uint32Array): void {
  const numberSlots: number[] = [];
  for (let slot = 0; slot < keys.length; slot++) {
    if (isText[slot]) keys[slot] = textRanks[keys[slot]];
    else if (!Number.isNaN(keys[slot])) numberSlots.push(slot);
  }
  const sorted = Float64Array.from(numberSlots, (slot) => keys[slot]).sort();
  const ranks = new Map(Array.from(sorted, (number, index) => [number, index - sorted.length]));
  for (const slot of numberSlots) keys[slot] = ranks.get(keys[slot]) as number;
}
