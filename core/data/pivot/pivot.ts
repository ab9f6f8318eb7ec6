import { sequenceOf } from '../table/sequence.js';
import type { Table } from '../table/table.js';
import { compileAggregate } from './aggregates.js';
import { buildAxis, type Member } from './axis.js';
import type { PivotAggregate, PivotLayout } from './layout.js';
import { sourceOf } from './source.js';

export interface PivotOptions {
  /** The most members that a level of each axis may have. */
  maxRows?: number;
  maxColumns?: number;
  locale?: string;
}

function countBelow(sorted: Uint32Array, limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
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
  /** The records' numbers, in the order of the row axis. */
  readonly #numbers: Uint32Array;
  readonly #sorted = new Map<Member, Uint32Array>();
  /** For each of the layout's values, those of the records by number. None where records are counted. */
  readonly #measures: ({ values: unknown[]; aggregate: PivotAggregate } | undefined)[];

  constructor(table: Table, slots: Uint32Array, layout: PivotLayout, options: PivotOptions = {}) {
    const { maxRows = Infinity, maxColumns = Infinity, locale } = options;
    const columns = buildAxis('columns', table, slots, layout.columns, maxColumns, locale);
    const rows = buildAxis('rows', table, slots, layout.rows, maxRows, locale);
    this.rows = rows.root;
    this.columns = columns.root;
    const numberOf = new Uint32Array(slots.length);
    for (let number = 0; number < slots.length; number++) numberOf[columns.order[number]] = number;
    this.#numbers = rows.order.map((index) => numberOf[index]);
    this.#sorted.set(rows.root, sequenceOf(slots.length));
    this.#measures = layout.values.map((value) => {
      if (value.field === undefined) return undefined;
      const source = sourceOf(table, value.field, value.type);
      const aggregate = compileAggregate(value, source, locale);
      const values = new Array<unknown>(slots.length);
      for (let index = 0; index < slots.length; index++)
        values[numberOf[index]] = source.valueAt(slots[index]);
      return { values, aggregate };
    });
  }

  /** The figure for the layout's value at `index`; `null` where there are no records, or nothing to aggregate. */
  figure(row: Member, column: Member, index: number): unknown {
    let numbers = this.#sorted.get(row);
    if (!numbers)
      this.#sorted.set(row, (numbers = this.#numbers.slice(row.start, row.start + row.count).sort()));
    const [first, end] = [
      countBelow(numbers, column.start),
      countBelow(numbers, column.start + column.count),
    ];
    if (first === end) return null;
    const measure = this.#measures[index];
    if (!measure) return end - first;
    const present: unknown[] = [];
    for (let at = first; at < end; at++) {
      const value = measure.values[numbers[at]];
      if (value !== null) present.push(value);
    }
    return measure.aggregate(present);
  }
}
