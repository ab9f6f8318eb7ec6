// An engine ends the page when its heap is full, and the same length of text may take from one to twenty times
// its size as values. So the values are weighed as they are made. The sizes are those of V8 with 64-bit pointers.
import { checkLimit, limits } from '../../../base/limits.js';
import { isObject, type Row } from '../../../values/own-keys.js';

const POINTER = 8;
/** A key in an order that is new costs a hidden class, and one in a very wide object a place in a hash table. */
const NEW_KEY = 120;
const HASHED_KEY = 64;
/** Parsing a text copies it several times. */
const PARSED_CHARACTER = 8;
const MOST_FAST_KEYS = 127;
const MOST_KNOWN = 2 ** 15;

const TWO_BYTE = /[^\0-\xff]/;

export const sizeOfText = (text: string): number => 20 + text.length * (TWO_BYTE.test(text) ? 2 : 1);

export class MemoryGauge {
  #bytes = 0;
  readonly #keyNumbers = new Map<string, number>();
  /** A hash of each order of keys that has been seen. */
  readonly #orders = new Set<number>();

  add(bytes: number): void {
    this.#bytes += bytes;
  }

  /** Counts a value, and all that is in it. */
  keep(value: unknown): void {
    this.#bytes += this.#sizeOf(value);
  }

  /**
   * Refuses data that is past the limit or, by the `fraction` of it that has come, will be far past it. `unparsed` is
   * the length of a text that is yet to be parsed in one step.
   */
  check(fraction = 1, unparsed = 0): void {
    const isTelling = this.#bytes > limits.memory / 5 && fraction > 0;
    const expected = this.#bytes * (isTelling ? Math.max(1, 0.4 / fraction) : 1);
    checkLimit('memory', expected + unparsed * PARSED_CHARACTER, 'In memory, the data');
  }

  #sizeOf(value: unknown): number {
    if (typeof value === 'string') return sizeOfText(value);
    if (typeof value === 'number') return (value | 0) === value ? 0 : 16;
    if (!isObject(value)) return 0;
    if (!Array.isArray(value)) return this.#sizeOfObject(value);
    let size = 48 + value.length * POINTER;
    let areNumbers = true;
    for (const item of value) areNumbers &&= typeof item === 'number';
    if (!areNumbers) for (const item of value) size += this.#sizeOf(item);
    return size;
  }

  #sizeOfObject(object: Row): number {
    let [size, count, order] = [24, 0, 0];
    for (const key in object) {
      let number = this.#keyNumbers.get(key);
      if (number === undefined) {
        number = Math.floor(Math.random() * 2 ** 30);
        if (this.#keyNumbers.size < MOST_KNOWN) this.#keyNumbers.set(key, number);
        size += sizeOfText(key) + NEW_KEY;
      }
      // Keys that are indexes have a store of their own, with gaps.
      if (key.charCodeAt(0) <= 57) size += 2 * NEW_KEY;
      order = (Math.imul(order, 31) + number) & 0x3fffffff;
      size += POINTER + this.#sizeOf(object[key]);
      count++;
    }
    if (count === 0) return 56;
    if (count > MOST_FAST_KEYS) return size + count * HASHED_KEY;
    if (this.#orders.has(order)) return size;
    // An engine shares only so many hidden classes.
    if (this.#orders.size < 1000) this.#orders.add(order);
    return size + count * NEW_KEY;
  }
}
