import { DataError } from '../data/data-error.js';
import { messageIn } from '../data/formats/reader.js';
import { isObject } from '../data/own-keys.js';
import { Emitter } from '../events/emitter.js';
import { messageOf } from '../events/report.js';
import { encodeParams, withQuery, type Params } from './params.js';

export type { Params };

/** What a connection gives every request, unless the request says otherwise. */
export interface ConnectionConfig {
  url?: string;
  /** Default: POST with a body, otherwise GET. */
  method?: string;
  headers?: Record<string, string>;
  /** They go in the query for a GET or beside a body, and otherwise make a URL-encoded body. */
  params?: Params;
  /** In milliseconds; 0 for none. Default: 30,000. For an upload, the longest time without progress. */
  timeout?: number;
  /** Send cookies to other origins. */
  withCredentials?: boolean;
  /** Add the time to the URL, as the parameter `disableCachingParam` (default: `_dc`). */
  disableCaching?: boolean;
  disableCachingParam?: string;
  /** Abort the connection's other requests when this one starts. */
  autoAbort?: boolean;
  /** Asked before each request for more headers, such as a fresh token. */
  authHeaders?: (request: ConnectionRequest) => HeadersInit | undefined | Promise<HeadersInit | undefined>;
}

export interface ConnectionRequest extends ConnectionConfig {
  /** A value to send as JSON. */
  json?: unknown;
  /** Any other body. A `FormData` uploads its files. */
  body?: XMLHttpRequestBodyInit;
  signal?: AbortSignal;
  /** Hears how many bytes of the body have been sent. */
  onProgress?: (progress: { loaded: number; total: number }) => void;
}

export interface Reply {
  url: string;
  status: number;
  headers: Headers;
  text: string;
}

export interface ConnectionEvents {
  /** A listener may change the request, or return `false` to stop it. */
  beforerequest: { request: ConnectionRequest };
  requestcomplete: { request: ConnectionRequest; reply: Reply };
  requestexception: { request: ConnectionRequest; error: DataError };
}

/** Makes HTTP requests with shared defaults, and gives every failure a `DataError` that names its cause. */
export class Connection extends Emitter<ConnectionEvents> {
  /** The defaults, which may be changed at any time. */
  readonly defaults: ConnectionConfig;
  readonly #running = new Set<AbortController>();

  constructor(defaults: ConnectionConfig = {}) {
    super();
    this.defaults = { ...defaults };
  }

  /** Whether a request is under way. */
  get loading(): boolean {
    return this.#running.size > 0;
  }

  /** Aborts every request under way. */
  abort(): void {
    for (const controller of this.#running) controller.abort();
  }

  /** Resolves for the statuses 2xx and 304. */
  async request(options: ConnectionRequest | string = {}): Promise<Reply> {
    const given = typeof options === 'string' ? { url: options } : options;
    const request: ConnectionRequest = {
      ...this.defaults,
      ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
      headers: { ...this.defaults.headers, ...given.headers },
      params: { ...this.defaults.params, ...given.params },
    };
    if (!this.emit('beforerequest', { request })) {
      throw new DataError('abort', `The request to ${request.url} was stopped by a beforerequest listener.`);
    }
    if (request.autoAbort) this.abort();
    let reply: Reply;
    try {
      reply = await this.#exchange(request);
    } catch (error) {
      this.emit('requestexception', { request, error: error as DataError });
      throw error;
    }
    this.emit('requestcomplete', { request, reply });
    return reply;
  }

  async #exchange(request: ConnectionRequest): Promise<Reply> {
    const { url, timeout = 30_000 } = request;
    if (url === undefined) throw new DataError('config', 'The request has no URL.');
    const controller = new AbortController();
    const signal = request.signal ? AbortSignal.any([request.signal, controller.signal]) : controller.signal;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let timedOut = false;
    const restartClock = (): void => {
      clearTimeout(timer);
      if (timeout > 0) timer = setTimeout(() => ((timedOut = true), controller.abort()), timeout);
    };

    let reply: Reply;
    this.#running.add(controller);
    try {
      restartClock();
      const [target, init] = await prepare(url, request, signal);
      const { onProgress } = request;
      const response = onProgress
        ? await (
            await import('./upload.js')
          ).upload(target, init, (progress) => (restartClock(), onProgress(progress)))
        : await fetch(target, init);
      reply = {
        url: response.url || target,
        status: response.status,
        headers: response.headers,
        text: await response.text(),
      };
    } catch (cause) {
      if (timedOut) throw new DataError('timeout', `${url} did not answer within ${timeout / 1000} s.`);
      if (signal.aborted) throw new DataError('abort', `The request to ${url} was aborted.`);
      throw cause instanceof DataError ? cause : unreachable(url, cause);
    } finally {
      clearTimeout(timer);
      this.#running.delete(controller);
    }
    if (reply.status >= 300 && reply.status !== 304) throw statusError(url, reply);
    return reply;
  }
}

async function prepare(
  url: string,
  request: ConnectionRequest,
  signal: AbortSignal,
): Promise<[string, RequestInit]> {
  const { json, params = {} } = request;
  try {
    const headers = new Headers(request.headers);
    if (request.authHeaders) {
      const aborted = new Promise<never>((_, reject) => signal.addEventListener('abort', reject));
      const more = await Promise.race([request.authHeaders(request), aborted]);
      new Headers(more).forEach((value, name) => headers.set(name, value));
    }
    let body = json === undefined ? request.body : JSON.stringify(json);
    if (json !== undefined && !headers.has('content-type')) headers.set('content-type', 'application/json');
    const method = (request.method ?? (body === undefined ? 'GET' : 'POST')).toUpperCase();
    const query = request.disableCaching ? { [request.disableCachingParam ?? '_dc']: Date.now() } : {};
    const inBody = body === undefined && method !== 'GET' && method !== 'HEAD';
    if (inBody && Object.keys(params).length > 0) body = encodeParams(params);
    const credentials = request.withCredentials ? 'include' : 'same-origin';
    return [
      withQuery(url, inBody ? query : { ...query, ...params }),
      { method, headers, body, credentials, signal },
    ];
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

const STATUS_NAMES: Record<number, string> = { 401: 'not signed in', 403: 'forbidden', 404: 'not found' };

function statusError(url: string, { status, text, headers }: Reply): DataError {
  let reply: unknown = text;
  try {
    reply = JSON.parse(text);
  } catch {
    // An error page need not be JSON.
  }
  const plain = headers.get('content-type')?.startsWith('text/plain') ? text.trim().slice(0, 300) : '';
  const said = isObject(reply) ? messageIn(reply) : plain;
  const name = STATUS_NAMES[status] ?? (status >= 500 ? 'server error' : 'refused');
  return new DataError('status', `${url} answered ${status} (${name})${said ? `: ${said}` : '.'}`, {
    status,
    reply,
  });
}
