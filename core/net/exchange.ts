import { DataError } from '../base/data-error.js';
import { ByteStream } from './replies/byte-stream.js';
import { decode } from './replies/decode.js';
import { joined, keepPieces } from './replies/pieces.js';
import { TextStream } from './replies/text-stream.js';
import { checkLimit } from '../base/limits.js';
import { phrase } from '../base/phrase.js';
import { messageOf } from '../events/report.js';
import { mergeHeaders, xhrHeader, type ConnectionRequest, type Reply } from './connection.js';
import { encodeParams, withQuery } from './params.js';
import { answersRequest, follow } from './redirects.js';

/** A request with what the proxies add to it. */
export interface Download extends ConnectionRequest {
  download?: {
    encoding?: string;
    /** For the DELETE of one record, which a 404 or 410 leaves nothing more to do for. */
    isDoneIfGone?: boolean;
    /** Hears what share of a large reply has come. With it, the timeout is the longest time without any. */
    onDownload?: (fraction: number) => void;
    /** May read the body of a success itself, and then says so. The reply has no text. */
    take?: (body: ByteStream, response: Response) => Promise<boolean>;
  };
}

const LARGE_REPLY = 1_000_000;

/** A timer set for longer than 32 bits can count fires at once. */
export const isTimeLimit = (timeout: number): boolean => timeout > 0 && timeout < 2 ** 31;

/** Makes one request. `controller` is the connection's means to abort it. */
export async function exchange(request: Download, controller: AbortController): Promise<Reply> {
  const { url, timeout = 30_000 } = request;
  const { encoding, isDoneIfGone, onDownload, take } = request.download ?? {};
  if (url === undefined) throw new DataError('config', 'The request has no URL.');
  const signal = request.signal ? AbortSignal.any([request.signal, controller.signal]) : controller.signal;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let timedOut = false;
  const restartClock = (): void => {
    clearTimeout(timer);
    if (isTimeLimit(timeout)) timer = setTimeout(() => ((timedOut = true), controller.abort()), timeout);
  };

  let reply: Reply;
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  try {
    signal.throwIfAborted();
    restartClock();
    const [target, init] = await prepare(url, request, signal);
    const { onProgress } = request;
    const upload = onProgress && (await import('./upload.js')).upload;
    const [response, detour] = await follow(target, init, (address, hop) =>
      upload
        ? upload(address, hop, (progress) => (restartClock(), onProgress(progress)))
        : fetch(address, hop),
    );
    reader = response.body?.getReader();
    const announced = Number(response.headers.get('content-length'));
    let size = 0;
    const body = new ByteStream(async () => {
      // The download stops as soon as it is known to be past the limit.
      checkLimit('fileSize', Math.max(size, announced), phrase('The reply from {url}', { url }));
      const read = await reader?.read().catch((cause: unknown) => Promise.reject(unreachable(url, cause)));
      size += read?.value?.length ?? 0;
      // At the end the server has answered, however long reading that takes.
      if (!read?.value) clearTimeout(timer);
      else if (size > LARGE_REPLY && onDownload) restartClock();
      return read?.value;
    }, announced);
    let pieces = [''];
    if (!(response.ok && (await take?.(body, response)))) {
      const text = decode(body, { contentType: response.headers.get('content-type'), stated: encoding });
      pieces = await new TextStream(text, () => body.fraction, signal).all(onDownload);
    }
    reply = {
      url: response.url || target,
      status: response.status,
      headers: response.headers,
      text: joined(pieces),
      ...(detour && { detour }),
    };
    keepPieces(reply, pieces);
  } catch (cause) {
    reader?.cancel().catch(() => {});
    if (timedOut) throw new DataError('timeout', `${url} did not answer within ${timeout / 1000} s.`);
    if (signal.aborted) throw new DataError('abort', `The request to ${url} was aborted.`);
    throw cause instanceof DataError ? cause : unreachable(url, cause);
  } finally {
    clearTimeout(timer);
  }
  const isGone = isDoneIfGone && [404, 410].includes(reply.status) && answersRequest(reply);
  if (reply.status < 300 || reply.status === 304 || isGone) return reply;
  // A server that is failing may not give this code either, and its status must still be told.
  const words = await import('./replies/status-error.js').catch(() => undefined);
  if (words) throw words.statusError(url, reply, request.readError);
  const { status, headers, text } = reply;
  throw new DataError('status', `${url} answered ${status}.`, { status, headers, reply: text });
}

async function prepare(
  url: string,
  request: ConnectionRequest,
  signal: AbortSignal,
): Promise<[string, RequestInit]> {
  const { json, jsonData, params = {} } = request;
  try {
    const headers = new Headers(mergeHeaders(xhrHeader(request), request.headers));
    if (request.authHeaders) {
      const aborted = new Promise<never>((_, reject) => signal.addEventListener('abort', reject));
      const more = await Promise.race([request.authHeaders(request), aborted]);
      new Headers(more).forEach((value, name) => headers.set(name, value));
    }
    const value = json === undefined ? (jsonData ?? undefined) : json;
    const jsonText = json === undefined && typeof value === 'string' ? value : JSON.stringify(value);
    let body = value === undefined ? request.body : jsonText;
    if (value !== undefined && !headers.has('content-type')) headers.set('content-type', 'application/json');
    const method = (request.method ?? (body === undefined ? 'GET' : 'POST')).toUpperCase();
    const query = request.disableCaching ? { [request.disableCachingParam ?? '_dc']: Date.now() } : {};
    const inBody = body === undefined && method !== 'GET' && method !== 'HEAD';
    if (inBody && Object.keys(params).length > 0) body = encodeParams(params);
    const credentials = request.withCredentials ? 'include' : 'same-origin';
    const target = withQuery(url, inBody ? query : { ...query, ...params });
    // `fetch` reports a bad URL or method as it does a lost connection, after which a write is in doubt.
    new Request(target, { method, body: body === undefined ? null : '' });
    return [target, { method, headers, body, credentials, signal }];
  } catch (cause) {
    throw new DataError('config', `The request to ${url} could not be prepared: ${messageOf(cause)}`, {
      cause,
    });
  }
}

function unreachable(url: string, cause: unknown): DataError {
  const onFile = globalThis.location?.protocol === 'file:' && !/^https?:/i.test(url);
  const advice = onFile
    ? 'A page opened from a file may not read other files. Serve the folder over HTTP.'
    : 'Check the connection, the address and, for another origin, its CORS headers.';
  return new DataError('network', `${url} could not be reached. ${advice}`, { cause });
}
