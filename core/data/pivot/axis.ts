import { DataError } from '../../base/data-error.js';
import { inChunks, type Steps } from '../../base/steps.js';
import type { SortKey } from '../fields/field.js';
import { compareKeys } from '../query/sorters.js';
import { onceByCode } from '../table/once-by-code.js';
import type { Table } from '../table/table.js';
import type { PivotDimension } from './layout.js';
import { sourceOf, type Source } from './source.js';

/** The records that agree in the dimensions down to its level. The root, at level -1, has them all. */
export interface Member {
  /** Unique in its axis, and the same each time the axis is built. */
  id: string;
  level: number;
  /** `null` for the records that lack one. A year, quarter or month is its number, from 1. */
  value: unknown;
  key: SortKey;
  children: Member[];
  /** With the records in the order of the members, its own are `count` of them from `start`. */
  start: number;
  count: number;
}

export interface Level {
  /** In the order in which they were met. */
  members: Member[];
  /** For each index into the slots, the index in `members` of the one that its record is in. */
  places: Uint32Array;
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

function readerOf(table: Table, { field: name, type, by }: PivotDimension): Source {
  const source = sourceOf(table, name, type);
  const { field, valueAt } = source;
  if (!by) return source;
  if (field.type.base !== 'date' && field.type.base !== 'auto')
    throw new DataError('config', `The field "${name}" is not a date, so it cannot go by ${by}.`);
  const periodAt = (slot: number): unknown => {
    const date = valueAt(slot);
    return date instanceof Date ? PERIOD_OF[by](date) : null;
  };
  return { ...source, valueAt: periodAt, keyOf: (period) => period as SortKey };
}

/** Texts that look the same are one member, and blank text is a missing value. */
function canonical(key: SortKey): SortKey {
  if (typeof key !== 'string') return key;
  return key.trim() ? key.normalize() : null;
}

/** Numbers the different keys of a dimension as they are met. */
class KeyNumbers {
  readonly keys: SortKey[] = [];
  readonly numberAt: (slot: number) => number;
  readonly #source: Source;
  readonly #known = new Map<SortKey, number>();
  #lastSlot = -1;
  #lastValue: unknown;

  constructor(source: Source) {
    this.#source = source;
    this.numberAt = onceByCode(source.codeAt, (slot) => this.#numberOf(source.keyOf(this.valueAt(slot))));
  }

  /** It is not read again for the slot that has just been numbered. */
  valueAt(slot: number): unknown {
    if (slot !== this.#lastSlot) this.#lastValue = this.#source.valueAt(slot);
    this.#lastSlot = slot;
    return this.#lastValue;
  }

  #numberOf(key: SortKey): number {
    let number = this.#known.get(key);
    if (number === undefined) {
      const plain = canonical(key);
      number = this.#known.get(plain) ?? this.keys.push(plain) - 1;
      this.#known.set(key, number).set(plain, number);
    }
    return number;
  }
}

/** The level of the root, and then one for each dimension. Gives up as soon as one has more than `limit` members. */
export function* buildAxis(
  name: 'rows' | 'columns',
  table: Table,
  slots: Uint32Array,
  dimensions: readonly PivotDimension[],
  limit: number,
  locale: string | undefined,
): Steps<Level[]> {
  const root: Member = {
    id: '',
    level: -1,
    value: null,
    key: null,
    children: [],
    start: 0,
    count: slots.length,
  };
  const levels: Level[] = [{ members: [root], places: new Uint32Array(slots.length) }];

  for (const [level, dimension] of dimensions.entries()) {
    const numbers = new KeyNumbers(readerOf(table, dimension));
    const parents = levels[level];
    /** For each parent, the places of its children by the numbers of their keys. */
    const known = parents.members.map((): number[] => []);
    const members: Member[] = [];
    const places = new Uint32Array(slots.length);
    const admit = (parent: Member, slot: number, key: SortKey): number => {
      if (members.length >= limit) throw new TooManyMembers(name, dimension, limit);
      const id = `${parent.id}/${JSON.stringify(typeof key === 'number' ? [String(key)] : key)}`;
      const value = key === null ? null : numbers.valueAt(slot);
      const member = { id, level, value, key, children: [], start: 0, count: 0 };
      parent.children.push(member);
      return members.push(member) - 1;
    };
    yield* inChunks(0, slots.length, (index, end) => {
      for (; index < end; index++) {
        const parent = parents.places[index];
        const number = numbers.numberAt(slots[index]);
        places[index] = known[parent][number] ??= admit(
          parents.members[parent],
          slots[index],
          numbers.keys[number],
        );
        members[places[index]].count++;
      }
    });
    for (const parent of parents.members) {
      arrange(parent, locale);
      yield 0;
    }
    levels.push({ members, places });
  }
  return levels;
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
