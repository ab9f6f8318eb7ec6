// Dates written as numbers: a spreadsheet's count of days, or `20240325`. Nothing in the value tells them from
// amounts, so only a field that is declared a date makes them one.
import { parseDate } from '../../values/dates.js';
import type { Column } from '../table/row-source.js';

const SAMPLE_ROWS = 200;
const DATE_WORD =
  /\b(?:day|dob|born|birth(?:day)?|since|until|due|start|end|when|time|timestamp|expir\w+|deadline|at|on|joined|hired|created|updated|modified|opened|closed|ordered|shipped|delivered|fecha|data)\b|date\b|datum|日/;

/** A count's fraction is the time of day. */
export function readDayNumber(text: string): Date | null {
  const [, days, fraction = 0] = /^(\d{5})(?:[.,](\d+))?$/.exec(text) ?? [];
  if (days) return new Date(1899, 11, 30 + Number(days), 0, 0, Math.round(Number(`0.${fraction}`) * 86_400));
  return /^\d{8}$/.test(text) ? parseDate(text.replace(/(.{4})(..)/, '$1-$2-')) : null;
}

/** One of the column's values, if its name suggests dates and they could all be days before 2100. */
export function dayNumberIn(column: Column, length: number, name: string): string | undefined {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ').toLowerCase();
  if (!DATE_WORD.test(words)) return undefined;
  const values = Array.from({ length: Math.min(length, SAMPLE_ROWS) }, (_, slot) =>
    column.rawAt(slot),
  ).filter(Boolean);
  const isDay = (value: unknown): boolean =>
    typeof value !== 'object' && (readDayNumber(String(value))?.getFullYear() ?? Infinity) < 2100;
  return values.length > 0 && values.every(isDay) ? String(values[0]) : undefined;
}
