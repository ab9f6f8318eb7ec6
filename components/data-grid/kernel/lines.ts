// The grid shows lines: one for each record, and any that features add. A line's key is its record's, or an
// extra line's own, and lasts while the line moves.
import type { ListSource } from '../../../core/data/access/list-source.js';
import type { CellView } from './cell-view.js';

/** The line of the header, as the cursor counts. */
export const HEADER = -1;

/** A line that shows no record, such as the header of a group. */
export interface ExtraLine {
  /** Unique and lasting, as a record's key is. */
  key: string;
  part: string;
  /** How many of the first columns one cell covers. */
  span: number;
  /** Fills a cell, with `cell.showContent`. */
  fill(cell: CellView, isSpanning: boolean): void;
}

/** The rows that the grid shows, counted from 0. Without features they are the store's. */
export interface Lines {
  count: number;
  /** The index in the store of a line's record; -1 for an extra line. */
  indexAt(line: number): number;
  /** The line of the record at that index of the store; -1 if it is folded away. */
  lineOf(index: number): number;
  extraAt(line: number): ExtraLine | undefined;
  /** The line of the extra one with that key, or -1. */
  lineOfExtra(key: string): number;
}

interface Lined {
  readonly lines: Lines;
  readonly source: ListSource | undefined;
}

const same = (index: number): number => index;

/** A line for each of so many records, and no other. */
export function plainLines(count: number): Lines {
  return { count, indexAt: same, lineOf: same, extraAt: () => undefined, lineOfExtra: () => -1 };
}

/** `undefined` beyond the lines, and for a row that is not loaded. */
export function keyOfLine({ lines, source }: Lined, line: number): number | string | undefined {
  if (line < 0 || line >= lines.count) return undefined;
  return source?.keyAt(lines.indexAt(line)) ?? lines.extraAt(line)?.key;
}

/** -1 if no line has the key. */
export function lineOfKey({ lines, source }: Lined, key: number | string): number {
  if (typeof key === 'string') return lines.lineOfExtra(key);
  const index = source?.indexOfKey(key) ?? -1;
  return index < 0 ? -1 : lines.lineOf(index);
}
