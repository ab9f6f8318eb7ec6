// Filters: what users give, and how they test a table's rows. A filter is a leaf, or a tree of filters.
import { checkOptions, optionNames } from '../../base/check-options.js';
import { DataError } from '../../base/data-error.js';
import { guarded } from '../../base/guarded.js';
import { plainText } from '../../values/display.js';
import { isObject, listOf } from '../../values/own-keys.js';
import type { Cell } from '../fields/field.js';
import type { Model } from '../model/model.js';
import { onceByCode } from '../table/once-by-code.js';
import type { Table } from '../table/table.js';
import { definitionOf, operatorKindOf, operatorOf, type Operator } from './operators.js';

export type { Operator };

/** A filter has a `property`, a `filterFn`, or one of `and`, `or` and `not`. */
export interface Filter<Instance = Model> {
  /** A filter replaces the one with the same id. Default: made from its property and operator. */
  id?: string;
  /** The field to test. With several, one match is enough. */
  property?: string | readonly string[];
  /** Default: `in` for an array, a match for a RegExp, otherwise `=`. */
  operator?: Operator;
  /** What the operator compares the field with. */
  value?: unknown;
  /** Keeps the records for which it returns a true value. It cannot be sent to a server. */
  filterFn?(record: Instance): unknown;
  /** As `operator: 'like'`. */
  anyMatch?: boolean;
  /** Makes `like`, `startswith` and `endswith` mind the case. */
  caseSensitive?: boolean;
  /** Passed on to servers. `=` is always exact here. */
  exactMatch?: boolean;
  /** Keeps the records that pass all of these filters. */
  and?: readonly FilterBranch<Instance>[];
  /** Keeps the records that pass at least one of these filters. */
  or?: readonly FilterBranch<Instance>[];
  /** Keeps exactly the records that this filter hides. */
  not?: FilterBranch<Instance>;
  /** @internal Text to test in place of some properties' values. Filters with one signature read alike. */
  readAs?: { readers: ReadonlyMap<string, (cell: Cell) => string>; signature: string };
}

export type FilterSpec<Instance = Model> = Filter<Instance> | NonNullable<Filter<Instance>['filterFn']>;

/** A filter inside a tree. A list stands for the `and` of its filters. */
export type FilterBranch<Instance = Model> = FilterSpec<Instance> | readonly FilterSpec<Instance>[];

const CONNECTIVES = ['and', 'or', 'not'] as const;
type Connective = (typeof CONNECTIVES)[number];
type SlotTest = (slot: number) => boolean;

const OPTIONS = optionNames<Filter>({
  id: true,
  property: true,
  operator: true,
  value: true,
  filterFn: true,
  anyMatch: true,
  caseSensitive: true,
  exactMatch: true,
  and: true,
  or: true,
  not: true,
  readAs: true,
});
const MAX_DEPTH = 100;

/** The object that a tree was copied from, by which one with no id is known again. */
const origins = new WeakMap<Filter, object>();

/** `undefined` for a leaf. The branches are filters, since `toFilters` has made them so. */
export function treeOf(filter: Filter): { connective: Connective; branches: readonly Filter[] } | undefined {
  const connective = CONNECTIVES.find((name) => filter[name] !== undefined);
  return connective && { connective, branches: listOf<unknown>(filter[connective]) as Filter[] };
}

/** A tree of the same shape, with what `change` makes of each branch. */
export function mapBranches<Branch>(
  filter: Filter,
  change: (branch: Filter) => Branch,
): { and: Branch[] } | { or: Branch[] } | { not: Branch } {
  const { connective, branches } = treeOf(filter)!;
  const changed = branches.map(change);
  if (connective === 'not') return { not: changed[0] };
  return connective === 'and' ? { and: changed } : { or: changed };
}

/** The filters in a tree that have a property or a function. A leaf gives itself. */
export const leavesOf = (filter: Filter): Filter[] => treeOf(filter)?.branches.flatMap(leavesOf) ?? [filter];

/** Whether it is a leaf with a property, and an operator that every proxy and the grid's editors know. */
export const isBasicFilter = (filter: Filter): boolean =>
  filter.property !== undefined && !filter.filterFn && operatorKindOf(filter) === 'basic';

/** `path` leads to the filter from the top of its tree, as `or[1]`, `not`. */
function toFilter(spec: FilterBranch, path: readonly string[]): Filter {
  const malformed = (fault: string): DataError =>
    new DataError('config', `${path.length > 0 ? `The filter at ${path.join('.')}` : 'A filter'} ${fault}.`);
  if (path.length > MAX_DEPTH)
    throw new DataError('config', `A filter tree has more than ${MAX_DEPTH} levels. Does it contain itself?`);
  if (typeof spec === 'function') return { filterFn: spec };
  const filter: Filter = Array.isArray(spec) ? { and: spec } : { ...(spec as Filter) };
  const isLeaf = Boolean(filter.filterFn) || filter.property !== undefined;
  const connectives = CONNECTIVES.filter((name) => filter[name] !== undefined);
  if (connectives.length === 0) {
    if (!isLeaf)
      throw malformed(
        'needs a property or a filterFn, as in { property, operator, value }, or one of and, or, not',
      );
    checkOptions(filter.property ? `Filter "${filter.property}"` : 'Filter', filter, OPTIONS);
    return filter;
  }

  checkOptions('Filter', filter, OPTIONS);
  const [connective, other = isLeaf && (filter.filterFn ? 'filterFn' : 'property')] = connectives;
  if (other)
    throw malformed(`has both "${connective}" and "${other}". Make them two filters, in an "and" or an "or"`);
  if (connective === 'not') filter.not = toFilter(filter.not!, [...path, 'not']);
  else {
    const branches = filter[connective];
    if (!Array.isArray(branches)) throw malformed(`needs a list of filters as its "${connective}"`);
    filter[connective] = Array.from(branches, (branch, at) =>
      toFilter(branch, [...path, `${connective}[${at}]`]),
    );
  }
  if (isObject(spec)) origins.set(filter, origins.get(spec) ?? spec);
  return filter;
}

/** Copies of what a user gave, with each function and list made a filter. Throws for a malformed one. */
export function toFilters(specs: FilterSpec | readonly FilterSpec[] | null | undefined): Filter[] {
  return listOf(specs).map((spec) => toFilter(spec, []));
}

/** What two filters share if one replaces the other. Throws if that is an operator that nobody has defined. */
export function filterIdentity(filter: Filter): unknown {
  const own = filter.id ?? filter.filterFn ?? (treeOf(filter) && (origins.get(filter) ?? filter));
  if (own !== undefined) return own;
  definitionOf(filter);
  return JSON.stringify([filter.property, operatorOf(filter)]);
}

/** Whether every row that passes `next` is known to pass `previous`. */
export function narrows(next: Filter, previous: Filter): boolean {
  if (next === previous) return true;
  const tree = treeOf(next);
  const old = treeOf(previous);
  if (tree || old) {
    if (!tree || tree.connective !== old?.connective || tree.branches.length !== old.branches.length)
      return false;
    return tree.connective === 'not'
      ? narrows(old.branches[0], tree.branches[0])
      : tree.branches.every((branch, at) => narrows(branch, old.branches[at]));
  }
  return (
    [next, previous].every((filter) => !filter.filterFn && !filter.caseSensitive) &&
    operatorOf(next) === operatorOf(previous) &&
    next.readAs?.signature === previous.readAs?.signature &&
    JSON.stringify(next.property) === JSON.stringify(previous.property) &&
    Boolean(definitionOf(next).implies?.(plainText(next.value), plainText(previous.value)))
  );
}

const anyOf = (tests: readonly SlotTest[]): SlotTest =>
  tests.length === 1 ? tests[0] : (slot) => tests.some((test) => test(slot));

/** Compiles a filter to a test of a slot. Throws for one that cannot be applied. */
export function compileFilter(filter: Filter, table: Table, locale: string | undefined): SlotTest {
  const tree = treeOf(filter);
  if (tree) {
    const tests = tree.branches.map((branch) => compileFilter(branch, table, locale));
    if (tree.connective === 'not') return (slot) => !tests[0](slot);
    return tree.connective === 'or' ? anyOf(tests) : (slot) => tests.every((test) => test(slot));
  }
  const { filterFn } = filter;
  if (filterFn) return guarded((slot: number) => Boolean(filterFn(table.recordAt(slot))), false);
  return anyOf(
    listOf(filter.property).map((name): SlotTest => {
      const field = table.schema.field(name);
      const test = definitionOf(filter).compile(filter, field, locale);
      const cellAt = table.cells(field);
      const read = filter.readAs?.readers.get(name);
      const passes: SlotTest = read ? (slot) => test(read(cellAt(slot))) : (slot) => test(cellAt(slot));
      const codeAt = table.codes(field);
      if (!codeAt) return passes;
      const verdictAt = onceByCode(codeAt, (slot) => Number(passes(slot)), Uint8Array);
      return (slot) => verdictAt(slot) === 1;
    }),
  );
}
