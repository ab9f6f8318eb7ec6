import { Model } from '../model/model.js';
import type { Store } from '../store/store.js';

/** The functions that hear of every change to a record or a store, for bindings to add themselves to. */
export function watchersOf(subject: Model | Store): Set<() => void> {
  return subject instanceof Model ? (subject.$watchers ??= new Set()) : subject.collection.watchers;
}
