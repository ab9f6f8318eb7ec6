// What an element tells a store of the fields that it shows.
import type { StatedType } from '../collection/inference.js';
import { namesWithMembers } from '../model/member.js';
import type { Store } from '../store/store.js';

/** Gives the fields that the store has inferred the types that columns state for them. */
export function stateTypes(store: Store, columns: readonly StatedType[]): void {
  store.collection.stateTypes(columns);
}

/** Throws an error that lists the fields, if this one is not declared and none of the rows has it. */
export function checkField(store: Store, name: string): void {
  if (!store.model.schema.members.has(name)) store.collection.table.need(name);
}

/** The fields to show if none are named. Nested objects give paths, which from now on are typed. */
export const shownFields = (store: Store): string[] => namesWithMembers(store.model.schema);
