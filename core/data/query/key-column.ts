import type { SortKey } from '../fields/field.js';
import { inChunks, type Steps } from '../../base/steps.js';
import { onceByCode, type CodeAt } from '../table/once-by-code.js';
import type { Table } from '../table/table.js';
import { radixSteps } from './radix-sort.js';
import { rankTexts } from './text-ranks.js';

export interface KeyColumn {
  keys: Float64Array;
  keyAt: (slot: number) => SortKey;
  /** Whether the keys are ranks, which a change to one value spoils, rather than the values themselves. */
  isRanked: boolean;
  /** Whether some keys are NaN for values that have changed. The others still compare rightly. */
  hasGaps?: boolean;
}

/**
 * Reduces a column of any type to numbers in the same order, which is all that sorting needs. Numbers
 * come before text, and a missing value is NaN. With `codeAt`, one slot of each code is read.
 */
export function* keyColumn(
  size: number,
  keyAt: (slot: number) => SortKey,
  locale: string | undefined,
  codeAt?: CodeAt,
): Steps<KeyColumn> {
  const keys = new Float64Array(size);
  const texts: string[] = [];
  const isText = new Uint8Array(size);
  yield* inChunks(0, size, extractor(keyAt, codeAt, keys, isText, texts));
  if (texts.length > 0) yield* rankAll(keys, isText, yield* rankTexts(texts, locale));
  return { keys, keyAt, isRanked: texts.length > 0 };
}

/** The same for a plain field of numbers, read straight from its column. Gives nothing for any other. */
export function* numberColumn(table: Table, name: string): Steps<KeyColumn | undefined> {
  const field = table.schema.field(name);
  const { passes, type, config } = field;
  const { rawAt, codeAt } = table.column(field) ?? {};
  if (!rawAt || codeAt || passes('') || !passes(0) || config.sortType || type.sortKey) return undefined;
  const keyAt = table.sortKeys(name);
  const keys = new Float64Array(table.size);
  let hasText = false;
  const convert = (slot: number): void => {
    const key = keyAt(slot);
    if (typeof key === 'string') hasText = true;
    else keys[slot] = key ?? NaN;
  };
  yield* inChunks(0, keys.length, (slot, end) => {
    for (; slot < end && !hasText; slot++) {
      const raw = rawAt(slot) as number;
      if (passes(raw)) keys[slot] = raw;
      else convert(slot);
    }
  });
  const edited = [...table.records.keys()];
  yield* inChunks(0, edited.length, (start, end) => edited.slice(start, end).forEach(convert));
  return hasText ? undefined : { keys, keyAt, isRanked: false };
}

/** Gives the function that fills a range of `keys`. A text's key is at first its index in `texts`. */
function extractor(
  keyAt: (slot: number) => SortKey,
  codeAt: CodeAt | undefined,
  keys: Float64Array,
  isText: Uint8Array,
  texts: string[],
): (from: number, to: number) => void {
  let seen: Map<string, number> | undefined = new Map();
  let repeats = 0;
  const trial = Math.max(4096, keys.length >> 4);
  const firstAlike = onceByCode(codeAt, (slot) => slot);
  return (from, to) => {
    for (let slot = from; slot < to; slot++) {
      const first = firstAlike(slot);
      if (first < slot) {
        keys[slot] = keys[first];
        isText[slot] = isText[first];
        continue;
      }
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
  };
}

/** Where there is text, numbers give way to their ranks too, so that the text's can go above them. */
function* rankAll(keys: Float64Array, isText: Uint8Array, textRanks: Uint32Array): Steps {
  const numberSlots = new Uint32Array(keys.length);
  let count = 0;
  yield* inChunks(0, keys.length, (slot, end) => {
    for (; slot < end; slot++) {
      if (isText[slot]) keys[slot] = textRanks[keys[slot]];
      else if (!Number.isNaN(keys[slot])) numberSlots[count++] = slot;
    }
  });
  yield* radixSteps(numberSlots, keys, -1, 0, count);
  let previous = NaN;
  let rank = 0;
  yield* inChunks(0, count, (start, end) => {
    for (const slot of numberSlots.subarray(start, end)) {
      if (keys[slot] !== previous) rank--;
      previous = keys[slot];
      keys[slot] = rank;
    }
  });
}
