// The `localstorage` and `sessionstorage` proxies.
import { localDates } from '../../net/params.js';
import { DataError } from '../../base/data-error.js';
import { parseFormatted } from '../../values/date-format.js';
import { toIso } from '../../values/dates.js';
import { plainText } from '../../values/display.js';
import { readExtDates } from '../formats/ext-dates.js';
import { idFrom } from '../formats/row-id.js';
import type { Model, ModelClass } from '../model/model.js';
import { readKey, writeKey, type Row } from '../../values/own-keys.js';
import { nextNumber, pageOf, refusal, rowsToKeep, selectRows } from './local-rows.js';
import type { ProxyDriver, WriteOperation } from './operation.js';
import type { WebStorageOptions } from './proxy-config.js';
import { StorageTable, type StorageName } from './storage-table.js';
import { takeTurn } from './storage-turn.js';

function rowFrom(entry: Row, id: string, model: ModelClass): Row {
  const { idProperty, schema } = model;
  const row = { [idProperty]: idFrom(id, model), ...entry };
  if (plainText(row[idProperty]) !== id) writeKey(row, idProperty, idFrom(id, model));
  for (const { name, type, config } of schema.fields) {
    const raw = readKey(row, name);
    if (type.base !== 'date' || config.dateFormat || typeof raw !== 'string') continue;
    // Ext JS 6.2 stores such a date in its write format, which is epoch seconds unless one is set.
    const date = parseFormatted(raw, config.dateWriteFormat ?? 'timestamp');
    if (date) writeKey(row, name, toIso(date));
  }
  return row;
}

function readRows(
  table: StorageTable,
  model: ModelClass,
  { skipCorrupt }: WebStorageOptions,
  only?: string,
): Row[] {
  const ids = table.ids().filter((id) => only === undefined || id === only);
  return ids.flatMap((id) => {
    const entry = table.entry(id);
    if (!(entry instanceof DataError)) return entry ? [rowFrom(entry, id, model)] : [];
    if (skipCorrupt) return [];
    const advice = 'Nothing was changed. Remove it, or set skipCorrupt to load the others.';
    throw new DataError('parse', `${entry.message} ${advice}`, { reply: entry.reply });
  });
}

/** The children of a node, each with its own inside. A node whose parent is not stored is at the top. */
function branch(rows: readonly Row[], node: string, { idProperty }: ModelClass): Row[] {
  const children = new Map(rows.map((row) => [plainText(row[idProperty]), [] as Row[]]));
  const top: Row[] = [];
  for (const row of rows) {
    const own = children.get(plainText(row[idProperty]));
    (children.get(plainText(row.parentId)) ?? top).push(row.leaf ? row : { ...row, children: own });
  }
  return children.get(node) ?? top;
}

function writeRows(
  table: StorageTable,
  { action, model, ids }: WriteOperation,
  rows: Row[],
  proxy: WebStorageOptions,
): Row[] {
  const { idProperty } = model;
  const listed = new Set(table.ids());
  const changes = new Map<string, string | null>();
  const isTaken = (id: string): boolean => changes.has(id) || table.get(id) !== null;
  const givenIds = rows.map((row) => plainText(readKey(row, idProperty)));
  let next = nextNumber([...listed, ...givenIds, table.get('counter') ?? '']);
  const isTree = table.get('tree') === 'true' || proxy.tree === true;
  const refuse = (message: string): Row => refusal(message, proxy, model);

  const replies = rows.map((row, index) => {
    const oldId = action === 'create' ? '' : plainText(ids[index]);
    const remove = (): unknown => listed.delete(oldId) && changes.set(oldId, null);
    if (action === 'destroy') return (remove(), {});

    const stored = action === 'create' ? {} : table.entry(oldId);
    if (stored instanceof DataError) return refuse(`${stored.message} It was left as it is.`);
    if (!stored) return refuse(`The record ${oldId} is no longer in ${table.name}.`);
    while (isTaken(String(next))) next++;
    const id = givenIds[index] || oldId || String(next++);
    if (id !== oldId) {
      if (!table.canHold(id)) return refuse(`The id "${id}" cannot be stored in ${table.name}.`);
      if (isTaken(id)) return refuse(`There is already a record with the id ${id}.`);
      remove();
    }
    const entry = { ...stored, ...row };
    if (!givenIds[index] || entry[idProperty] === idFrom(id, model)) delete entry[idProperty];
    if (isTree && (entry.parentId === 'root' || entry.parentId === null)) delete entry.parentId;
    changes.set(id, JSON.stringify(entry));
    listed.add(id);
    return givenIds[index] ? {} : { [idProperty]: idFrom(id, model) };
  });
  if (action === 'create') changes.set('counter', String(next - 1));
  if (action === 'create' && isTree) changes.set('tree', 'true');
  table.commit(changes, listed);
  return replies;
}

/** With a dialect, dates are stored as Ext JS reads them: as local time, or from version 6.2 in their format. */
function withExtDates(row: Row, { $values: values }: Model, { dialect }: WebStorageOptions): Row {
  for (const field of dialect ? values.schema.fields : []) {
    const cell = values.cell(field);
    const keepsFormat = field.config.serialize ?? (dialect === 'ext5' && field.config.dateFormat);
    if (cell instanceof Date && !keepsFormat && Object.hasOwn(row, field.name))
      writeKey(row, field.name, localDates(cell));
  }
  return row;
}

/** Entries are keyed by field name. An update carries only its changes, so another tab's survive. */
const WHOLE: WebStorageOptions = { writer: { nameProperty: 'name' } };
const CHANGES: WebStorageOptions = { writer: { nameProperty: 'name', writeAllFields: false } };

export function storageProxy(proxy: WebStorageOptions, name: StorageName): ProxyDriver {
  const open = (): StorageTable => {
    if (proxy.id) return new StorageTable(name, proxy.id);
    throw new DataError('config', `The ${name.toLowerCase()} proxy needs an id, which names its keys.`);
  };
  return {
    async read(operation) {
      const { model, id, params } = operation;
      const table = open();
      const stored = await takeTurn(table, () => readRows(table, model, proxy, id?.toString()));
      const rows = selectRows(
        proxy.dialect ? readExtDates({ rows: stored }, model.schema).rows : stored,
        operation,
      ) as Row[];
      const node = params?.[proxy.nodeParam ?? 'node'];
      return node === undefined ? pageOf(rows, operation) : { rows: branch(rows, plainText(node), model) };
    },

    async write(operation) {
      const table = open();
      const shape = operation.action === 'create' ? WHOLE : CHANGES;
      const rows = rowsToKeep(operation, shape).map((row, index) =>
        withExtDates(row, operation.records[index], proxy),
      );
      return { rows: await takeTurn(table, () => writeRows(table, operation, rows, proxy)) };
    },
  };
}
