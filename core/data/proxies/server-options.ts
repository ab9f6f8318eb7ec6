// The options of the proxies that ask a server. Beside each set are its names, for the check of a config.
import { optionNames } from '../../base/check-options.js';
import type { ErrorReader } from '../../base/data-error.js';
import type { Connection, Params } from '../../net/connection.js';
import type { ReaderConfig, WriterConfig } from '../formats/format-config.js';
import type { Filter } from '../query/filters.js';
import type { Sorter } from '../query/sorters.js';
import type { ProxyCapabilities } from './capabilities.js';
import type { Action } from './operation.js';

/** What every built-in proxy takes. */
export interface CommonOptions {
  /** The kind of proxy: a built-in type, or one that `defineProxy` was given. Default: `ajax`. */
  type?: string;
  /** Send and read what that version of Ext JS does. `ext5` stands for 5 and later. */
  dialect?: 'ext4' | 'ext5';
  /** How replies are read: a reader's type, such as `csv`, or its config. */
  reader?: string | ReaderConfig;
  /** How records are written: a writer's type, such as `xml`, or its config. */
  writer?: string | WriterConfig;
  /** Whether one write may carry several records. Default: true, but false for `rest` and `cachedrest`. */
  batchActions?: boolean;
  /** The order in which a sync writes. Default: `create,update,destroy`. */
  batchOrder?: string;
  /** The parameter by which a tree asks for a node's children. Default: `node`. */
  nodeParam?: string;
  /** What this proxy's server can answer, such as filter trees. It overrides what the proxy's type declares. */
  capabilities?: ProxyCapabilities;
}

const COMMON_OPTIONS = optionNames<CommonOptions>({
  type: true,
  dialect: true,
  reader: true,
  writer: true,
  batchActions: true,
  batchOrder: true,
  nodeParam: true,
  capabilities: true,
});

/** What every proxy that asks a server takes. */
export interface ServerOptions extends CommonOptions {
  /** Where requests go. For `direct`, the address of the API's description. */
  url?: string;
  /** A URL for each action, in place of `url`. For `direct`, a method for each action. */
  api?: Partial<Record<Action, string | ((...args: never[]) => Promise<unknown>)>>;
  /** Parameters that are sent with every request. */
  extraParams?: Params;
  /** How long to wait for an answer, in milliseconds. */
  timeout?: number;
  /** Finds the server's own words in a refusal whose shape is not a known one. It comes before the connection's. */
  readError?: ErrorReader;
  /** The parameter for the page's number, from 1. Default: `page`. An empty name is not sent. */
  pageParam?: string;
  /** The parameter for the first row's index, from 0. Default: `start`. An empty name is not sent. */
  startParam?: string;
  /** The parameter for the page size. Default: `limit`. An empty name is not sent. */
  limitParam?: string;
  /** The parameter for the sorters. Default: `sort`. An empty name is not sent. */
  sortParam?: string;
  /** The parameter for the direction in `simpleSortMode`. Default: `dir`. An empty name is not sent. */
  directionParam?: string;
  /** The parameter for the grouper. Default: `group`. An empty name is not sent. */
  groupParam?: string;
  /** The parameter for the direction in `simpleGroupMode`. Default: `groupDir`. An empty name is not sent. */
  groupDirectionParam?: string;
  /** The parameter for the filters. Default: `filter`. An empty name is not sent. */
  filterParam?: string;
  /** The parameter for the id when one record is loaded. Default: `id`. An empty name is not sent. */
  idParam?: string;
  /** Send the first sorter as `sort=name&dir=ASC`, instead of all as JSON. */
  simpleSortMode?: boolean;
  /** Send the grouper as `group=city&groupDir=ASC`, instead of as JSON. */
  simpleGroupMode?: boolean;
  /** Returns the value of the sort parameter, or an object of parameters to send in its place. */
  encodeSorters?(sorters: readonly Sorter[]): string | Params;
  /** Returns the value of the filter parameter, or an object of parameters to send in its place. */
  encodeFilters?(filters: readonly Filter[]): string | Params;
  /** With the dialect `ext4`: send the filters of a grid's columns as JSON, not as `filter[0][field]` and so on. */
  encodeColumnFilters?: boolean;
}

const SERVER_OPTIONS = optionNames<Omit<ServerOptions, keyof CommonOptions>>({
  url: true,
  api: true,
  extraParams: true,
  timeout: true,
  readError: true,
  pageParam: true,
  startParam: true,
  limitParam: true,
  sortParam: true,
  directionParam: true,
  groupParam: true,
  groupDirectionParam: true,
  filterParam: true,
  idParam: true,
  simpleSortMode: true,
  simpleGroupMode: true,
  encodeSorters: true,
  encodeFilters: true,
  encodeColumnFilters: true,
});

/** What the proxies take that send through a `Connection`. */
export interface ConnectionOptions {
  /** The connection to use, with its defaults and hooks. */
  connection?: Connection;
  /** HTTP headers that are sent with every request. */
  headers?: Record<string, string>;
  /** Whether to send `X-Requested-With: XMLHttpRequest`. Default: as the connection says, else with a `dialect`. */
  useDefaultXhrHeader?: boolean;
}

const CONNECTION_OPTIONS = optionNames<ConnectionOptions>({
  connection: true,
  headers: true,
  useDefaultXhrHeader: true,
});

/** What the proxies take whose replies a browser might cache. */
export interface NoCacheOptions {
  /** Add the time to each URL, so that no cache answers. Default: only with a `dialect`. */
  noCache?: boolean;
  /** The parameter that carries the time for `noCache`. Default: `_dc`. */
  cacheString?: string;
}

const NO_CACHE_OPTIONS = optionNames<NoCacheOptions>({ noCache: true, cacheString: true });

export interface AjaxOptions extends ServerOptions, ConnectionOptions, NoCacheOptions {
  /** Send cookies and HTTP authentication to another origin too. */
  withCredentials?: boolean;
  /** The HTTP method of each action, as in `{ update: 'PATCH' }`. */
  actionMethods?: Partial<Record<Action, string>>;
  /** Send the parameters of a request that is not a GET in its JSON body. */
  paramsAsJson?: boolean;
}

const AJAX_OPTIONS = optionNames<
  Omit<AjaxOptions, keyof (ServerOptions & ConnectionOptions & NoCacheOptions)>
>({ withCredentials: true, actionMethods: true, paramsAsJson: true });

export interface RestOptions extends AjaxOptions {
  /** For `rest`: whether a record's id is added to the path, as in `/users/7`. Default: true. */
  appendId?: boolean;
  /** For `rest`: an extension for each path. `json` makes `/users/7.json`. */
  format?: string;
  /** For `rest`: end each path with a slash, as in `/users/7/`. Django REST Framework expects it. */
  trailingSlash?: boolean;
}

const REST_OPTIONS = optionNames<Omit<RestOptions, keyof AjaxOptions>>({
  appendId: true,
  format: true,
  trailingSlash: true,
});

export interface CachedRestOptions extends RestOptions {
  /** For `cachedrest`: keep replies in the page's memory, which is the default, or in `localStorage`. */
  cacheStorage?: 'memory' | 'local';
  /** For `cachedrest`: the same as `cacheStorage: 'local'`. */
  useLocalStorage?: boolean;
  /** For `cachedrest`: how long a reply is kept, in milliseconds. Default: 300,000. */
  maxAge?: number;
  /** Proxies with one `cacheId` share a cache, which a write by any of them empties. Default: the URL. */
  cacheId?: string;
}

const CACHED_REST_OPTIONS = optionNames<Omit<CachedRestOptions, keyof RestOptions>>({
  cacheStorage: true,
  useLocalStorage: true,
  maxAge: true,
  cacheId: true,
});

export interface JsonpOptions extends ServerOptions, NoCacheOptions {
  /** For `jsonp`: the parameter that names the callback. Default: `callback`. */
  callbackKey?: string;
  /** For `jsonp`: the parameter that carries the rows of a write. Default: `records`. */
  recordParam?: string;
}

const JSONP_OPTIONS = optionNames<Omit<JsonpOptions, keyof (ServerOptions & NoCacheOptions)>>({
  callbackKey: true,
  recordParam: true,
});

export interface DirectOptions extends ServerOptions, ConnectionOptions {
  /** For `direct`: the method for every action that `api` leaves out. */
  directFn?: string | ((...args: never[]) => Promise<unknown>);
  /** For `direct`: the parameters that an ordered method takes, in place of one object. */
  paramOrder?: string | readonly string[];
  /** For `direct`: pass the parameters as one object, which is what happens unless there is a `paramOrder`. */
  paramsAsHash?: boolean;
  /** For `direct`: the metadata that is sent with each call. */
  metadata?: unknown;
}

const DIRECT_OPTIONS = optionNames<Omit<DirectOptions, keyof (ServerOptions & ConnectionOptions)>>({
  directFn: true,
  paramOrder: true,
  paramsAsHash: true,
  metadata: true,
});

export const SERVER_PROXY_OPTIONS = [
  ...COMMON_OPTIONS,
  ...SERVER_OPTIONS,
  ...CONNECTION_OPTIONS,
  ...NO_CACHE_OPTIONS,
  ...AJAX_OPTIONS,
  ...REST_OPTIONS,
  ...CACHED_REST_OPTIONS,
  ...JSONP_OPTIONS,
  ...DIRECT_OPTIONS,
];

export type ParamOption = Extract<keyof ServerOptions, `${string}Param`>;

/** The name of a generated parameter; empty if it is not sent. To Ext JS, `undefined` is such a name too. */
export function paramName(proxy: ServerOptions, option: ParamOption, defaultName: string): string {
  return proxy[option] ?? (proxy.dialect && option in proxy ? '' : defaultName);
}
