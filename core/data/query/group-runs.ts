import { CHUNK, type Steps } from '../../base/steps.js';
import type { SortKey } from '../fields/field.js';
import type { Table } from '../table/table.js';
import { groupKeys, groupValueAt, type Grouper, type SortStep } from './group-keys.js';
import { compareKeys } from './sorters.js';
import type { LocalView } from './view.js';

/** The groups of one level, numbered from 0 in the order of the rows. */
export interface GroupLevel {
  grouper: Grouper & SortStep;
  count: number;
  /** The index of each group's first row, and then the number of rows. */
  starts: Uint32Array;
  /** For each group of the level above, the number of its first group here; and then `count`. */
  firsts: Uint32Array;
}

/** Whether the rows at two indexes are of one group; `undefined` if only their values can tell. */
type Likeness = (a: number, b: number) => boolean | undefined;

/** With more groups than this in a level, carrying them over a change is quicker than finding them anew. */
const MANY_GROUPS = 4096;

/** Where the groups of a view begin. It holds no object for a group, and is valid until a row moves. */
export class GroupRuns {
  readonly levels: GroupLevel[] = [];
  readonly #table: Table;
  readonly #view: LocalView;
  readonly #groupers: readonly (Grouper & SortStep)[];
  readonly #keysAt: ((slot: number) => SortKey)[];
  #slots: Uint32Array;

  constructor(table: Table, view: LocalView) {
    this.#table = table;
    this.#view = view;
    this.#slots = view.slots();
    this.#groupers = view.query.sorters.filter(({ groups }) => groups) as (Grouper & SortStep)[];
    this.#keysAt = this.#groupers.map((grouper) => groupKeys(table, grouper));
  }

  /** Finds the groups. `earlier` are those of the same view before the `moved` slots changed. */
  *split(earlier?: GroupRuns, moved?: ReadonlySet<number>): Steps {
    const slots = this.#slots;
    let outer: Uint32Array = Uint32Array.of(0, slots.length);
    for (const [level, grouper] of this.#groupers.entries()) {
      const isAlike =
        earlier && moved && earlier.levels[level].count > MANY_GROUPS
          ? this.#asEarlier(earlier, level, moved)
          : this.#asSorted(grouper);
      const keyAt = this.#keysAt[level];
      const runs = yield* runsWithin(
        outer,
        (a, b) => isAlike(a, b) ?? this.#compare(keyAt(slots[a]), keyAt(slots[b])) === 0,
      );
      this.levels.push({ grouper, ...runs });
      outer = runs.starts;
    }
    // The view moves its slots in place.
    if (outer.length > MANY_GROUPS) this.#slots = slots.slice();
  }

  /** `null` for the group of missing and blank values. */
  keyOf(level: number, group: number): SortKey {
    return this.#keysAt[level](this.#firstSlot(level, group));
  }

  /** What the group is named by; `null` for the blank one. */
  valueOf(level: number, group: number): unknown {
    if (this.keyOf(level, group) === null) return null;
    return groupValueAt(this.#table, this.levels[level].grouper, this.#firstSlot(level, group));
  }

  /** The number of the group with that key within a group of the level above, or -1. */
  find(level: number, parent: number, key: SortKey): number {
    const { grouper, firsts } = this.levels[level];
    const sign = grouper.direction === 'DESC' ? -1 : 1;
    const isOrdered = isInKeyOrder(grouper);
    for (let low = firsts[parent], high = firsts[parent + 1]; low < high;) {
      const group = isOrdered ? (low + high) >>> 1 : low;
      const order = this.#compare(this.keyOf(level, group), key, sign);
      if (order === 0) return group;
      if (order < 0 || !isOrdered) low = group + 1;
      else high = group;
    }
    return -1;
  }

  /** By the numbers that the view has sorted by. */
  #asSorted(grouper: SortStep): Likeness {
    const column = isInKeyOrder(grouper) ? this.#view.keysOf(grouper) : undefined;
    if (!column) return () => undefined;
    const { keys, hasGaps } = column;
    const slots = this.#slots;
    return (a, b) => {
      const first = keys[slots[a]];
      const second = keys[slots[b]];
      if (first === second && first !== undefined) return true;
      if (first < second || first > second) return false;
      return hasGaps || first === undefined || second === undefined ? undefined : Object.is(first, second);
    };
  }

  /** By the groups that the rows were in. Rows that have not moved are still in the same order. */
  #asEarlier(earlier: GroupRuns, level: number, moved: ReadonlySet<number>): Likeness {
    const [slots, before] = [this.#slots, earlier.#slots];
    const { starts } = earlier.levels[level];
    const hasMoved = new Uint8Array(this.#table.size);
    for (const slot of moved) hasMoved[slot] = 1;
    /** Counted from 1, and 0 for a row that has moved. */
    const groups = new Uint32Array(slots.length);
    for (let index = 0, old = 0, group = 0; index < slots.length; index++) {
      if (hasMoved[slots[index]]) continue;
      while (old < before.length && before[old] !== slots[index]) old++;
      while (starts[group] <= old) group++;
      groups[index] = group;
    }
    return (a, b) => (groups[a] && groups[b] ? groups[a] === groups[b] : undefined);
  }

  #firstSlot(level: number, group: number): number {
    return this.#slots[this.levels[level].starts[group]];
  }

  #compare(a: SortKey, b: SortKey, sign = 1): number {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return sign * compareKeys(a, b, this.#view.query.locale);
  }
}

export const isInKeyOrder = ({ groups, sorterFn }: SortStep): boolean => groups === 'sorted' && !sorterFn;

/** Splits each of the `outer` ranges of indexes into runs that are the same. */
function* runsWithin(
  outer: Uint32Array,
  isSame: (a: number, b: number) => boolean,
): Steps<Omit<GroupLevel, 'grouper'>> {
  const length = outer[outer.length - 1];
  const starts = new Uint32Array(length + 1);
  const firsts = new Uint32Array(outer.length);
  let count = 0;
  let parent = 1;

  function addRuns(most: number): void {
    for (; count < most && starts[count] < length; count++) {
      const first = starts[count];
      const end = outer[parent];
      // The end is found in growing and then shrinking steps, so a large group costs hardly more than a small one.
      let last = first;
      let step = 1;
      for (; last + step < end && isSame(first, last + step); step *= 2) last += step;
      while ((step >>= 1) > 0) if (last + step < end && isSame(first, last + step)) last += step;
      starts[count + 1] = last + 1;
      if (last + 1 === end) firsts[parent++] = count + 1;
    }
  }

  while (starts[count] < length) {
    addRuns(count + CHUNK);
    yield starts[count] / length;
  }
  return { count, starts: starts.slice(0, count + 1), firsts };
}
