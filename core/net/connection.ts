import { checkOptions, optionNames } from '../base/check-options.js';
import { DataError, toDataError, type ErrorReader } from '../base/data-error.js';
import { Emitter } from '../events/emitter.js';
import type { Params } from './params.js';
import type { Detour } from './redirects.js';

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
  /** Send `X-Requested-With: XMLHttpRequest`. Default: only for a proxy or provider with a `dialect`. */
  useDefaultXhrHeader?: boolean;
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
  /** Ext JS's name for `json`. A string is taken to be JSON already, and is sent as it is. */
  jsonData?: unknown;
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
  /** @internal */
  detour?: Detour;
}

export interface ConnectionEvents {
  /** A listener may change the request, or return `false` to stop it. */
  beforerequest: { request: ConnectionRequest };
  requestcomplete: { request: ConnectionRequest; reply: Reply };
  requestexception: { request: ConnectionRequest; error: DataError };
}

const DEFAULTS = optionNames<ConnectionConfig>({
  url: true,
  method: true,
  headers: true,
  params: true,
  timeout: true,
  withCredentials: true,
  disableCaching: true,
  disableCachingParam: true,
  useDefaultXhrHeader: true,
  autoAbort: true,
  authHeaders: true,
  readError: true,
});
const OF_REQUEST = optionNames<Omit<ConnectionRequest, keyof ConnectionConfig>>({
  json: true,
  jsonData: true,
  body: true,
  signal: true,
  onProgress: true,
});

/** Header names ignore case, so a later `accept` takes the place of an earlier `Accept`. */
export function mergeHeaders(...layers: (Record<string, string> | undefined)[]): Record<string, string> {
  const entries = layers.flatMap((layer) => Object.entries(layer ?? {}));
  return Object.fromEntries(new Map(entries.map((entry) => [entry[0].toLowerCase(), entry])).values());
}

/** The header by which a server written for Ext JS knows a script's request, if it is to be sent. */
export function xhrHeader(config: {
  dialect?: string;
  useDefaultXhrHeader?: boolean;
  connection?: Connection;
}): Record<string, string> | undefined {
  const { dialect, useDefaultXhrHeader, connection } = config;
  const isSent = useDefaultXhrHeader ?? connection?.defaults.useDefaultXhrHeader ?? dialect;
  return isSent ? { 'X-Requested-With': 'XMLHttpRequest' } : undefined;
}

/** Makes HTTP requests with shared defaults, and gives every failure a `DataError` that names its cause. */
export class Connection extends Emitter<ConnectionEvents> {
  /** The defaults, which may be changed at any time. */
  readonly defaults: ConnectionConfig;
  readonly #running = new Set<AbortController>();

  constructor(defaults: ConnectionConfig = {}) {
    super();
    this.defaults = { ...defaults };
    checkOptions('Connection', this.defaults, [...DEFAULTS, ...OF_REQUEST]);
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
    // What the proxies add to a request is not for users, so it is never the nearest option.
    checkOptions('A request', { ...given, download: undefined }, [...DEFAULTS, ...OF_REQUEST]);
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
