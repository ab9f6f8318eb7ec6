// Units above the records, and totals and small print below them.
import { phrase } from '../../../base/phrase.js';
import type { Margins } from '../csv-margins.js';
import { Body } from './body.js';
import {
  count,
  excerpt,
  filledIn,
  isFigure,
  isRule,
  isYear,
  kindOf,
  median,
  notesLeftOut,
  wordsIn,
  type Cells,
} from './cells.js';

/** How many rows below the header may be more of it. */
const MOST_UNIT_ROWS = 10;
const TOTAL =
  /^(?:grand |sub-?)?(?:totals?|totale|totaal|sum|summe|(?:ins)?gesamt(?:summe|ergebnis)?|合计|总计|合計|итого):?$/i;
const NOTE_WORDS =
  'sources?|data sources?|(?:foot)?notes?|n\\.?b\\.?|legend|symbol legend|disclaimer|special values?|copyright|' +
  'quellen?|anmerkung(?:en)?|hinweise?|fußnoten?|stand|fuentes?|notas?|fonte|bron|注|备注|資料|出典|资料来源|数据来源';
/** A line below which everything is small print. */
const HEADING = new RegExp(`^(?:${NOTE_WORDS}) ?[:：]?$`, 'i');
/** What no record starts with. */
const NOTE = new RegExp(
  `^(?:${[
    `(?:${NOTE_WORDS})(?: \\d+)? ?[:：]`,
    '©|\\(c\\)(?: \\d{4}|opyright)|copyright .*\\d{4}',
    '\\(?\\d+ (?:rows?|records?|row\\(s\\))(?: \\w+)?\\)?\\.?$',
    '(?:last updated|data from database|(?:generated|exported|downloaded|retrieved|printed) (?:on|at|by|from))\\b',
    '\\W*end of (?:file|report|data|table)',
  ].join('|')})`,
  'i',
);
const FOOTNOTE = /^(?:[*†‡¹²³※]+|#+ |\/\/|[[(]?(?:\d\d?|[a-z]|note \d+)[\])] |(?:\.{2,3}|[-:x]) +=? ?\p{L})/u;

function isSentence(text: string): boolean {
  const words = wordsIn(text);
  if (words >= 4 && /\p{Ll}{3}[.!]$|\d\.$|。$|: /u.test(text)) return true;
  return words >= 8 && (text.match(/ \p{Ll}/gu)?.length ?? 0) > words * 0.6;
}

/** How sure it is that a row at the end is small print. `maybe` holds only below a row that is. */
function printIn(row: Cells, body: Body): 'surely' | 'maybe' | 'no' {
  const index = row.findIndex(Boolean);
  const [first = '', filled] = [row[index], filledIn(row)];
  const column = body.values[index] ?? [];
  const isThin = filled < body.filled;
  const isMisplaced = body.clashesIn(row).length > 0;
  // A comma in a note may put a year in a column of numbers.
  const isMarked = NOTE.test(first) && !column.some((value) => NOTE.test(value));
  const figures = body.matchesIn(row).filter((at) => at > index);
  if (isMarked && (isThin || isMisplaced || figures.every((at) => isYear(row[at])))) return 'surely';
  if (figures.length > 0) return 'no';
  if (isThin && /^#(?!\w)/.test(row[0]) && !column.some((value) => value.startsWith('#'))) return 'surely';
  if (isRule(row) && filled === 1) return 'surely';
  if (!isThin && !isMisplaced) return body.used === 1 ? 'maybe' : 'no';
  if (filled === 1 && HEADING.test(first)) return first.endsWith(':') || isMisplaced ? 'surely' : 'maybe';
  const text = row.filter(Boolean).join(', ');
  const isFootnote = FOOTNOTE.test(first) && wordsIn(text) > 1 && !column.some((each) => FOOTNOTE.test(each));
  if (isFootnote && index === 0) return 'surely';
  if (index > 0 || kindOf(first) !== 'text') return 'maybe';
  if (isFigure(body.kinds[0])) return wordsIn(first) > 3 || isSentence(text) ? 'surely' : 'maybe';
  const isLong = wordsIn(first) > Math.max(2, ...column.map(wordsIn));
  const isWhole = filled === 1 || body.clashesIn(row).length === filled - 1;
  return isLong && isWhole && isSentence(text) && !column.some(isSentence) ? 'surely' : 'maybe';
}

/** How many of the last rows are small print. */
function smallPrintIn(rows: readonly Cells[], body: Body): number {
  let start = rows.length;
  /** Whether a row below could be a short record. */
  let hasShortRow = false;
  for (let at = rows.length - 1; at >= 0; at--) {
    const row = rows[at];
    const print = printIn(row, body);
    if (print === 'no') break;
    const isHeading = filledIn(row) === 1 && (isRule(row) || HEADING.test(row[0]));
    if (print === 'surely' ? isHeading || !hasShortRow : isHeading && start === at + 1 && start < rows.length)
      [start, hasShortRow] = [at, false];
    else hasShortRow ||= wordsIn(row.join(' ')) < 5 && body.clashesIn(row).length === 0;
  }
  return rows.length - start;
}

function addUnits(margins: Margins, rows: readonly Cells[], names: readonly string[], body: Body): void {
  for (const [at, row] of rows.slice(0, MOST_UNIT_ROWS).entries()) {
    const clashing = body.clashesIn(row).filter((index) => body.values[index].length > 1);
    if (body.matchesIn(row).length > 0 && (at === 0 || clashing.length === 0)) return;
    if (clashing.length === 0) return;
    const columns = row.flatMap((cell, index) => (kindOf(cell) === 'none' ? [] : [index]));
    margins.labelled.push({ at, columns: at === 0 ? columns : clashing });
    if (at > 0) continue;
    margins.warnings.push(
      phrase(
        'The first row looks like units or a second header ("{text}" in the column "{name}"). It was loaded as a record.',
        { text: excerpt([row[clashing[0]]]), name: names[clashing[0]] },
      ),
    );
  }
}

/** Totals, balances and what may be notes stay, but their words do not count towards a column's type. */
function addLastRows(margins: Margins, rows: readonly Cells[], body: Body): void {
  let odd: Cells | undefined;
  for (let back = 1; back < rows.length; back++) {
    const row = rows[rows.length - back];
    const index = row.findIndex(Boolean);
    const clashing = body.clashesIn(row);
    const isTotal = TOTAL.test(row[index] ?? '');
    const isThin = filledIn(row) < body.filled;
    const isLone = isThin && filledIn(row) === 1 && wordsIn(row[index]) > 3;
    const isWordy = wordsIn(row.join(' ')) > 4 && body.matchesIn(row).length === 0;
    if (!isTotal && !((isThin || isWordy) && clashing.length > 0) && !(isLone && body.figures > 0)) {
      if (isThin && filledIn(row) === 1) continue;
      break;
    }
    margins.labelled.push({ at: -back - margins.dropped, columns: [...new Set([index, ...clashing])] });
    if (isTotal && back === 1)
      margins.warnings.push(phrase('The last row looks like a total. It was loaded as a record.'));
    else odd = row;
  }
  if (odd) {
    const values = { text: excerpt(odd) };
    margins.warnings.push(
      phrase('A row at the end ("{text}") may be a note. It was loaded as a record.', values),
    );
  }
}

export function marginsIn(
  first: readonly Cells[],
  last: readonly Cells[],
  names: readonly string[],
): Margins {
  const margins: Margins = { labelled: [], dropped: 0, warnings: [] };
  // The records are told by the rows at the top, where there is least small print.
  const hasFigure = (row: Cells): boolean => row.some((cell, index) => index > 0 && isFigure(kindOf(cell)));
  const unmarked = first.filter((row, at) => at < 2 || !NOTE.test(row[0]) || hasFigure(row));
  const usual = median(unmarked.slice(0, 5).map(filledIn));
  const end = unmarked.findLastIndex(
    count(unmarked, hasFigure) > 1 ? hasFigure : (row) => filledIn(row) >= usual,
  );
  const records = unmarked.slice(0, end + 1).filter((row, at) => at === 0 || !NOTE.test(row[0]));
  const body = new Body(records);

  const dropped = smallPrintIn(last, body);
  // With no record above them, they are the table.
  margins.dropped = dropped < last.length || last.length > first.length ? dropped : 0;
  addUnits(margins, first, names, new Body(records.slice(1)));
  addLastRows(margins, last.slice(0, last.length - margins.dropped), body);
  if (margins.dropped > 0) margins.warnings.push(notesLeftOut(dropped, last[last.length - dropped]));
  return margins;
}
