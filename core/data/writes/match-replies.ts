// Which row of a write's reply is about which record.
import { DataError, UNCONFIRMED } from '../../base/data-error.js';
import { plainText } from '../../values/display.js';
import { rawOf } from '../fields/field.js';
import { clientIdProperty } from '../formats/client-id.js';
import { agreements, echoes } from '../formats/echo.js';
import { readerOptions, saysFailed } from '../formats/read-reply.js';
import { storedId } from '../formats/record-row.js';
import { idTextIn } from '../formats/row-id.js';
import type { Model, ModelClass } from '../model/model.js';
import { readKey } from '../../values/own-keys.js';
import type { ProxyConfig, ResultSet, WriteOperation } from '../proxies/proxy.js';
import { Collection } from '../collection/collection.js';
import { GONE } from '../table/table.js';

interface Sent extends Pick<WriteOperation, 'action' | 'records' | 'rows'> {
  /** Records with lower keys were there before the request. */
  firstNewKey: number;
}

/** The rows that name each record, by its client id or else by its id. */
function namedRows(
  records: readonly Model[],
  rows: readonly object[],
  proxy: ProxyConfig,
): (object | undefined)[] {
  if (records.length === 0) return [];
  const { schema } = records[0].$values;
  const clientKey = clientIdProperty(schema, proxy);
  const idField = schema.field(schema.idProperty);
  const byClientId = new Map(rows.map((row) => [plainText(clientKey && readKey(row, clientKey)), row]));
  const byId = new Map(rows.map((row) => [plainText(schema.cellIn(row, idField)), row]));
  byClientId.delete('');
  byId.delete('');

  return records.map(
    (record) => byClientId.get(record.$state.clientId ?? '') ?? byId.get(plainText(storedId(record))),
  );
}

function withoutClientId(row: object, { $values: { schema } }: Model, proxy: ProxyConfig): object {
  const clientKey = clientIdProperty(schema, proxy);
  if (!clientKey || schema.declares(clientKey) || Array.isArray(row)) return row;
  return Object.fromEntries(Object.entries(row).filter(([key]) => key !== clientKey));
}

/** Finds each record's row by client id, then by id, and gives the rest out in order if their numbers agree. */
function matchRows(
  records: readonly Model[],
  rows: readonly object[],
  proxy: ProxyConfig,
): (object | undefined)[] {
  const { schema } = records[0].$values;
  const idField = schema.field(schema.idProperty);
  const matches = namedRows(records, rows, proxy);
  const taken = new Set(matches);
  const spare = rows.filter((row) => !taken.has(row));
  const inOrder = spare.length === matches.filter((row) => !row).length;
  let next = 0;
  return matches.map((match, index) => {
    const row = match ?? (inOrder ? spare[next++] : undefined);
    if (!row || Array.isArray(row)) return row;
    // A saved record never takes another record's row.
    if (!match && !records[index].phantom && schema.cellIn(row, idField) !== null) {
      if (plainText(schema.cellIn(row, idField)) !== plainText(records[index].id)) return undefined;
    }
    return withoutClientId(row, records[index], proxy);
  });
}

/**
 * For each record that was nested in a write, its place among the reply's nested rows, or -1. A server may replace
 * a record's children and so give them other ids. They are then known by their values, or else by their order.
 * Records that `areShared` with other owners keep their ids.
 */
export function matchNested(
  records: readonly Model[],
  sent: readonly object[],
  rows: readonly object[],
  proxy: ProxyConfig,
  areShared = false,
): { at: number; row: object | undefined }[] {
  const matches = namedRows(records, rows, proxy);
  const spare = new Set(rows);
  for (const row of matches) if (row) spare.delete(row);
  const open = (): number[] => [...records.keys()].filter((index) => !matches[index]);
  const give = (index: number, row: object | undefined): void => {
    const record = records[index];
    if (!row || (areShared && !record.phantom && idTextIn(row, record.constructor as ModelClass))) return;
    matches[index] = row;
    spare.delete(row);
  };
  for (const index of open())
    give(
      index,
      [...spare].find((row) => echoes(records[index].$values.schema, sent[index], row)),
    );
  const [left, leftRows] = [open(), [...spare]];
  if (left.length === leftRows.length) left.forEach((index, at) => give(index, leftRows[at]));
  const places = new Map(rows.map((row, at) => [row, at]));
  return matches.map((row, index) => ({
    at: (row && places.get(row)) ?? -1,
    row: row && withoutClientId(row, records[index], proxy),
  }));
}

/** Whether one of a new record's stores had another record with the row's id before the create was sent. */
function wasThere(record: Model, row: object, firstNewKey: number): boolean {
  const { schema } = record.$values;
  const id = rawOf(schema.cellIn(row, schema.field(schema.idProperty)));
  // An earlier try that got no answer may have made that very record.
  if (id === null || record.$state.isUnanswered) return false;
  return record.$owners.some((owner) => {
    if (!(owner instanceof Collection)) return false;
    const { table } = owner;
    const isOld = (slot: number): boolean =>
      table.keyAt(slot) < firstNewKey && table.keyAt(slot) !== record.key && table.stateAt(slot) !== GONE;
    return table.slotOfId(id, isOld) >= 0;
  });
}

function aboutOthers(rows: readonly object[]): DataError {
  return new DataError('parse', `The reply is about other records. ${UNCONFIRMED}`, { reply: rows });
}

/** For each record of a write: its row in the reply, the error that refuses it, or nothing. */
export async function matchReplies(
  { action, records, rows: sent, firstNewKey }: Sent,
  { rows = [], response }: ResultSet,
  proxy: ProxyConfig,
): Promise<(object | DataError | undefined)[]> {
  const model = records[0].constructor as ModelClass;
  const options = readerOptions(proxy);
  const isRefusal = (row: object): boolean => saysFailed(row, options, model.schema);
  const refusals = rows.some(isRefusal) ? await import('../../net/replies/refusal.js') : undefined;
  const refusalIn = (row: object): DataError | undefined =>
    isRefusal(row) ? refusals?.refusalOf(row, options.messageProperty) : undefined;
  const matches = matchRows(records, rows, proxy);
  const matched = new Set(matches);
  const hasOnlyOthers = !matches.some(Boolean) && rows.some((row) => idTextIn(row, model));
  // A refusal that names no record may be of any that has no row of its own.
  const clientKey = clientIdProperty(model.schema, proxy);
  const unplaced = (matches.every(Boolean) ? [] : rows)
    .filter((row) => !matched.has(row) && !idTextIn(row, model) && !(clientKey && readKey(row, clientKey)))
    .map(refusalIn)
    .find(Boolean);
  return matches.map((row, index) => {
    const record = records[index];
    if (row) {
      const refusal = refusalIn(row);
      if (refusal || action !== 'create' || !wasThere(record, row, firstNewKey)) return refusal ?? row;
      const isOther = response?.mayBeRead || agreements(record, sent[index], row).includes(false);
      return isOther ? aboutOthers(rows) : row;
    }
    if (unplaced) return unplaced;
    if (action === 'create' && rows.length > 0 && record.id === null) {
      const counts = `The reply has ${rows.length} rows for ${records.length} new records`;
      const advice = 'Return one row for each, or set clientIdProperty.';
      return new DataError('parse', `${counts}, and none is known to be this one. ${advice} ${UNCONFIRMED}`);
    }
    // A destroy may be answered with the records that are left.
    return hasOnlyOthers && action !== 'destroy' ? aboutOthers(rows) : undefined;
  });
}
