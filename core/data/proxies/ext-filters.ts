// The filters of a grid's columns, in the terms that Ext JS's own grid sends. Each means the same rows.
import type { Params } from '../../net/connection.js';
import { DataError } from '../../base/data-error.js';
import { formatDate } from '../../values/date-format.js';
import { isCalendarDay } from '../../values/dates.js';
import type { Schema } from '../model/schema.js';
import { listOf } from '../../values/own-keys.js';
import type { Filter } from '../query/filters.js';
import { OPERATOR_WORDS } from '../query/operators.js';

const dayText = (day: Date): string => formatDate(day, 'm/d/Y');

function addDays(day: Date, days: number): Date {
  const moved = new Date(day);
  moved.setDate(day.getDate() + days);
  moved.setHours(0, 0, 0, 0);
  return moved;
}

const isDay = (value: unknown): value is Date => value instanceof Date && isCalendarDay(value);

/** Whether two filters keep one day between them, which is how the grid asks for it. */
const spanOneDay = (from: Filter, to: Filter): boolean =>
  from.property === to.property &&
  from.operator === '>=' &&
  to.operator === '<' &&
  isDay(from.value) &&
  isDay(to.value) &&
  addDays(from.value, 1).getTime() === to.value.getTime();

/** Ext JS 5 and later: `lt`, `gt` and `eq`, `==` for a boolean, and days as `m/d/Y`. */
export function inExtTerms(filters: readonly Filter[]): Filter[] {
  return filters.flatMap((filter): Filter | Filter[] => {
    const { property, value, operator: given = Array.isArray(value) ? 'in' : '=' } = filter;
    const operator =
      given === '=' && typeof value === 'boolean' ? '==' : (OPERATOR_WORDS.get(given) ?? given);
    if (filters.some((from) => spanOneDay(from, filter))) return [];
    if (filters.some((to) => spanOneDay(filter, to)))
      return { property, operator: 'eq', value: dayText(value as Date) };
    // In a column that has times, "after the day before" would take in that day's afternoon too.
    if (isDay(value) && operator === 'ge')
      return { property, operator: 'gt', value: dayText(addDays(value, -1)) };
    if (isDay(value) && operator === 'le')
      return { property, operator: 'lt', value: dayText(addDays(value, 1)) };
    const startsDay = value instanceof Date && isDay(new Date(value));
    return { ...filter, operator, value: startsDay ? dayText(value) : value };
  });
}

/** One filter as the grid-filter add-on of Ext JS 4 describes it. */
export interface AddOnFilter {
  field: string;
  type: string;
  comparison?: string;
  value: unknown;
}

/** The nearest number on one side, which makes "at least" into "more than". */
function beside(value: number, side: number, isWhole: boolean): number {
  if (isWhole) return side < 0 ? Math.ceil(value) - 1 : Math.floor(value) + 1;
  return value + side * Math.max(Math.abs(value), 1) * Number.EPSILON;
}

/** The add-on knows only `lt`, `gt` and `eq`, texts, lists and booleans. Throws for anything else. */
export function inAddOnTerms(filters: readonly Filter[], schema: Schema): AddOnFilter[] {
  return inExtTerms(filters).map(({ property, operator, value }) => {
    const field = String(property);
    const { base } = schema.field(field).type;
    if (operator === 'like') return { field, type: 'string', value };
    if (operator === '==') return { field, type: 'boolean', value };
    const type =
      typeof value === 'number' ? 'numeric' : base === 'date' && value !== null ? 'date' : undefined;
    if (operator === 'in' || (operator === 'eq' && !type))
      return { field, type: 'list', value: listOf(value ?? '') };
    if (type && (operator === 'lt' || operator === 'gt' || operator === 'eq'))
      return { field, type, comparison: operator, value };
    if (type && (operator === 'ge' || operator === 'le')) {
      const [comparison, side] = operator === 'ge' ? ['gt', -1] : ['lt', 1];
      const bound =
        type === 'date'
          ? new Date(new Date(value as string).getTime() + side * 1000)
          : beside(value as number, side, base === 'int' && schema.declaresAll);
      return { field, type, comparison, value: bound };
    }
    throw new DataError(
      'config',
      `A server for Ext JS 4 cannot filter "${field}" by "${operator}". Use another condition, or set encodeFilters.`,
    );
  });
}

/** `filter[0][field]=age&filter[0][data][type]=numeric`, and so on. */
export function addOnParams(name: string, filters: readonly AddOnFilter[]): Params {
  return Object.fromEntries(
    filters.flatMap(({ field, ...data }, index) => [
      [`${name}[${index}][field]`, field],
      // Of a repeated key PHP keeps only the last, so the add-on's servers split a list at its commas.
      ...Object.entries(data).map(([key, value]) => [
        `${name}[${index}][data][${key}]`,
        Array.isArray(value) ? value.join(',') : value,
      ]),
    ]),
  );
}
