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

/** A run of rows with the same value in the store's `groupField`. */
export interface Group extends Aggregates {
  value: unknown;
  /** The index of its first row in the store. */
  start: number;
  count: number;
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

/** Splits slots that are sorted by the field into its groups. */
export function groupsOf(
  table: Table,
  sorted: Uint32Array,
  name: string,
  locale: string | undefined,
): Group[] {
  const slots = sorted.slice();
  const keyAt = table.sortKeys(name);
  const groups: Group[] = [];
  for (let start = 0, end: number; start < slots.length; start = end) {
    const key = keyAt(slots[start]);
    for (end = start + 1; end < slots.length; end++) {
      const next = keyAt(slots[end]);
      if (next !== key && (next === null || key === null || compareKeys(key, next, locale) !== 0)) break;
    }
    const value = valueOf(table.cellAt(slots[start], table.schema.field(name)));
    groups.push({
      value,
      start,
      count: end - start,
      ...aggregatesOf(table, slots.subarray(start, end), locale),
    });
  }
  return groups;
}
