import type { Model, ModelClass } from '../model/model.js';
import type { Nested } from '../model/schema.js';
import { isObject, listOf } from '../../values/own-keys.js';
import { pathReader } from '../../values/path.js';
import type { Filter } from '../query/filters.js';
import type { Membership } from '../collection/editor.js';
import { Store } from '../store/store.js';
import { GONE, LIVE, REMOVED } from '../table/table.js';
import { modelProxies } from '../writes/model-proxy.js';
import type { ToManyConfig } from './config.js';

export interface RelatedSetup extends Partial<ToManyConfig> {
  owner: Model;
  target: ModelClass;
  /** The filter that asks a server for the owner's records. Its value is `null` while the owner is new. */
  scope(): Filter;
  /** Fits rows from a server to the owner. */
  fit?(rows: readonly object[]): readonly object[];
  membership: Membership;
}

/** The store of the records that one record has many of, with what it needs to load and nest them. */
export class RelatedStore {
  readonly store: Store;
  /** Saved records that have joined, while the server does not know that yet. */
  readonly joined = new Set<Model>();
  readonly #setup: RelatedSetup;
  #hasBeenAskedFor = false;

  constructor(setup: RelatedSetup) {
    const { target, storeConfig, membership, scope, fit } = setup;
    this.#setup = setup;
    const pageSize = modelProxies.get(target.schema)?.dialect === 'ext4' ? undefined : 0;
    const store = (this.store = new Store({ pageSize, ...storeConfig, model: target, autoLoad: false }));
    store.editor.membership = membership;
    store.arrangement.scope = () => [scope()];
    store.loader.fit = fit;
    store.collection.staysShown = (record) => this.joined.has(record);
    // With no key to filter by, a server would send the records of every owner.
    store.on('beforeload', () => scope().value !== null);
  }

  /** Takes in the owner's nested data. Separate from the constructor, as it calls back into the association. */
  start(): void {
    const { owner, target } = this.#setup;
    const rows = this.#nestedIn(owner.$values.source);
    if (owner.phantom) {
      this.store.loader.hasLoaded = true;
      this.store.add((rows ?? []).map((row) => (row instanceof target ? row : new target(row as never))));
    } else if (rows) this.#show(rows);
  }

  /** Whether the store has all of the owner's records, and not only those added here. */
  get isComplete(): boolean {
    return this.store.loader.hasLoaded && this.store.collection.unloaded === 0;
  }

  /** Every record, whatever the filters. */
  get records(): Model[] {
    const { table } = this.store.collection;
    return Array.from(table.slotsIn(LIVE), (slot) => table.recordAt(slot));
  }

  /** The store, for a user. The first time, it starts to load. */
  open(): Store {
    const { store } = this;
    const wantsLoad = !this.#hasBeenAskedFor && this.#setup.autoLoad !== false && store.proxy;
    if (wantsLoad && !store.loader.hasLoaded && !store.loading) store.loader.loadSoon({});
    this.#hasBeenAskedFor = true;
    return store;
  }

  async ensureLoaded(): Promise<void> {
    const { store } = this;
    if (store.loading) await store.loader.settled();
    else if (store.proxy && !store.loader.hasLoaded) await store.load();
  }

  received(row: object, askedAt?: number): void {
    const rows = this.#nestedIn(row);
    if (rows) this.#show(rows, askedAt);
  }

  /** Lets go of a record that belongs elsewhere now, leaving nothing to sync. */
  forget(record: Model): void {
    this.joined.delete(record);
    this.store.collection.drop(record);
  }

  nested(single: boolean, onWritten?: (record: Model) => void): Nested | undefined {
    if (!this.isComplete) return undefined;
    const { collection } = this.store;
    const removed = Array.from(collection.table.slotsIn(REMOVED), (slot) => collection.table.recordAt(slot));
    const { records } = this;
    return {
      records,
      single,
      hasNewMembers: removed.some((record) => !record.phantom) || this.joined.size > 0,
      written: () => {
        for (const record of removed)
          if (collection.stateOf(record) === REMOVED) collection.setState(collection.slotOf(record), GONE);
        for (const record of records) {
          this.joined.delete(record);
          onWritten?.(record);
        }
      },
    };
  }

  #nestedIn(row: object): readonly object[] | undefined {
    const nested =
      this.#setup.associationKey === undefined ? undefined : pathReader(this.#setup.associationKey)(row);
    const list = listOf(nested);
    // A list of ids is not the records.
    return nested === undefined || !list.every(isObject) ? undefined : list;
  }

  #show(rows: readonly object[], askedAt?: number): void {
    this.store.loader.hasLoaded = true;
    this.store.collection.replace(
      { rows: this.#setup.fit?.(rows) ?? rows },
      askedAt === undefined ? {} : { askedAt },
    );
  }
}
