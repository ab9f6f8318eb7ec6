// Turns delimited text into blocks of cells. It runs in a worker too, so it imports little and throws nothing.
import { BLOCK_SIZE, BlockWriter, type Block } from '../columns/blocks.js';
import { CODED, MOST_DIGITS, POINTED, WHOLE, WITH_COMMA } from './cell-kinds.js';
import { Dictionary, type Entries } from './dictionary.js';
import { Scanner, type QuoteFault, type ScannedRow } from './scanner.js';

const MINUS = 45;
const COMMA = 44;
const POINT = 46;
const ZERO = 48;

export interface TableLayout {
  delimiter: string;
  /** How many lines that are not empty come before the rows. */
  firstRow: number;
  mostColumns: number;
}

/** Up to a block of rows. A column that has had no value yet is a gap. */
export interface Batch {
  length: number;
  columns: ({ block: Block; entries: Entries | undefined } | undefined)[];
}

/** What a piece of text has added. */
export interface Tabulated {
  batches: Batch[];
  /** The most cells that a row has had, up to its last value. */
  width: number;
  /** The first in any row so far, and that row's number from 0. */
  fault: (QuoteFault & { row: number }) | undefined;
}

class CellWriter {
  readonly cells = new BlockWriter();
  readonly dictionary = new Dictionary();

  set(index: number, bytes: Uint8Array, start: number, end: number): void {
    const first = bytes[start] === MINUS ? start + 1 : start;
    let digits = 0;
    let sign = -1;
    let at = first;
    for (; at < end; at++) {
      const byte = bytes[at];
      if (byte >= ZERO && byte <= ZERO + 9) digits = digits * 10 + (byte - ZERO);
      else if (sign < 0 && (byte === POINT || byte === COMMA)) sign = at;
      else break;
    }
    const whole = (sign < 0 ? end : sign) - first;
    // `007`, `.5`, `5.` and `-0` would not be spelled the same again.
    const isPlain =
      at === end &&
      whole > 0 &&
      sign < end - 1 &&
      (whole === 1 || bytes[first] !== ZERO) &&
      (digits > 0 || first === start) &&
      end - first <= (sign < 0 ? MOST_DIGITS : MOST_DIGITS + 1);
    if (!isPlain) return this.cells.set(index, CODED, this.dictionary.codeOf(bytes, start, end));
    const kind = sign < 0 ? WHOLE : (bytes[sign] === POINT ? POINTED : WITH_COMMA) + end - sign - 1;
    this.cells.set(index, kind, first === start ? digits : -digits);
  }
}

export class Tabulator {
  readonly #scanner: Scanner;
  readonly #mostColumns: number;
  readonly #writers: (CellWriter | undefined)[] = [];
  #batches: Batch[] = [];
  #fault: Tabulated['fault'];
  #width = 0;
  /** It is negative until the lines above the rows have gone by. */
  #rows: number;

  constructor({ delimiter, firstRow, mostColumns }: TableLayout) {
    this.#scanner = new Scanner(delimiter, (row) => this.#add(row));
    this.#rows = 0 - firstRow;
    this.#mostColumns = mostColumns;
  }

  /** Takes UTF-8, which it may overwrite. With none, the end has come. */
  push(bytes: Uint8Array | undefined): Tabulated {
    this.#scanner.push(bytes ?? new Uint8Array(0), !bytes);
    return bytes ? this.#take() : this.finish();
  }

  /** Ends the table with the rows that have ended. */
  finish(): Tabulated {
    if (this.#rows > 0 && this.#rows % BLOCK_SIZE > 0) this.#pack(this.#rows % BLOCK_SIZE);
    return this.#take();
  }

  #take(): Tabulated {
    return { batches: this.#batches.splice(0), width: this.#width, fault: this.#fault };
  }

  #add({ bytes, bounds, count, fault }: ScannedRow): void {
    const row = this.#rows++;
    if (row < 0) return;
    if (fault) this.#fault ??= { ...fault, row };
    const index = row & (BLOCK_SIZE - 1);
    for (let column = 0; column < count; column++) {
      const start = bounds[column * 2];
      const end = bounds[column * 2 + 1];
      if (start === end) continue;
      if (column >= this.#width) this.#width = column + 1;
      if (column < this.#mostColumns)
        (this.#writers[column] ??= new CellWriter()).set(index, bytes, start, end);
    }
    if (index === BLOCK_SIZE - 1) this.#pack(BLOCK_SIZE);
  }

  #pack(length: number): void {
    const columns = Array.from(this.#writers, (writer) => {
      if (!writer) return undefined;
      const block = writer.cells.pack(length);
      writer.cells.clear();
      return { block, entries: writer.dictionary.take() };
    });
    this.#batches.push({ length, columns });
  }
}
