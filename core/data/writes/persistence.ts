// Gives records their `load`, `save` and `erase`.
import type { ProxyConfig } from '../proxies/proxy.js';
import { Schema } from '../model/schema.js';
import { modelProxies } from './model-proxy.js';
import { withWriting } from './writing.js';

const throughProxy: Schema['persistence'] = {
  load: async (model, id, options) => (await import('./load-record.js')).loadRecord(model, id, options),
  save: (record, options) => withWriting(({ saveRecord }, askedAt) => saveRecord(record, askedAt, options)),
  erase: (record, options) =>
    withWriting(({ eraseRecord }, askedAt) => eraseRecord(record, askedAt, options)),
};

/** A schema whose records go through their store's proxy, or else through this one. */
export function persistentSchema(name: string, proxy?: ProxyConfig): Schema {
  const schema = new Schema(name);
  schema.persistence = throughProxy;
  modelProxies.set(schema, proxy);
  return schema;
}
