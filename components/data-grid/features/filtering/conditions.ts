// Between a column's values, as a user sees and types them, and a store's filters.
import { firstRows } from '../../../../core/data/access/first-rows.js';
import { asInstant, isCalendarDay } from '../../../../core/values/dates.js';
import { displayText, plainText } from '../../../../core/values/display.js';
import { Field, Unreadable } from '../../../../core/data/fields/field.js';
import { columnFilters } from '../../../../core/data/proxies/column-filters.js';
import type { Filter } from '../../../../core/data/query/filters.js';
import { operatorOf } from '../../../../core/data/query/operators.js';
import type { Store } from '../../../../core/data/store/store.js';
import type { GridColumn } from '../../kernel/index.js';
import { typedFieldOf } from '../../support/percent.js';

export type Kind = 'text' | 'number' | 'date' | 'boolean' | 'set';
export type FilterColumn = GridColumn & { source: Field; shownAs: Field };

/** A filter in the user's terms: values as the column holds them, and a day as all of that day. */
export interface Condition {
  operator: string;
  value: unknown;
}

export const isFilterable = (column: GridColumn): column is FilterColumn =>
  column.source !== undefined && column.config.filter !== 'none';

export function kindOf({ config, shownAs: field, source }: FilterColumn): Kind {
  if (config.filter && config.filter !== 'none') return config.filter;
  const { base, sortKey, format } = field.type;
  if (base === 'int' || base === 'number') return 'number';
  // The store compares by its own field's type, so only a list of its values is sure to match.
  if (field !== source && base !== source.type.base) return 'set';
  if (base === 'date' || base === 'boolean') return base;
  return format === displayText ? 'text' : sortKey ? 'number' : 'set';
}

const dayAfter = (day: Date, days = 1): Date => {
  const next = new Date(day);
  next.setDate(day.getDate() + days);
  next.setHours(0, 0, 0, 0);
  return next;
};

/** The day that starts at that moment, if one does. */
function asDay(value: unknown): Date | undefined {
  return value instanceof Date && isCalendarDay(new Date(value)) ? new Date(value) : undefined;
}

function holdsInstants(store: Store, { source }: FilterColumn): boolean {
  const rows = firstRows(store, 100);
  for (let index = 0; index < rows.count; index++) {
    const cell = rows.cellAt(index, source);
    if (cell instanceof Date && !isCalendarDay(cell)) return true;
  }
  return false;
}

/** A store converts a filter's value, and a server gets it as it is, so it is given in its raw form. */
export function toOperand({ source: { type, config } }: FilterColumn, value: unknown): unknown {
  if (value === null || value instanceof Date || config.convert || type.base === 'date') return value;
  return type.serialize && type.base !== 'array' ? type.serialize(value, config) : value;
}

export function fromOperand({ source }: FilterColumn, operand: unknown): unknown {
  const cell = source.config.convert ? (operand ?? null) : source.toCell(operand);
  return cell instanceof Unreadable ? operand : cell;
}

export function textOf(column: FilterColumn, value: unknown): string {
  try {
    return column.textOf(column.shownAs === column.source ? value : column.shownAs.toCell(value));
  } catch {
    // Code may filter by a value that a custom format was not written for.
    return plainText(value);
  }
}

export function toFilters(store: Store, column: FilterColumn, conditions: readonly Condition[]): Filter[] {
  const make = (operator: string, value: unknown): Filter => {
    const filter = { property: column.source.name, operator, value } as Filter;
    columnFilters.add(filter);
    return filter;
  };
  // A server must be told when the user's day begins, as its own may begin at another time.
  const edge = (day: Date): Date => (holdsInstants(store, column) ? asInstant(new Date(day)) : day);
  return conditions.flatMap(({ operator, value }) => {
    if (operator === 'like' || operator === '/=') return make(operator, value);
    if (operator === 'in' || operator === 'notin')
      return make(
        operator,
        (value as unknown[]).map((item) => toOperand(column, item)),
      );
    if (!(value instanceof Date && isCalendarDay(value)) || operator === '!=')
      return make(operator, toOperand(column, value));
    const [start, end] = [edge(value), edge(dayAfter(value))];
    if (operator === '=') return [make('>=', start), make('<', end)];
    return operator[0] === '>'
      ? make('>=', operator === '>' ? end : start)
      : make('<', operator === '<' ? start : end);
  });
}

export function toCondition(column: FilterColumn, filter: Filter): Condition {
  const { value } = filter;
  const operator = operatorOf(filter);
  if (operator === 'like' || operator === '/=') return { operator, value };
  if (operator === 'in' || operator === 'notin')
    return { operator, value: [value].flat().map((item) => fromOperand(column, item)) };
  const held = fromOperand(column, value);
  const day = asDay(held);
  if (day && operator === '<') return { operator: '<=', value: dayAfter(day, -1) };
  return { operator, value: day && operator === '>=' ? day : held };
}

/** The field that reads a bound as it is typed. */
export function typedField(column: FilterColumn): Field {
  const { config, type } = typedFieldOf(column) as Field;
  const isUntyped = type.base === 'auto' && (config.type ?? 'auto') === 'auto';
  return new Field({ name: config.name, type: isUntyped ? kindOf(column) : config.type });
}
