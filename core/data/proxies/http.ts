// The `ajax` and `rest` proxies.
import {
  Connection,
  mergeHeaders,
  xhrHeader,
  type ConnectionRequest,
  type Params,
  type Reply,
} from '../../net/connection.js';
import type { Download } from '../../net/exchange.js';
import { DataError, named, toDataError } from '../../base/data-error.js';
import type { ByteStream } from '../../net/replies/byte-stream.js';
import { binaryFormatOf, likelyFormat, MAGIC_LENGTH } from '../formats/likely-format.js';
import { piecesOf } from '../../net/replies/pieces.js';
import { readReply, readerOptions } from '../formats/read-reply.js';
import type { GivenContext } from '../formats/reader.js';
import type { Id } from '../model/model.js';
import type {
  Action,
  ProxyDriver,
  ReadOperation,
  RequestOptions,
  ResultSet,
  WriteOperation,
} from './operation.js';
import type { AjaxOptions, RestOptions } from './server-options.js';
import { readParams, withGivenParams } from './read-params.js';

/** How much of a load's progress is the download. The rest is reading it. */
const DOWNLOAD_SHARE = 0.4;
const FILE_NAME = /\.(?:[ctp]sv|tab|txt|(?:geo|nd)?json|jsonl|xml|gz|xlsx|parquet|arrows?|feather)$/i;
const REST_METHODS = { read: 'GET', create: 'POST', update: 'PUT', destroy: 'DELETE' };

export function urlFor(proxy: AjaxOptions, action: Action, { url }: { url?: string }): string {
  const found = url ?? proxy.api?.[action] ?? proxy.url ?? proxy.connection?.defaults.url;
  if (typeof found === 'string') return found;
  throw new DataError('config', `The proxy has no URL to ${action} with. Set url or api.${action}.`);
}

function restUrl(url: string, proxy: RestOptions, id: Id | null | undefined): string {
  const { appendId = true, format, trailingSlash } = proxy;
  const [, base, query] = /^([^?#]*)(.*)$/s.exec(url) ?? [];
  let path = base;
  if (appendId && id !== null && id !== undefined) {
    // A URL resolves these away however they are escaped, and the request would reach another resource.
    if (/^\.{0,2}$/.test(String(id)))
      throw new DataError('config', `The id "${id}" cannot be part of a URL.`);
    path = `${path.replace(/\/$/, '')}/${encodeURIComponent(id)}`;
  }
  if (format) path = `${path.replace(/\/$/, '')}.${format}`;
  return `${trailingSlash ? path.replace(/\/?$/, '/') : path}${query}`;
}

const pathOf = (url: string): string => url.replace(/[?#].*/s, '');

/** Adds what the reply's status and headers say to the result, or to the error, of reading its body. */
async function withResponse(
  reading: Promise<ResultSet>,
  url: string,
  { status, headers }: Pick<Reply, 'status' | 'headers'>,
): Promise<ResultSet> {
  const response = { status, headers };
  try {
    const result = await reading;
    const counted = parseInt(headers.get('x-total-count') ?? '', 10);
    return { ...result, response, total: result.total ?? (counted >= 0 ? counted : undefined) };
  } catch (error) {
    if (!(error instanceof DataError) || error.kind === 'network') throw error;
    if (error.kind !== 'parse' && error.kind !== 'limit')
      throw new DataError(error.kind, error.phrase ?? error.message, {
        ...error,
        ...response,
        cause: error.cause,
      });
    // A developer needs the address. A user is shown the cause, which has none.
    throw error.message.includes(url) ? error : named(url, error, { ...error, ...response, cause: error });
  }
}

async function resultOf(
  reply: Reply,
  url: string,
  proxy: RestOptions,
  context: GivenContext,
): Promise<ResultSet> {
  const pieces = piecesOf(reply);
  const { status, headers } = reply;
  if (status === 304) return { rows: [], unchanged: true, response: { status, headers } };
  // The record that was to be deleted is gone already.
  if (status >= 400) return { rows: [] };
  // Express and others fill a reply that has no body with the name of its status.
  if (!context.isList && /^(OK|Created|Accepted)$/.test(reply.text)) return { rows: [] };
  const format = likelyFormat(pieces[0], {
    name: pathOf(url),
    contentType: headers.get('content-type') ?? '',
    kind: context.isList ? 'list' : 'record',
  });
  return withResponse(readReply(reply.text, proxy, { ...context, pieces }, format), url, reply);
}

/** Reads a reply that is a file as it arrives. Gives nothing for any other, which is read as a whole text. */
async function fileIn(
  body: ByteStream,
  response: Response,
  url: string,
  proxy: RestOptions,
  context: GivenContext,
): Promise<ResultSet | undefined> {
  const name = pathOf(url);
  const contentType = response.headers.get('content-type') ?? '';
  const { type } = readerOptions(proxy);
  const isNamed = (proxy.type ?? 'ajax') === 'ajax' && FILE_NAME.test(name);
  const isText = isNamed || /csv|tab-separated|ndjson|jsonl/.test(`${type} ${contentType}`);
  // A listener of the connection's may read or change the text.
  const isHeard = proxy.connection?.hasListener('requestcomplete');
  if (
    response.status === 204 ||
    !((isText && !isHeard) || binaryFormatOf(await body.peek(MAGIC_LENGTH), type))
  )
    return undefined;
  const { readBytes } = await import('../formats/read-bytes.js');
  const origin = { name, contentType, kind: isText && !proxy.type ? 'file' : 'list' } as const;
  return withResponse(readBytes(body, origin, proxy, context), url, response).catch((error: unknown) => {
    throw toDataError(error, 'parse');
  });
}

/** One request, in the two steps between which a cache can stand. */
export interface HttpCall {
  action: Action;
  operation: RequestOptions;
  request: ConnectionRequest;
  /** A `signal` takes the place of the operation's. */
  send(signal?: AbortSignal): Promise<Reply>;
  parse(reply: Reply): Promise<ResultSet>;
}

export function httpProxy(
  proxy: RestOptions,
  { rest, around }: { rest: boolean; around?: (call: HttpCall) => Promise<ResultSet> },
): ProxyDriver {
  const ownConnection = new Connection();

  async function exchange(
    action: Action,
    operation: ReadOperation | WriteOperation,
    id: Id | null | undefined,
    generated: Params,
    content?: Pick<ConnectionRequest, 'body' | 'json' | 'headers'>,
  ): Promise<ResultSet> {
    const base = urlFor(proxy, action, operation);
    const method =
      proxy.actionMethods?.[action] ?? (rest ? REST_METHODS[action] : action === 'read' ? 'GET' : 'POST');
    const { model, signal, locale, onProgress, takesColumns, onRows } = operation as ReadOperation;
    const isList = action === 'read' && (operation as ReadOperation).id === undefined;
    const context = { model, isList, signal, locale, onProgress, takesColumns, onRows };
    let downloaded = 0;
    let file: ResultSet | undefined;
    const take = async (body: ByteStream, response: Response): Promise<boolean> =>
      Boolean((file = await fileIn(body, response, base, proxy, context)));
    const request: Download = {
      ...content,
      url: rest ? restUrl(base, proxy, id) : base,
      method,
      params: withGivenParams(generated, proxy, operation),
      headers: mergeHeaders(xhrHeader(proxy), content?.headers, proxy.headers),
      useDefaultXhrHeader: proxy.useDefaultXhrHeader,
      timeout: proxy.timeout,
      withCredentials: proxy.withCredentials,
      disableCaching: proxy.noCache ?? (proxy.dialect && true),
      disableCachingParam: proxy.cacheString,
      signal,
      download: {
        isDoneIfGone: method.toUpperCase() === 'DELETE' && action === 'destroy' && id !== null,
        encoding: readerOptions(proxy).encoding,
        onDownload: onProgress && ((fraction) => onProgress((downloaded = fraction * DOWNLOAD_SHARE))),
        // A cache keeps a reply's text.
        take: isList && !around ? take : undefined,
      },
    };
    if (proxy.paramsAsJson && method !== 'GET') moveParamsToJson(request);

    const send: HttpCall['send'] = (until = signal) =>
      (proxy.connection ?? ownConnection).request({ ...request, signal: until });
    const read = (reply: Reply): Promise<ResultSet> =>
      resultOf(reply, base, proxy, {
        ...context,
        onProgress: (fraction) => onProgress?.(downloaded + fraction * (1 - downloaded)),
      });
    // This comes before a write is sent, so that there is never a reply that cannot be read.
    const writing = action === 'read' ? undefined : await import('./write-reply.js');
    const parse: HttpCall['parse'] = writing
      ? (reply) => writing.savedRows(reply, read, operation as WriteOperation, proxy)
      : read;
    if (around) return around({ action, operation, request, send, parse });
    const reply = await send();
    return file ?? parse(reply);
  }

  return {
    batchActions: !rest,
    needsIds: true,

    async read(operation) {
      const idIsInPath = rest && proxy.appendId !== false && proxy.dialect !== 'ext4';
      const ext = proxy.dialect && operation.filters?.length ? await import('./ext-filters.js') : undefined;
      const params = readParams(proxy, idIsInPath ? { ...operation, id: undefined } : operation, ext);
      const { node } = operation;
      if (node === undefined || !rest || !proxy.dialect || proxy.appendId === false)
        return exchange('read', operation, operation.id, params);
      // Ext JS asks for a node's children at the node's URL, and 4 sends the parameter as well.
      const given = { ...operation.params, ...(idIsInPath && { [proxy.nodeParam ?? 'node']: undefined }) };
      return exchange('read', { ...operation, params: given }, node, params);
    },

    async write(operation) {
      const {
        id,
        params = {},
        content,
      } = await (await import('./write-request.js')).requestFor(operation, proxy, rest);
      return exchange(operation.action, operation, id, params, content);
    },
  };
}

/** Parameters stay in the query when the body is not a JSON object that could take them. */
function moveParamsToJson(request: ConnectionRequest): void {
  const { body = '{}', params } = request;
  if (typeof body !== 'string' || !body.startsWith('{')) return;
  Object.assign(request, { json: { ...params, ...JSON.parse(body) }, body: undefined, params: undefined });
}
