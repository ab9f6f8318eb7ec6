// The cells of a sheet, by column. A line is a row that is not empty.
import { checkLimit } from '../../../base/limits.js';
import type { Column } from '../../table/row-source.js';
import { ValueColumnWriter } from '../columns/value-column.js';
import type { Range } from './addresses.js';

/** What a cell holds. Dates are ISO text, and `code` is text that must not be read as anything else. */
export const KIND = { empty: 0, text: 1, code: 2, number: 3, boolean: 4, date: 5 };

export type CellValue = string | number | boolean;

export interface SheetColumn extends Column {
  codeAt(line: number): number;
  kindAt(line: number): number;
}

export interface Sheet {
  /** By line, rising. */
  rowNumbers: readonly number[];
  /** The columns that hold anything, by their place in the sheet, from left to right. */
  columns: ReadonlyMap<number, SheetColumn>;
  merges: readonly Range[];
  /** What its author formatted as a table, header included, if there is just one. */
  table?: Range;
  /** How many formulas have no value, and the address of the first. */
  uncalculated?: { count: number; address: string };
}

/** About what a cell of a column takes in memory, whether or not it is empty. */
const CELL_BYTES = 8;

/** The first line at or below a row. */
export function lineFrom({ rowNumbers }: Sheet, row: number): number {
  let [low, high] = [0, rowNumbers.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rowNumbers[middle] < row) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class SheetWriter {
  readonly merges: Range[] = [];
  readonly #rowNumbers: number[] = [];
  readonly #columns = new Map<number, { values: ValueColumnWriter; kinds: Uint8Array }>();

  get length(): number {
    return this.#rowNumbers.length;
  }

  /** Makes the row the last line, unless it is that already. */
  addLine(row: number): void {
    if (this.#rowNumbers[this.length - 1] === row) return;
    this.#rowNumbers.push(row);
    // A few cells far apart make a small file and a vast table.
    checkLimit('fileSize', this.length * this.#columns.size * CELL_BYTES, 'Unpacked, the file');
  }

  set(row: number, place: number, kind: number, value: CellValue): void {
    this.addLine(row);
    const line = this.length - 1;
    let column = this.#columns.get(place);
    if (!column) {
      checkLimit('columns', place + 1, 'The data');
      checkLimit('fileSize', this.length * (this.#columns.size + 1) * CELL_BYTES, 'Unpacked, the file');
      this.#columns.set(place, (column = { values: new ValueColumnWriter(), kinds: new Uint8Array(0) }));
    }
    if (line >= column.kinds.length) {
      const kinds = new Uint8Array(line * 2 + 8);
      kinds.set(column.kinds);
      column.kinds = kinds;
    }
    column.kinds[line] = kind;
    column.values.set(line, value);
  }

  /** The lines so far. More may be added afterwards. */
  sheet(): Sheet {
    const columns = new Map<number, SheetColumn>();
    for (const [place, { values, kinds }] of [...this.#columns].sort(([a], [b]) => a - b)) {
      const column = values.column(this.length) as Required<Column>;
      columns.set(place, { ...column, kindAt: (line) => kinds[line] ?? KIND.empty });
    }
    return { rowNumbers: this.#rowNumbers.slice(), columns, merges: this.merges };
  }
}
