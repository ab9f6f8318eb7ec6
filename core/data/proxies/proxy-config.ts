// The config of each proxy type, and the one that takes them all.
import { optionNames } from '../../base/check-options.js';
import {
  SERVER_PROXY_OPTIONS,
  type AjaxOptions,
  type CachedRestOptions,
  type CommonOptions,
  type DirectOptions,
  type JsonpOptions,
  type RestOptions,
} from './server-options.js';

export interface MemoryOptions extends CommonOptions {
  /** For `memory`: rows, or anything that the reader reads. It is never changed. */
  data?: unknown;
}

const MEMORY_OPTIONS = optionNames<Omit<MemoryOptions, keyof CommonOptions>>({ data: true });

export interface FileOptions extends CommonOptions {
  /** For `file`: the `File` or `Blob` to read. */
  file?: Blob;
}

const FILE_OPTIONS = optionNames<Omit<FileOptions, keyof CommonOptions>>({ file: true });

export interface WebStorageOptions extends CommonOptions {
  /** For web storage: the prefix of its keys. Default: the store's `storeId`. */
  id?: string;
  /** For web storage: load the entries that can be read, instead of failing for one that cannot. */
  skipCorrupt?: boolean;
  /** For web storage: mark the data as a tree. A read with the parameter `nodeParam` gives nested rows. */
  tree?: boolean;
}

const WEB_STORAGE_OPTIONS = optionNames<Omit<WebStorageOptions, keyof CommonOptions>>({
  id: true,
  skipCorrupt: true,
  tree: true,
});

/** The config of a proxy of any type. To have only one type's options checked, use that type's own config. */
export interface ProxyConfig
  extends CachedRestOptions, DirectOptions, JsonpOptions, MemoryOptions, FileOptions, WebStorageOptions {
  /** Options of other proxy types. */
  [option: string]: unknown;
}

export const PROXY_OPTIONS = [
  ...SERVER_PROXY_OPTIONS,
  ...MEMORY_OPTIONS,
  ...FILE_OPTIONS,
  ...WEB_STORAGE_OPTIONS,
];

/** A mapped type, since an interface could not be given where `ProxyConfig`'s index signature is wanted. */
type ConfigOf<Options> = { [Name in keyof Options]: Options[Name] };

/** The config of an `ajax` proxy, which reads with GET and writes with POST. */
export type AjaxProxyConfig = ConfigOf<AjaxOptions & { type?: 'ajax' }>;
/** The config of a `rest` proxy, which uses GET, POST, PUT and DELETE on `url/id`. */
export type RestProxyConfig = ConfigOf<RestOptions & { type: 'rest' }>;
/** The config of a `cachedrest` proxy, which is a `rest` proxy that keeps replies. */
export type CachedRestProxyConfig = ConfigOf<CachedRestOptions & { type: 'cachedrest' }>;
/** The config of a `direct` proxy, which calls Ext Direct methods. */
export type DirectProxyConfig = ConfigOf<DirectOptions & { type: 'direct' }>;
/** The config of a `jsonp` proxy, which loads a script. */
export type JsonpProxyConfig = ConfigOf<JsonpOptions & { type: 'jsonp' }>;
/** The config of a `memory` proxy, which serves its `data`. */
export type MemoryProxyConfig = ConfigOf<MemoryOptions & { type: 'memory' }>;
/** The config of a `file` proxy, which reads a `File` or `Blob`. */
export type FileProxyConfig = ConfigOf<FileOptions & { type: 'file' }>;
/** The config of a `localstorage` or `sessionstorage` proxy. */
export type WebStorageProxyConfig = ConfigOf<WebStorageOptions & { type: 'localstorage' | 'sessionstorage' }>;
