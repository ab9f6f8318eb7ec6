import { Emitter } from '../../events/emitter.js';
import { DataError } from '../../base/data-error.js';
import type { Model } from '../model/model.js';
import type { Store } from './store.js';

type AnyStore = Store<Model<object>>;

const stores = new Map<string, Store>();
const changes = new Emitter<{ change: string }>();

/** The store that was last made with that `storeId` or registered under it, unless it has since been unregistered or destroyed. */
export function getStore<Instance extends Model<object> = Model>(
  storeId: string,
): Store<Instance> | undefined {
  return stores.get(storeId) as Store<Instance> | undefined;
}

/**
 * Lets `getStore` and elements find a store by its `storeId`, or by the id that is given before it. It takes
 * the place of any store that had that id.
 */
export function registerStore(...args: [store: AnyStore] | [storeId: string, store: AnyStore]): void {
  const [storeId, store] = args.length === 1 ? [args[0]?.storeId, args[0]] : args;
  if (typeof storeId !== 'string' || typeof store?.load !== 'function')
    throw new DataError('config', 'registerStore() takes a store that has a storeId, or an id and a store.');
  if (stores.get(storeId) === store) return;
  stores.set(storeId, store as Store);
  changes.emit('change', storeId);
}

/** Frees an id, or every id of a store. The store keeps its rows, and elements that named it let go of it. */
export function unregisterStore(storeOrId: AnyStore | string): void {
  for (const [storeId, store] of [...stores]) {
    if (storeId !== storeOrId && store !== storeOrId) continue;
    stores.delete(storeId);
    changes.emit('change', storeId);
  }
}

/** Calls the listener whenever the id comes to name another store, or none. */
export function watchStoreId(storeId: string, listener: () => void): () => void {
  return changes.on('change', (changed) => changed === storeId && listener());
}
