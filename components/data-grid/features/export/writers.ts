import { isCalendarDay, pad } from '../../../../core/values/dates.js';
import { displayText } from '../../../../core/values/display.js';
import { fieldTypes } from '../../../../core/data/fields/field-types.js';
import type { Cell } from '../../../../core/data/fields/field.js';
import { guardFormula } from '../../../../core/data/formats/formula-guard.js';
import type { SheetValue } from '../../../../core/data/formats/xlsx/write-xlsx.js';
import type { GridColumn } from '../../kernel/index.js';
import { cellText } from '../../support/cell-text.js';

export interface FileWriter {
  add(rows: Cell[][]): void | Promise<void>;
  finish(): Blob | Promise<Blob>;
}

/** Making a blob takes time for each call and each character, so it gets this many characters at once. */
const BLOB_LENGTH = 2 ** 19;

/** A type with a format of its own, such as a pace, is exported as it shows. */
const isPlain = ({ shownAs: field }: GridColumn): boolean => field?.type.format === displayText;

/** `2024-03-05`, or `2024-03-05 14:07:09` in local time. */
function dateText(date: Date): string {
  const day = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
  return isCalendarDay(date)
    ? day
    : `${day} ${pad(date.getHours())}:${pad(date.getMinutes())}:${pad(date.getSeconds())}`;
}

/** Gives what `cellText` does. `Intl` is slow, and not needed where it would only change the decimal sign. */
function textWriter(column: GridColumn, locale: string | undefined): (cell: Cell) => string {
  const plain = isPlain(column);
  const { type } = column.shownAs ?? {};
  const isNumeric = type === fieldTypes.need('number') || type === fieldTypes.need('int');
  const sign = isNumeric ? /^-1234567([.,])5$/.exec(cellText(column, -1234567.5, locale))?.[1] : undefined;
  return (cell) => {
    if (plain && cell instanceof Date) return dateText(cell);
    // Outside this range, `String` writes an exponent.
    if (sign && typeof cell === 'number' && Math.abs(cell) < 1e15 && (cell === 0 || Math.abs(cell) >= 1e-6))
      return sign === '.' ? String(cell) : String(cell).replace('.', sign);
    return cellText(column, cell, locale);
  };
}

export function csvWriter(
  columns: readonly GridColumn[],
  locale: string | undefined,
  chosen?: string,
): FileWriter {
  // Where the decimal sign is a comma, Excel splits at semicolons.
  const delimiter = chosen ?? (displayText(0.5, { locale }).includes(',') ? ';' : ',');
  // A reader may split at any of these, and a formula could start after it.
  const quote = (text: string): string =>
    /[",;\t\r\n]|^\s|\s$/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
  const line = (texts: string[]): string =>
    `${texts.map((text) => quote(guardFormula(text))).join(delimiter) || '""'}\r\n`;
  const writers = columns.map((column) => textWriter(column, locale));
  const textOf = (cell: Cell, at: number): string => writers[at](cell);
  // Without the byte order mark, Excel misreads accents.
  const parts: BlobPart[] = ['\ufeff', line(columns.map(({ text }) => text))];
  let text = '';
  return {
    add(rows) {
      text += rows.map((cells) => line(cells.map(textOf))).join('');
      if (text.length < BLOB_LENGTH) return;
      parts.push(new Blob([text]));
      text = '';
    },
    finish: () => new Blob([...parts, text], { type: 'text/csv;charset=utf-8' }),
  };
}

export async function xlsxWriter(columns: readonly GridColumn[]): Promise<FileWriter> {
  const writer = new (await import('../../../../core/data/formats/xlsx/write-xlsx.js')).XlsxWriter(columns);
  const valueOf = (cell: Cell, at: number): SheetValue => {
    const isTyped = typeof cell === 'number' || typeof cell === 'boolean' || cell instanceof Date;
    if (cell === null || (isTyped && isPlain(columns[at]))) return cell;
    return columns[at].textOf(cell);
  };
  return {
    add: (rows) => writer.add(rows.map((cells) => cells.map(valueOf))),
    finish: () => writer.finish(),
  };
}
