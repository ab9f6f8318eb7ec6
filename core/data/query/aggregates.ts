import { valueOf, type SortKey } from '../fields/field.js';
import type { Table } from '../store/table.js';
import { compareKeys } from './sorters.js';

/** Totals over some rows. Missing values are skipped. */
export interface Aggregates {
  sum(field: string): number;
  /** `null` if no row has a number there. */
  average(field: string): number | null;
  /** The value that sorts first; `null` if there is none. */
  min(field: string): unknown;
  max(field: string): unknown;
}

/** A run of rows with the same value in a field that the store is grouped by. */
export interface Group extends Aggregates {
  field: string;
  value: unknown;
  /** The index of its first row in the store. */
  start: number;
  count: number;
  /** The groups of the next level within it. */
  groups: readonly Group[];
}

export function aggregatesOf(table: Table, slots: Uint32Array, locale: string | undefined): Aggregates {
  function add(name: string): [sum: number, count: number] {
    const cellAt = table.cells(table.need(name));
    let sum = 0;
    let count = 0;
    for (let index = 0; index < slots.length; index++) {
      const cell = cellAt(slots[index]);
      if (typeof cell !== 'number') continue;
      sum += cell;
      count++;
    }
    return [sum, count];
  }

  function extreme(name: string, sign: number): unknown {
    const field = table.need(name);
    const keyAt = table.sortKeys(name);
    let bestSlot = -1;
    let bestKey: SortKey = null;
    for (const slot of slots) {
      const key = keyAt(slot);
      if (key === null || (bestKey !== null && compareKeys(key, bestKey, locale) * sign <= 0)) continue;
      bestSlot = slot;
      bestKey = key;
    }
    return bestSlot < 0 ? null : table.cellAt(bestSlot, field);
  }

  return {
    sum: (name) => add(name)[0],
    average(name) {
      const [sum, count] = add(name);
      return count > 0 ? sum / count : null;
    },
    min: (name) => extreme(name, -1),
    max: (name) => extreme(name, 1),
  };
}

/** Splits slots that are sorted by the fields into their groups. `first` is the index of the first slot. */
export function groupsOf(
  table: Table,
  slots: Uint32Array,
  names: readonly string[],
  locale: string | undefined,
  first = 0,
): Group[] {
  const [field, ...inner] = names;
  if (field === undefined) return [];
  const keyAt = table.sortKeys(field);
  const groups: Group[] = [];
  for (let start = 0, end: number; start < slots.length; start = end) {
    const key = keyAt(slots[start]);
    const isSame = (index: number): boolean => {
      const next = index < slots.length ? keyAt(slots[index]) : undefined;
      return (
        next === key || (typeof next === 'string' && key !== null && compareKeys(key, next, locale) === 0)
      );
    };
    // The end is found in growing and then shrinking steps, so a large group costs hardly more than a small one.
    let step = 1;
    for (end = start; isSame(end + step); step *= 2) end += step;
    while ((step >>= 1) > 0) if (isSame(end + step)) end += step;
    const members = slots.subarray(start, ++end);
    groups.push({
      field,
      value: valueOf(table.cellAt(members[0], table.schema.field(field))),
      start: first + start,
      count: members.length,
      groups: groupsOf(table, members, inner, locale, first + start),
      ...aggregatesOf(table, members, locale),
    });
  }
  return groups;
}
