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

/** Takes a cell's values that are not missing, of which there may be none, and gives its figure. */
export interface Accumulator {
  add(value: unknown): void;
  result(): unknown;
}

function adding({ field }: Source, isMean: boolean): Accumulator {
  const total = new DecimalSum();
  return {
    add: (value) => addCell(total, field, value),
    result: () => (isMean || total.count === 0 ? total.average : total.sum),
  };
}

function extreme({ keyOf }: Source, sign: number, locale: string | undefined): Accumulator {
  let best: unknown = null;
  let bestKey: SortKey = null;
  return {
    add(value) {
      const key = keyOf(value);
      if (key !== null && (bestKey === null || compareKeys(key, bestKey, locale) * sign > 0))
        [best, bestKey] = [value, key];
    },
    result: () => best,
  };
}

function counting(): Accumulator {
  let count = 0;
  return { add: () => void count++, result: () => count };
}

function collecting(aggregate: PivotAggregate): Accumulator {
  const values: unknown[] = [];
  return {
    add: (value) => void values.push(value),
    result: () => (values.length > 0 ? (aggregate(values) ?? null) : null),
  };
}

/** Gives the function that begins a cell. */
export function compileAggregate(value: PivotValue, source: Source, locale?: string): () => Accumulator {
  const aggregate = aggregateOf(value, source.field);
  const custom = typeof aggregate === 'function' ? aggregate : defined.get(aggregate);
  if (custom) return () => collecting(custom);
  const known = aggregatesFor(source.field);
  if (!known.includes(aggregate as string)) {
    throw new DataError(
      'config',
      `The field "${value.field}" has no aggregate "${aggregate}". Use one of ${known.join(', ')}.`,
    );
  }
  if (aggregate === 'count') return counting;
  if (ARITHMETIC.includes(aggregate as string)) return () => adding(source, aggregate === 'average');
  return () => extreme(source, aggregate === 'min' ? -1 : 1, locale);
}
