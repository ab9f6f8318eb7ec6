// The check of a built-in proxy's options.
import { checkOptions } from '../../base/check-options.js';
import { checkReaderOptions, checkWriterOptions } from '../formats/format-options.js';
import { PROXY_OPTIONS, type ProxyConfig } from './proxy-config.js';

/** The types whose options are known. One that an application defines anew is taken out. */
export const builtInTypes = new Set([
  'ajax',
  'rest',
  'cachedrest',
  'direct',
  'file',
  'jsonp',
  'memory',
  'localstorage',
  'sessionstorage',
]);

/** Warns of the options of a proxy, its reader and its writer that their types do not understand. */
export function checkProxyOptions(proxy: ProxyConfig): void {
  const { type = 'ajax', url = type, reader, writer } = proxy;
  if (!builtInTypes.has(type)) return;
  const owner = `Proxy "${url}"`;
  // `store.loadFile` marks its own proxy with `once`.
  checkOptions(owner, type === 'file' ? { ...proxy, once: undefined } : proxy, PROXY_OPTIONS);
  checkOptions(`${owner}, capabilities`, proxy.capabilities ?? {}, [
    'filterTrees',
    'operators',
    'servesData',
  ]);
  checkReaderOptions(`${owner}, reader`, reader);
  checkWriterOptions(`${owner}, writer`, writer);
}
