import { guarded } from '../../base/guarded.js';
import { finish, inChunks, type Steps } from '../../base/steps.js';
import { sequenceOf } from '../table/sequence.js';
import { LIVE, type Table } from '../table/table.js';
import { compileFilter, leavesOf, narrows, type Filter } from './filters.js';
import { stepKeys, type SortStep } from './group-keys.js';
import { keyColumn, numberColumn, type KeyColumn } from './key-column.js';
import { radixSteps } from './radix-sort.js';
import { compareKeys } from './sorters.js';

/** Which slots of a table a store shows, and in what order. */
export interface View {
  readonly count: number;
  /** -1 past the end, and for a row that is not loaded. */
  slotAt(index: number): number;
  indexOf(slot: number): number;
  /** The loaded slots in order. Valid until the next change. */
  slots(): Uint32Array;
  /** A slot's fields changed; with no `names`, it was added, removed or moved. */
  invalidate(slot: number, names?: readonly string[]): void;
}

export interface Query {
  sorters: readonly SortStep[];
  filters: readonly Filter[];
  locale: string | undefined;
}

type Change = Parameters<View['invalidate']>;
type SlotOrder = (a: number, b: number) => number;

/** Steps with the same name have the same keys. */
const nameOf = ({ property, groups, by }: SortStep): string => JSON.stringify([property, groups, by]);

/**
 * Filters and sorts a table in memory. Work is put off until the view is read, so any number of changes
 * cost one pass; a few changed rows are placed by binary search.
 */
export class LocalView implements View {
  /** Goes up with every change to a row or to the query. */
  revision = 0;
  /** If given a set, the view adds each slot that it places anew. It drops the set when it starts over. */
  moved: Set<number> | undefined;
  readonly #table: Table;
  #query: Query = { sorters: [], filters: [], locale: undefined };
  #tests: ((slot: number) => boolean)[] = [];
  #orders: SlotOrder[] = [];
  /** The properties that the query reads. `undefined` stands for a function, which may read any. */
  #filteredBy: (string | undefined)[] = [];
  #sortedBy: (string | undefined)[] = [];
  /** The first `#count` entries are the view. There is none while the view is simply every slot. */
  #buffer: Uint32Array | undefined;
  #count = 0;
  #isStale = true;
  readonly #changed = new Set<number>();
  /** The table's size when the view was last right. No later slot is in it. */
  #knownSize = 0;
  /** Live slots in natural order, among which are all that pass the filters. */
  #candidates: Uint32Array | undefined;
  #candidatesPass = false;
  /** By the name of their step. */
  readonly #keyColumns = new Map<string, KeyColumn & { property: string }>();
  /** While a successor is made, the changes that it must catch up with. */
  #missed: Change[] | undefined;

  constructor(table: Table) {
    this.#table = table;
  }

  get query(): Query {
    return this.#query;
  }

  /** What the rows were sorted by in a step of the query. It lacks the rows that were added since. */
  keysOf(step: SortStep): KeyColumn | undefined {
    return this.#keyColumns.get(nameOf(step));
  }

  get count(): number {
    this.settle();
    return this.#count;
  }

  slotAt(index: number): number {
    if (!(index >= 0 && index < this.count && Number.isInteger(index))) return -1;
    return this.#buffer ? this.#buffer[index] : index;
  }

  slots(): Uint32Array {
    this.settle();
    return this.#shown();
  }

  indexOf(slot: number): number {
    if (slot < 0 || this.#table.stateAt(slot) !== LIVE) return -1;
    this.settle();
    if (!this.#buffer) return slot;
    const index = this.#search(this.#buffer, slot, this.#count);
    // The search misses a row that is filtered out, or misplaced by an inconsistent sorter function.
    return index < this.#count && this.#buffer[index] === slot ? index : this.slots().indexOf(slot);
  }

  /** Throws, and changes nothing, for a filter that cannot be applied. */
  setQuery(query: Query): void {
    const previous = this.#query;
    this.#tests = query.filters.map((filter) => compileFilter(filter, this.#table, query.locale));
    this.#orders = query.sorters.map((sorter) => this.#compileSorter(sorter, query.locale));
    const sameLocale = query.locale === previous.locale;
    const names = query.sorters.map(nameOf);
    for (const name of this.#keyColumns.keys())
      if (!sameLocale || !names.includes(name)) this.#keyColumns.delete(name);
    if (!sameLocale || !previous.filters.every((old) => query.filters.some((next) => narrows(next, old)))) {
      this.#candidates = undefined;
    }
    this.#candidatesPass &&= query.filters.every((filter) => previous.filters.includes(filter));
    this.#query = query;
    this.#filteredBy = query.filters
      .flatMap(leavesOf)
      .flatMap(({ filterFn, property }) => (filterFn ? undefined : property));
    this.#sortedBy = query.sorters.map(({ sorterFn, property }) => (sorterFn ? undefined : property));
    this.#isStale = true;
    this.#missed = undefined;
    this.revision++;
  }

  /**
   * A view for another query, which `catchUp` works out while this one stays in use. Throws for a filter
   * that cannot be applied.
   */
  successor(query: Query): LocalView {
    const next = new LocalView(this.#table);
    next.#query = this.#query;
    next.#candidates = this.#candidates;
    next.#candidatesPass = this.#candidatesPass;
    this.#keyColumns.forEach((column, name) => next.#keyColumns.set(name, { ...column }));
    next.setQuery(query);
    // Copies, because a key that changed in the middle of a sort would misplace its neighbours too.
    for (const column of next.#keyColumns.values()) column.keys = column.keys.slice();
    return next;
  }

  /** Works out a successor, and then does `more`. Rows may change between the steps, for as long as `current` hears of it. */
  *catchUp(current: LocalView, more: Iterable<number> = []): Steps {
    const missed: Change[] = (current.#missed = []);
    yield* this.#rebuild();
    yield* more;
    for (const change of missed) this.invalidate(...change);
  }

  /** Takes over what a view with the same query has worked out for the same rows in another table. */
  startFrom(other: LocalView): void {
    this.#buffer = other.#buffer;
    this.#count = other.#count;
    this.#knownSize = other.#knownSize;
    this.#isStale = false;
    for (const step of this.#query.sorters) {
      const column = other.#keyColumns.get(nameOf(step));
      if (column) this.#keyColumns.set(nameOf(step), { ...column, keyAt: stepKeys(this.#table, step) });
    }
  }

  invalidate(slot: number, names?: readonly string[]): void {
    this.#missed?.push([slot, names]);
    this.revision++;
    if (names) {
      for (const column of this.#keyColumns.values()) {
        if (!isAmong(column.property, names)) continue;
        const key = column.isRanked ? '' : column.keyAt(slot);
        column.hasGaps ||= typeof key === 'string';
        column.keys[slot] = typeof key === 'number' ? key : NaN;
      }
      if (this.#filteredBy.some((property) => isAmong(property, names))) this.#candidates = undefined;
      else if (!this.#sortedBy.some((property) => isAmong(property, names))) return;
    } else this.#candidates = undefined;

    if (!this.#isStale) this.#changed.add(slot);
    if (this.#changed.size > 32 + this.#count / 16) this.#isStale = true;
  }

  /** Does the work that has been put off. */
  settle(): void {
    if (!this.#isStale && this.#changed.size === 0) return;
    if (this.#isStale) return finish(this.#rebuild());
    const changed = [...this.#changed];
    // Cleared first, here and in a rebuild, so that a filter function which reads the store does not start this again.
    this.#changed.clear();
    this.#place(changed);
    this.#knownSize = this.#table.size;
  }

  #shown(): Uint32Array {
    return (this.#buffer ??= sequenceOf(this.#count)).subarray(0, this.#count);
  }

  *#rebuild(): Steps {
    const table = this.#table;
    const size = (this.#knownSize = table.size);
    this.#isStale = false;
    this.#changed.clear();
    this.moved = undefined;
    // Fresh memory costs more than the loops do, so "every slot in order" is never written out.
    let slots = this.#candidates ?? (table.isPlain ? undefined : table.slotsIn(LIVE));
    if (!this.#candidates || !this.#candidatesPass) {
      for (const test of this.#tests) slots = yield* keep(slots, slots?.length ?? size, test);
    }
    this.#candidates = this.#tests.length > 0 ? slots : undefined;
    this.#candidatesPass = true;
    slots = this.#candidates?.slice() ?? slots;
    // Each sort is stable, so sorting by the last key first gives a sort by all of them.
    for (let index = this.#orders.length - 1; index >= 0; index--) {
      const step = this.#query.sorters[index];
      slots ??= sequenceOf(size);
      if (step.sorterFn) slots.set([...slots].sort(this.#orders[index]));
      else yield* radixSteps(slots, yield* this.#completeKeys(step), step.direction === 'DESC' ? -1 : 1);
    }
    this.#buffer = slots;
    this.#count = slots?.length ?? size;
  }

  #place(changed: number[]): void {
    const table = this.#table;
    for (const slot of changed) this.moved?.add(slot);
    this.#takeOut(changed.filter((slot) => slot < this.#knownSize));
    const incoming = changed
      .filter((slot) => table.stateAt(slot) === LIVE && this.#tests.every((test) => test(slot)))
      .sort((a, b) => this.#compare(a, b));

    let end = this.#count;
    const count = end + incoming.length;
    let buffer = this.#buffer as Uint32Array;
    if (count > buffer.length) {
      buffer = new Uint32Array(Math.ceil(count * 1.25));
      buffer.set(this.#shown());
      this.#buffer = buffer;
    }
    for (let next = incoming.length - 1; next >= 0; next--) {
      const at = this.#search(buffer, incoming[next], end);
      buffer.copyWithin(at + next + 1, at, end);
      buffer[at + next] = incoming[next];
      end = at;
    }
    this.#count = count;
  }

  #takeOut(slots: readonly number[]): void {
    const shown = this.#shown();
    if (slots.length === 1) {
      const index = shown.indexOf(slots[0]);
      if (index >= 0) shown.copyWithin(index, index + 1, this.#count--);
    } else if (slots.length > 1) {
      const leaves = new Uint8Array(this.#knownSize);
      for (const slot of slots) leaves[slot] = 1;
      this.#count = 0;
      for (let index = 0; index < shown.length; index++) {
        if (leaves[shown[index]] === 0) shown[this.#count++] = shown[index];
      }
    }
  }

  /** The first index below `end` whose row does not come before `slot`. */
  #search(buffer: Uint32Array, slot: number, end: number): number {
    let start = 0;
    while (start < end) {
      const middle = (start + end) >>> 1;
      if (this.#compare(buffer[middle], slot) < 0) start = middle + 1;
      else end = middle;
    }
    return start;
  }

  #compare(a: number, b: number): number {
    for (const order of this.#orders) {
      const result = order(a, b);
      if (result) return result;
    }
    return this.#table.positionOf(a) - this.#table.positionOf(b);
  }

  #compileSorter(step: SortStep, locale: string | undefined): SlotOrder {
    const { sorterFn, direction } = step;
    const table = this.#table;
    const sign = direction === 'DESC' ? -1 : 1;
    if (sorterFn)
      return guarded((a: number, b: number) => sign * sorterFn(table.recordAt(a), table.recordAt(b)), 0);
    const [keyAt, name] = [stepKeys(table, step), nameOf(step)];
    return (a, b) => {
      // A cached column of numbers is far quicker to read than rows that lie all over the heap.
      const column = this.#keyColumns.get(name);
      const difference = column ? column.keys[a] - column.keys[b] : NaN;
      if (difference === difference) return sign * difference;
      const first = keyAt(a);
      const second = keyAt(b);
      if (first === null || second === null) return Number(first === null) - Number(second === null);
      return sign * compareKeys(first, second, locale);
    };
  }

  *#completeKeys(step: SortStep): Steps<Float64Array> {
    const table = this.#table;
    const property = step.property as string;
    let column = this.#keyColumns.get(nameOf(step));
    if (column?.keys.length !== table.size || column.hasGaps) {
      const numbers = step.groups === 'as-loaded' ? undefined : yield* numberColumn(table, property);
      const codeAt = table.codes(table.schema.field(property));
      const keys =
        numbers ?? (yield* keyColumn(table.size, stepKeys(table, step), this.#query.locale, codeAt));
      this.#keyColumns.set(nameOf(step), (column = { ...keys, property }));
    }
    return column.keys;
  }
}

/** Those of the slots that pass. With no `slots`, they are all from 0 up to `length`. */
function* keep(
  slots: Uint32Array | undefined,
  length: number,
  test: (slot: number) => boolean,
): Steps<Uint32Array> {
  const kept = new Uint32Array(length);
  let count = 0;
  yield* inChunks(0, length, (index, end) => {
    for (; index < end; index++) {
      const slot = slots ? slots[index] : index;
      if (test(slot)) kept[count++] = slot;
    }
  });
  return kept.slice(0, count);
}

/** Whether a change to the named fields changes a property. A path such as `address.city` changes with `address`. */
function isAmong(property: string | undefined, names: readonly string[]): boolean {
  for (const name of names) {
    if (property === undefined || (property.startsWith(name) && '.['.includes(property.charAt(name.length))))
      return true;
  }
  return false;
}
