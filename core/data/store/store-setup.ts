// What a new store makes of its config: its model, and its first rows.
import { models } from '../model/model-registry.js';
import { modelFor, type ModelClass } from '../model/model.js';
import { Schema } from '../model/schema.js';
import type { StoreConfig } from './store-config.js';
import type { Store } from './store.js';

export function modelOf({ model, fields, idProperty = 'id', storeId }: StoreConfig): ModelClass {
  if (model) return typeof model === 'string' ? models.need(model) : model;
  const schema = new Schema(storeId ?? 'Record');
  schema.idProperty = idProperty;
  schema.declaresAll = fields !== undefined;
  schema.setFields(fields ?? []);
  return modelFor(schema);
}

export function loadFirstRows(store: Store, config: StoreConfig): void {
  const { rows } = store;
  const { data, autoLoad } = config;
  const servesData = data && rows.proxy?.type === 'memory' && rows.proxy.data === undefined;
  // A copy, because the model's proxy may serve other stores.
  if (servesData) rows.proxy = { ...rows.proxy, data };
  const needsProxy = servesData && (store.pageSize > 0 || config.remoteSort || config.remoteFilter);
  if (data && !needsProxy) store.loadData(data);
  // The first load waits a moment, so that listeners added after `new` hear its `beforeload`.
  if (autoLoad || needsProxy) store.loader.loadSoon(typeof autoLoad === 'object' ? autoLoad : {});
}
