import { finish, inChunks, type Steps } from '../../base/steps.js';
import type { Cell, Field, SortKey } from '../fields/field.js';
import type { Table } from '../table/table.js';
import { DecimalSum, isDecimalText } from './decimal-sum.js';
import { groupKeys, groupValueAt, type Grouper } from './group-keys.js';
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
  /** `null` for the one group of missing and blank values. For a period, its first day. */
  value: unknown;
  /** The period that the dates of the field are grouped by, if any. */
  by?: Grouper['by'];
  /** The index of its first row in the store. */
  start: number;
  count: number;
  /** The groups of the next level within it. */
  groups: readonly Group[];
}

/** Adds a number, or one that is held as text: a plain decimal, or what the field's type sorts as a number. */
export function addCell(total: DecimalSum, field: Field, cell: Cell): void {
  if (typeof cell === 'number') return total.add(cell);
  if (typeof cell !== 'string' && typeof cell !== 'bigint') return;
  const text = String(cell).trim();
  if (isDecimalText(text)) return total.addText(text);
  const key = text && field.sortKey(cell);
  if (typeof key === 'number') total.add(key);
}

export function* totalOf(table: Table, slots: Uint32Array, name: string): Steps<DecimalSum> {
  const field = table.need(name);
  const cellAt = table.cells(field);
  const total = new DecimalSum();
  yield* inChunks(0, slots.length, (index, end) => {
    for (; index < end; index++) addCell(total, field, cellAt(slots[index]));
  });
  return total;
}

/** The value that sorts last, or with the sign -1 first. */
export function* extremeOf(
  table: Table,
  slots: Uint32Array,
  name: string,
  sign: number,
  locale: string | undefined,
): Steps<unknown> {
  const field = table.need(name);
  const keyAt = table.sortKeys(name);
  let bestSlot = -1;
  let bestKey: SortKey = null;
  yield* inChunks(0, slots.length, (index, end) => {
    for (; index < end; index++) {
      const key = keyAt(slots[index]);
      if (key === null || (bestKey !== null && compareKeys(key, bestKey, locale) * sign <= 0)) continue;
      bestSlot = slots[index];
      bestKey = key;
    }
  });
  return bestSlot < 0 ? null : table.cellAt(bestSlot, field);
}

export function aggregatesOf(table: Table, slots: Uint32Array, locale: string | undefined): Aggregates {
  return {
    sum: (name) => finish(totalOf(table, slots, name)).sum,
    average: (name) => finish(totalOf(table, slots, name)).average,
    min: (name) => finish(extremeOf(table, slots, name, -1, locale)),
    max: (name) => finish(extremeOf(table, slots, name, 1, locale)),
  };
}

/** Splits slots that are sorted by the groupers into their groups. `first` is the index of the first slot. */
export function groupsOf(
  table: Table,
  slots: Uint32Array,
  groupers: readonly Grouper[],
  locale: string | undefined,
  first = 0,
): Group[] {
  const [grouper, ...inner] = groupers;
  if (!grouper) return [];
  const keyAt = groupKeys(table, grouper);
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
      field: grouper.property,
      value: key === null ? null : groupValueAt(table, grouper, members[0]),
      ...(grouper.by && { by: grouper.by }),
      start: first + start,
      count: members.length,
      groups: groupsOf(table, members, inner, locale, first + start),
      ...aggregatesOf(table, members, locale),
    });
  }
  return groups;
}
