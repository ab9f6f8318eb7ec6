import type { Connection, Params } from '../../net/connection.js';
import { DataError, toDataError, type ErrorReader } from '../../base/data-error.js';
import type { ReaderConfig } from '../formats/reader.js';
import type { ResultSet } from '../formats/result-set.js';
import type { WriterConfig } from '../formats/writer.js';
import type { Id, Model, ModelClass } from '../model/model.js';
import type { RequestOptions, WriteAction } from '../model/persistence.js';
import { isObject, type Row } from '../../values/own-keys.js';
import type { Filter } from '../query/filters.js';
import type { Sorter } from '../query/sorters.js';
import { Registry } from '../../base/registry.js';
import { builtInTypes, checkProxyOptions } from './proxy-options.js';

export type { RequestOptions, ResultSet, WriteAction };

export type Action = 'read' | WriteAction;

export interface ReadOperation extends RequestOptions {
  model: ModelClass;
  /** Set when one record is wanted. */
  id?: Id;
  /** `page` counts from 1 and `start` from 0. All three are set when the store pages. */
  page?: number;
  start?: number;
  limit?: number;
  /** Only what the store leaves to the proxy, with `remoteSort` and `remoteFilter`. */
  sorters?: readonly Sorter[];
  grouper?: Sorter;
  filters?: readonly Filter[];
  /** @internal The store's. */
  locale?: string;
  /** Tells the store how far a long read has come, from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

export interface WriteOperation extends RequestOptions {
  action: WriteAction;
  model: ModelClass;
  records: readonly Model[];
  /** What to send for each record, as the writer's options shape it. */
  rows: readonly Row[];
  /** The id that the server knows each record by; `null` for a new one. */
  ids: readonly (Id | null)[];
}

/** What a proxy type does. It should read its config at each call, because users may change it. */
export interface ProxyDriver {
  read(operation: ReadOperation): Promise<ResultSet>;
  write?(operation: WriteOperation): Promise<ResultSet | void>;
  /** Whether one write may carry several records, unless the config says. Default: true. */
  batchActions?: boolean;
  /** @internal Whether a record can be updated or destroyed only by its id. */
  needsIds?: boolean;
}

export interface ProxyConfig {
  /** Default: `ajax`. */
  type?: string;
  url?: string;
  /** A URL for each action; for `direct`, a method. */
  api?: Partial<Record<Action, string | ((...args: never[]) => Promise<unknown>)>>;
  /** Send what that version of Ext JS sends. */
  dialect?: 'ext4' | 'ext5';
  reader?: string | ReaderConfig;
  writer?: string | WriterConfig;
  /** Sent with every request. */
  extraParams?: Params;
  headers?: Record<string, string>;
  timeout?: number;
  withCredentials?: boolean;
  /** Whether to send `X-Requested-With: XMLHttpRequest`. Default: as the connection says, else with a `dialect`. */
  useDefaultXhrHeader?: boolean;
  /** Add the time to each URL, so that no cache answers. */
  noCache?: boolean;
  cacheString?: string;
  /** The connection to use, with its defaults and hooks. */
  connection?: Connection;
  /** Finds the server's own words in a refusal whose shape is not a known one. It comes before the connection's. */
  readError?: ErrorReader;
  actionMethods?: Partial<Record<Action, string>>;
  /** Send the parameters of a request that is not a GET in its JSON body. */
  paramsAsJson?: boolean;
  batchActions?: boolean;
  /** Default: `create,update,destroy`. */
  batchOrder?: string;
  /** For `rest`. */
  appendId?: boolean;
  format?: string;
  /** For `rest`: end each path with a slash, as in `/users/7/`. Django REST Framework expects it. */
  trailingSlash?: boolean;
  /** The names of generated parameters. An empty one is not sent. */
  pageParam?: string;
  startParam?: string;
  limitParam?: string;
  sortParam?: string;
  directionParam?: string;
  groupParam?: string;
  groupDirectionParam?: string;
  filterParam?: string;
  idParam?: string;
  /** Send `sort=name&dir=ASC` instead of JSON. */
  simpleSortMode?: boolean;
  simpleGroupMode?: boolean;
  /** Each returns the value of its parameter, or an object of parameters to send in its place. */
  encodeSorters?(sorters: readonly Sorter[]): string | Params;
  encodeFilters?(filters: readonly Filter[]): string | Params;
  /** With the dialect `ext4`: send the filters of a grid's columns as JSON, not as `filter[0][field]` and so on. */
  encodeColumnFilters?: boolean;
  /** For `memory`: rows, or anything that the reader reads. It is never changed. */
  data?: unknown;
  /** For `file`: the `File` or `Blob` to read. */
  file?: Blob;
  /** For `jsonp`: the parameters for the callback (default: `callback`) and for rows (default: `records`). */
  callbackKey?: string;
  recordParam?: string;
  /** For `direct`: the method for every action that `api` leaves out. */
  directFn?: string | ((...args: never[]) => Promise<unknown>);
  /** For `direct`: the parameters that an ordered method takes, in place of one object. */
  paramOrder?: string | readonly string[];
  /** For `direct`: pass the parameters as one object, which is what happens unless there is a `paramOrder`. */
  paramsAsHash?: boolean;
  metadata?: unknown;
  /** For web storage: the prefix of its keys. */
  id?: string;
  /** For web storage: load the entries that can be read, instead of failing for one that cannot. */
  skipCorrupt?: boolean;
  /** For web storage: mark the data as a tree. A read with the parameter `nodeParam` gives nested rows. */
  tree?: boolean;
  nodeParam?: string;
  /** For `cachedrest`. Default: `memory`. */
  cacheStorage?: 'memory' | 'local';
  /** For `cachedrest`: the same as `cacheStorage: 'local'`. */
  useLocalStorage?: boolean;
  /** How long a reply is kept, in milliseconds. Default: 300,000. */
  maxAge?: number;
  /** Proxies with one `cacheId` share a cache, which a write by any of them empties. Default: the URL. */
  cacheId?: string;
  /** Options of other proxy types. */
  [option: string]: unknown;
}

type ProxyFactory = (config: ProxyConfig) => ProxyDriver | Promise<ProxyDriver>;

const proxyTypes = new Registry<ProxyFactory>('proxy type', 'defineProxy', {
  ajax: async (config) => (await import('./http.js')).httpProxy(config, { rest: false }),
  rest: async (config) => (await import('./http.js')).httpProxy(config, { rest: true }),
  cachedrest: async (config) => (await import('./cached-rest.js')).cachedRestProxy(config),
  direct: async (config) => (await import('./direct.js')).directProxy(config),
  file: async (config) => (await import('./file.js')).fileProxy(config),
  jsonp: async (config) => (await import('./jsonp.js')).jsonpProxy(config),
  memory: async (config) => (await import('./memory.js')).memoryProxy(config),
  localstorage: async (config) => (await import('./web-storage.js')).storageProxy(config, 'localStorage'),
  sessionstorage: async (config) => (await import('./web-storage.js')).storageProxy(config, 'sessionStorage'),
});

/** Defines a proxy type. `create` is called once for each config that names it. */
export function defineProxy(type: string, create: ProxyFactory): void {
  proxyTypes.set(type, create);
  builtInTypes.proxy.delete(type);
}

/** A proxy's own copy of the config, which is then the proxy's identity. */
export function toProxy(spec: string | ProxyConfig): ProxyConfig {
  const config = typeof spec === 'string' ? { type: spec } : { ...spec };
  if (config.dialect !== undefined && config.dialect !== 'ext4' && config.dialect !== 'ext5') {
    throw new DataError(
      'config',
      `There is no dialect "${config.dialect}". Use ext4, or ext5 for 5 and later.`,
    );
  }
  checkProxyOptions(config);
  return config;
}

const drivers = new WeakMap<ProxyConfig, ReturnType<ProxyFactory>>();

/** A promise only while the type's code is loading, so that a request can otherwise start at once. */
export function driverOf(config: ProxyConfig): ReturnType<ProxyFactory> {
  let driver = drivers.get(config);
  if (!driver) {
    // Options may have been set since the config was given.
    checkProxyOptions(config);
    drivers.set(config, (driver = proxyTypes.need(config.type ?? 'ajax')(config)));
    if (driver instanceof Promise) {
      driver.then(
        (ready) => drivers.set(config, ready),
        () => drivers.delete(config),
      );
    }
  }
  return driver;
}

/** Refuses anything but a list of objects or arrays. */
export function checkRows(rows: unknown): asserts rows is readonly object[] {
  if (!Array.isArray(rows))
    throw new DataError('parse', `Expected an array of rows, but got ${kindOf(rows)}.`);
  for (let index = 0; index < rows.length; index++) {
    if (isObject(rows[index])) continue;
    throw new DataError('parse', `Row ${index + 1} is ${kindOf(rows[index])}. Each row must be an object.`);
  }
}

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

export async function read(config: ProxyConfig, operation: ReadOperation): Promise<ResultSet> {
  try {
    const driver = driverOf(config);
    const result = await (driver instanceof Promise ? await driver : driver).read(operation);
    checkRows(result?.rows);
    return result;
  } catch (cause) {
    const error = toDataError(cause);
    const hasHook = config.readError ?? config.connection?.defaults.readError;
    if (!hasHook || error.reply === undefined) throw error;
    throw (await import('../../net/replies/refusal.js')).readForProxy(config, error);
  }
}
