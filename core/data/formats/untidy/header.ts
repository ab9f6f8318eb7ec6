// Finds the header of a table that has titles, notices or comments above it, or finds that it has none.
import { phrase, type Phrase } from '../../../base/phrase.js';
import type { TableStart } from '../csv-layout.js';
import { findBody, type Body } from './body.js';
import { count, excerpt, filledIn, isRule, kindOf, wordsIn, type Cells } from './cells.js';
import { hasRowNames, withGroups } from './header-names.js';
import { compareText, isPunctuated, isSeries, proseIn, unitShare, usualShare } from './labels.js';

/** Not `#1`, `#ff0000` or `#N/A`. */
const COMMENT = /^(?:#(?![\da-f]+$|N\/A)|\/\/|[%;!*](?: |$)|\/\*|\*\/)/i;
/** In characters, how far to look for a table below what may be a long notice. */
const LONGEST_NOTICE = 500_000;
/** How many lines above the records may be the header, besides the first few. */
const MOST_CANDIDATES = 30;

interface Line {
  at: number;
  /** Without the mark of a comment. */
  cells: Cells;
  isComment: boolean;
  /** The share of the table's columns in which it has something. */
  coverage: number;
  /** How many columns of numbers or dates it has a name for. */
  labels: number;
  isRecord: boolean;
  /** Whether its text is written as the records' is. */
  isAlike: boolean;
}

/** Below the first other line, `#tag` is a value. */
function commentsIn(lines: readonly Cells[]): boolean[] {
  let isLeading = true;
  return lines.map(([first = '']) => {
    isLeading &&= COMMENT.test(first);
    return isLeading || /^#+ /.test(first);
  });
}

function describe(lines: readonly Cells[], at: number, isComment: boolean, body: Body): Line {
  const [given, above = []] = [lines[at], lines[at - 1]];
  // In a first line, `#id` and `# of items` are names.
  const mark = at === 0 ? /^(?:#+|\/\/|%) +(?!of )/ : /^(?:#+|\/\/|%) *(?!of )(?=[^ ])/;
  const cells = isComment ? given.with(0, given[0].replace(mark, '')) : given;
  const matches = body.matchesIn(cells);
  const isBelowNames = filledIn(above) >= filledIn(cells) && proseIn(above) < 0.5;
  const figures = isSeries(cells, matches, body, isBelowNames) ? 0 : matches.length;
  const labels = body.clashesIn(cells).length + matches.length - figures;
  const covered = count(body.values, ({ length }, index) => length && cells[index]);
  // The corner above the rows' names is often blank.
  const coverage = (covered + (covered && !cells[0] && body.values[0].length ? 0.9 : 0)) / (body.used || 1);
  const text = compareText(cells, body);
  const isRecord = figures > 0 ? figures >= labels : labels < 2 && text.isRecord && usualShare(cells) === 0;
  return { at, cells, isComment, coverage, labels, isRecord, isAlike: text.isAlike };
}

/** The lines down to where the records have plainly begun. */
function topOf(lines: readonly Cells[], comments: readonly boolean[], body: Body): Line[] {
  const isWordy = body.rows.some((row) => proseIn(row) > 0.2);
  const isPlainRecord = (cells: Cells, at: number): boolean => {
    if (comments[at] || filledIn(cells) < body.filled * 0.75) return false;
    if (body.figures === 0) return isWordy || proseIn(cells) <= 0.2;
    return body.clashesIn(cells).length === 0 && body.matchesIn(cells).length > 0;
  };
  const bodyStart = lines.indexOf(body.rows[0]);
  let [end, run] = [0, 0];
  // Among text alone, the first full line may be the header, and nothing below it is.
  const enough = body.figures === 0 ? 1 : 3;
  for (; end < lines.length && run < enough && (run === 0 || end <= bodyStart); end++)
    run = isPlainRecord(lines[end], end) ? run + 1 : 0;
  const top: Line[] = [];
  for (let at = 0; at < end; at++) {
    const isNear = at < MOST_CANDIDATES || at >= end - MOST_CANDIDATES;
    if (isNear || filledIn(lines[at]) >= body.used) top.push(describe(lines, at, comments[at], body));
  }
  return top;
}

function mayBeHeader({ cells, isRecord, isComment, labels, coverage }: Line, body: Body): boolean {
  if (isRecord || isRule(cells) || cells.every((cell) => kindOf(cell) === 'none' && !/\p{L}/u.test(cell)))
    return false;
  if (isComment) return coverage > 0.7 && filledIn(cells) <= body.values.length && !isPunctuated(cells);
  if (coverage > 0.9) return true;
  if (filledIn(cells) === 1)
    return body.used <= 2 && wordsIn(cells.join(' ')) <= 2 && !cells[0].endsWith(':');
  if (isPunctuated(cells)) return false;
  // Not a name and its value.
  return filledIn(cells) > 2 || !/^\d/.test(cells[1]) || (labels > 0 && coverage > 0.6);
}

/** About 1 for a line that names every column. */
function merit(line: Line, body: Body): number {
  const { cells, coverage, labels } = line;
  const repeats = 1 - new Set(cells.filter(Boolean)).size / filledIn(cells);
  let sum =
    coverage + usualShare(cells) * 0.4 - proseIn(cells) * 0.5 - unitShare(cells) * 0.4 - repeats * 0.2;
  if (cells.length !== body.length) sum -= 0.1;
  if (line.isComment) sum -= 0.3;
  if (filledIn(cells) === 2 && kindOf(cells[1]) === 'date') sum -= 0.3;
  // With one word in a column of numbers, it may as well be a record.
  if (line.isAlike && labels < 2 && body.used > 1 && (labels === 0 || usualShare(cells) === 0))
    sum -= labels === 0 || /^\p{Ll}/u.test(cells[0]) ? 0.5 : 0.2;
  return sum;
}

function chooseHeader(top: readonly Line[], body: Body): Line | undefined {
  const isFull = (line: Line): boolean => !line.isComment && line.coverage > 0.9;
  const isNames = (line: Line): boolean => isFull(line) && !line.isRecord && unitShare(line.cells) < 0.5;
  const nearest = top.findLast((line) => !line.isComment && mayBeHeader(line, body));
  let namesBelow = count(top, isNames);
  let [recordsAbove, isFirstFull] = [0, true];
  let [best, bestScore]: [Line | undefined, number] = [undefined, -Infinity];
  for (const line of top) {
    if (isNames(line)) namesBelow--;
    const isPlain = line.labels > 1 || (line.labels > 0 && usualShare(line.cells) > 0);
    if (mayBeHeader(line, body) && (recordsAbove === 0 || (isPlain && isFull(line)))) {
      // Of two full lines the first is the header, so that none is lost. Of more, the one next to the records is.
      const place = (isFirstFull ? 0.1 : 0) - (body.figures > 1 ? Math.min(namesBelow, 3) * 0.07 : 0);
      // Of two that name only some of the columns, the nearer is.
      const isPassed = line !== nearest && line.coverage < 0.9 && nearest?.coverage === line.coverage;
      // The facts of a file may be a table of one record above it.
      const isBelowFacts: boolean =
        recordsAbove === 1 &&
        line.labels > 2 &&
        line.cells[0] !== best?.cells[0] &&
        usualShare(line.cells) > 0.2;
      const loss: number = isBelowFacts ? -0.3 : Math.min(recordsAbove, 3) * 0.1;
      const score: number = merit(line, body) + place - loss - (isPassed ? 0.4 : 0);
      if (score > bestScore) [best, bestScore] = [line, score];
    }
    if (isFull(line)) isFirstFull = false;
    if (isFull(line) && line.isRecord) recordsAbove++;
  }
  return best;
}

function withoutHeader(top: readonly Line[], lines: readonly Cells[], body: Body): TableStart {
  const isRow = (line: Line): boolean =>
    !line.isComment && (line.coverage > 0.7 || (line.isRecord && body.clashesIn(line.cells).length === 0));
  const firstRow = top.find(isRow)?.at ?? 0;
  const warning = phrase(
    'The file seems to have no header, so its first row ("{text}") was loaded as a record. If that is the header, set reader.headerLine to {line}.',
    { text: excerpt(lines[firstRow]), line: `${firstRow + 1}` },
  );
  return { header: [], headerLine: 0, firstRow, warnings: [warning] };
}

/** Whether the lines have names with two or more rows of figures below them. */
function hasTable(lines: readonly Cells[]): boolean {
  const isFigures = (cells: Cells | undefined, width: number): boolean =>
    cells !== undefined &&
    filledIn(cells) === width &&
    !isPunctuated(cells) &&
    kindOf(cells[width - 1]) === 'number';
  return lines.some((cells, at) => {
    const width = filledIn(cells);
    const isNames = width > 1 && !COMMENT.test(cells[0]) && !/\d/.test(cells.join());
    return isNames && isFigures(lines[at + 1], width) && isFigures(lines[at + 2], width);
  });
}

/** Whether another line could as well be the header, or what is left out above it could be records. */
function isDoubtful(header: Line, top: readonly Line[], lines: readonly Cells[], body: Body): boolean {
  if (header.isComment && body.figures === 0 && usualShare(header.cells) === 0) return true;
  // With nothing above the figures, it may be a record that lacks them.
  if (header.at === 0 && body.figures > 0 && header.labels === 0 && usualShare(header.cells) === 0)
    return true;
  const others = top.filter((line) => line !== header && !line.isComment);
  if (header.coverage < 0.9 && others.some((line) => line.coverage > 0.9 && !line.isRecord)) return true;
  const above = others.filter(({ at, cells }) => at < header.at && proseIn(cells) < 0.5);
  if (body.used > 1 && above.some(({ coverage }) => coverage > 0.9)) return true;
  const [last] = above.slice(-1);
  // A header that names only its first column looks like a title.
  if (last?.cells.length === header.cells.length && usualShare(last.cells) > usualShare(header.cells) + 0.5)
    return true;
  if (hasTable(lines.slice(0, header.at))) return true;
  const hasFigures = (cells: Cells): boolean =>
    !COMMENT.test(cells[0]) && count(cells, (cell) => /^[-\d]/.test(cell)) > 1;
  return header.coverage <= 0.5 || count(lines.slice(0, header.at), hasFigures) > 2;
}

export function findHeader(lines: readonly Cells[], isWhole: boolean): TableStart {
  const mayReadOn = !isWhole && lines.reduce((sum, cells) => sum + cells.join().length, 0) < LONGEST_NOTICE;
  const unknown = { header: [], headerLine: 0, firstRow: -1, warnings: [] };
  const comments = commentsIn(lines);
  if (comments.every(Boolean)) {
    if (mayReadOn || (!isWhole && lines.every(([first]) => /^\S+(?: |$)/.test(first)))) return unknown;
    comments.fill(false);
  }
  const body = findBody(lines.filter((_, at) => !comments[at]));
  const isNotice = (cells: Cells): boolean => proseIn(cells) >= (body.used > 2 ? 0.5 : 0.25);
  if (mayReadOn && body.figures === 0 && body.rows.every(isNotice)) return unknown;

  const top = topOf(lines, comments, body);
  const line = chooseHeader(top, body);
  if (!line) return withoutHeader(top, lines, body);
  let firstRow = line.at + 1;
  while (firstRow < lines.length && (comments[firstRow] || isRule(lines[firstRow]))) firstRow++;

  const warnings: Phrase[] = [];
  const above = comments[line.at - 1] ? undefined : lines[line.at - 1];
  const grouped = above && withGroups(line.cells, above, body);
  let header = grouped ?? [...line.cells];
  if (hasRowNames(header, lines.slice(firstRow), body)) {
    header = ['', ...header];
    warnings.push(
      phrase('The header has one name fewer than the rows have values. The first column was left unnamed.'),
    );
  } else if (!grouped && isDoubtful(line, top, lines, body)) {
    warnings.push(
      phrase('Line {line} ("{text}") was taken as the header. If it is not, set reader.headerLine.', {
        line: `${line.at + 1}`,
        text: excerpt(line.cells),
      }),
    );
  }
  return { header, headerLine: line.at + 1, firstRow, warnings };
}
