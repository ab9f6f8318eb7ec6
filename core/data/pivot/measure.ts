import { inChunks, type Steps } from '../../base/steps.js';
import { onceByCode } from '../table/once-by-code.js';
import type { Source } from './source.js';

/** A copy of the values of one field, by the numbers that a pivot gives its records. `null` is a missing one. */
export type Measure = (number: number) => unknown;

/**
 * Reads the slots, whose numbers are at the same indexes of `numberOf`. Numbers are kept in a typed array, and
 * other values once for each code. For a count, which needs only to know that a value is there, each is a 1.
 */
export function* readMeasure(
  { valueAt, codeAt }: Source,
  slots: Uint32Array,
  numberOf: Uint32Array,
  isForCount: boolean,
): Steps<Measure> {
  const numbers = new Float64Array(slots.length);
  const others: unknown[] = [null];
  /** For each record whose value is no number, its index in `others`. */
  const places = new Uint32Array(slots.length);
  const readAt = isForCount ? (slot: number) => (valueAt(slot) === null ? null : 1) : valueAt;
  const keep = (value: unknown): number => (value === null ? 0 : others.push(value) - 1);
  const firstAlike = onceByCode(codeAt, () => index);
  let index = 0;
  yield* inChunks(0, slots.length, (_, end) => {
    for (; index < end; index++) {
      const number = numberOf[index];
      const first = firstAlike(slots[index]);
      if (first < index) {
        numbers[number] = numbers[numberOf[first]];
        places[number] = places[numberOf[first]];
        continue;
      }
      const value = readAt(slots[index]);
      if (typeof value === 'number') numbers[number] = value;
      else {
        numbers[number] = NaN;
        places[number] = keep(value);
      }
    }
  });
  const kept = others.length > 1 ? places : undefined;
  return measureOf(numbers, kept, others);
}

function measureOf(numbers: Float64Array, places: Uint32Array | undefined, others: unknown[]): Measure {
  return (number) => (Number.isNaN(numbers[number]) ? others[places?.[number] ?? 0] : numbers[number]);
}
