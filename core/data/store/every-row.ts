// All the rows that a paged or buffered store stands for, read a page at a time and not kept.
import { DataError } from '../../base/data-error.js';
import type { Model } from '../model/model.js';
import { read, type ProxyConfig, type ReadOperation, type ResultSet } from '../proxies/proxy.js';
import { LocalView } from '../query/view.js';
import type { Collection } from '../collection/collection.js';
import { canonical } from '../table/hash-index.js';
import { forPage, isPastTheEnd } from './paging.js';
import { HELD, LIVE, REMOVED, Table } from '../table/table.js';

/** Some slots of a table, in order. */
export type Batch = [table: Table, slots: ArrayLike<number>];

function idsOf({ model }: Collection, rows: readonly object[]): unknown[] {
  const idAt = new Table(model, rows).idReader();
  return rows.map((_, slot) => canonical(idAt(slot)));
}

/** Each of the server's rows once, although others add and delete rows between the pages. */
async function* serverRows(
  store: Collection,
  proxy: ProxyConfig,
  operation: ReadOperation,
): AsyncGenerator<readonly object[]> {
  const seen = new Set<unknown>();
  let limit = operation.limit ?? store.table.size;
  let total: number | undefined;
  let hasIds: boolean | undefined;
  let hasGrown = false;
  let count = 0;
  for (let page = 1; (page - 1) * limit < (total ?? Infinity); page++) {
    const result = await read(proxy, forPage(operation, page, limit)).catch((error: unknown): ResultSet => {
      if (page === 1 || !isPastTheEnd(error)) throw error;
      return { rows: [], total: total === undefined ? total : (page - 1) * limit };
    });
    if (result.unchanged)
      throw new DataError('parse', `The server answered page ${page} with 304, and no rows.`);
    const ids = idsOf(store, result.rows);
    if (page === 1) {
      hasIds ??= !ids.includes(null) && new Set(ids).size === ids.length;
      if (result.rows.length > 0 && result.rows.length < (result.total ?? Infinity))
        limit = result.rows.length;
    }
    const lost = (total ?? 0) - (result.total ?? total ?? 0);
    hasGrown ||= total !== undefined && lost < 0;
    total = result.total ?? total;
    if (lost > 0 && hasIds && page > 1) {
      // As many rows may have moved up into the pages already read.
      page = Math.max(0, page - 1 - Math.ceil(lost / limit));
      continue;
    }
    const fresh = hasIds ? result.rows.filter((_, slot) => !seen.has(ids[slot])) : result.rows;
    if (hasIds) for (const id of ids) seen.add(id);
    count += fresh.length;
    yield fresh;
    const isLast = total === undefined && (fresh.length === 0 || result.rows.length < limit);
    if (isLast || result.rows.length === 0 || count === total) break;
  }
  if (!hasGrown && count < (total ?? 0)) {
    throw new DataError(
      'parse',
      `The server has ${total} rows, but its pages held ${count} different ones. Have it page in a fixed order.`,
    );
  }
}

/** The rows as the user has left them: with new records first, edits in place and removed records left out. */
async function* withUnsynced(
  store: Collection,
  pages: AsyncIterable<readonly object[]>,
): AsyncGenerator<readonly object[]> {
  const { table } = store;
  const idAt = table.idReader();
  const added: Model[] = [];
  const changed = new Map<unknown, Model | null>();
  for (const slot of table.slotsIn(REMOVED)) changed.set(canonical(idAt(slot)), null);
  for (const slot of [...table.slotsIn(LIVE), ...table.slotsIn(HELD)]) {
    const record = table.records.get(slot);
    if (record?.phantom) added.push(record);
    else if (record?.dirty)
      changed.set(canonical(record.modified[store.model.idProperty] ?? record.id), record);
  }
  changed.delete(null);
  yield added;
  for await (const rows of pages) {
    // A new record may have been saved meanwhile, and then is among the server's rows too.
    for (const { phantom, id } of added) if (!phantom) changed.set(canonical(id), null);
    const ids = changed.size > 0 ? idsOf(store, rows) : [];
    yield rows.flatMap((row, slot) => (changed.has(ids[slot]) ? (changed.get(ids[slot]) ?? []) : [row]));
  }
}

function tableOf({ model }: Collection, items: readonly object[]): Table {
  const table = new Table(model, items);
  items.forEach((item, slot) => item instanceof model && table.setRecord(slot, item));
  return table;
}

/** Every row of the server's answer to `operation`, sorted and filtered as the store would if it had them all. */
export async function* everyRow(
  store: Collection,
  proxy: ProxyConfig,
  operation: ReadOperation,
  onPage: (rows: number) => void,
): AsyncGenerator<Batch> {
  const { query } = store;
  const isArrangedHere = store.view instanceof LocalView && query.sorters.length + query.filters.length > 0;
  const all: object[] = [];
  for await (const items of withUnsynced(store, serverRows(store, proxy, operation))) {
    onPage(items.length);
    if (isArrangedHere) for (const item of items) all.push(item);
    else yield [tableOf(store, items), items.map((_, slot) => slot)];
  }
  if (!isArrangedHere) return;
  const table = tableOf(store, all);
  const view = new LocalView(table);
  view.setQuery(query);
  yield [table, view.slots()];
}
