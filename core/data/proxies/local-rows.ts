// What a server would do, for the proxies that hold their rows themselves.
import { DataError } from '../../base/data-error.js';
import { readerOptions } from '../formats/read-reply.js';
import { recordToRow } from '../formats/record-row.js';
import { idTextIn } from '../formats/row-id.js';
import type { ModelClass } from '../model/model.js';
import { listOf, writeKey, type Row } from '../../values/own-keys.js';
import { writePath } from '../../values/path.js';
import { rowsAt } from '../formats/as-objects.js';
import type { RowSource } from '../table/row-source.js';
import { LocalView } from '../query/view.js';
import { Table } from '../table/table.js';
import type { ReadOperation, ResultSet, WriteOperation } from './operation.js';
import type { CommonOptions } from './server-options.js';

/** The number after the highest of the ids. */
export function nextNumber(ids: Iterable<string>): number {
  let highest = 0;
  for (const id of ids) if (/^\d{1,15}$/.test(id)) highest = Math.max(highest, Number(id));
  return highest + 1;
}

/** The rows that a read asks for, on all of its pages. */
export function selectRows(rows: readonly object[], operation: ReadOperation): readonly object[] {
  const { model, id, filters = [], locale } = operation;
  if (id !== undefined) {
    const wanted = idTextIn({ [model.idProperty]: id }, model);
    return rows.filter((row) => idTextIn(row, model) === wanted);
  }
  const sorters = [...listOf(operation.grouper), ...(operation.sorters ?? [])];
  if (sorters.length + filters.length === 0) return rows;
  const view = new LocalView(new Table(model, rows));
  view.setQuery({ sorters, filters, locale });
  return Array.from(view.slots(), (slot) => rows[slot]);
}

export function pageOf(rows: readonly object[], { start = 0, limit = Infinity }: ReadOperation): ResultSet {
  return { rows: rows.slice(start, start + limit), total: rows.length };
}

/** As `selectRows` and `pageOf`, for rows in columns. Only those of the page become objects. */
export async function pageOfSource(source: RowSource, operation: ReadOperation): Promise<ResultSet> {
  const { model, id, filters = [], locale, start = 0, limit = Infinity } = operation;
  const table = new Table(model, source);
  if (id !== undefined) {
    const slot = table.slotOfId(id, () => true);
    return pageOf(slot < 0 ? [] : [source.rowAt(slot)], operation);
  }
  const view = new LocalView(table);
  view.setQuery({ sorters: [...listOf(operation.grouper), ...(operation.sorters ?? [])], filters, locale });
  const slots = view.slots();
  const page = slots.subarray(start, Math.min(slots.length, start + limit));
  return { rows: await rowsAt(source, page, operation), total: slots.length };
}

/** The rows of a write as `shape` has them, whatever the user's writer, with any nested records. */
export function rowsToKeep({ records, rows, model }: WriteOperation, shape: CommonOptions): Row[] {
  return records.map((record, index) => {
    const row = recordToRow(record, 'update', shape, 1);
    for (const nestedKey of model.schema.nestedKeys) {
      if (Object.hasOwn(rows[index], nestedKey)) writeKey(row, nestedKey, rows[index][nestedKey]);
    }
    return row;
  });
}

/** The row that refuses one record of a write. Throws if the model would take that row for data. */
export function refusal(message: string, proxy: CommonOptions, model: ModelClass): Row {
  const { successProperty = 'success' } = readerOptions(proxy);
  if (!successProperty || model.schema.declares(successProperty)) throw new DataError('server', message);
  const row = { message };
  writePath(row, successProperty, false);
  return row;
}
