import { plainText } from '../../values/display.js';

/** One form for the values that count as the same: `7` and `"7"` are one id. */
export function canonical(value: unknown): string | number | null {
  if (typeof value === 'number' || value === null) return value;
  const text = typeof value === 'string' ? value : plainText(value);
  const first = text.charCodeAt(0);
  return first <= 57 && String(Number(text)) === text ? Number(text) : text;
}

export const sameId = (a: unknown, b: unknown): boolean => canonical(a ?? null) === canonical(b ?? null);

function hashOf(value: string | number): number {
  if (typeof value === 'number') {
    const mixed = value ^ (value / 0x1_0000_0000);
    return mixed ^ (mixed >>> 15);
  }
  let hash = 0x811c9dc5;
  for (let index = 0; index < value.length; index++)
    hash = Math.imul(hash ^ value.charCodeAt(index), 0x01000193);
  return hash ^ (hash >>> 15);
}

/**
 * Finds slots by a value. It is two typed arrays and holds no values, which makes it several times
 * smaller and quicker to build than a `Map`. An entry is checked against the slot's present value.
 */
export class HashIndex {
  readonly #valueAt: (slot: number) => unknown;
  /** Slots plus one, so that zero ends a chain. */
  readonly #heads: Uint32Array;
  readonly #next: Uint32Array;
  readonly #later = new Map<string | number | null, number[]>();

  constructor(size: number, valueAt: (slot: number) => unknown) {
    this.#valueAt = valueAt;
    const heads = (this.#heads = new Uint32Array(2 ** (32 - Math.clz32(size))));
    const next = (this.#next = new Uint32Array(size));
    for (let slot = size - 1; slot >= 0; slot--) {
      const value = canonical(valueAt(slot));
      if (value === null) continue;
      const bucket = hashOf(value) & (heads.length - 1);
      next[slot] = heads[bucket];
      heads[bucket] = slot + 1;
    }
  }

  /** Call it for a slot that is new, or whose value changed. */
  add(slot: number): void {
    const value = canonical(this.#valueAt(slot));
    if (value !== null) this.#later.set(value, [...(this.#later.get(value) ?? []), slot]);
  }

  /** The first slot with that value which `accept` agrees to, or -1. */
  find(wanted: unknown, accept: (slot: number) => boolean): number {
    const value = canonical(wanted);
    if (value === null) return -1;
    const fits = (slot: number): boolean => accept(slot) && canonical(this.#valueAt(slot)) === value;
    let entry = this.#heads[hashOf(value) & (this.#heads.length - 1)];
    for (; entry > 0; entry = this.#next[entry - 1]) if (fits(entry - 1)) return entry - 1;
    return this.#later.get(value)?.find(fits) ?? -1;
  }
}
