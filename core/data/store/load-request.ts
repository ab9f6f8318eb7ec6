// Turns the options of a load into the request that the proxy gets.
import type { ModelClass } from '../model/model.js';
import type { ReadOperation } from '../proxies/proxy.js';
import type { LoadOptions } from './paging.js';

export interface LoadSettings {
  label: string;
  pageSize: number;
  /** How many pages a buffered store keeps; 0 for a store that is not buffered. */
  maxPages: number;
  /** What the proxy is to sort, group and filter by. */
  remoteQuery(): Pick<ReadOperation, 'sorters' | 'grouper' | 'filters'>;
}

/** Why the options cannot be used, if they cannot. */
export function faultIn({ page = 1, start = 0, limit = 0 }: LoadOptions): string | undefined {
  if (!Number.isInteger(page) || page < 1) return `page is a whole number from 1, not ${page}.`;
  const [name, value] =
    Object.entries({ start, limit }).find(([, each]) => !(Number.isInteger(each) && each >= 0)) ?? [];
  return name && `${name} is a whole number from 0, not ${value}.`;
}

/** Whether a request is for one of the store's pages, and not for rows that a caller has counted out. */
export function isByPage({ page = 0, start, limit }: ReadOperation, { pageSize }: LoadSettings): boolean {
  return limit === pageSize && limit > 0 && start === (page - 1) * limit;
}

/** `presentPage` is asked for unless the options say otherwise. */
export function operationFor(
  { page, start, limit, ...options }: LoadOptions,
  model: ModelClass,
  { pageSize, maxPages, remoteQuery }: LoadSettings,
  presentPage: number,
): ReadOperation {
  const operation = { ...options, model, ...remoteQuery() };
  const size = maxPages > 0 ? pageSize : (limit ?? pageSize);
  if (size === 0) return start === undefined ? operation : { ...operation, start };
  page ??= start === undefined ? presentPage : Math.floor(start / size) + 1;
  return { ...operation, page, start: start ?? (page - 1) * size, limit: size };
}
