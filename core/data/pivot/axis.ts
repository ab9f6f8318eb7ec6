import { DataError } from '../../base/data-error.js';
import type { SortKey } from '../fields/field.js';
import { compareKeys } from '../query/sorters.js';
import type { Table } from '../table/table.js';
import type { PivotDimension } from './layout.js';
import { sourceOf } from './source.js';

/** The records that agree in the dimensions down to its level. The root, at level -1, has them all. */
export interface Member {
  /** Unique in its axis, and the same each time the axis is built. */
  id: string;
  level: number;
  /** `null` for the records that lack one. A year, quarter or month is its number, from 1. */
  value: unknown;
  key: SortKey;
  children: Member[];
  /** Its records are `count` of the axis's `order`, from `start`. */
  start: number;
  count: number;
}

export interface Axis {
  root: Member;
  /** Indexes into the slots, in the order of the members. */
  order: Uint32Array;
}

/** A dimension would give its axis more members than allowed. */
export class TooManyMembers extends Error {
  constructor(
    readonly axis: 'rows' | 'columns',
    readonly dimension: PivotDimension,
    readonly limit: number,
  ) {
    super(`"${dimension.field}" gives more than ${limit} ${axis}.`);
  }
}

const PERIOD_OF = {
  year: (date: Date) => date.getFullYear(),
  quarter: (date: Date) => Math.floor(date.getMonth() / 3) + 1,
  month: (date: Date) => date.getMonth() + 1,
};

function readerOf(
  table: Table,
  { field: name, type, by }: PivotDimension,
): [valueAt: (slot: number) => unknown, keyOf: (value: unknown) => SortKey] {
  const { field, valueAt, keyOf } = sourceOf(table, name, type);
  if (!by) return [valueAt, keyOf];
  if (field.type.base !== 'date' && field.type.base !== 'auto')
    throw new DataError('config', `The field "${name}" is not a date, so it cannot go by ${by}.`);
  const periodAt = (slot: number): unknown => {
    const date = valueAt(slot);
    return date instanceof Date ? PERIOD_OF[by](date) : null;
  };
  return [periodAt, (period) => period as SortKey];
}

/** Texts that look the same are one member, and blank text is a missing value. */
function canonical(key: SortKey): SortKey {
  if (typeof key !== 'string') return key;
  return key.trim() ? key.normalize() : null;
}

/** Gives up as soon as a level has more than `limit` members. */
export function buildAxis(
  name: 'rows' | 'columns',
  table: Table,
  slots: Uint32Array,
  dimensions: readonly PivotDimension[],
  limit: number,
  locale: string | undefined,
): Axis {
  const root: Member = {
    id: '',
    level: -1,
    value: null,
    key: null,
    children: [],
    start: 0,
    count: slots.length,
  };
  let members = [root];
  /** For each record, the index in `members` of the one that it is in. */
  const places = new Uint32Array(slots.length);

  dimensions.forEach((dimension, level) => {
    const [valueAt, keyOf] = readerOf(table, dimension);
    const parents = members;
    const known = parents.map(() => new Map<SortKey, number>());
    members = [];
    const admit = (parentPlace: number, value: unknown, key: SortKey): number => {
      if (members.length >= limit) throw new TooManyMembers(name, dimension, limit);
      const parent = parents[parentPlace];
      const id = `${parent.id}/${JSON.stringify(typeof key === 'number' ? [String(key)] : key)}`;
      const member = { id, level, value: key === null ? null : value, key, children: [], start: 0, count: 0 };
      parent.children.push(member);
      known[parentPlace].set(key, members.length);
      return members.push(member) - 1;
    };
    for (let index = 0; index < slots.length; index++) {
      const siblings = known[places[index]];
      const value = valueAt(slots[index]);
      const key = keyOf(value);
      let place = siblings.get(key);
      if (place === undefined) {
        place = siblings.get(canonical(key)) ?? admit(places[index], value, canonical(key));
        siblings.set(key, place);
      }
      members[(places[index] = place)].count++;
    }
    for (const parent of parents) arrange(parent, locale);
  });

  const order = new Uint32Array(slots.length);
  const next = members.map(({ start }) => start);
  for (let index = 0; index < slots.length; index++) order[next[places[index]]++] = index;
  return { root, order };
}

function arrange({ children, start }: Member, locale: string | undefined): void {
  children.sort(({ key: a }, { key: b }) =>
    a === null || b === null ? Number(a === null) - Number(b === null) : compareKeys(a, b, locale),
  );
  let next = start;
  for (const child of children) {
    child.start = next;
    next += child.count;
  }
}
