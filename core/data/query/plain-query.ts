// A read's query as data, which can be stored, compared or sent anywhere.
import { plainText } from '../../values/display.js';
import type { Model } from '../model/model.js';
import { mapBranches, treeOf, type Filter } from './filters.js';
import { operatorOf } from './operators.js';
import type { Sorter } from './sorters.js';

/** A filter in a `ProxyQuery`. */
export type QueryFilter =
  | { and: QueryFilter[] }
  | { or: QueryFilter[] }
  | { not: QueryFilter }
  | { filterFn(record: Model): unknown }
  | {
      /** With several, one match is enough. */
      property: string | string[];
      /** In its main spelling: `>`, never `gt`. */
      operator: string;
      /** A date is ISO 8601 text, a RegExp its source, and a missing value `null`. */
      value: unknown;
      caseSensitive?: true;
      /** Those of a RegExp. */
      flags?: string;
    };

/** What a read asks for. It is plain JSON, but for the functions that the store was given. */
export interface ProxyQuery {
  /** The rows that are wanted. An empty `and` keeps all. */
  filter: { and: QueryFilter[] };
  /** The order of the groups, which comes before that of `sorters`. */
  groups: Sorter[];
  /** The order of the rows. */
  sorters: Sorter[];
  /** Which of the rows, counting from 0. With no `range`, all are wanted. */
  range?: { start: number; limit?: number };
}

interface Request {
  filters?: readonly Filter[];
  grouper?: Sorter;
  sorters?: readonly Sorter[];
  start?: number;
  limit?: number;
}

function plainValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plainValue);
  if (value instanceof RegExp) return value.source;
  if (value instanceof Date) return plainText(value);
  try {
    return JSON.parse(JSON.stringify(value) ?? 'null');
  } catch {
    // A bigint, or an object that contains itself.
    return plainText(value);
  }
}

function plainFilter(filter: Filter): QueryFilter {
  if (treeOf(filter)) return mapBranches(filter, plainFilter);
  const { filterFn, property = [], value, caseSensitive } = filter;
  if (filterFn) return { filterFn };
  return {
    property: plainValue(property) as string | string[],
    operator: operatorOf(filter),
    value: plainValue(value),
    ...(caseSensitive && { caseSensitive: true }),
    ...(value instanceof RegExp && value.flags && { flags: value.flags }),
  };
}

function plainSorter({ property, sorterFn, direction = 'ASC' }: Sorter): Sorter {
  return { ...(property !== undefined && { property }), ...(sorterFn && { sorterFn }), direction };
}

export function plainQuery({ filters = [], grouper, sorters = [], start, limit }: Request): ProxyQuery {
  const query: ProxyQuery = {
    filter: { and: filters.map(plainFilter) },
    groups: grouper ? [plainSorter(grouper)] : [],
    sorters: sorters.map(plainSorter),
  };
  if (start || limit !== undefined)
    query.range = { start: start ?? 0, ...(limit !== undefined && { limit }) };
  return query;
}
