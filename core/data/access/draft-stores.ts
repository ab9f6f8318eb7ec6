// A list of records that a form edits as one value: the association, and the store of its working copies.
import type { Model, ModelClass } from '../model/model.js';
import { Store } from '../store/store.js';
import { LIVE } from '../table/table.js';

/** A store that never syncs, whatever its model's proxy. */
export function draftStoreOf(model: ModelClass | undefined): Store {
  const store = new Store({ model, pageSize: 0 });
  store.collection.proxy = undefined;
  return store;
}

/** Every record of a store in its natural order, whatever the sort and filters. */
export function allRecords(store: Store): Model[] {
  const { table } = store.collection;
  return Array.from(table.slotsIn(LIVE))
    .sort((a, b) => table.positionOf(a) - table.positionOf(b))
    .map((slot) => table.recordAt(slot));
}

/** Lets go of every record, also of those that are edited or selected. */
export function forgetRecords(store: Store): void {
  store.collection.replace({ rows: [] }, { keepEdits: false, isReferred: () => false });
}

/** For the store of an association: the field of a child that refers to the owner. */
export function foreignKeyOf(store: Store): string | undefined {
  const property = store.arrangement.scope()[0]?.property;
  return typeof property === 'string' ? property : undefined;
}
