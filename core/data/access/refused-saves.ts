// Records whose changes could not be saved, and which have no row on show to say so in.
import type { Model } from '../model/model.js';
import type { Store } from '../store/store.js';
import { sourceOf } from './list-source.js';

/** Those that are on another page, filtered out, in a closed branch or dropped by a load. */
export function unseenRefusedSaves(store: Store): Model[] {
  const source = sourceOf(store);
  const { failed } = store.collection;
  for (const record of failed) if (!record.error || !source.recordOfKey(record.key)) failed.delete(record);
  return [...failed].filter(
    ({ key, dirty, phantom }) => (dirty || phantom) && source.has(key) && source.indexOfKey(key) < 0,
  );
}

/** Undoes the edits of saved records, and removes the new ones. */
export function discardChanges(store: Store, records: readonly Model[]): void {
  store.batch(() => {
    store.remove(records.filter(({ phantom }) => phantom));
    for (const record of records) if (!record.phantom) record.reject();
  });
}
