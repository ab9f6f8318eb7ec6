// What a cell looks like, roughly. Reading its value is left to the typing of columns.
import { phrase, type Phrase } from '../../../base/phrase.js';
import { isNoValue } from '../value-marks.js';

export type Cells = readonly string[];
/** `none` is an empty cell, or a mark for a missing value. */
export type Kind = 'none' | 'number' | 'date' | 'text';

const LONGEST_FIGURE = 40;
const MONTH = '(?:jan|feb|m[aä]r|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])\\p{L}{0,6}\\.?';
const DATE = new RegExp(
  `^(?:${[
    '\\d{1,4}([-/.])\\d\\d?\\1\\d{1,4}(?:[T ,].*)?',
    '\\d\\d?:\\d\\d.*',
    `(?:\\p{L}+,? )?(?:\\d{1,4}\\.?[- /]?)?${MONTH}[- /]?\\d[\\d ,:./-]*(?:[ap]m)?`,
    `\\d{1,4}\\.?[- /]?${MONTH}`,
    '\\d{4}(?:[-/]|[- ]?[QMWHS])\\d\\d?',
    '(?:[QH]\\d|\\d\\d?)[-/ ]\\d{4}',
    '\\d{4}[年년][\\d 月日월일]*',
  ].join('|')})$`,
  'iu',
);
/** With its currency, or the flags that statistics offices put after it. */
const NUMBER = /^(?:[A-Z]{1,2}\p{Sc}|[A-Z]{3} )?[^\p{L}\d]*\d\P{L}*(?:[eE][+-]?\d+| \p{L}{1,3}\.?|[円元])?$/u;
const RANGE = /^\d{1,3}(?: ?[-–] ?\d{1,3}|\+)$/;
const YEAR = /^(?:1[7-9]|2[01])\d\d$/;

export function kindOf(cell: string | undefined): Kind {
  if (!cell || isNoValue(cell) || /^(?:\p{Sc} *-|\[[a-z]\])$/u.test(cell)) return 'none';
  if (cell.length > LONGEST_FIGURE || !/\d/.test(cell)) return 'text';
  if (DATE.test(cell)) return 'date';
  return NUMBER.test(cell) && !RANGE.test(cell) ? 'number' : 'text';
}

export const isFigure = (kind: Kind | undefined): boolean => kind === 'number' || kind === 'date';

export const isYear = (cell: string): boolean => YEAR.test(cell);

/** Whether a value of this kind is out of place in such a column. A date may be written as a number. */
export const clashes = (kind: Kind, column: Kind | undefined): boolean =>
  (kind === 'text' && isFigure(column)) || (kind === 'date' && column === 'number');

/** Scripts that put no spaces between words have about two characters to one. */
export const wordsIn = (cell: string): number =>
  cell.match(/[\u3040-\u9fff]{1,2}|[^\s\u3040-\u9fff]+/g)?.length ?? 0;

export const filledIn = (cells: Cells): number => count(cells, Boolean);

/** A line such as `-----`, under a header or above footnotes. */
export const isRule = (cells: Cells): boolean =>
  cells.some((cell) => cell.length > 2) && cells.every((cell) => /^(?:#? ?:?[-=_+*]{2,}:?)?$/.test(cell));

export function count<Item>(items: readonly Item[], test: (item: Item, index: number) => unknown): number {
  return items.reduce((sum, item, index) => (test(item, index) ? sum + 1 : sum), 0);
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;

/** The start of a line, to quote in a warning. */
export function excerpt(cells: Cells): string {
  const text = cells.filter(Boolean).join(', ').replace(/\s+/g, ' ');
  return text.length > 60 ? `${text.slice(0, 59).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** The warning for `count` lines of small print, of which `first` is the first. */
export function notesLeftOut(count: number, first: Cells): Phrase {
  const values = { count, text: excerpt(first) };
  return count === 1
    ? phrase('A note below the table was left out: "{text}".', values)
    : phrase('{count} lines of notes below the table were left out, from "{text}" on.', values);
}
