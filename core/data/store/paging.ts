// Reads pages from a server that may have a page size of its own, and fewer pages than it had.
import type { DataError } from '../../base/data-error.js';
import type { ProxyConfig, ReadOperation, RequestOptions, ResultSet } from '../proxies/proxy.js';
import { readForEditing } from '../writes/writing.js';

export interface LoadOptions extends RequestOptions {
  /** The page to load, from 1. Default: the present one. */
  page?: number;
  /** The first row to load, from 0. Default: the first of the page. */
  start?: number;
  /** How many rows to load. Default: the store's `pageSize`. */
  limit?: number;
}

/** A reply, and the request that it answers in the end. */
export interface Page {
  operation: ReadOperation;
  result: ResultSet;
}

export const forPage = (operation: ReadOperation, page: number, limit: number): ReadOperation => ({
  ...operation,
  page,
  start: (page - 1) * limit,
  limit,
});

/** Many servers answer a page past the last with 404, and PostgREST with 416. */
export const isPastTheEnd = (error: unknown): boolean =>
  [404, 416].includes((error as DataError).status ?? 0);

/** Whether there are more rows than the reply has, and yet it does not have as many as were asked for. */
function isMisfit({ operation: { start = 0, limit = 0 }, result: { rows, total } }: Page): boolean {
  if (total === undefined || rows.length === 0 || rows.length >= total) return false;
  return rows.length !== Math.min(limit, total - start);
}

/** Reads a page. If the server's pages are of another size, it is read in that size, which its `limit` tells. */
export async function readInServersSize(proxy: ProxyConfig, operation: ReadOperation): Promise<Page> {
  const given = { operation, result: await readForEditing(proxy, operation) };
  if (!isMisfit(given)) return given;
  // Only the first page is sure to be full.
  const { page = 1, limit = 0 } = operation;
  const first = page === 1 ? given.result : await readForEditing(proxy, forPage(operation, 1, limit));
  const size = first.rows.length;
  if (size === limit || size === 0 || size >= (first.total ?? 0)) return given;
  const fitted = forPage(operation, page, size);
  return { operation: fitted, result: page === 1 ? first : await readForEditing(proxy, fitted) };
}

/** Reads a page that was there before. If its rows have gone since, it reads the last page that has any. */
export async function readOrGoBack(
  operation: ReadOperation,
  readPage: (operation: ReadOperation) => Promise<Page>,
): Promise<Page> {
  const { page = 1, limit = 0 } = operation;
  if (page === 1) return readPage(operation);
  const found = await readPage(operation).catch((error: unknown) => {
    if (!isPastTheEnd(error)) throw error;
  });
  if (found && (found.result.rows.length > 0 || found.result.unchanged)) return found;
  // An error has no total, but the first page does.
  const { result } = found ?? (await readPage(forPage(operation, 1, limit)));
  const last = Math.max(1, Math.ceil((result.total ?? Infinity) / limit));
  if (found && last >= page && last < Infinity) return found;
  return readOrGoBack(forPage(operation, Math.min(page - 1, last), limit), readPage);
}
