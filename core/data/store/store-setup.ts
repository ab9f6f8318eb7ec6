// What a new store makes of its config: its model, proxy, listeners and first rows.
import { checkOptions, optionNames, warnOnce } from '../../base/check-options.js';
import { readerIdOf } from '../formats/reader-id.js';
import { models } from '../model/model-registry.js';
import { modelFor, type ModelClass } from '../model/model.js';
import { checkFields } from '../model/schema.js';
import { listOf } from '../../values/own-keys.js';
import { servesData } from '../proxies/capabilities.js';
import { toProxy, type ProxyConfig } from '../proxies/proxy.js';
import type { Grouper, GrouperSpec } from '../query/group-keys.js';
import { modelProxies } from '../writes/model-proxy.js';
import { persistentSchema } from '../writes/persistence.js';
import type { LoadOptions } from './paging.js';
import type { ListenerSpec, StoreConfig } from './store-config.js';
import type { StoreEvents } from '../collection/store-events.js';
import type { Store } from './store.js';

type Listener = Extract<ListenerSpec<unknown>, { fn: unknown }>;

const EVENTS = optionNames<StoreEvents>({
  add: true,
  remove: true,
  update: true,
  clear: true,
  datachanged: true,
  beforeload: true,
  load: true,
  progress: true,
  beforesync: true,
  write: true,
  exception: true,
  metachange: true,
  nodemove: true,
  nodeexpand: true,
  nodecollapse: true,
});
const LISTENER_OPTIONS = optionNames<Listener>({
  fn: true,
  scope: true,
  single: true,
  delay: true,
  buffer: true,
});
const GROUPER_OPTIONS = optionNames<Grouper>({ property: true, direction: true, by: true });
const LOAD_OPTIONS = optionNames<Omit<LoadOptions, 'node'>>({
  params: true,
  url: true,
  signal: true,
  forceRequest: true,
  page: true,
  start: true,
  limit: true,
});

export const labelOf = (storeId: string | undefined): string =>
  storeId === undefined ? 'The store' : `Store "${storeId}"`;

export function modelOf({ model, fields, idProperty, proxy, storeId }: StoreConfig): ModelClass {
  if (model) return typeof model === 'string' ? models.need(model) : model;
  const schema = persistentSchema(storeId ?? 'Record');
  checkFields(labelOf(storeId), fields);
  schema.idProperty = idProperty ?? readerIdOf(proxy) ?? 'id';
  schema.declaresAll = fields !== undefined;
  schema.setFields(fields ?? []);
  return modelFor(schema);
}

/** The proxy that a store has for that spec, which by default is its model's. */
export function proxyFor({ model, storeId }: Store, spec: StoreConfig['proxy']): ProxyConfig | undefined {
  const proxy = spec ? toProxy(spec) : modelProxies.get(model.schema);
  const readerId = spec && readerIdOf(proxy);
  if (readerId && readerId !== model.idProperty) {
    warnOnce(
      `${labelOf(storeId)}: the reader's idProperty "${readerId}" is passed over, because the records have "${model.idProperty}". Give it to the model.`,
    );
  }
  const lacksId = /^(local|session)storage$/.test(proxy?.type ?? '') && !proxy?.id;
  // A copy, because the model's proxy may serve other stores.
  return lacksId && storeId ? { ...proxy, id: storeId } : proxy;
}

/** The page size of a store that is given none. */
export const defaultPageSize = (proxy: ProxyConfig | undefined, buffered?: boolean): number =>
  buffered ? 100 : proxy?.dialect ? 25 : 0;

/** The levels of a store's first groups. A grouper that names no field is passed over. */
export function groupersOf({ groupField, grouper, groupers, storeId }: StoreConfig): readonly GrouperSpec[] {
  return listOf(groupField ?? groupers ?? grouper).filter((spec) => {
    if (typeof spec !== 'object') return true;
    checkOptions(`${labelOf(storeId)}, grouper`, spec, GROUPER_OPTIONS);
    return spec.property !== undefined;
  });
}

export function checkLoadOptions({ storeId }: Store, options: LoadOptions | undefined): void {
  if (options) checkOptions(`${labelOf(storeId)}, load`, options, LOAD_OPTIONS);
}

export function addListeners(store: Store, { listeners, storeId }: StoreConfig): void {
  if (!listeners) return;
  const owner = `${labelOf(storeId)}, listeners`;
  const { scope: sharedScope = store, ...byEvent } = listeners;
  checkOptions(owner, byEvent, [...EVENTS, 'scope']);
  for (const [name, spec] of Object.entries(byEvent)) {
    if (!spec || !EVENTS.includes(name)) continue;
    const listener = (typeof spec === 'object' ? spec : { fn: spec }) as Listener;
    const { fn, scope = sharedScope, single: once, delay, buffer } = listener;
    checkOptions(`${owner}, "${name}"`, listener, LISTENER_OPTIONS);
    if (typeof fn === 'function')
      store.on(name as keyof StoreEvents, fn.bind(scope), { once, delay, buffer });
    else warnOnce(`${owner}: the listener for "${name}" is not a function, and is passed over.`);
  }
}

export function loadFirstRows(store: Store, config: StoreConfig): void {
  const { collection } = store;
  const { data, autoLoad } = config;
  const takesData = data && servesData(collection.proxy) && collection.proxy?.data === undefined;
  // A copy, because the model's proxy may serve other stores.
  if (takesData) collection.proxy = { ...collection.proxy, data };
  const needsProxy = takesData && (store.pageSize > 0 || config.remoteSort || config.remoteFilter);
  if (data && !needsProxy) store.loadData(data);
  if (typeof autoLoad === 'object') checkLoadOptions(store, autoLoad);
  // The first load waits a moment, so that listeners added after `new` hear its `beforeload`.
  if (autoLoad || needsProxy) store.loader.loadSoon(typeof autoLoad === 'object' ? autoLoad : {});
}
