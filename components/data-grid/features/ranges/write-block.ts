// Writes a block of cells as one step, and finds out which of them cannot take their value.
import { problemsWith } from '../../../../core/data/access/edits.js';
import { cellOf } from '../../../../core/data/access/records.js';
import { sameCell, type Field } from '../../../../core/data/fields/field.js';
import { parseTyped } from '../../../../core/data/fields/parse-typed.js';
import { limits } from '../../../../core/base/limits.js';
import type { Model } from '../../../../core/data/model/model.js';
import { localeOf, say, wordsOf } from '../../../../core/element/localize.js';
import type { GridColumn, GridContext } from '../../kernel/index.js';
import { typedFieldOf } from '../../support/percent.js';
import { applyEdits, mayEdit, storedValue, type Edit } from '../../support/edits.js';
import type { RangeEditDetail, RefusedCell } from './events.js';
import type { Block } from '../../support/area.js';
import { typedText } from '../../support/cell-text.js';

/** Text to parse, or a value to take. */
type Content = { text: string } | { value: unknown };

/** With no content, the cell is left alone. */
export type ContentAt = (row: number, column: number) => Content | undefined;

/** Whether the record has that already. Reading its own text again could lose what the text does not tell. */
function holdsAlready(
  record: Model,
  column: GridColumn,
  content: Content,
  locale: string | undefined,
): boolean {
  const cell = column.toShown(cellOf(record, column.source as Field));
  if ('value' in content) return sameCell(cell, content.value);
  return content.text !== '' && content.text === typedText(column, cell, locale).replace(/\r\n?/g, '\n');
}

/** Its size may be more than the grid has rows and columns for. */
export type SizedBlock = Block & { height: number; width: number };

export function writeBlock(
  grid: GridContext,
  source: RangeEditDetail['source'],
  { indexes, columns, height, width }: SizedBlock,
  contentAt: ContentAt,
): RangeEditDetail {
  const { host } = grid;
  if (height * width > limits.pasteCells) {
    const error = say(host, 'Nothing was changed: the limit is {limit} cells at a time.', {
      limit: limits.pasteCells,
    });
    return { source, written: 0, refused: [], error };
  }
  const [locale, words] = [localeOf(host), wordsOf(host)];
  const messages = {
    'read-only': say(host, 'Cannot be edited'),
    outside: say(host, 'Beyond the last row or column'),
    'not-loaded': say(host, 'The row is not loaded'),
    invalid: '',
  };
  // Found before anything is written, because a write can sort or filter the rows anew.
  const records = indexes.map((index): Model | undefined => host.store?.getAt(index));
  const edits: Edit[] = [];
  const refused: RefusedCell[] = [];
  let unchanged = 0;

  for (let row = 0; row < height; row++) {
    const record = records[row];
    const values = new Map<string, unknown>();
    const refuse = (at: number, reason: RefusedCell['reason'], message = messages[reason]): void => {
      const content = contentAt(row, at) ?? { text: '' };
      const text = 'text' in content ? content.text : typedText(columns[at], content.value, locale);
      refused.push({ record, field: columns[at]?.source?.name, row, column: at, text, reason, message });
    };
    for (let at = 0; at < width; at++) {
      const column = columns[at];
      const content = contentAt(row, at);
      if (!content) continue;
      if (row >= records.length || !column?.source || !column.shownAs) refuse(at, 'outside');
      else if (!record) refuse(at, 'not-loaded');
      else if (!mayEdit(grid, column, record, source)) refuse(at, 'read-only');
      else if (holdsAlready(record, column, content, locale)) unchanged++;
      else {
        const { value, error } =
          'text' in content
            ? parseTyped(typedFieldOf(column) as Field, content.text, locale, words)
            : { ...content, error: '' };
        if (error) refuse(at, 'invalid', error);
        else values.set(column.source.name, storedValue(column, value));
      }
    }
    // Leaving one value out can make another, which is checked against it, invalid.
    for (let size = Infinity; record && values.size > 0 && values.size < size;) {
      size = values.size;
      for (const { field, message } of problemsWith(record, values, words)) {
        if (values.delete(field))
          refuse(
            columns.findIndex((column) => column.source?.name === field),
            'invalid',
            message,
          );
      }
    }
    if (record && values.size > 0) edits.push({ record, values });
  }

  applyEdits(grid, edits, source);
  return { source, written: edits.reduce((sum, { values }) => sum + values.size, unchanged), refused };
}
