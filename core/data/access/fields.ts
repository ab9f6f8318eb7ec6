// What an element tells a store of the fields that it shows.
import type { Store } from '../store/store.js';

/** Gives a field that the store has inferred the type that a column states for it. */
export function stateType(store: Store, name: string, type: string): void {
  store.collection.stateType(name, type);
}

/** Throws an error that lists the fields, if this one is not declared and none of the rows has it. */
export function checkField(store: Store, name: string): void {
  store.collection.table.need(name);
}
