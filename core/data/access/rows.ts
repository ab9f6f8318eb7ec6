import type { Cell, Field } from '../fields/field.js';
import type { Model } from '../model/model.js';
import type { Table } from '../table/table.js';

/** Rows in an order, read by their position in it. Only `recordAt` makes a record. */
export interface Rows {
  readonly count: number;
  /** `undefined` where there is no row, or it is not loaded. */
  keyAt(index: number): number | undefined;
  /** `null` where there is no row. */
  cellAt(index: number, field: Field): Cell;
  recordAt(index: number): Model | undefined;
  /** The record if it has been made already. A row without one has neither edits nor errors. */
  madeRecordAt(index: number): Model | undefined;
}

/** Rows that are all there, from 0 up to `count`. */
export interface LoadedRows extends Rows {
  keyAt(index: number): number;
  recordAt(index: number): Model;
}

/** For this folder only: some slots of a table, as rows. */
export function rowsIn(table: Table, slots: ArrayLike<number>): LoadedRows {
  return {
    count: slots.length,
    keyAt: (index) => table.keyAt(slots[index]),
    cellAt: (index, field) => table.cellAt(slots[index], field),
    recordAt: (index) => table.recordAt(slots[index]),
    madeRecordAt: (index) => table.records.get(slots[index]),
  };
}
