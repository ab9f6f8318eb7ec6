// How an element reads a store. A row has an index, which is its place among the rows shown now, and a key,
// which stays its own through sorts, filters and loads. Nothing in this folder tells how rows are kept.
import type { Cell, Field } from '../fields/field.js';
import type { Model } from '../model/model.js';
import type { Store } from '../store/store.js';
import { HELD, LIVE } from '../table/table.js';
import { rowsIn, type LoadedRows, type Rows } from './rows.js';

/** The rows that a store shows, always as they are now. */
export class ListSource implements Rows {
  readonly store: Store;

  constructor(store: Store) {
    this.store = store;
  }

  get count(): number {
    return this.store.collection.view.count;
  }

  /** Goes up with every change. */
  get version(): number {
    return this.store.collection.version;
  }

  /** Goes up when the rows are sorted, filtered or paged anew, so that a list can go back to the top. */
  get orderVersion(): number {
    return this.store.collection.rearrangements;
  }

  /** Differs from an earlier one once the rows have been replaced, as a load does. Only for comparing. */
  get generation(): unknown {
    return this.store.collection.table;
  }

  /** Whether the rows are the nodes in a tree's open branches. */
  get isTree(): boolean {
    return this.store.collection.isTree;
  }

  /** Whether `count` covers all the server's rows, of which only some pages are here. From the first load on. */
  get isBuffered(): boolean {
    return this.store.loader.cache !== undefined;
  }

  /** Whether the server has rows beyond those loaded. */
  get isPartial(): boolean {
    return this.store.loader.isPartial;
  }

  /** How many rows the server is known to have beyond those loaded. */
  get unloadedCount(): number {
    return this.store.collection.unloaded;
  }

  /** How many rows are kept here, be they shown, filtered out or removed. */
  get keptCount(): number {
    return this.store.collection.table.size;
  }

  /** Settles when a sort or filter that is worked out in slices has taken effect. */
  get arranging(): Promise<void> | undefined {
    return this.store.collection.underWay;
  }

  keyAt(index: number): number | undefined {
    const { table, view } = this.store.collection;
    const slot = view.slotAt(index);
    return slot < 0 ? undefined : table.keyAt(slot);
  }

  /** -1 if the row is not shown. */
  indexOfKey(key: number): number {
    return this.store.collection.indexOfKey(key);
  }

  cellAt(index: number, field: Field): Cell {
    const { table, view } = this.store.collection;
    const slot = view.slotAt(index);
    return slot < 0 ? null : table.cellAt(slot, field);
  }

  recordAt(index: number): Model | undefined {
    return this.store.getAt(index);
  }

  madeRecordAt(index: number): Model | undefined {
    const { table, view } = this.store.collection;
    return table.records.get(view.slotAt(index));
  }

  /** Whether the row is in the store, though a filter or another page may hide it. */
  has(key: number): boolean {
    const { table } = this.store.collection;
    const slot = table.slotOfKey(key);
    return slot >= 0 && (table.stateAt(slot) === LIVE || table.stateAt(slot) === HELD);
  }

  /** Finds rows that are hidden or removed, too. */
  recordOfKey(key: number): Model | undefined {
    const { table } = this.store.collection;
    const slot = table.slotOfKey(key);
    return slot < 0 ? undefined : table.recordAt(slot);
  }

  madeRecordOfKey(key: number): Model | undefined {
    const { table } = this.store.collection;
    return table.records.get(table.slotOfKey(key));
  }

  /** The shown rows that are here, which unless the store is buffered are all. Valid until the next change. */
  loaded(): LoadedRows {
    const { table, view } = this.store.collection;
    return rowsIn(table, view.slots());
  }

  /** Says which rows are in sight. A buffered store fetches their pages if they stay so. */
  want(first: number, last: number): void {
    this.store.loader.cache?.want(first, last);
  }

  /** Has a buffered store load the rows, and keep them until the function that this resolves to is called. */
  hold(indexes: Iterable<number>, signal?: AbortSignal): Promise<() => void> {
    return this.store.loader.cache?.hold(indexes, signal) ?? Promise.resolve(() => {});
  }

  /** Hears of every change, even while the store's events are suspended. Returns the function that ends that. */
  watch(watcher: () => void): () => void {
    const { watchers } = this.store.collection;
    watchers.add(watcher);
    return () => void watchers.delete(watcher);
  }

  /** The keys that pass the test keep their rows through a load. Returns the function that ends that. */
  keepAlive(isWanted: (key: number) => boolean): () => void {
    const { referrers } = this.store.collection;
    referrers.add(isWanted);
    return () => void referrers.delete(isWanted);
  }

  /** Has every element that shows the store draw it again. */
  notify(): void {
    this.store.collection.notify();
  }
}

const sources = new WeakMap<Store, ListSource>();

/** The same object for the same store. */
export function sourceOf(store: Store): ListSource;
export function sourceOf(store: Store | null | undefined): ListSource | undefined;
export function sourceOf(store: Store | null | undefined): ListSource | undefined {
  if (!store) return undefined;
  let source = sources.get(store);
  if (!source) sources.set(store, (source = new ListSource(store)));
  return source;
}
