// Finds the delimiter of a file whose lines are not all alike.
import type { Split } from '../csv-layout.js';
import { count, kindOf, type Cells } from './cells.js';

/** For a file of one column: a character that no text has. */
const NO_DELIMITER = '\x1f';
/** How many lines are judged from where a delimiter first gives a table. */
const SAMPLE_LINES = 60;

const isComment = ([first]: Cells): boolean => /^(?:#|\/\/)(?:[ #]|$)/.test(first);

/** Whether the lines are one column in which the delimiter is punctuation, or a decimal comma. */
function isOneColumn(lines: readonly Cells[], delimiter: string): boolean {
  if (lines[0].length > 1) return false;
  const from = lines.findIndex(({ length }) => length > 1);
  const parted = lines.filter(({ length }) => length > 1);
  const isNumber = (cells: Cells): boolean =>
    /^[^\p{L}\d,]*\d+(?:[.' ]\d{3})*(?:,\d+|(?:,\d{3})+(?:\.\d+)?)[^\p{L}\d,.]*$/u.test(
      cells.join().slice(0, 40),
    );
  if (delimiter === ',' && parted.every(isNumber)) return true;
  // Notes may outnumber the records, but records come one after another.
  const hasTable = lines.some(
    (cells, at) =>
      cells.length > 1 &&
      cells.length === lines[at - 1]?.length &&
      cells.some((cell, index) => index > 0 && /number|date/.test(kindOf(cell)) && lines[at - 1][index]),
  );
  return !hasTable && (parted.length < 2 || lines.length - from >= parted.length * 1.5);
}

/** The most that any stretch of lines is split alike, into cells that are whole values. */
function scoreOf(lines: readonly Cells[], others: readonly string[]): number {
  const scores = lines.map((cells, at) => {
    if (cells.length < 2) return 0;
    const isRegular = cells.length === lines[at - 1]?.length || cells.length === lines[at + 1]?.length;
    const isMixed = cells.some((cell) => others.some((other) => cell.includes(other)));
    const hasStrayQuote = cells.some(
      (cell) => /^"|"$/.test(cell) && count([...cell], (each) => each === '"') % 2,
    );
    const hasFigure = cells.some((cell) => /^-?\d[\d.,:/-]*$/.test(cell));
    return (isRegular ? 3 : 1) + (hasFigure ? 2 : 0) - (isMixed ? 0.5 : 0) - (hasStrayQuote ? 1 : 0);
  });
  let [sum, best] = [0, 0];
  for (const [at, score] of scores.entries()) {
    sum += score ** 3 - (scores[at - SAMPLE_LINES] ?? 0) ** 3;
    best = Math.max(best, sum);
  }
  return best;
}

/** `delimiters` has the likeliest to be part of a value last. */
export function chooseDelimiter(head: string, split: Split, delimiters: readonly string[]): string {
  let [best, bestScore] = [NO_DELIMITER, 0];
  for (const [rank, delimiter] of delimiters.entries()) {
    if (!head.includes(delimiter)) continue;
    const all = split(head, delimiter);
    const lines = all.every(isComment) ? all : all.filter((cells) => !isComment(cells));
    if (!lines.some(({ length }) => length > 1) || isOneColumn(lines, delimiter)) continue;
    const score = scoreOf(lines, delimiters.slice(0, rank));
    if (score > bestScore) [best, bestScore] = [delimiter, score];
  }
  return best;
}
