// Which proxy a record is read and written through.
import { DataError } from '../../base/data-error.js';
import { Collection } from '../collection/collection.js';
import type { Model } from '../model/model.js';
import type { Schema } from '../model/schema.js';
import type { ProxyConfig } from '../proxies/proxy.js';

/** The proxy that each model was defined with. */
export const modelProxies = new WeakMap<Schema, ProxyConfig | undefined>();

/** The proxy of one of the record's stores, or else of its model. */
export function findProxy(schema: Schema, record?: Model): ProxyConfig | undefined {
  const stores = record?.$owners.filter((owner) => owner instanceof Collection);
  return stores?.find(({ proxy }) => proxy)?.proxy ?? modelProxies.get(schema);
}

export function proxyOf(schema: Schema, record?: Model): ProxyConfig {
  const proxy = findProxy(schema, record);
  if (proxy) return proxy;
  throw new DataError('config', `Model "${schema.name}" has no proxy. Give one to the model or its store.`);
}
