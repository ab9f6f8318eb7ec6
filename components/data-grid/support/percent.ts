// A column that shows 0.35 as 35% is typed in, pasted into and copied as it shows.
import { fieldTypes } from '../../../core/data/fields/field-types.js';
import { Field } from '../../../core/data/fields/field.js';
import { displayText } from '../../../core/values/display.js';
import { parseNumber, parsePercent, shiftPoint } from '../../../core/data/fields/parse-number.js';
import type { GridColumn } from '../kernel/index.js';

const TYPE = 'percentage';
const IN_FULL: Intl.NumberFormatOptions = { useGrouping: false, maximumSignificantDigits: 21 };

const percentFields = new WeakMap<GridColumn, Field>();

function definePercentType(): void {
  fieldTypes.set(TYPE, {
    ...fieldTypes.need('number'),
    format: (value: number, { locale }) =>
      `${displayText(shiftPoint(value, 2), { locale, options: IN_FULL })}%`,
    parse(text, { locale }) {
      const bare = parseNumber(text, locale);
      return bare === null ? parsePercent(text, locale) : shiftPoint(bare, -2);
    },
  });
}

/** The field whose type reads and writes the column's values as text to edit. */
export function typedFieldOf(column: GridColumn): Field | undefined {
  const { shownAs: field, config } = column;
  const isPlain = field && ['number', 'auto'].some((name) => field.type === fieldTypes.need(name));
  if (!isPlain || (config.format as Intl.NumberFormatOptions | undefined)?.style !== 'percent') return field;
  if (!fieldTypes.has(TYPE)) definePercentType();
  if (!percentFields.has(column)) percentFields.set(column, new Field({ name: field.name, type: TYPE }));
  return percentFields.get(column);
}
