// Records that have been removed from a store, and whose deletion is not yet settled.
import type { Model } from '../model/model.js';
import type { Store } from '../store/store.js';
import { REMOVED } from '../table/table.js';

const found = new WeakMap<Store, { version: number; records: Model[] }>();

/** Those that the server has refused to delete. */
export function refusedDeletes(store: Store): Model[] {
  const { table, version } = store.collection;
  if (!store.proxy || table.counts[REMOVED] === 0) return [];
  if (found.get(store)?.version !== version) {
    const removed = Array.from(table.slotsIn(REMOVED), (slot) => table.records.get(slot));
    const records = removed.filter((record) => record?.error && !store.collection.released.has(record));
    found.set(store, { version, records: records as Model[] });
  }
  return found.get(store)?.records ?? [];
}

/** Brings removed records back, each to its place. */
export function restoreRemoved(store: Store, records: Model[]): void {
  store.editor.restore(records);
}
