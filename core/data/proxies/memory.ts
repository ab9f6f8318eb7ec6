// The `memory` proxy.
import { plainText } from '../../values/display.js';
import { readReply } from '../formats/read-reply.js';
import type { GivenContext } from '../formats/reader.js';
import { idTextIn } from '../formats/row-id.js';
import type { Model } from '../model/model.js';
import { nextNumber, pageOf, refusal, rowsToKeep, selectRows } from './local-rows.js';
import { checkRows, type ProxyDriver, type ReadOperation, type ResultSet } from './operation.js';
import type { MemoryOptions } from './proxy-config.js';

export function memoryProxy(proxy: MemoryOptions): ProxyDriver {
  /** The rows since the first write. They stand in for `source` until the proxy gets other data. */
  let written: { source: unknown; rows: readonly object[]; nextId: number } | undefined;
  let last: { operation: ReadOperation; from: readonly object[]; rows: readonly object[] } | undefined;
  /** Finds the row of a record that has no id. */
  const rowOf = new WeakMap<Model, object>();
  const current = (): typeof written => (written?.source === proxy.data ? written : undefined);

  async function contents(operation: Omit<GivenContext, 'isList'>): Promise<ResultSet> {
    const result =
      current() ?? (await readReply(proxy.data, proxy, { ...operation, isList: true, takesColumns: false }));
    checkRows(result.rows);
    return result;
  }

  return {
    async read(operation) {
      const result = await contents(operation);
      const { sorters, filters } = operation;
      // The pages of one buffered load share these very lists, and need not be sorted again.
      const isSame = sorters && last?.operation.sorters === sorters && last.operation.filters === filters;
      if (!last || !isSame || last.from !== result.rows) {
        last = { operation, from: result.rows, rows: selectRows(result.rows, operation) };
      }
      const { fields, metaData, inferred } = result;
      return { ...pageOf(last.rows, operation), fields, metaData, inferred };
    },

    async write(operation) {
      const { action, model, records, ids } = operation;
      const given = rowsToKeep(operation, {});
      const first = await contents({ model });
      const before = current()?.rows ?? first.rows;
      const rows: (object | undefined)[] = [...before];
      const places = new Map<unknown, number>();
      const idTexts = before.map((row) => idTextIn(row, model));
      before.forEach((row, place) => places.set(idTexts[place] || row, place));
      const newIds = given.map((row) => idTextIn(row, model));
      let nextId = Math.max(current()?.nextId ?? 1, nextNumber([...idTexts, ...newIds]));

      const replies = records.map((record, index) => {
        const key = plainText(ids[index]) || (rowOf.get(record) ?? record.$values.source);
        const place = (action === 'create' ? undefined : places.get(key)) ?? rows.length;
        if (action === 'destroy') return ((rows[place] = undefined), {});
        if ((places.get(newIds[index]) ?? place) !== place) {
          return refusal(`There is already a record with the id ${newIds[index]}.`, proxy, model);
        }
        const reply = action === 'create' && !newIds[index] ? { [model.idProperty]: nextId++ } : {};
        const row = (rows[place] = {
          ...(!Array.isArray(rows[place]) && rows[place]),
          ...given[index],
          ...reply,
        });
        places.set(newIds[index] || row, place);
        rowOf.set(record, row);
        return reply;
      });
      written = { source: proxy.data, rows: rows.filter((row) => row !== undefined), nextId };
      return { rows: replies };
    },
  };
}
