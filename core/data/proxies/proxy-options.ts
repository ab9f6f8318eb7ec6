// The options that the built-in proxies, readers and writers understand.
import { checkOptions, optionNames } from '../../base/check-options.js';
import type { ReaderConfig } from '../formats/reader.js';
import type { WriterConfig } from '../formats/writer.js';
import { isObject } from '../../values/own-keys.js';
import type { ProxyConfig } from './proxy.js';

/** A config's own options, without the index signature that lets other types have theirs. */
type Named<Config> = { [Name in keyof Config as string extends Name ? never : Name]: true };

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

const READER = optionNames<Named<ReaderConfig>>({
  type: true,
  rootProperty: true,
  root: true,
  totalProperty: true,
  successProperty: true,
  messageProperty: true,
  idProperty: true,
  transform: true,
  record: true,
  delimiter: true,
  headerLine: true,
  encoding: true,
  locale: true,
  dateFormat: true,
  onWarning: true,
});

const WRITER = optionNames<Named<WriterConfig>>({
  type: true,
  writeAllFields: true,
  writeRecordId: true,
  writeAssociations: true,
  nameProperty: true,
  expandData: true,
  dateFormat: true,
  clientIdProperty: true,
  rootProperty: true,
  root: true,
  allowSingle: true,
  encode: true,
  documentRoot: true,
  record: true,
  header: true,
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
  reader: new Set(['json', 'array', 'jsonl', 'xml', 'csv']),
  writer: new Set(['json', 'xml']),
};

/** Warns of the options of a reader that its type does not understand. */
export function checkReaderOptions(owner: string, reader: ProxyConfig['reader']): void {
  if (isObject(reader) && builtInTypes.reader.has(reader.type ?? 'json')) checkOptions(owner, reader, READER);
}

/** Warns of the options of a proxy, its reader and its writer that their types do not understand. */
export function checkProxyOptions(proxy: ProxyConfig): void {
  const { type = 'ajax', url = type, reader, writer } = proxy;
  if (!builtInTypes.proxy.has(type)) return;
  const owner = `Proxy "${url}"`;
  // `store.loadFile` marks its own proxy with `once`.
  checkOptions(owner, type === 'file' ? { ...proxy, once: undefined } : proxy, PROXY);
  checkReaderOptions(`${owner}, reader`, reader);
  if (isObject(writer) && builtInTypes.writer.has(writer.type ?? 'json'))
    checkOptions(`${owner}, writer`, writer, WRITER);
}
