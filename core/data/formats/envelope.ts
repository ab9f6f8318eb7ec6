// Finds the rows, the total and the outcome in parsed JSON.
import { DataError, wordsOf } from '../../base/data-error.js';
import { phrase } from '../../base/phrase.js';
import { plainText } from '../../values/display.js';
import { inferInSteps, keysOf } from '../fields/infer.js';
import { checkLimit } from '../../base/limits.js';
import { isObject, isPlainObject, listOf, readKey, type Row } from '../../values/own-keys.js';
import { pathOfKeys, pathReader } from '../../values/path.js';
import { inChunks, paced, type Steps } from '../../base/steps.js';
import { guessTotal } from './guess-total.js';
import { hasLines } from './json-lines.js';
import { refuseHtml } from '../../net/replies/html.js';
import { parseJson } from '../../net/replies/json.js';
import type { TextStream } from '../../net/replies/text-stream.js';
import { saysFailed, transformed } from './read-reply.js';
import type { ReadContext, ReaderConfig } from './reader.js';
import type { ResultSet } from './result-set.js';

/** In characters. Less than this is parsed in one step. */
const [LARGE_FILE, LARGE_REPLY] = [250_000, 1_000_000];
const META_OPTIONS = ['root', 'rootProperty', 'totalProperty', 'successProperty', 'messageProperty'];

/** `metaData` configures the reader for this reply and for later ones. */
function applyMetaData(metaData: Row, { options, proxy, model: { schema } }: ReadContext): void {
  for (const key of META_OPTIONS) {
    if (typeof metaData[key] === 'string') options[key === 'root' ? 'rootProperty' : key] = metaData[key];
  }
  proxy.reader = options;
  if (typeof metaData.idProperty === 'string' && proxy.dialect !== 'ext5')
    schema.idProperty = metaData.idProperty;
  if (typeof metaData.clientIdProperty === 'string') schema.clientIdProperty = metaData.clientIdProperty;
}

/** A server's replies are taken as they are, since values go back to it. A file is as a person saved it. */
export const isFile = ({ proxy: { type, url = '' } }: ReadContext): boolean =>
  type === 'file' || (!type && /^[^?#]*\.(?:(?:geo|nd)?json|jsonl)(?:\.gz)?(?:$|[?#])/i.test(url));

/** With no root configured: the rows inside an object that is plainly an envelope, or else the object. */
async function guessRows(reply: Row, context: ReadContext): Promise<unknown> {
  const { options, model, isList, proxy, notes } = context;
  const { schema } = model;
  const outcomeKeys = [
    options.successProperty ?? 'success',
    options.messageProperty ?? 'message',
    'metaData',
  ];
  const keys = Object.keys(reply);
  const hasOutcome = keys.includes(outcomeKeys[0]) && !schema.declares(outcomeKeys[0]);
  const inner = keys.filter(
    (key) => isObject(reply[key]) && key !== 'metaData' && !(schema.declaresAll && !schema.isExtraKey(key)),
  );
  const lists = inner.filter((key) => Array.isArray(reply[key]) && reply[key].every(isObject));
  let root: string | undefined;
  if (!keys.includes(schema.idProperty) && (!proxy.dialect || hasOutcome)) {
    if (inner.includes('data')) root = 'data';
    else if (lists.length === 1 && (isList || hasOutcome)) root = lists[0];
  }
  const rows = root === undefined ? undefined : reply[root];
  const isPlain =
    Array.isArray(rows) &&
    (root === 'data' || (rows.length > 0 && !isFile(context) && !/links|errors|warnings/.test(root!)));
  // A node of a tree has lists of its own.
  const isNode = 'settings' in model && (keys.includes(schema.idProperty) || root !== undefined || !lists[1]);
  if (isList && !proxy.dialect && !isPlain && !isNode && inner.length > Number(Array.isArray(rows))) {
    const nested = (await import('./nested-rows.js')).findNestedRows(reply, context, isFile(context));
    if (nested) return nested;
  }
  if (root !== undefined) {
    notes.rootProperty = pathOfKeys([root]);
    return rows;
  }
  if (!hasOutcome) return keys.length > 0 ? reply : [];
  const own = Object.entries(reply).filter(
    ([key]) => schema.declares(key) || ![...outcomeKeys, 'total'].includes(key),
  );
  return own.some(([key]) => key !== 'data') ? Object.fromEntries(own) : [];
}

function findRows(reply: Row, context: ReadContext): unknown {
  const { options, model, isList, proxy } = context;
  const { rootProperty } = options;
  const childrenKey = (model as { settings?: { childrenProperty: string } }).settings?.childrenProperty;
  if (
    childrenKey &&
    (!rootProperty || rootProperty === childrenKey) &&
    isObject(readKey(reply, childrenKey))
  ) {
    // A tree's reply has its rows where a node has its children, unless it is the saved node itself.
    if (!isList && Object.hasOwn(reply, model.idProperty)) return guessRows(reply, context);
    if (!isList || proxy.dialect) return readKey(reply, childrenKey);
  }
  if (!rootProperty) return guessRows(reply, context);
  const rows = pathReader(rootProperty)(reply);
  context.notes.rootProperty = rootProperty;
  if (rows !== undefined) return rows === '' && proxy.dialect ? [] : rows;
  // A write may be answered with no rows, and one record may come without its envelope.
  if (!context.isList) return Object.hasOwn(reply, context.model.idProperty) ? guessRows(reply, context) : [];
  if (totalIn(reply, context.options) === 0) return [];
  // A list under another key is more likely a mistake in the root than an empty reply.
  if (proxy.dialect && !Object.entries(reply).some(([key, value]) => key !== 'metaData' && isObject(value)))
    return [];
  const keys = Object.keys(reply).join(', ') || '(none)';
  const values = { root: rootProperty, keys };
  const message = phrase('The reply has no "{root}". Its keys are: {keys}. Set reader.rootProperty.', values);
  throw new DataError('parse', message, { reply });
}

/** Some servers refuse a record with the status 200, and nothing in the body but its errors. */
async function hasOnlyErrors(
  reply: Row,
  { options, model: { schema }, isList, proxy }: ReadContext,
): Promise<boolean> {
  const key = ['errors', 'error'].find((each) => reply[each] && !schema.declares(each));
  if (isList || proxy.dialect || !key || options.successProperty !== undefined || 'success' in reply)
    return false;
  const hasRecord = Object.entries(reply).some(
    ([each, value]) => each === schema.idProperty || (each !== key && isObject(value)),
  );
  if (hasRecord) return false;
  const { readServerErrors } = await import('../../net/replies/server-errors.js');
  return wordsOf(readServerErrors({ [key]: reply[key] })) !== undefined;
}

function totalIn(reply: Row, { totalProperty = 'total' }: ReaderConfig): number | undefined {
  const total = parseInt(plainText(pathReader(totalProperty)(reply)), 10);
  return total >= 0 ? total : undefined;
}

/** The rows that are objects, and their keys. */
function* tabulate(given: readonly object[]): Steps<{ rows: Row[]; names: string[]; hasArrays: boolean }> {
  const rows: Row[] = [];
  const names = new Set<string>();
  let hasArrays = false;
  yield* inChunks(0, given.length, (start, end) => {
    const objects = given.slice(start, end).filter(isObject);
    for (const name of keysOf(objects)) names.add(name);
    checkLimit('columns', names.size, 'The data');
    hasArrays ||= objects.some(Array.isArray);
    rows.push(...objects);
  });
  return { rows, names: [...names], hasArrays };
}

/** Checks and types rows that are objects. `areMany` spares the store a pass over them, which it could not pause in. */
export async function readRows(
  result: ResultSet,
  context: ReadContext,
  areMany: boolean,
): Promise<ResultSet> {
  const { rows, names, hasArrays } = await paced(tabulate(result.rows), context, [0, 0.1]);
  const { schema } = context.model;
  if (isFile(context) && context.isList && !result.metaData && !hasArrays) {
    const [{ fillByName }, { readColumns }] = await Promise.all([
      import('./field-names.js'),
      import('./text-columns.js'),
    ]);
    const filled = await paced(fillByName(rows, names, schema), context, [0.1, 0.2]);
    await paced(readColumns(rows, filled, context, 'json'), context, [0.2, 1]);
  }
  if (!areMany || schema.declaresAll || rows.length === 0) return result;
  const { nestedKeys } = schema;
  const own = names.filter((name) => !nestedKeys.includes(name));
  return { ...result, inferred: await paced(inferInSteps(rows, own), context, [1, 1]) };
}

export async function readJson(body: unknown, context: ReadContext, isLines = false): Promise<ResultSet> {
  if (typeof body !== 'string') return readEnvelope(body, context);
  if (body.length > LARGE_REPLY)
    return (await import('./json/read-large.js')).readLargeText(context.pieces ?? [body], context, isLines);
  const areLines = hasLines(body, isLines);
  if (areLines) refuseHtml(body, 'JSON Lines');
  const parsed = await (areLines
    ? (await import('./parse-lines.js')).parseLines(body.split(/\r\n?|\n/))
    : parseJson(body));
  return readRows(await readEnvelope(parsed, context), context, false);
}

/** Reads a file as it arrives. */
export async function readJsonStream(text: TextStream, context: ReadContext): Promise<ResultSet> {
  const isLines = context.notes.type === 'jsonl';
  let head = '';
  for (let piece; (piece = await text.read()) !== undefined;) {
    head += piece;
    if (head.length > LARGE_FILE)
      return (await import('./json/read-large.js')).readLargeFile(head, text, context, isLines);
  }
  return readJson(head, context, isLines);
}

async function refusal(reply: unknown, messageProperty?: string): Promise<DataError> {
  return (await import('../../net/replies/refusal.js')).refusalOf(reply, messageProperty);
}

/** `lengthOf` is for lists that stand for longer ones. */
export async function readEnvelope(
  parsed: unknown,
  context: ReadContext,
  lengthOf = (rows: readonly unknown[]): number => rows.length,
): Promise<ResultSet> {
  const { options } = context;
  const reply = transformed(parsed, options);
  const unwrap = (rows: unknown): object[] => {
    let list = listOf(rows) as object[];
    if (!context.isList) {
      // One row of an array reader, or a write's answer that is no row at all, such as a list of counts.
      const isOneRow = options.type === 'array' && list.length > 0 && !isObject(list[0]);
      list = isOneRow ? [list] : list.filter(isObject);
    }
    const inner = options.record && pathReader(options.record);
    return inner ? list.map((row) => ((isObject(row) && inner(row)) || row) as object) : list;
  };
  const totalOf = (holder: Row, rows: unknown): number | undefined =>
    totalIn(holder, options) ?? guessTotal(holder, rows, lengthOf(listOf(rows)), context);
  if (Array.isArray(reply)) {
    // Some servers send `[meta, rows]`.
    const [meta, rows] = reply;
    const isPair =
      reply.length === 2 && isPlainObject(meta) && Array.isArray(rows) && rows.every(isPlainObject);
    if (!isPair || !context.isList) return { rows: unwrap(reply) };
    context.notes.rootProperty = '[1]';
    return { rows: unwrap(rows), total: totalOf(meta, rows) };
  }
  if (!isObject(reply)) {
    if (!context.isList && reply !== false) return { rows: [] };
    if (reply === false) throw await refusal(reply);
    const value = JSON.stringify(reply).slice(0, 80);
    throw new DataError('parse', phrase('Expected rows, but the reply is only {value}.', { value }), {
      reply,
    });
  }

  const found = readKey(reply, 'metaData');
  const metaData = isObject(found) ? found : undefined;
  if (metaData) applyMetaData(metaData, context);
  const hasFailed = saysFailed(reply, options, options.rootProperty ? undefined : context.model.schema);
  if (hasFailed || (await hasOnlyErrors(reply, context))) throw await refusal(reply, options.messageProperty);
  const rows = await findRows(reply, context);
  return {
    rows: unwrap(rows),
    total: rows === reply ? undefined : totalOf(reply, rows),
    fields: Array.isArray(metaData?.fields) ? metaData.fields : undefined,
    metaData,
  };
}
