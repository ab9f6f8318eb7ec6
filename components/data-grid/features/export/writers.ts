import { formatDate } from '../../../../core/values/date-format.js';
import { isCalendarDay } from '../../../../core/values/dates.js';
import { displayText } from '../../../../core/values/display.js';
import type { Cell } from '../../../../core/data/fields/field.js';
import { guardFormula } from '../../../../core/data/formats/formula-guard.js';
import type { SheetValue } from '../../../../core/data/formats/xlsx.js';
import type { GridColumn } from '../../kernel/index.js';
import { cellText } from '../../support/cell-text.js';

export interface FileWriter {
  add(rows: Cell[][]): void;
  finish(): Blob;
}

/** A type with a format of its own, such as a pace, is exported as it shows. */
const isPlain = ({ shownAs: field }: GridColumn): boolean => field?.type.format === displayText;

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
  const textOf = (cell: Cell, at: number): string =>
    cell instanceof Date && isPlain(columns[at])
      ? formatDate(cell, isCalendarDay(cell) ? 'Y-m-d' : 'Y-m-d H:i:s')
      : cellText(columns[at], cell, locale);
  // Without the byte order mark, Excel misreads accents.
  const parts: BlobPart[] = ['\ufeff', line(columns.map(({ text }) => text))];
  return {
    add: (rows) => void parts.push(new Blob(rows.map((cells) => line(cells.map(textOf))))),
    finish: () => new Blob(parts, { type: 'text/csv;charset=utf-8' }),
  };
}

export async function xlsxWriter(columns: readonly GridColumn[]): Promise<FileWriter> {
  const writer = new (await import('../../../../core/data/formats/xlsx.js')).XlsxWriter(columns);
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
