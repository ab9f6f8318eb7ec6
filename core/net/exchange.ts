import { DataError } from '../base/data-error.js';
import { paced } from '../base/steps.js';
import { decode } from './replies/decode.js';
import { joined, keepPieces } from './replies/pieces.js';
import { checkLimit } from '../base/limits.js';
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
  };
}

const LARGE_REPLY = 1_000_000;

/** A timer set for longer than 32 bits can count fires at once. */
export const isTimeLimit = (timeout: number): boolean => timeout > 0 && timeout < 2 ** 31;

/** Makes one request. `controller` is the connection's means to abort it. */
export async function exchange(request: Download, controller: AbortController): Promise<Reply> {
  const { url, timeout = 30_000 } = request;
  const { encoding, isDoneIfGone, onDownload } = request.download ?? {};
  if (url === undefined) throw new DataError('config', 'The request has no URL.');
  const signal = request.signal ? AbortSignal.any([request.signal, controller.signal]) : controller.signal;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let timedOut = false;
  const restartClock = (): void => {
    clearTimeout(timer);
    if (isTimeLimit(timeout)) timer = setTimeout(() => ((timedOut = true), controller.abort()), timeout);
  };

  let reply: Reply;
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
    const blocks = await bodyOf(response, url, onDownload && ((part) => (restartClock(), onDownload(part))));
    // The server has answered, however long reading that takes.
    clearTimeout(timer);
    const steps = decode(blocks, response.headers.get('content-type'), encoding);
    const pieces = await paced(steps, { signal });
    reply = {
      url: response.url || target,
      status: response.status,
      headers: response.headers,
      text: joined(pieces),
      ...(detour && { detour }),
    };
    keepPieces(reply, pieces);
  } catch (cause) {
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

/** Stops the download as soon as it is known to be past the limit. */
async function bodyOf(
  response: Response,
  url: string,
  onDownload: ((fraction: number) => void) | undefined,
): Promise<Uint8Array[]> {
  const reader = response.body?.getReader();
  if (!reader) return [];
  const announced = Number(response.headers.get('content-length'));
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for (;;) {
      checkLimit('fileSize', Math.max(size, announced), `The reply from ${url}`);
      const { done, value } = await reader.read();
      if (done) break;
      chunks.push(value);
      size += value.length;
      // A compressed reply outgrows its announced length, and one with none is only known to be growing.
      if (size > LARGE_REPLY)
        onDownload?.(announced ? Math.min(1, size / announced) : size / (size + 50 * LARGE_REPLY));
    }
  } catch (error) {
    reader.cancel().catch(() => {});
    throw error;
  }
  return chunks;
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
