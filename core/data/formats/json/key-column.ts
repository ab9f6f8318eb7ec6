import { writeKey } from '../../../values/own-keys.js';
import type { Column } from '../../table/row-source.js';
import { ValueColumnWriter } from '../columns/value-column.js';

/** Stands for an object whose values are in the columns of its keys. */
export class Shape {
  constructor(readonly columns: readonly KeyColumn[]) {}
}

/** The values of one key. Only rows that have the key take room, so a key may be as rare as it likes. */
export class KeyColumn {
  readonly key: string;
  /** The columns of the keys of those values that are objects. */
  readonly members = new Map<string, KeyColumn>();
  /** By the ids of their columns. */
  readonly shapes = new Map<string, Shape>();
  readonly id: number;
  lastShape: Shape | undefined;
  /** How many rows have the key. */
  count = 0;
  /** Whether a value other than `null` or empty text is kept as it is, and not as a shape. */
  hasWholeValues = false;
  readonly #writer = new ValueColumnWriter();
  /** The slot of each value, once a row has lacked the key. */
  #slots: Uint32Array | undefined;
  #lastIndex = 0;
  #values: Column | undefined;

  constructor(key: string, id: number) {
    this.key = key;
    this.id = id;
  }

  /** The values one after another, with no gaps for the rows that lack the key. */
  get values(): Column {
    return (this.#values ??= this.#writer.column(this.count));
  }

  /** Slots must go up. Returns whether the value has taken a new place in the dictionary. */
  add(slot: number, value: unknown): boolean {
    const index = this.count++;
    if (slot !== index) this.#noteSlot(index, slot);
    this.#values = undefined;
    const { size } = this.#writer;
    this.#writer.set(index, value);
    return this.#writer.size > size;
  }

  /** Where a slot's value is among the `values`, or -1. */
  indexOf(slot: number): number {
    const slots = this.#slots;
    if (!slots) return slot < this.count ? slot : -1;
    // Slots are mostly asked for in order.
    let [low, high] = [this.#lastIndex, this.count];
    if (slots[low] > slot) [low, high] = [0, low];
    else if (low + 2 < high && slots[low + 2] > slot) high = low + 2;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (slots[middle] > slot) high = middle;
      else low = middle;
    }
    this.#lastIndex = low;
    return slots[low] === slot ? low : -1;
  }

  /** An object is made anew each time. */
  valueAt(slot: number): unknown {
    const index = this.indexOf(slot);
    const value = index < 0 ? undefined : this.values.rawAt(index);
    if (!(value instanceof Shape)) return value;
    const object = {};
    for (const column of value.columns) writeKey(object, column.key, column.valueAt(slot));
    return object;
  }

  #noteSlot(index: number, slot: number): void {
    const old = this.#slots;
    if (!old || index === old.length) {
      const slots = (this.#slots = new Uint32Array(index * 2 + 4));
      if (old) slots.set(old);
      else for (let each = 0; each < index; each++) slots[each] = each;
    }
    this.#slots![index] = slot;
  }
}
