import { Emitter } from '../../events/emitter.js';
import type { Model } from '../model/model.js';
import type { Store } from './store.js';

const stores = new Map<string, Store>();
const changes = new Emitter<{ change: string }>();

/** The store that was last made with that `storeId` and has not been destroyed. */
export function getStore<Instance extends Model<object> = Model>(
  storeId: string,
): Store<Instance> | undefined {
  return stores.get(storeId) as Store<Instance> | undefined;
}

export function registerStore(storeId: string, store: Store): void {
  stores.set(storeId, store);
  changes.emit('change', storeId);
}

export function unregisterStore(storeId: string, store: Store): void {
  if (stores.get(storeId) !== store) return;
  stores.delete(storeId);
  changes.emit('change', storeId);
}

/** Calls the listener whenever the id comes to name another store, or none. */
export function watchStoreId(storeId: string, listener: () => void): () => void {
  return changes.on('change', (changed) => changed === storeId && listener());
}
