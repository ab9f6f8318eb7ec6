import { DataError } from '../../base/data-error.js';
import { fieldTypes } from '../fields/field-types.js';
import type { Field, SortKey } from '../fields/field.js';
import { addCell } from '../query/aggregates.js';
import { DecimalSum } from '../query/decimal-sum.js';
import { compareKeys } from '../query/sorters.js';
import type { PivotAggregate, PivotValue } from './layout.js';
import type { Source } from './source.js';

const ARITHMETIC = ['sum', 'average'];
const BUILT_IN = [...ARITHMETIC, 'min', 'max', 'count'];
const defined = new Map<string, PivotAggregate>();

/** Names an aggregate, for the `values` of any pivot and for its field chooser. */
export function definePivotAggregate(name: string, aggregate: PivotAggregate): void {
  if (typeof name !== 'string' || !/^\w+$/.test(name) || typeof aggregate !== 'function')
    throw new TypeError('definePivotAggregate() takes a name of one word, then a function.');
  if (BUILT_IN.includes(name)) throw new TypeError(`The aggregate "${name}" is built in. Use another name.`);
  defined.set(name, aggregate);
}

const isNumeric = ({ type }: Field): boolean => type.base === 'int' || type.base === 'number';

export const aggregateOf = (value: PivotValue, field: Field | undefined): string | PivotAggregate =>
  value.aggregate ?? (field && isNumeric(field) ? 'sum' : 'count');

/** The names of the aggregates that a field can have. An untyped one may hold numbers, and a custom one hold them as text. */
export function aggregatesFor(field: Field): string[] {
  const isCustomText = field.type.base === 'string' && field.type !== fieldTypes.need('string');
  const adds = isNumeric(field) || field.type.base === 'auto' || isCustomText;
  return [...BUILT_IN.filter((name) => adds || !ARITHMETIC.includes(name)), ...defined.keys()];
}

function add(values: unknown[], { field }: Source, isMean: boolean): number | null {
  const total = new DecimalSum();
  for (const value of values) addCell(total, field, value);
  return isMean || total.count === 0 ? total.average : total.sum;
}

function extreme(values: unknown[], { keyOf }: Source, sign: number, locale: string | undefined): unknown {
  let best: unknown = null;
  let bestKey: SortKey = null;
  for (const value of values) {
    const key = keyOf(value);
    if (key !== null && (bestKey === null || compareKeys(key, bestKey, locale) * sign > 0))
      [best, bestKey] = [value, key];
  }
  return best;
}

/** The function from a cell's values, of which there may be none, to its figure. */
export function compileAggregate(value: PivotValue, source: Source, locale?: string): PivotAggregate {
  const aggregate = aggregateOf(value, source.field);
  const custom = typeof aggregate === 'function' ? aggregate : defined.get(aggregate);
  if (custom) return (values) => (values.length > 0 ? (custom(values) ?? null) : null);
  const known = aggregatesFor(source.field);
  if (!known.includes(aggregate as string)) {
    throw new DataError(
      'config',
      `The field "${value.field}" has no aggregate "${aggregate}". Use one of ${known.join(', ')}.`,
    );
  }
  if (aggregate === 'count') return (values) => values.length;
  if (ARITHMETIC.includes(aggregate as string))
    return (values) => add(values, source, aggregate === 'average');
  return (values) => extreme(values, source, aggregate === 'min' ? -1 : 1, locale);
}
