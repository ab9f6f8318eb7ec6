// Works out, from the first lines of a file, its delimiter and where its table starts.
// A tidy file is settled here. What the others need is loaded for them.
import { DataError } from '../../base/data-error.js';
import { phrase, type Phrase } from '../../base/phrase.js';

/** Gives the trimmed, unquoted cells of the lines that are not empty. */
export type Split = (text: string, delimiter: string) => string[][];

export interface TableStart {
  /** Empty if there is none. */
  header: string[];
  /** Counts from 1. It is 0 if there is no header. */
  headerLine: number;
  /** The index of the first line of data, or -1 if it takes more lines to tell. */
  firstRow: number;
  warnings: Phrase[];
}

/** Commas come last, since they are the likeliest to be part of a value. */
const DELIMITERS = ['\t', ';', '|', ','];

/** Whether a cell starts as a number or a date does. */
export const startsFigure = (cell: string): boolean => /^\W?\d/.test(cell);

export async function findDelimiter(head: string, split: Split): Promise<string> {
  const [top] = /.*\s*.*/.exec(head)!;
  const likely = DELIMITERS.find((each) => top.includes(each));
  const lines = likely ? split(head, likely) : [];
  if (lines[0]?.length > 1 && lines.every(({ length }) => length === lines[0].length)) return likely!;
  return (await import('./untidy/index.js')).chooseDelimiter(head, split, DELIMITERS);
}

/** `lines` are the first that are not empty, or with `isWhole` all of them. */
export async function findTable(
  lines: readonly string[][],
  { headerLine }: { headerLine?: number },
  isWhole = true,
): Promise<TableStart> {
  if (headerLine === undefined) {
    const [first, ...rows] = lines;
    // Names, with a column of figures right below one of them.
    const isPlain =
      first?.every((cell) => /^[\p{L}_][^:]+$/u.test(cell)) &&
      rows.every(({ length }) => length === first.length) &&
      first.some(
        (cell, index) => !/\d/.test(cell) && rows.slice(0, 20).every((row) => startsFigure(row[index])),
      );
    if (first && !isPlain) return (await import('./untidy/index.js')).findHeader(lines, isWhole);
    headerLine = first ? 1 : 0;
  }
  const header = headerLine === 0 ? [] : lines[headerLine - 1];
  if (header || !isWhole)
    return { header: header ?? [], headerLine, firstRow: header ? headerLine : -1, warnings: [] };
  throw new DataError(
    'parse',
    phrase('There is no line {line} to take the header from.', { line: `${headerLine}` }),
  );
}
