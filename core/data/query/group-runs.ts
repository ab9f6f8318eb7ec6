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

/**
 * Where the groups of a view begin. It holds no object for a group, and compares the keys that the view has
 * sorted by, so a million groups take milliseconds. Valid until the next change.
 */
export class GroupRuns {
  readonly levels: GroupLevel[] = [];
  readonly #table: Table;
  readonly #slots: Uint32Array;
  readonly #locale: string | undefined;
  readonly #keysAt: ((slot: number) => SortKey)[];

  constructor(table: Table, view: LocalView, groupers: readonly (Grouper & SortStep)[]) {
    this.#table = table;
    this.#slots = view.slots();
    this.#locale = view.query.locale;
    this.#keysAt = groupers.map((grouper) => groupKeys(table, grouper));
    let outer: Uint32Array = Uint32Array.of(0, this.#slots.length);
    groupers.forEach((grouper, level) => {
      const sortedBy = grouper.groups === 'sorted' ? view.keysOf(grouper) : undefined;
      const runs = split(this.#slots, outer, (a, b) => {
        const difference = sortedBy ? sortedBy[a] - sortedBy[b] : NaN;
        if (!Number.isNaN(difference)) return difference === 0;
        return this.#compare(this.#keysAt[level](a), this.#keysAt[level](b)) === 0;
      });
      this.levels.push({ grouper, ...runs });
      outer = runs.starts;
    });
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
    const isOrdered = grouper.groups === 'sorted' && !grouper.sorterFn;
    for (let low = firsts[parent], high = firsts[parent + 1]; low < high;) {
      const group = isOrdered ? (low + high) >>> 1 : low;
      const order = this.#compare(this.keyOf(level, group), key, sign);
      if (order === 0) return group;
      if (order < 0 || !isOrdered) low = group + 1;
      else high = group;
    }
    return -1;
  }

  #firstSlot(level: number, group: number): number {
    return this.#slots[this.levels[level].starts[group]];
  }

  #compare(a: SortKey, b: SortKey, sign = 1): number {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return sign * compareKeys(a, b, this.#locale);
  }
}

/** Splits each of the `outer` ranges of slots into runs that are the same. */
function split(
  slots: Uint32Array,
  outer: Uint32Array,
  isSame: (a: number, b: number) => boolean,
): Omit<GroupLevel, 'grouper'> {
  const starts = new Uint32Array(slots.length + 1);
  const firsts = new Uint32Array(outer.length);
  let count = 0;
  for (let parent = 1; parent < outer.length; parent++) {
    const end = outer[parent];
    for (let last = outer[parent - 1]; last < end; last++) {
      const first = slots[last];
      starts[count++] = last;
      // The end is found in growing and then shrinking steps, so a large group costs hardly more than a small one.
      let step = 1;
      for (; last + step < end && isSame(first, slots[last + step]); step *= 2) last += step;
      while ((step >>= 1) > 0) if (last + step < end && isSame(first, slots[last + step])) last += step;
    }
    firsts[parent] = count;
  }
  starts[count] = slots.length;
  return { count, starts: starts.slice(0, count + 1), firsts };
}
