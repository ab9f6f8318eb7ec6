// What makes rows one group: the same value, with every kind of blank as one, or the same day, month or year.
import { DataError } from '../../base/data-error.js';
import { dateFromParts } from '../../values/dates.js';
import { valueOf, type SortKey } from '../fields/field.js';
import type { Table } from '../table/table.js';
import { toSorters, type Direction, type Sorter } from './sorters.js';

export const GROUP_PERIODS = ['day', 'month', 'year'] as const;

/** A level of a store's groups. */
export interface Grouper {
  /** The field whose values make the groups. */
  property: string;
  /** The order of the groups. Default: `ASC`. */
  direction?: Direction;
  /** For dates: makes one group of each day, month or year, in local time. */
  by?: (typeof GROUP_PERIODS)[number];
}

export type GrouperSpec = string | Grouper;

/** A sorter as a view applies it. One that stands for a grouper keeps each of its groups together. */
export interface SortStep extends Sorter, Pick<Grouper, 'by'> {
  /** `as-loaded` leaves the groups in the order in which a server has sent them. */
  groups?: 'sorted' | 'as-loaded';
}

export function toGroupers(
  specs: GrouperSpec | readonly GrouperSpec[] | null | undefined,
  direction?: string,
): Grouper[] {
  const groupers = toSorters(specs, direction) as Grouper[];
  for (const { property, by } of groupers) {
    if (by === undefined || GROUP_PERIODS.includes(by)) continue;
    const known = GROUP_PERIODS.join(', ');
    throw new DataError('config', `"${property}" cannot be grouped by "${by}". Use one of ${known}.`);
  }
  return groupers;
}

/** The first day of the period that a date is in. */
function startOf(date: Date, by: Grouper['by']): Date | null {
  const month = by === 'year' ? 1 : date.getMonth() + 1;
  return dateFromParts({ year: date.getFullYear(), month, day: by === 'day' ? date.getDate() : 1 });
}

/** The value that a slot's group is named by, if the group is not the blank one. */
export function groupValueAt(table: Table, { property, by }: Grouper, slot: number): unknown {
  const value = valueOf(table.cellAt(slot, table.schema.field(property)));
  return by && value instanceof Date ? startOf(value, by) : value;
}

/** Rows of one group have the same key. That of the blank group is `null`. */
export function groupKeys(table: Table, { property, by }: Grouper): (slot: number) => SortKey {
  const keyAt = table.sortKeys(property);
  const cellAt = by && table.cells(table.schema.field(property));
  return (slot) => {
    const date = cellAt?.(slot);
    if (date instanceof Date) {
      const day = by === 'day' ? date.getDate() : 0;
      return date.getFullYear() * 10_000 + (by === 'year' ? 0 : date.getMonth() * 100) + day;
    }
    const key = keyAt(slot);
    return typeof key === 'string' && !key.trim() ? null : key;
  };
}

/** What a view orders the slots by in that step. */
export function stepKeys(table: Table, step: SortStep): (slot: number) => SortKey {
  if (!step.groups) return table.sortKeys(step.property as string);
  const keyAt = groupKeys(table, step as Grouper);
  if (step.groups === 'sorted') return keyAt;
  const ranks = new Map<SortKey, number>();
  const rankAt = (slot: number): number => {
    const key = keyAt(slot);
    if (key !== null && !ranks.has(key)) ranks.set(key, ranks.size);
    return key === null ? Number.MAX_SAFE_INTEGER : (ranks.get(key) as number);
  };
  for (let slot = 0; slot < table.size; slot++) rankAt(slot);
  return rankAt;
}
