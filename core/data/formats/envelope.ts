// Finds the rows, the total and the outcome in parsed JSON.
import { DataError, wordsOf } from '../../base/data-error.js';
import { plainText } from '../../values/display.js';
import { inferFields, keysOf } from '../fields/infer.js';
import { checkLimit } from '../../base/limits.js';
import { isObject, listOf, readKey, type Row } from '../../values/own-keys.js';
import { pathReader } from '../../values/path.js';
import { inChunks, paced, type Steps } from '../../base/steps.js';
import { guessTotal } from './guess-total.js';
import { isJsonLines, parseJsonLines } from './json-lines.js';
import { parseJson } from '../../net/replies/json.js';
import { saysFailed, transformed } from './read-reply.js';
import type { ReadContext, ReaderConfig } from './reader.js';
import type { ResultSet } from './result-set.js';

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

/** With no root configured: the rows inside an object that is plainly an envelope, or else the object. */
function guessRows(reply: Row, { options, model: { schema }, isList, proxy }: ReadContext): unknown {
  const outcomeKeys = [
    options.successProperty ?? 'success',
    options.messageProperty ?? 'message',
    'metaData',
  ];
  const keys = Object.keys(reply);
  const hasOutcome = keys.includes(outcomeKeys[0]) && !schema.declares(outcomeKeys[0]);
  if (!keys.includes(schema.idProperty)) {
    const inner = keys.filter(
      (key) => isObject(reply[key]) && key !== 'metaData' && !(schema.declaresAll && !schema.isExtraKey(key)),
    );
    const lists = inner.filter((key) => Array.isArray(reply[key]) && reply[key].every(isObject));
    if (!proxy.dialect || hasOutcome) {
      if (inner.includes('data')) return reply.data;
      if (lists.length === 1 && (isList || hasOutcome)) return reply[lists[0]];
    }
    if (isList && lists.length > 1 && !proxy.dialect) {
      throw new DataError(
        'parse',
        `The reply has several lists: ${lists.join(', ')}. Set reader.rootProperty.`,
        { reply },
      );
    }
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
  if (rows !== undefined) return rows === '' && proxy.dialect ? [] : rows;
  // A write may be answered with no rows, and one record may come without its envelope.
  if (!context.isList) return Object.hasOwn(reply, context.model.idProperty) ? guessRows(reply, context) : [];
  if (totalIn(reply, context.options) === 0) return [];
  // A list under another key is more likely a mistake in the root than an empty reply.
  if (proxy.dialect && !Object.entries(reply).some(([key, value]) => key !== 'metaData' && isObject(value)))
    return [];
  const keys = Object.keys(reply).join(', ') || '(none)';
  throw new DataError(
    'parse',
    `The reply has no "${rootProperty}". Its keys are: ${keys}. Set reader.rootProperty.`,
    { reply },
  );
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

export async function readJson(body: unknown, context: ReadContext, isLines = false): Promise<ResultSet> {
  if (typeof body !== 'string') return readEnvelope(body, context);
  const { pieces = [body] } = context;
  // The first line may be longer than a piece.
  const head = /[\r\n]\s*\S/.test(pieces[0].trimStart()) ? pieces[0] : body;
  const hasLines = (isLines && !/^\s*\[/.test(head)) || isJsonLines(head);
  const parsed = await (hasLines ? paced(parseJsonLines(pieces), context, [0, 0.6]) : parseJson(body));
  const result = await readEnvelope(parsed, context);
  const { rows, names, hasArrays } = await paced(tabulate(result.rows), context, [0.6, 0.65]);
  // A server's replies are taken as they are, since values go back to it. A file is as a person saved it.
  const { type, url = '' } = context.proxy;
  const isFile = type === 'file' || (!type && /^[^?#]*\.(?:json|jsonl|ndjson)(?:$|[?#])/i.test(url));
  const { schema } = context.model;
  if (isFile && context.isList && !result.metaData && !hasArrays) {
    const [{ fillByName }, { readColumns }] = await Promise.all([
      import('./field-names.js'),
      import('./text-columns.js'),
    ]);
    const filled = await paced(fillByName(rows, names, schema), context, [0.65, 0.7]);
    await paced(readColumns(rows, filled, context, 'json'), context, [0.7, 1]);
  }
  if (!hasLines || hasArrays || rows.length === 0) return result;
  // This spares the store a pass over the rows for their keys, which it could not pause in.
  const own = names.filter((name) => !schema.nestedKeys.includes(name));
  return { ...result, inferred: inferFields(rows, own) };
}

async function refusal(reply: unknown, messageProperty?: string): Promise<DataError> {
  return (await import('../../net/replies/refusal.js')).refusalOf(reply, messageProperty);
}

async function readEnvelope(parsed: unknown, context: ReadContext): Promise<ResultSet> {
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
  if (Array.isArray(reply)) return { rows: unwrap(reply) };
  if (!isObject(reply)) {
    if (!context.isList && reply !== false) return { rows: [] };
    if (reply === false) throw await refusal(reply);
    throw new DataError(
      'parse',
      `Expected rows, but the reply is only ${JSON.stringify(reply).slice(0, 80)}.`,
      { reply },
    );
  }

  const found = readKey(reply, 'metaData');
  const metaData = isObject(found) ? found : undefined;
  if (metaData) applyMetaData(metaData, context);
  const hasFailed = saysFailed(reply, options, options.rootProperty ? undefined : context.model.schema);
  if (hasFailed || (await hasOnlyErrors(reply, context))) throw await refusal(reply, options.messageProperty);
  const rows = findRows(reply, context);
  return {
    rows: unwrap(rows),
    total: rows === reply ? undefined : (totalIn(reply, options) ?? guessTotal(reply, rows, context)),
    fields: Array.isArray(metaData?.fields) ? metaData.fields : undefined,
    metaData,
  };
}
