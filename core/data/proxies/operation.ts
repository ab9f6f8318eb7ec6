// What a proxy is asked, and what it answers.
import { DataError } from '../../base/data-error.js';
import { isObject, type Row } from '../../values/own-keys.js';
import type { ResultSet } from '../formats/result-set.js';
import type { Id, Model, ModelClass } from '../model/model.js';
import type { RequestOptions, WriteAction } from '../model/persistence.js';
import type { Filter } from '../query/filters.js';
import type { ProxyQuery } from '../query/plain-query.js';
import type { Sorter } from '../query/sorters.js';

export type { RequestOptions, ResultSet, WriteAction };

export type Action = 'read' | WriteAction;

export interface ReadOperation extends RequestOptions {
  model: ModelClass;
  /** Set when one record is wanted. */
  id?: Id;
  /** `page` counts from 1 and `start` from 0. All three are set when the store pages. */
  page?: number;
  start?: number;
  limit?: number;
  /** Only what the store leaves to the proxy, with `remoteSort` and `remoteFilter`. */
  sorters?: readonly Sorter[];
  grouper?: Sorter;
  filters?: readonly Filter[];
  /** The filters, sorters, grouper and range as plain JSON. Every read that a store or a model makes has it. */
  query?: ProxyQuery;
  /** @internal The store's. */
  locale?: string;
  /** @internal Whether the rows may come as a `rowSource`. */
  takesColumns?: boolean;
  /** @internal Shows the rows so far, with which the final ones start. */
  onRows?: (result: ResultSet) => void;
  /** Tells the store how far a long read has come, from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

export interface WriteOperation extends RequestOptions {
  action: WriteAction;
  model: ModelClass;
  records: readonly Model[];
  /** What to send for each record, as the writer's options shape it. */
  rows: readonly Row[];
  /** The id that the server knows each record by; `null` for a new one. */
  ids: readonly (Id | null)[];
}

/** What a proxy type does. It should read its config at each call, because users may change it. */
export interface ProxyDriver {
  read(operation: ReadOperation): Promise<ResultSet>;
  write?(operation: WriteOperation): Promise<ResultSet | void>;
  /** Whether one write may carry several records, unless the config says. Default: true. */
  batchActions?: boolean;
  /** @internal Whether a record can be updated or destroyed only by its id. */
  needsIds?: boolean;
}

/** Refuses anything but a list of objects or arrays. */
export function checkRows(rows: unknown): asserts rows is readonly object[] {
  if (!Array.isArray(rows))
    throw new DataError('parse', `Expected an array of rows, but got ${kindOf(rows)}.`);
  for (let index = 0; index < rows.length; index++) {
    if (isObject(rows[index])) continue;
    throw new DataError('parse', `Row ${index + 1} is ${kindOf(rows[index])}. Each row must be an object.`);
  }
}

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
