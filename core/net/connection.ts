import { DataError, toDataError, type ErrorReader } from '../data/data-error.js';
import { Emitter } from '../events/emitter.js';
import type { Params } from './params.js';

export type { Params };

/** What a connection gives every request, unless the request says otherwise. */
export interface ConnectionConfig {
  url?: string;
  /** Default: POST with a body, otherwise GET. */
  method?: string;
  headers?: Record<string, string>;
  /** They go in the query for a GET or beside a body, and otherwise make a URL-encoded body. */
  params?: Params;
  /** In milliseconds; 0 for none. Default: 30,000. With `onProgress`, the longest time without any. */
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
  /** Finds the server's own words in a refusal whose shape is not a known one. */
  readError?: ErrorReader;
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

/** Header names ignore case, so a later `accept` takes the place of an earlier `Accept`. */
export function mergeHeaders(...layers: (Record<string, string> | undefined)[]): Record<string, string> {
  const entries = layers.flatMap((layer) => Object.entries(layer ?? {}));
  return Object.fromEntries(new Map(entries.map((entry) => [entry[0].toLowerCase(), entry])).values());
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
      headers: mergeHeaders(this.defaults.headers, given.headers),
      params: { ...this.defaults.params, ...given.params },
    };
    if (!this.emit('beforerequest', { request })) {
      throw new DataError('abort', `The request to ${request.url} was stopped by a beforerequest listener.`);
    }
    if (request.autoAbort) this.abort();
    let reply: Reply;
    const controller = new AbortController();
    this.#running.add(controller);
    try {
      const { exchange } = await import('./exchange.js');
      reply = await exchange(request, controller).finally(() => this.#running.delete(controller));
    } catch (cause) {
      this.#running.delete(controller);
      const error = toDataError(cause, 'network');
      this.emit('requestexception', { request, error });
      throw error;
    }
    this.emit('requestcomplete', { request, reply });
    return reply;
  }
}
