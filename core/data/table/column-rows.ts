import { writeKey, type Row } from '../../values/own-keys.js';
import type { Field } from '../fields/field.js';
import type { Column, RowSource } from './row-source.js';

/** The column of a field that no row has. */
export const ABSENT: Column = { rawAt: () => undefined };

/** Rows that are kept as one column for each name. A row is an object only when it is asked for. */
export class ColumnRows implements RowSource {
  readonly length: number;
  readonly #columns: ReadonlyMap<string, Column>;

  constructor(columns: ReadonlyMap<string, Column>, length: number) {
    this.#columns = columns;
    this.length = length;
  }

  column({ name, passes, config: { mapping = name } }: Field): Column | undefined {
    if (typeof mapping !== 'string') return undefined;
    // A path may lead into a value, which only the row can tell.
    const isPath = /[.[]/.test(mapping + name);
    const column = this.#columns.get(mapping) ?? this.#columns.get(name) ?? (isPath ? undefined : ABSENT);
    return (passes(0) && !passes('') && column?.asNumbers) || column;
  }

  rowAt(slot: number): Row {
    const row: Row = {};
    for (const [name, column] of this.#columns) {
      const raw = column.rawAt(slot);
      if (raw !== undefined) writeKey(row, name, raw);
    }
    return row;
  }
}
