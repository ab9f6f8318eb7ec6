// The proxy types by name, and the one way to read through a proxy.
import { DataError, toDataError } from '../../base/data-error.js';
import { Registry } from '../../base/registry.js';
import { plainQuery } from '../query/plain-query.js';
import { declareCapabilities, filtersFor, type ProxyCapabilities } from './capabilities.js';
import { checkRows, type ProxyDriver, type ReadOperation, type ResultSet } from './operation.js';
import type { ProxyConfig } from './proxy-config.js';
import { builtInTypes, checkProxyOptions } from './proxy-options.js';

export * from './operation.js';
export type { ProxyConfig };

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

/**
 * Defines a proxy type. `create` is called once for each config that names it. A store sends it filter trees
 * and further operators only if `capabilities` says that it understands them.
 */
export function defineProxy(type: string, create: ProxyFactory, capabilities?: ProxyCapabilities): void {
  proxyTypes.set(type, create);
  declareCapabilities(type, capabilities);
  builtInTypes.delete(type);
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

export async function read(config: ProxyConfig, operation: ReadOperation): Promise<ResultSet> {
  try {
    const driver = driverOf(config);
    const asked = { ...operation };
    if (asked.filters) asked.filters = filtersFor(config, asked.filters);
    asked.query = plainQuery(asked);
    const result = await (driver instanceof Promise ? await driver : driver).read(asked);
    checkRows(result?.rows);
    return result;
  } catch (cause) {
    const error = toDataError(cause);
    const hasHook = config.readError ?? config.connection?.defaults.readError;
    if (!hasHook || error.reply === undefined) throw error;
    throw (await import('../../net/replies/refusal.js')).readForProxy(config, error);
  }
}
