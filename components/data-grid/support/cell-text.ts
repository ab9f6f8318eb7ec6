import { displayText, plainText } from '../../../core/values/display.js';
import { fieldTypes } from '../../../core/data/fields/field-types.js';
import { Unreadable, type Cell } from '../../../core/data/fields/field.js';
import { editableText } from '../../../core/data/fields/parse-typed.js';
import type { GridColumn } from '../kernel/index.js';
import { typedFieldOf } from './percent.js';

const UNGROUPED: Intl.NumberFormatOptions = { useGrouping: false, maximumSignificantDigits: 21 };

/** A cell as text that a spreadsheet in that locale, and a column of the same type, read without loss. */
export function cellText({ shownAs: field }: GridColumn, cell: Cell, locale: string | undefined): string {
  if (cell === null || !field) return '';
  if (cell instanceof Unreadable) return plainText(cell.raw);
  const { type } = field;
  if (type.format === displayText && type.convert === fieldTypes.need(type.base).convert) {
    if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
    if (typeof cell === 'number' && type.base !== 'auto' && Math.abs(cell) <= Number.MAX_SAFE_INTEGER) {
      // Spreadsheets take a typographic minus, or a direction mark, for text.
      return displayText(cell, { locale, options: UNGROUPED })
        .replace(/\p{Cf}/gu, '')
        .replace('−', '-');
    }
  }
  return editableText(field, cell, locale);
}

/** A cell as text that reads back as the same when it is typed or pasted into its column. */
export function typedText(column: GridColumn, cell: Cell, locale: string | undefined): string {
  const typed = typedFieldOf(column);
  const isPercent = typed && typed !== column.shownAs && typeof cell === 'number';
  return isPercent ? editableText(typed, cell, locale) : cellText(column, cell, locale);
}
