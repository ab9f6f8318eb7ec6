import { DataError } from '../../base/data-error.js';
import { guarded } from '../../base/guarded.js';
import { plainText } from '../../values/display.js';
import { Unreadable, type Cell, type Field, type SortKey } from '../fields/field.js';
import { unreadableMessage } from '../fields/unreadable-message.js';
import type { Model } from '../model/model.js';
import { listOf } from '../../values/own-keys.js';
import type { Table } from '../table/table.js';
import { compareKeys } from './sorters.js';

type Comparison = '=' | '!=' | '<' | '<=' | '>' | '>=';
type Spelled = '==' | '===' | '!==' | 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge';
export type Operator = Comparison | Spelled | 'in' | 'notin' | 'like' | '/=';

export interface Filter<Instance = Model> {
  /** A filter replaces the one with the same id. Default: made from its property and operator. */
  id?: string;
  /** The field to test. With several, one match is enough. */
  property?: string | readonly string[];
  /** Default: `in` for an array, a match for a RegExp, otherwise `=`. */
  operator?: Operator;
  value?: unknown;
  filterFn?(record: Instance): unknown;
  /** As `operator: 'like'`. */
  anyMatch?: boolean;
  /** Makes `like` mind the case. */
  caseSensitive?: boolean;
  /** Passed on to servers. `=` is always exact here. */
  exactMatch?: boolean;
  /** @internal Text to test in place of some properties' values. Filters with one signature read alike. */
  readAs?: { readers: ReadonlyMap<string, (cell: Cell) => string>; signature: string };
}

export type FilterSpec<Instance = Model> = Filter<Instance> | NonNullable<Filter<Instance>['filterFn']>;

const OPERATORS = new Map<string, string>([
  ...['=', '!=', '<', '<=', '>', '>=', 'in', 'notin', 'like', '/='].map((name) => [name, name] as const),
  ...Object.entries({
    '==': '=',
    '===': '=',
    '!==': '!=',
    eq: '=',
    ne: '!=',
    lt: '<',
    le: '<=',
    gt: '>',
    ge: '>=',
  }),
]);

function operatorOf({ operator, value, anyMatch }: Filter): string {
  if (value instanceof RegExp) return '/=';
  const known = OPERATORS.get(operator ?? (anyMatch ? 'like' : Array.isArray(value) ? 'in' : '='));
  if (known) return known;
  throw new DataError(
    'config',
    `There is no filter operator "${operator}". Use one of ${[...new Set(OPERATORS.values())].join(' ')}.`,
  );
}

export function toFilters(specs: FilterSpec | readonly FilterSpec[] | null | undefined): Filter[] {
  return listOf(specs).map((spec) => {
    const filter = typeof spec === 'function' ? { filterFn: spec } : { ...spec };
    if (!filter.filterFn && (filter as Filter).property === undefined) {
      throw new DataError(
        'config',
        'A filter needs a property or a filterFn, as in { property, operator, value }.',
      );
    }
    return filter;
  });
}

/** What two filters share if one replaces the other. */
export function filterIdentity(filter: Filter): unknown {
  return filter.id ?? filter.filterFn ?? JSON.stringify([filter.property, operatorOf(filter)]);
}

/** Whether every row that passes `next` is known to pass `previous`. */
export function narrows(next: Filter, previous: Filter): boolean {
  if (next === previous) return true;
  return (
    [next, previous].every(
      (filter) => !filter.filterFn && !filter.caseSensitive && operatorOf(filter) === 'like',
    ) &&
    next.readAs?.signature === previous.readAs?.signature &&
    JSON.stringify(next.property) === JSON.stringify(previous.property) &&
    plainText(next.value).includes(plainText(previous.value))
  );
}

function operandKey(field: Field, value: unknown): SortKey {
  // A value of the kind that a field holds is not raw data, and its own `convert` must not run on it again.
  const isHeld =
    field.config.convert &&
    (field.type.base === 'auto' || typeof value !== 'string' || field.type.base === 'string');
  const typed =
    field.config.fits && typeof value === 'string' ? field.type.convert(value, field.config) : undefined;
  const cell = isHeld ? (value ?? null) : (typed ?? field.toCell(value));
  if (!(cell instanceof Unreadable)) return field.sortKey(cell);
  if (field.type.base === 'int' && Number.isFinite(Number(value))) return Number(value);
  throw new DataError('config', `Cannot filter "${field.name}": ${unreadableMessage(field, cell)}.`);
}

function patternOf({ value, caseSensitive }: Filter, operator: string): RegExp {
  if (operator === 'like') {
    return new RegExp(plainText(value).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), caseSensitive ? '' : 'i');
  }
  const given = value instanceof RegExp ? value : new RegExp(plainText(value));
  return new RegExp(given.source, given.flags.replace(/[gy]/g, ''));
}

function patternTest(filter: Filter, operator: string): (cell: Cell) => boolean {
  // An empty search box hides nothing, not even missing values.
  if (operator === 'like' && plainText(filter.value) === '') return () => true;
  const pattern = patternOf(filter, operator);
  return (cell) => {
    if (typeof cell === 'string') return pattern.test(cell);
    return cell !== null && pattern.test(plainText(cell instanceof Unreadable ? cell.raw : cell));
  };
}

function cellTest(filter: Filter, field: Field, locale: string | undefined): (cell: Cell) => boolean {
  const operator = operatorOf(filter);
  if (operator === 'like' || operator === '/=') return patternTest(filter, operator);
  if (operator === 'in' || operator === 'notin') {
    const keys = new Set(listOf(filter.value).map((item) => operandKey(field, item)));
    return (cell) => keys.has(field.sortKey(cell)) === (operator === 'in');
  }
  const operand = operandKey(field, filter.value);
  if (operator === '=') return (cell) => field.sortKey(cell) === operand;
  if (operator === '!=') return (cell) => field.sortKey(cell) !== operand;
  const wanted = operator[0] === '<' ? -1 : 1;
  const orEqual = operator.length === 2;
  return (cell) => {
    const key = field.sortKey(cell);
    if (key === null || operand === null || typeof key !== typeof operand) return false;
    const order = compareKeys(key, operand, locale);
    return order === 0 ? orEqual : order * wanted > 0;
  };
}

/** Compiles a filter to a test of a slot. Throws for one that cannot be applied. */
export function compileFilter(
  filter: Filter,
  table: Table,
  locale: string | undefined,
): (slot: number) => boolean {
  const { filterFn } = filter;
  if (filterFn) return guarded((slot: number) => Boolean(filterFn(table.recordAt(slot))), false);
  const tests = listOf(filter.property).map((name) => {
    const field = table.schema.field(name);
    const test = cellTest(filter, field, locale);
    const cellAt = table.cells(field);
    const read = filter.readAs?.readers.get(name);
    return read
      ? (slot: number): boolean => test(read(cellAt(slot)))
      : (slot: number): boolean => test(cellAt(slot));
  });
  return tests.length === 1 ? tests[0] : (slot) => tests.some((test) => test(slot));
}
