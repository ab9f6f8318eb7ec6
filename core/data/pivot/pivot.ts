import { CHUNK, finish, inChunks, type Steps } from '../../base/steps.js';
import type { Table } from '../table/table.js';
import { aggregateOf, compileAggregate, type Accumulator } from './aggregates.js';
import { buildAxis, type Level, type Member } from './axis.js';
import type { PivotLayout } from './layout.js';
import { readMeasure, type Measure } from './measure.js';
import { sourceOf } from './source.js';

export interface PivotOptions {
  /** The most members that a level of each axis may have. */
  maxRows?: number;
  maxColumns?: number;
  locale?: string;
}

interface Value {
  measure: Measure;
  begin(): Accumulator;
}

/** A cell of at least this many records is worked out beforehand by `prepare`. */
const LARGE_CELL = 128;

function countBelow(sorted: Uint32Array, limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The part of a row's numbers that is in a column. */
const within = (numbers: Uint32Array, { start, count }: Member): Uint32Array =>
  numbers.subarray(countBelow(numbers, start), countBelow(numbers, start + count));

/** Gives the records consecutive numbers within each member of a level. `take` hears each index, in `order`. */
function numberWithin(
  { members, places }: Level,
  order: Uint32Array | undefined,
  take: (number: number, index: number) => void,
): Steps {
  const next = Uint32Array.from(members, ({ start }) => start);
  return inChunks(0, places.length, (at, end) => {
    for (; at < end; at++) take(next[places[order ? order[at] : at]]++, at);
  });
}

function* aggregate(numbers: Uint32Array, { measure, begin }: Value): Steps<unknown> {
  const accumulator = begin();
  yield* inChunks(0, numbers.length, (at, end) => {
    for (; at < end; at++) {
      const value = measure(numbers[at]);
      if (value !== null) accumulator.add(value);
    }
  });
  return accumulator.result();
}

/**
 * Some rows of a table, crossed by two axes. It copies what it needs, so later changes do not reach it.
 *
 * Records are numbered in the order of the column axis, which makes every column, at any level, a range of
 * those numbers. A cell is the part of its row's numbers within that range. Cells are worked out when asked
 * for, so the cost follows the records and not rows × columns, and a total comes from the records themselves.
 */
export class Pivot {
  readonly rows: Member;
  readonly columns: Member;
  /** For the root and each level of the rows: the records' numbers, member by member, and rising within each. */
  readonly #numbers: Uint32Array[];
  /** One for each of the layout's values. None where records are counted. */
  readonly #values: (Value | undefined)[];
  /** By row, column and value. Each gives the figure, or throws what its aggregate threw. */
  readonly #prepared = new Map<Member, Map<Member, (() => unknown)[]>>();

  private constructor(rows: Member, columns: Member, numbers: Uint32Array[], values: (Value | undefined)[]) {
    this.rows = rows;
    this.columns = columns;
    this.#numbers = numbers;
    this.#values = values;
  }

  /** The rows must not change between the steps. */
  static *of(
    table: Table,
    slots: Uint32Array,
    layout: PivotLayout,
    options: PivotOptions = {},
  ): Steps<Pivot> {
    const { maxRows = Infinity, maxColumns = Infinity, locale } = options;
    const columns = yield* buildAxis('columns', table, slots, layout.columns, maxColumns, locale);
    const rows = yield* buildAxis('rows', table, slots, layout.rows, maxRows, locale);
    const numberOf = new Uint32Array(slots.length);
    const indexOf = new Uint32Array(slots.length);
    yield* numberWithin(columns[columns.length - 1], undefined, (number, index) => {
      numberOf[index] = number;
      indexOf[number] = index;
    });
    const numbers: Uint32Array[] = [];
    for (const level of rows) {
      const byMember = new Uint32Array(slots.length);
      yield* numberWithin(level, indexOf, (place, number) => (byMember[place] = number));
      numbers.push(byMember);
    }
    const values: (Value | undefined)[] = [];
    const measures = new Map<string, Measure>();
    for (const value of layout.values) {
      if (value.field === undefined) {
        values.push(undefined);
        continue;
      }
      const source = sourceOf(table, value.field, value.type);
      const begin = compileAggregate(value, source, locale);
      const isCount = aggregateOf(value, source.field) === 'count';
      const name = JSON.stringify([value.field, value.type, isCount]);
      const measure = measures.get(name) ?? (yield* readMeasure(source, slots, numberOf, isCount));
      measures.set(name, measure);
      values.push({ measure, begin });
    }
    return new Pivot(rows[0].members[0], columns[0].members[0], numbers, values);
  }

  /** The figure for the layout's value at `index`; `null` where there are no records, or nothing to aggregate. */
  figure(row: Member, column: Member, index: number): unknown {
    const prepared = this.#prepared.get(row)?.get(column)?.[index];
    if (prepared) return prepared();
    const numbers = within(this.#numbersOf(row), column);
    if (numbers.length === 0) return null;
    const value = this.#values[index];
    return value ? finish(aggregate(numbers, value)) : numbers.length;
  }

  /** Works out the cells that have many records, after which no `figure` takes long. */
  *prepare(row = this.rows): Steps {
    const cells = new Map<Member, (() => unknown)[]>();
    this.#prepared.set(row, cells);
    yield* this.#prepareCells(this.#numbersOf(row), this.columns, cells);
    for (const child of row.children) if (child.count >= LARGE_CELL) yield* this.prepare(child);
  }

  *#prepareCells(numbers: Uint32Array, column: Member, cells: Map<Member, (() => unknown)[]>): Steps {
    const figures: (() => unknown)[] = [];
    for (const value of this.#values) {
      try {
        const figure = value ? yield* aggregate(numbers, value) : numbers.length;
        figures.push(() => figure);
      } catch (error) {
        figures.push(() => {
          throw error;
        });
      }
    }
    cells.set(column, figures);
    for (const [at, child] of column.children.entries()) {
      const part = child.count < LARGE_CELL ? undefined : within(numbers, child);
      if (part && part.length >= LARGE_CELL) yield* this.#prepareCells(part, child, cells);
      else if (at % CHUNK === 0) yield 0;
    }
  }

  #numbersOf({ level, start, count }: Member): Uint32Array {
    return this.#numbers[level + 1].subarray(start, start + count);
  }
}
