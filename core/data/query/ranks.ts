// Reduces a column of any type to unsigned integers in the same order, which is all that sorting needs.
import type { SortKey } from '../fields/field.js';
import { forEachTie, radixSort } from './radix-sort.js';
import { rankTexts } from './text-ranks.js';

export interface Ranks {
  /** A rank for each slot. */
  of: Uint32Array;
  /** The rank of a missing value, which is above all others. */
  missing: number;
}

const MISSING = 0;
const NUMBER = 1;
const TEXT = 2;
/** Which half of a double holds its sign and exponent on this processor. */
const HIGH = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;

/** Writes the ranks of the numbers in `slots`, and returns the first rank above them. */
function rankNumbers(numbers: Float64Array, slots: Uint32Array, ranks: Uint32Array): number {
  let least = Infinity;
  let most = -Infinity;
  let allWhole = true;
  for (let index = 0; index < slots.length; index++) {
    const value = numbers[slots[index]];
    if (value < least) least = value;
    if (value > most) most = value;
    allWhole &&= Number.isSafeInteger(value);
  }
  if (allWhole && most - least < 2 ** 31) {
    for (let index = 0; index < slots.length; index++) ranks[slots[index]] = numbers[slots[index]] - least;
    return slots.length > 0 ? most - least + 1 : 0;
  }

  // A double's bits sort as the number does, once a negative one has all flipped and any other its sign.
  const words = new Int32Array(numbers.buffer);
  const keys = new Uint32Array(slots.length);
  for (let index = 0; index < slots.length; index++) {
    const high = words[slots[index] * 2 + HIGH];
    keys[index] = high ^ ((high >> 31) | 0x80000000);
  }
  radixSort(slots, keys);
  for (let index = 0; index < slots.length; index++) ranks[slots[index]] = index;
  forEachTie(keys, 0, slots.length, (from, to) => {
    for (let index = from; index < to; index++) {
      const at = slots[index] * 2;
      keys[index] = words[at + 1 - HIGH] ^ (words[at + HIGH] >> 31);
    }
    radixSort(slots, keys, from, to);
    for (let index = from, rank = from; index < to; index++) {
      if (keys[index] !== keys[rank]) rank = index;
      ranks[slots[index]] = rank;
    }
  });
  return slots.length;
}

/** Numbers come before text, and missing values last. */
export function rankColumn(
  size: number,
  keyAt: (slot: number) => SortKey,
  locale: string | undefined,
): Ranks {
  const ranks = new Uint32Array(size);
  const kinds = new Uint8Array(size);
  const numbers = new Float64Array(size);
  const numberSlots = new Uint32Array(size);
  let numberCount = 0;
  const textNumbers = new Map<string, number>();
  for (let slot = 0; slot < size; slot++) {
    const key = keyAt(slot);
    if (typeof key === 'number') {
      kinds[slot] = NUMBER;
      numbers[slot] = key + 0; // Turns -0 into 0.
      numberSlots[numberCount++] = slot;
    } else if (key !== null) {
      kinds[slot] = TEXT;
      let number = textNumbers.get(key);
      if (number === undefined) textNumbers.set(key, (number = textNumbers.size));
      ranks[slot] = number;
    }
  }

  const firstText = rankNumbers(numbers, numberSlots.subarray(0, numberCount), ranks);
  const missing = firstText + textNumbers.size;
  if (numberCount < size) {
    const textRanks = textNumbers.size > 0 ? rankTexts([...textNumbers.keys()], locale) : ranks;
    for (let slot = 0; slot < size; slot++) {
      if (kinds[slot] === TEXT) ranks[slot] = firstText + textRanks[ranks[slot]];
      else if (kinds[slot] === MISSING) ranks[slot] = missing;
    }
  }
  return { of: ranks, missing };
}

/** Sorts `slots` in place. Stable, so sorting by the last key first gives a sort by several. */
export function sortByRanks(slots: Uint32Array, { of, missing }: Ranks, descending: boolean): void {
  const keys = new Uint32Array(slots.length);
  for (let index = 0; index < slots.length; index++) {
    const rank = of[slots[index]];
    keys[index] = descending && rank !== missing ? missing - 1 - rank : rank;
  }
  radixSort(slots, keys);
}
