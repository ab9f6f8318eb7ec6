import { LIVE, type Table } from '../table/table.js';
import type { View } from './view.js';

/** How many of the first `length` places pass a test that, once it fails, fails for all later ones. */
function countWhile(length: number, passes: (at: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The view of a buffered store: every row of the server, of which the table has a few pages. Records added
 * here come first, and removed ones leave no gap.
 */
export class PagedView implements View {
  readonly #table: Table;
  readonly #pageOfSlot: readonly number[];
  readonly #total: number;
  /** The server's index for each loaded slot, and the inverse. */
  readonly #indexOfSlot: number[] = [];
  readonly #slotOfIndex = new Map<number, number>();
  #layout: { added: number[]; removed: number[] } | undefined;

  constructor(table: Table, pageOfSlot: readonly number[], pageSize: number, total: number) {
    this.#table = table;
    this.#pageOfSlot = pageOfSlot;
    this.#total = total;
    pageOfSlot.forEach((page, slot) => {
      const index = page === pageOfSlot[slot - 1] ? this.#indexOfSlot[slot - 1] + 1 : (page - 1) * pageSize;
      this.#indexOfSlot.push(index);
      this.#slotOfIndex.set(index, slot);
    });
  }

  get count(): number {
    const { added, removed } = this.#local();
    return Math.max(0, this.#total + added.length - removed.length);
  }

  pageOf(slot: number): number {
    return this.#pageOfSlot[slot];
  }

  /** The index that the server has for a row of the view. Negative for one added here. */
  serverIndex(index: number): number {
    const { added, removed } = this.#local();
    const kept = index - added.length;
    // A gap is before the row if no more rows than it has before it are left before that gap.
    return kept + countWhile(removed.length, (at) => removed[at] - at <= kept);
  }

  slotAt(index: number): number {
    return this.#local().added[index] ?? this.#slotOfIndex.get(this.serverIndex(index)) ?? -1;
  }

  indexOf(slot: number): number {
    if (slot < 0 || this.#table.stateAt(slot) !== LIVE) return -1;
    const { added, removed } = this.#local();
    const index = this.#indexOfSlot[slot];
    if (index === undefined) return added.indexOf(slot);
    return added.length + index - countWhile(removed.length, (at) => removed[at] < index);
  }

  slots(): Uint32Array {
    const loaded = [...this.#indexOfSlot.keys()].filter((slot) => this.#table.stateAt(slot) === LIVE);
    return Uint32Array.from([...this.#local().added, ...loaded]);
  }

  invalidate(_slot: number, names?: readonly string[]): void {
    if (!names) this.#layout = undefined;
  }

  #local(): { added: number[]; removed: number[] } {
    const table = this.#table;
    return (this.#layout ??= {
      added: [...table.slotsIn(LIVE)].filter((slot) => slot >= this.#indexOfSlot.length),
      removed: this.#indexOfSlot.filter((_, slot) => table.stateAt(slot) !== LIVE),
    });
  }
}
