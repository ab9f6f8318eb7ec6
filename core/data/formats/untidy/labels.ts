// What tells the names of columns from values, titles and units.
import type { Body } from './body.js';
import { count, isYear, kindOf, wordsIn, type Cells } from './cells.js';

/** These only tip the balance between lines of the same shape. */
const USUAL_NAMES = new RegExp(
  `(?:^|[ _.])(?:${[
    'id|name|title|label|code|type|category|status|description|item|product|email|address',
    'city|town|state|country|region|area|date|time|timestamp|year|month|day|period|age',
    'qty|quantity|count|number|amount|price|cost|value|score|rate|size|weight',
    'datum|jahr|betrag|menge|preis|wert|ort|land|nom|pays|prix|nombre|fecha|país',
  ].join('|')})$`,
  'i',
);
const UNIT =
  /^(?:[([].*[)\]]|.{0,6}[%°/²³µ\p{Sc}].{0,6}|[kcm]?[gmlsw]|kwh|h?pa|deg ?[cft]?|ppm|min|yr|eur|usd|\d+[sdn])$/iu;

const shareOf = (cells: Cells, test: (cell: string) => boolean): number =>
  count(cells, (cell) => cell && test(cell)) / (count(cells, Boolean) || 1);

export const isUsualName = (cell: string): boolean => USUAL_NAMES.test(cell);

export const usualShare = (cells: Cells): number => shareOf(cells, isUsualName);

export const unitShare = (cells: Cells): number => shareOf(cells, (cell) => UNIT.test(cell));

/** Whether a line starts as `Name: value` does, or ends as a sentence does. */
export const isPunctuated = (cells: Cells): boolean =>
  /:(?: |$)/.test(cells.find(Boolean) ?? '') || /\p{Ll}{3}[.!]$|。$/u.test(cells.findLast(Boolean) ?? '');

/** From 0 to 1, how much a line reads like a sentence, or like a name and its value. */
export function proseIn(cells: Cells): number {
  const wordy = shareOf(cells, (cell) => wordsIn(cell) > 2) + shareOf(cells, (cell) => wordsIn(cell) > 4);
  // A title that its comma has cut in two.
  const runsOn = /^\p{Lu}\S* /u.test(cells[0]) && /^\p{Ll}+ /u.test(cells[1] ?? '');
  return Math.min(1, wordy / 2 + (runsOn ? 0.5 : 0) + (isPunctuated(cells) ? 0.5 : 0));
}

function isEvenlySpaced(numbers: readonly number[]): boolean {
  const step = numbers[1] - numbers[0];
  return step !== 0 && numbers.every((number, at) => Math.abs(number - numbers[0] - at * step) < 1e-9);
}

/** Whether the numbers that a line has in `columns` name those columns, as years do, or 1, 2, 3. */
export function isSeries(
  cells: Cells,
  columns: readonly number[],
  body: Body,
  isBelowNames: boolean,
): boolean {
  if (columns.length === 0) return false;
  const texts = columns.map((index) => cells[index]);
  const numbers = texts.map((text) => Number(text.replace(/%$/, '')));
  const below = body.rows.filter((row) => row !== cells);
  // Not `Mexico City`.
  const isName = (cell: string): boolean =>
    isUsualName(cell) && (!cell.includes(' ') || /name$|code$/i.test(cell));
  const isNamed = cells.some(isName) || (!cells[0] && below.every((row) => row[0]));
  const mostly = (test: (row: Cells) => boolean): boolean => count(below, test) * 2 > below.length;
  const isStepped =
    numbers.length > 2 &&
    isEvenlySpaced(numbers) &&
    !mostly((row) => isEvenlySpaced(columns.map((index) => Number(row[index]))));
  if (texts.every(isYear)) {
    if (isNamed || isStepped) return true;
    if (mostly((row) => columns.some((index) => isYear(row[index] ?? '')))) return false;
    const isNear = (year: number, at: number): boolean => at === 0 || Math.abs(year - numbers[at - 1]) <= 10;
    if (numbers.length > 1 && numbers.every(isNear)) return true;
    return !below.some((row) => columns.some((index) => /^\d{4}$/.test(row[index] ?? '')));
  }
  const isRising = numbers.every((number, at) => at === 0 || number > numbers[at - 1]);
  if (isNamed && isRising && numbers.length > 1 && !isBelowNames) return true;
  // A record may count up by chance. Below a line of words, that is likelier.
  return isStepped && below.length > 0 && !isBelowNames;
}

/** `Ann Lee` and `Bo` are both `Aa`. */
function caseOf(cell: string): string {
  if (!/^\p{Lu}/u.test(cell)) return /^\p{Ll}/u.test(cell) ? 'a' : '';
  return /\p{Ll}/u.test(cell) ? 'Aa' : 'A';
}

/** The pattern of a code or an address. Words have none. */
function patternOf(cell: string): string | undefined {
  if (/^\S+@\S+$/.test(cell.slice(0, 80))) return '@';
  if (/^https?:/.test(cell)) return '/';
  return /\d\d/.test(cell) ? cell.replace(/\d+/g, '9').replace(/\p{L}+/gu, 'a') : undefined;
}

/** How the text of a line compares with the text below it. */
export function compareText(cells: Cells, body: Body): { isRecord: boolean; isAlike: boolean } {
  const below = body.rows.filter((row) => row.some((cell, index) => cell !== cells[index]));
  let [same, different, isAlike] = [0, 0, true];
  for (const [index, cell] of cells.entries()) {
    if (body.kinds[index] !== 'text' || kindOf(cell) !== 'text') continue;
    const values = below.map((row) => row[index]).filter(Boolean);
    const pattern = values.length > 1 && patternOf(values[0]);
    if (pattern && values.every((value) => patternOf(value) === pattern)) {
      if (patternOf(cell) === pattern) same++;
      else different++;
    } else if (count(values, (value) => value === cell) > 1) same++;
    isAlike &&= values.some((value) => caseOf(value) === caseOf(cell));
  }
  return { isRecord: same > 0 && different === 0, isAlike: isAlike && different === 0 };
}
