// What an HTTP reply to a write says about its records, beyond the rows in its body.
import type { Reply } from '../../net/connection.js';
import { isPlainlyId, redirectedError, segmentBelow } from '../../net/redirected-writes.js';
import { answersRequest, segmentsOf } from '../../net/redirects.js';
import { DataError, UNCONFIRMED } from '../../base/data-error.js';
import { plainText } from '../../values/display.js';
import { Unreadable } from '../fields/field.js';
import { agreements } from '../formats/echo.js';
import { idFrom, idTextIn } from '../formats/row-id.js';
import type { ResultSet, WriteOperation } from './operation.js';
import type { RestOptions } from './server-options.js';

function decoded(segment: string | undefined): string | undefined {
  try {
    return segment && decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** The id in a create's `Location`. That of a 202 is a job's. */
function locatedId({ headers, status, url }: Reply, { idParam, format }: RestOptions): string | undefined {
  const header = headers.get('location');
  if (!header || status === 202 || !URL.canParse(header, url)) return undefined;
  const location = new URL(header, url);
  const inQuery = location.searchParams.get(idParam || 'id');
  if (inQuery) return inQuery;
  const last = segmentsOf(location).at(-1);
  // Elsewhere than below the collection, as after `/pets/create`, a word is more likely a page than an id.
  const isRecord = isPlainlyId(last) || segmentsOf(location).at(-2) === segmentsOf(url).at(-1);
  const isElsewhere = status === 201 && isRecord && last !== segmentsOf(url).at(-1);
  const id = decoded(segmentBelow(location, url) ?? (isElsewhere ? last : undefined));
  return format && id?.endsWith(`.${format}`) ? id.slice(0, -format.length - 1) : id;
}

/** Gives the row of one new record the id, unless the record or the row has one. */
function withId(result: ResultSet, id: string | undefined, operation: WriteOperation): ResultSet {
  const { action, model, ids, rows: sent } = operation;
  const [row = {}, ...others] = result.rows;
  if (!id || action !== 'create' || ids.length > 1 || others.length > 0 || Array.isArray(row)) return result;
  // A dialect sends a stand-in for the id, which a server may echo.
  const hasId = plainText(ids[0]) !== '' || !['', idTextIn(sent[0], model)].includes(idTextIn(row, model));
  if (hasId || model.schema.field(model.idProperty).toCell(id) instanceof Unreadable) return result;
  return { ...result, rows: [{ ...row, [model.idProperty]: idFrom(id, model) }] };
}

/** The rows of what may be a GET's reply that show the write to have been applied, or nothing. */
function proofIn(result: ResultSet, reply: Reply, operation: WriteOperation): readonly object[] | undefined {
  const { action, model, records, ids, rows: sent } = operation;
  const { from, method, isGet } = reply.detour!;
  const rowWith = (id: unknown): object | undefined =>
    result.rows.find((row) => idTextIn(row, model) === plainText(id));
  const echoes = (row: object | undefined, index: number): row is object => {
    const found = row ? agreements(records[index], sent[index], row) : [];
    return found.length > 0 && found.every(Boolean);
  };
  if (action === 'destroy') {
    // A 303 from the record to its list.
    const isList = segmentsOf(reply.url).length > 0 && segmentBelow(from, reply.url) !== undefined;
    return method !== 'POST' && isList && !ids.some(rowWith) ? [] : undefined;
  }
  if (action === 'update') {
    const rows = ids.map(rowWith);
    return rows.every(echoes) ? rows : undefined;
  }
  const id = records.length === 1 ? decoded(segmentBelow(reply.url, from)) : undefined;
  const created = id && rowWith(id);
  if (created) return [created];
  const hasNoIds = result.rows.every((row) => !idTextIn(row, model));
  if (isPlainlyId(id) && hasNoIds) return withId({ rows: [] }, id, operation).rows;
  // Where the list has only moved, a row with nothing but an id is not one of its own.
  const hasMoved = segmentsOf(reply.url).at(-1) === segmentsOf(from).at(-1);
  const isBareId = (row: object): boolean =>
    hasMoved && idTextIn(row, model) !== '' && Object.keys(row).length === 1;
  const isEcho =
    result.rows.length === records.length &&
    result.rows.every((row, index) => isBareId(row) || echoes(row, index));
  return isEcho && (!isGet || id !== undefined) ? result.rows : undefined;
}

/** The saved rows. Throws if the reply does not say that the records are saved. */
export async function savedRows(
  reply: Reply,
  parse: (reply: Reply) => Promise<ResultSet>,
  operation: WriteOperation,
  proxy: RestOptions,
): Promise<ResultSet> {
  const { status, headers, url } = reply;
  if (status === 304 && !proxy.dialect)
    throw new DataError('parse', `${url} answered a write with 304. ${UNCONFIRMED}`, { status, headers });
  if (answersRequest(reply)) return withId(await parse(reply), locatedId(reply, proxy), operation);
  const result = await parse(reply).catch((error: unknown) => {
    if (error instanceof DataError && error.kind === 'parse') return { rows: [] };
    throw error;
  });
  const rows = proofIn(result, reply, operation);
  if (!rows) throw redirectedError(reply);
  return { rows, response: { status, headers, mayBeRead: true } };
}
