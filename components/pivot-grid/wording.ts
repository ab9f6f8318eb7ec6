import { displayText } from '../../core/values/display.js';
import type { Field } from '../../core/data/fields/field.js';
import { aggregateOf } from '../../core/data/pivot/aggregates.js';
import type { PivotDimension, PivotValue } from '../../core/data/pivot/layout.js';
import { localeOf, say } from '../../core/element/localize.js';
import { GridColumn } from '../data-grid/kernel/columns/column.js';
import type { PivotGrid } from './pivot-grid.js';

/** Each aggregate and period: its name, and the heading of a field that has it. */
const NAMES: Record<string, [string, string]> = {
  sum: ['Sum', 'Sum of {field}'],
  average: ['Average', 'Average of {field}'],
  min: ['Minimum', 'Minimum of {field}'],
  max: ['Maximum', 'Maximum of {field}'],
  count: ['Count', 'Count of {field}'],
  year: ['Year', 'Year of {field}'],
  quarter: ['Quarter', 'Quarter of {field}'],
  month: ['Month', 'Month of {field}'],
};
const MONTH: Intl.DateTimeFormatOptions = { month: 'short', calendar: 'gregory' };
const YEAR: Intl.NumberFormatOptions = { useGrouping: false };
const MEAN: Intl.NumberFormatOptions = { minimumFractionDigits: 2, maximumFractionDigits: 2 };

/** Names a pivot's fields and shows their values, as a grid's columns would. */
export class Wording {
  readonly #host: PivotGrid;

  constructor(host: PivotGrid) {
    this.#host = host;
  }

  fieldOf(entry: PivotValue): Field | undefined {
    return this.#columnFor(entry).shownAs;
  }

  /** The name of a field, with no period or aggregate. */
  field({ field }: PivotValue): string {
    return field === undefined ? say(this.#host, 'Records') : this.#columnFor({ field }).text;
  }

  /** The name of an aggregate or a period. */
  word(name: string): string {
    return say(this.#host, NAMES[name]?.[0] ?? name);
  }

  dimension(dimension: PivotDimension): string {
    const { text, by } = dimension;
    const field = this.field(dimension);
    return text ?? (by ? this.#heading(by, field) : field);
  }

  value(value: PivotValue): string {
    const field = this.field(value);
    const aggregate = aggregateOf(value, this.fieldOf(value));
    if (value.text !== undefined) return value.text;
    if (value.field === undefined || typeof aggregate !== 'string') return field;
    return this.#heading(aggregate, field);
  }

  /** Shows the values of a dimension's members. */
  members(dimension: PivotDimension): (value: unknown) => string {
    const host = this.#host;
    const column = this.#columnFor(dimension);
    const locale = localeOf(host);
    return (value) => {
      if (value === null) return host.missingText ?? say(host, '(Blank)');
      if (dimension.by === 'year') return displayText(value, { locale, options: YEAR });
      if (dimension.by === 'quarter') return say(host, 'Q{number}', { number: value as number });
      if (dimension.by !== 'month') return column.textOf(value);
      return displayText(new Date(2001, (value as number) - 1, 15), {
        locale,
        options: dimension.format ?? MONTH,
      });
    };
  }

  /** Shows the figures of a value. */
  figures(value: PivotValue): (figure: unknown) => string {
    const column = this.#columnFor(value);
    const aggregate = aggregateOf(value, column.shownAs);
    const locale = localeOf(this.#host);
    const type = column.shownAs?.type;
    const isPlain = type?.format === displayText;
    const isCustom = !['sum', 'average', 'min', 'max', 'count'].includes(aggregate as string);
    return (figure) => {
      if (figure === null) return '';
      if (aggregate === 'count') return displayText(figure, { locale });
      if (isCustom && typeof figure === 'string') return figure;
      if (typeof figure !== 'number') return column.textOf(figure);
      // A type that builds on int, such as a duration, expects whole numbers.
      if (!isPlain) return column.textOf(type?.base === 'int' ? Math.round(figure) : figure);
      const isMean =
        aggregate === 'average' && !value.format && (type.base === 'int' || Math.abs(figure) >= 1);
      return isMean ? displayText(figure, { locale, options: MEAN }) : column.textOf(figure);
    };
  }

  #heading(name: string, field: string): string {
    return say(this.#host, NAMES[name]?.[1] ?? '{field}', { field });
  }

  #columnFor({ field, type, format }: PivotValue): GridColumn {
    const host = this.#host;
    return new GridColumn(host, '', { field, type, format }, host.store?.model.schema, localeOf(host));
  }
}
