// Finds the rows and cells of delimited text in UTF-8 bytes, which may be cut anywhere. It makes no string.
import { concat } from '../../../net/replies/byte-stream.js';

const LF = 10;
const CR = 13;
const END_OF_FILE = 26;
const SPACE = 32;
const QUOTE = 34;
/** What looking for a closing quote can find besides its place. */
const UNDECIDED = -1;
const NEVER_CLOSED = -2;
const TEXT_FOLLOWS = -3;

/** A value whose quotes do not pair up. It is given as it is written, up to the next delimiter. */
export interface QuoteFault {
  line: number;
  isOpen: boolean;
}

/** A row that is not empty. It is valid only during the call that gives it. */
export interface ScannedRow {
  bytes: Uint8Array;
  /** The start and the end of each cell in turn, without its quotes and the spaces outside them. */
  bounds: Int32Array;
  count: number;
  fault: QuoteFault | undefined;
}

export class Scanner {
  readonly #delimiter: Uint8Array;
  /** The byte that is trimmed from values, or -1. */
  readonly #padding: number;
  readonly #onRow: (row: ScannedRow) => void;
  readonly #row: ScannedRow = {
    bytes: new Uint8Array(0),
    bounds: new Int32Array(64),
    count: 0,
    fault: undefined,
  };
  /** The row's quoted cells that have a doubled quote or a line end in them. */
  readonly #escaped: number[] = [];
  #needsUnescaping = false;
  /** The bytes of a row that has not ended, and how many there were when it was last tried. */
  #held: Uint8Array[] = [];
  #heldSize = 0;
  #triedSize = 0;
  #line = 1;
  /** Carriage returns that end a line each, unless a line feed follows them. */
  #returns = 0;

  constructor(delimiter: string, onRow: (row: ScannedRow) => void) {
    this.#delimiter = new TextEncoder().encode(delimiter);
    this.#padding = delimiter.includes(' ') ? -1 : SPACE;
    this.#onRow = onRow;
  }

  /** Gives the rows that end in these bytes, which it may overwrite. */
  push(piece: Uint8Array, isLast: boolean): void {
    this.#held.push(piece);
    this.#heldSize += piece.length;
    // Trying a long row again for each piece would take quadratic time.
    if (!isLast && this.#heldSize < this.#triedSize * 2) return;
    let bytes = concat(this.#held);
    // Old programs end a file with Ctrl+Z.
    if (isLast && bytes.at(-1) === END_OF_FILE) bytes = bytes.subarray(0, -1);
    const rest = bytes.subarray(this.#scan(bytes, isLast));
    this.#held = rest.length > 0 ? [rest] : [];
    this.#heldSize = rest.length;
    this.#triedSize = rest.length > 4096 ? rest.length : 0;
  }

  /** Returns where the first row that has not ended starts. */
  #scan(bytes: Uint8Array, isLast: boolean): number {
    const row = this.#row;
    row.bytes = bytes;
    let at = 0;
    while (at < bytes.length) {
      if (bytes[at] === LF || bytes[at] === CR) {
        if (bytes[at++] === CR) this.#returns++;
        else {
          this.#returns = 0;
          this.#line++;
        }
        continue;
      }
      this.#line += this.#returns;
      this.#returns = 0;
      const end = this.#findCells(bytes, at, isLast);
      if (end < 0) break;
      if (this.#escaped.length > 0) this.#unescape(bytes);
      if (!isBlank(row)) this.#onRow(row);
      at = end;
    }
    return at;
  }

  /** Fills the row. Returns where it ends, or -1 if more bytes must tell. */
  #findCells(bytes: Uint8Array, at: number, isLast: boolean): number {
    const row = this.#row;
    const { length } = bytes;
    const padding = this.#padding;
    const first = this.#delimiter[0];
    const highest = Math.max(first, CR);
    const width = this.#delimiter.length;
    if (this.#escaped.length > 0) this.#escaped.length = 0;
    row.fault = undefined;
    for (let cell = 0; ; cell += 2, at += width) {
      while (at < length && bytes[at] === padding) at++;
      let start = at;
      let end = at < length && bytes[at] === QUOTE ? this.#closingQuote(bytes, at + 1, isLast) : TEXT_FOLLOWS;
      if (end === UNDECIDED) return -1;
      if (end >= 0) {
        if (this.#needsUnescaping) this.#escaped.push(cell);
        start++;
        for (at = end + 1; at < length && bytes[at] === padding;) at++;
      } else {
        for (; at < length; at++) {
          const byte = bytes[at];
          if (byte > highest) continue;
          if (byte === first ? width === 1 || this.#isDelimiter(bytes, at) : byte === LF || byte === CR)
            break;
        }
        if (start < at && bytes[start] === QUOTE) this.#judgeQuotes(bytes, start, at, end === NEVER_CLOSED);
        for (end = at; end > start && bytes[end - 1] === padding;) end--;
      }
      if (cell === row.bounds.length) row.bounds = doubled(row.bounds);
      row.bounds[cell] = start;
      row.bounds[cell + 1] = end;
      if (at < length && bytes[at] !== LF && bytes[at] !== CR) continue;
      row.count = cell / 2 + 1;
      return at < length || isLast ? at : -1;
    }
  }

  #isDelimiter(bytes: Uint8Array, at: number): boolean {
    const delimiter = this.#delimiter;
    for (let offset = 0; offset < delimiter.length; offset++)
      if (bytes[at + offset] !== delimiter[offset]) return false;
    return true;
  }

  #closingQuote(bytes: Uint8Array, at: number, isLast: boolean): number {
    const { length } = bytes;
    this.#needsUnescaping = false;
    for (; at < length; at++) {
      const byte = bytes[at];
      if (byte > QUOTE) continue;
      if (byte === LF || byte === CR) this.#needsUnescaping = true;
      if (byte !== QUOTE) continue;
      let next = at + 1;
      if (next < length && bytes[next] === QUOTE) {
        this.#needsUnescaping = true;
        at++;
        continue;
      }
      while (next < length && bytes[next] === this.#padding) next++;
      if (next === length) return isLast ? at : UNDECIDED;
      if (bytes[next] === LF || bytes[next] === CR || this.#isDelimiter(bytes, next)) return at;
      // The last bytes may be the start of a delimiter, or a Ctrl+Z that ends the file.
      return !isLast && next + this.#delimiter.length >= length ? UNDECIDED : TEXT_FOLLOWS;
    }
    return isLast ? NEVER_CLOSED : UNDECIDED;
  }

  /** A value may start with a quoted word, as in `"Big" box`. One quote too few leaves its end in doubt. */
  #judgeQuotes(bytes: Uint8Array, start: number, end: number, isOpen: boolean): void {
    let quotes = 0;
    for (let at = start; at < end; at++) if (bytes[at] === QUOTE) quotes++;
    if (quotes % 2 === 0) return;
    const { bounds } = this.#row;
    let line = this.#line;
    for (const cell of this.#escaped) line += unescaped(bytes.slice(bounds[cell], bounds[cell + 1])).lines;
    this.#row.fault ??= { line, isOpen };
  }

  #unescape(bytes: Uint8Array): void {
    const { bounds } = this.#row;
    for (const cell of this.#escaped) {
      const { length, lines } = unescaped(bytes.subarray(bounds[cell], bounds[cell + 1]));
      bounds[cell + 1] = bounds[cell] + length;
      this.#line += lines;
    }
  }
}

/** Rewrites a quoted value in place, with single quotes for doubled ones and a line feed for each line end. */
function unescaped(value: Uint8Array): { length: number; lines: number } {
  let [length, lines] = [0, 0];
  for (let at = 0, returnsEnd = 0; at < value.length; at++) {
    if (value[at] === QUOTE) at++;
    if (value[at] === CR) {
      for (returnsEnd = Math.max(returnsEnd, at); value[returnsEnd] === CR;) returnsEnd++;
      if (value[returnsEnd] === LF) at = returnsEnd;
    }
    const isLineEnd = value[at] === CR || value[at] === LF;
    if (isLineEnd) lines++;
    value[length++] = isLineEnd ? LF : value[at];
  }
  return { length, lines };
}

function isBlank({ bytes, bounds, count }: ScannedRow): boolean {
  for (let cell = 0; cell < count * 2; cell += 2) {
    for (let at = bounds[cell]; at < bounds[cell + 1]; at++) if (bytes[at] > SPACE) return false;
  }
  return true;
}

function doubled(numbers: Int32Array): Int32Array {
  const more = new Int32Array(numbers.length * 2);
  more.set(numbers);
  return more;
}
