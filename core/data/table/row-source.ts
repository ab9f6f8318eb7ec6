// What a table reads its rows from.
import type { Row } from '../../values/own-keys.js';
import type { Field } from '../fields/field.js';

/** The values of one field, as they came: the table converts them. */
export interface Column {
  /** `undefined` where the row has none. */
  rawAt(slot: number): unknown;
  /**
   * For a dictionary-coded column: a number that only slots with one value share, so that the value is
   * converted once. One value may have several. It is -1 for a value that has no code.
   */
  codeAt?(slot: number): number;
  /** The same values for a field of numbers, where `rawAt` keeps spellings such as `1.50`. */
  asNumbers?: Column;
}

/** Rows by slot, in whatever form they are kept. A table never changes its source. */
export interface RowSource {
  readonly length: number;
  /** `undefined` if only a whole row can tell the field's value, as for a `mapping` that is a function. */
  column(field: Field): Column | undefined;
  /** Called for a record, and for a field that is computed or has no column. It may make a new object each time. */
  rowAt(slot: number): object;
}

/** A table's own view of a source, in which rows can be replaced and added. */
export interface TableRows extends RowSource {
  /** One value. Where `column` gives a value that needs converting, this has the last word. */
  rawAt(slot: number, field: Field): unknown;
  /** A slot of `length` adds a row. */
  setRow(slot: number, row: object): void;
  /** The rows of those slots, numbered anew from 0. */
  pick(slots: readonly number[]): TableRows;
}

/** The caller's objects or arrays, one for each row. */
export class ObjectRows implements TableRows {
  readonly #rows: object[];

  constructor(rows: readonly object[]) {
    this.#rows = rows.slice();
  }

  get length(): number {
    return this.#rows.length;
  }

  column({ plainKey }: Field): Column | undefined {
    const rows = this.#rows as Row[];
    return plainKey === undefined ? undefined : { rawAt: (slot) => rows[slot][plainKey] };
  }

  rawAt(slot: number, field: Field): unknown {
    return field.read(this.#rows[slot]);
  }

  rowAt(slot: number): object {
    return this.#rows[slot];
  }

  setRow(slot: number, row: object): void {
    this.#rows[slot] = row;
  }

  pick(slots: readonly number[]): TableRows {
    return new ObjectRows(slots.map((slot) => this.#rows[slot]));
  }
}
