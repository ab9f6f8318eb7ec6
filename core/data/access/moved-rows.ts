import type { Model } from '../model/model.js';
import type { Store } from '../store/store.js';

/** Takes out records that have moved to another store. If the server has the same rows as before, none is deleted. */
export function removeMoved(store: Store, records: readonly Model[]): void {
  if (store.proxy && !store.editor.membership)
    store.batch(() => records.forEach((record) => store.collection.drop(record)));
  else store.remove(records);
}
