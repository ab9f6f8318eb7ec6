// The options that the built-in proxies understand.
import { checkOptions, optionNames } from '../../base/check-options.js';
import { checkReaderOptions, checkWriterOptions, type Named } from '../formats/format-options.js';
import type { ProxyConfig } from './proxy.js';

const PROXY = optionNames<Named<ProxyConfig>>({
  type: true,
  url: true,
  api: true,
  dialect: true,
  reader: true,
  writer: true,
  extraParams: true,
  headers: true,
  timeout: true,
  withCredentials: true,
  useDefaultXhrHeader: true,
  noCache: true,
  cacheString: true,
  connection: true,
  readError: true,
  actionMethods: true,
  paramsAsJson: true,
  batchActions: true,
  batchOrder: true,
  appendId: true,
  format: true,
  trailingSlash: true,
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
  data: true,
  file: true,
  callbackKey: true,
  recordParam: true,
  directFn: true,
  paramOrder: true,
  paramsAsHash: true,
  metadata: true,
  id: true,
  skipCorrupt: true,
  tree: true,
  nodeParam: true,
  cacheStorage: true,
  useLocalStorage: true,
  maxAge: true,
  cacheId: true,
});

/** The types whose options are known. One that an application defines anew is taken out. */
export const builtInTypes = {
  proxy: new Set([
    'ajax',
    'rest',
    'cachedrest',
    'direct',
    'file',
    'jsonp',
    'memory',
    'localstorage',
    'sessionstorage',
  ]),
};

/** Warns of the options of a proxy, its reader and its writer that their types do not understand. */
export function checkProxyOptions(proxy: ProxyConfig): void {
  const { type = 'ajax', url = type, reader, writer } = proxy;
  if (!builtInTypes.proxy.has(type)) return;
  const owner = `Proxy "${url}"`;
  // `store.loadFile` marks its own proxy with `once`.
  checkOptions(owner, type === 'file' ? { ...proxy, once: undefined } : proxy, PROXY);
  checkReaderOptions(`${owner}, reader`, reader);
  checkWriterOptions(`${owner}, writer`, writer);
}
