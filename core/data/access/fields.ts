// What an element tells a store of the fields that it shows.
import type { StatedType } from '../collection/inference.js';
import type { Store } from '../store/store.js';

/** Gives the fields that the store has inferred the types that columns state for them. */
export function stateTypes(store: Store, columns: readonly StatedType[]): void {
  store.collection.stateTypes(columns);
}

/** Throws an error that lists the fields, if this one is not declared and none of the rows has it. */
export function checkField(store: Store, name: string): void {
  store.collection.table.need(name);
}
