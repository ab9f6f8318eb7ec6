import { Emitter } from '../../events/emitter.js';
import { checkOptions } from '../../base/check-options.js';
import { DataError } from '../../base/data-error.js';
import { Unreadable } from '../fields/field.js';
import { readerIdOf } from '../formats/reader-id.js';
import type { ReaderConfig } from '../formats/reader.js';
import type { Id, Inputs, Model, ModelClass } from '../model/model.js';
import { listOf } from '../../values/own-keys.js';
import { servesData } from '../proxies/capabilities.js';
import type { ProxyConfig, RequestOptions } from '../proxies/proxy.js';
import { aggregatesOf, groupsOf, type Aggregates, type Group } from '../query/aggregates.js';
import { filterIdentity, toFilters, type Filter, type FilterSpec } from '../query/filters.js';
import { toGroupers, type GrouperSpec } from '../query/group-keys.js';
import { toSorters, type Direction, type Sorter, type SorterSpec } from '../query/sorters.js';
import { modelProxies } from '../writes/model-proxy.js';
import { Arrangement } from './arrangement.js';
import { Collection } from '../collection/collection.js';
import { Editor } from '../collection/editor.js';
import { Loader } from './loader.js';
import type { LoadOptions } from './paging.js';
import { STORE_OPTIONS, type StoreConfig } from './store-config.js';
import type { StoreEvents } from '../collection/store-events.js';
import { registerStore, unregisterStore } from './store-registry.js';
import {
  addListeners,
  checkLoadOptions,
  defaultPageSize,
  groupersOf,
  labelOf,
  loadFirstRows,
  modelOf,
  proxyFor,
} from './store-setup.js';
import { Syncer } from './syncer.js';
import { LIVE } from '../table/table.js';

type OneOrMany<Item> = Item | readonly Item[];
type Addable<Instance extends Model<object>> = OneOrMany<Instance | Inputs<Instance['data']>>;
type Name<Instance extends Model<object>> = keyof Instance['data'] & string;

/** @internal */
export interface StoreParts {
  Collection: typeof Collection;
  Editor: typeof Editor;
  Loader: typeof Loader;
}

/**
 * A sorted, filtered list of records. Local changes, sorts and filters have taken effect when the call
 * returns; the promise that a call returns matters only if it reaches the proxy.
 */
export class Store<Instance extends Model<object> = Model> extends Emitter<StoreEvents<Instance>> {
  readonly storeId: string | undefined;
  readonly model: ModelClass<Instance>;
  /** @internal */
  readonly collection: Collection;
  /** @internal */
  readonly editor: Editor;
  /** @internal */
  readonly loader: Loader;
  /** @internal */
  readonly arrangement: Arrangement;
  readonly #syncer: Syncer;
  /** What the config left open, and a proxy that is set later therefore decides. */
  readonly #fromProxy: { idProperty: boolean; pageSize: boolean };
  #groups: { version: number; groups: readonly Group[] } | undefined;

  constructor(options: StoreConfig<Instance> = {}) {
    super();
    const config = options as StoreConfig<Model<object>> as StoreConfig;
    const { storeId, buffered } = config;
    const label = labelOf(storeId);
    const model = modelOf(config);
    const parts = this.parts;
    const collection = (this.collection = new parts.Collection(
      model,
      this as Emitter<object> as Emitter<StoreEvents>,
    ));
    // A tree has other options, and checks them itself.
    if (!collection.isTree) checkOptions(label, config, STORE_OPTIONS);
    this.#fromProxy = {
      idProperty: !config.model && !config.idProperty,
      pageSize: config.pageSize === undefined && !buffered,
    };
    this.storeId = storeId;
    this.model = model as ModelClass<Model<object>> as ModelClass<Instance>;
    collection.proxy = proxyFor(this.#untyped, config.proxy);
    this.editor = new parts.Editor(collection);
    this.loader = new parts.Loader(collection, {
      label,
      pageSize: 0,
      maxPages: buffered ? (config.maxPages ?? 20) : 0,
      remoteQuery: () => this.arrangement.remote(),
    });
    this.pageSize = config.pageSize ?? defaultPageSize(collection.proxy, buffered);
    const groupField = collection.isTree ? undefined : groupersOf(config);
    this.arrangement = new Arrangement(collection, this.loader, { ...config, groupField });
    this.#syncer = new Syncer(collection, this.editor, label);
    this.autoSync = config.autoSync ?? false;

    addListeners(this.#untyped, config);
    loadFirstRows(this.#untyped, config);
    if (storeId !== undefined) registerStore(String(storeId), this.#untyped);
  }

  override get [Symbol.toStringTag](): string {
    return 'Store';
  }

  /** @internal A tree has its own. */
  protected get parts(): StoreParts {
    return { Collection, Editor, Loader };
  }

  /** The proxy's config, which may be changed: `store.proxy.extraParams = { team: 3 }`. Setting another keeps the rows and their unsynced changes, and loads nothing. */
  get proxy(): ProxyConfig | undefined {
    return this.collection.proxy;
  }

  set proxy(spec: ProxyConfig | string | undefined) {
    const { collection } = this;
    if (spec === collection.proxy) return;
    const idProperty = readerIdOf(spec);
    if (idProperty && this.#fromProxy.idProperty) collection.model.schema.idProperty = idProperty;
    const hadDefaultSize = this.#fromProxy.pageSize && this.pageSize === defaultPageSize(collection.proxy);
    collection.proxy = proxyFor(this.#untyped, spec);
    if (hadDefaultSize) this.pageSize = defaultPageSize(collection.proxy);
    collection.notify();
    this.#syncer.schedule();
  }

  /** How many records pass the filters. */
  get count(): number {
    return this.collection.view.count;
  }

  /** How many records there are on all pages, before any local filter. */
  get total(): number {
    return this.collection.unloaded + this.collection.table.counts[LIVE];
  }

  get loading(): boolean {
    return this.loader.loading;
  }

  /** Why the last load failed. */
  get error(): DataError | null {
    return this.loader.error;
  }

  /** `undefined` past the end, and in a buffered store for a row that is not loaded. */
  getAt(index: number): Instance | undefined {
    return this.#recordAt(this.collection.view.slotAt(index));
  }

  /** Finds records that a filter hides, too. */
  getById(id: Id | null): Instance | undefined {
    const { table } = this.collection;
    const field = table.schema.field(table.schema.idProperty);
    const cell = field.config.convert ? id : field.toCell(id);
    return this.#recordAt(
      table.slotOfId(cell instanceof Unreadable ? id : cell, (slot) => table.stateAt(slot) === LIVE),
    );
  }

  indexOf(record: Instance): number {
    return record ? this.collection.view.indexOf(this.collection.slotOf(record as Model)) : -1;
  }

  /** Goes over the records as they are when it starts, whatever the loop does to the store. */
  *[Symbol.iterator](): IterableIterator<Instance> {
    const { table, view } = this.collection;
    for (const slot of view.slots().slice()) {
      const record = this.#recordAt(
        this.collection.table === table ? slot : this.collection.table.slotOfKey(table.keyAt(slot)),
      );
      if (record) yield record;
    }
  }

  /** Adds records, or new ones made from objects. */
  add(items: Addable<Instance>): Instance[] {
    return this.insert(Infinity, items);
  }

  insert(index: number, items: Addable<Instance>): Instance[] {
    if (Number.isNaN(Number(index)))
      throw new DataError('config', 'insert() takes an index, then the records.');
    return this.editor.insert(
      Math.floor(index),
      Array.isArray(items) ? items : [items],
    ) as Model<object>[] as Instance[];
  }

  /** Returns those of the records that were in the store. */
  remove(records: OneOrMany<Instance>): Instance[] {
    const removed = this.editor.remove(listOf<Model<object>>(records) as Model[]);
    if (!this.loading) this.collection.compact();
    return removed as Model<object>[] as Instance[];
  }

  /** Removes the records that pass the filters. */
  removeAll(): void {
    this.editor.removeShown();
  }

  /** Replaces the rows, as a load does. Unsynced changes are kept if there is a proxy to sync them with. */
  loadData(data: readonly object[]): void {
    this.batch(() => {
      this.collection.replace({ rows: data }, { keepEdits: this.proxy !== undefined });
      if (this.proxy && servesData(this.proxy) && this.proxy !== modelProxies.get(this.model.schema))
        this.proxy.data = data;
      this.loader.abort();
      this.loader.error = null;
      this.loader.notes = undefined;
      this.loader.hasLoaded = true;
    });
  }

  /** Runs `work` with one `datachanged` at its end. */
  batch<Result>(work: () => Result): Result {
    return this.collection.batch(work);
  }

  get sorters(): readonly Sorter<Instance>[] {
    return this.arrangement.sorters as Sorter<Model<object>>[];
  }

  /** Replaces the sorters. `sort([])` goes back to the natural order. */
  sort(sorters: OneOrMany<SorterSpec<Instance>>, direction?: Direction): Promise<void> {
    return this.arrangement.change({ sorters: toSorters(sorters as SorterSpec, direction) });
  }

  get filters(): readonly Filter<Instance>[] {
    return this.arrangement.filters as Filter<Model<object>>[];
  }

  /** Adds filters. One with the same id, or else the same property and operator, is replaced. */
  filter(filters: OneOrMany<FilterSpec<Instance>>): Promise<void> {
    const all = [...this.arrangement.filters, ...toFilters(filters as FilterSpec)];
    return this.arrangement.change({
      filters: [...new Map(all.map((filter) => [filterIdentity(filter), filter])).values()],
    });
  }

  /** Removes every filter, or those with the given id or property. */
  clearFilter(idOrProperty?: string): Promise<void> {
    const stays = ({ id, property }: Filter): boolean =>
      idOrProperty !== undefined && id !== idOrProperty && property !== idOrProperty;
    return this.arrangement.change({ filters: this.arrangement.filters.filter(stays) });
  }

  /** The outermost of `groupFields`. */
  get groupField(): string | null {
    return this.groupFields[0] ?? null;
  }

  get groupFields(): string[] {
    return this.arrangement.groupers.map(({ property }) => property);
  }

  /** Groups by a field, or on several levels by a list, which then sorts before the sorters do. `null` ends the grouping. */
  group(field: OneOrMany<GrouperSpec> | null, direction?: Direction): Promise<void> {
    return this.arrangement.change({ groupers: toGroupers(field, direction) });
  }

  get groups(): readonly Group[] {
    const { table, view, version, locale } = this.collection;
    const groupers = this.arrangement.shownGroupers;
    if (groupers.length === 0) return [];
    if (this.#groups?.version !== version) {
      this.#groups = {
        version,
        groups: groupsOf(table, view.slots().slice(), groupers, locale),
      };
    }
    return this.#groups.groups;
  }

  /** Over the loaded records that pass the filters, as are `average`, `min` and `max`. */
  sum(field: Name<Instance>): number {
    return this.#aggregates().sum(field);
  }

  average(field: Name<Instance>): number | null {
    return this.#aggregates().average(field);
  }

  min<Field extends Name<Instance>>(field: Field): Instance['data'][Field] | null {
    return this.#aggregates().min(field) as Instance['data'][Field];
  }

  max<Field extends Name<Instance>>(field: Field): Instance['data'][Field] | null {
    return this.#aggregates().max(field) as Instance['data'][Field];
  }

  get pageSize(): number {
    return this.loader.settings.pageSize;
  }

  set pageSize(size: number) {
    const least = this.loader.settings.maxPages > 0 ? 1 : 0;
    if (!Number.isInteger(size) || size < least) {
      throw new DataError('config', `pageSize is a whole number from ${least}, not ${size}.`);
    }
    this.loader.settings.pageSize = size;
  }

  /** The page that is loaded, from 1. */
  get currentPage(): number {
    return this.loader.loadedPage;
  }

  /** If a newer load overtakes it, the promise settles as that one does. */
  load(options?: LoadOptions): Promise<void> {
    checkLoadOptions(this.#untyped, options);
    return this.loader.load(options);
  }

  /** Replaces the rows with those of a CSV, JSON or XML file, as a load does. */
  loadFile(file: Blob, options?: { reader?: string | ReaderConfig; signal?: AbortSignal }): Promise<void> {
    return this.loader.load({ signal: options?.signal }, 1, {
      type: 'file',
      file,
      reader: options?.reader,
      once: true,
    });
  }

  /** Ends the load under way, and keeps the present rows. Its promise resolves. */
  cancelLoad(): void {
    this.loader.abort();
    this.collection.notify();
  }

  /** Loads again with the last load's parameters. */
  reload(options?: LoadOptions): Promise<void> {
    checkLoadOptions(this.#untyped, options);
    const last = this.loader.options;
    return this.loader.load({ ...last, ...options, params: { ...last.params, ...options?.params } });
  }

  loadPage(page: number, options?: RequestOptions): Promise<void> {
    if (Number.isInteger(page) && page >= 1)
      return this.loader.load({ ...this.loader.options, ...options }, page);
    return Promise.reject(new DataError('config', `Pages count from 1, so there is no page ${page}.`));
  }

  /** For a buffered store: loads the rows from `first` to `last`, so that `getAt` has them. */
  loadRange(first: number, last: number): Promise<void> {
    return this.loader.loadRange(first, last);
  }

  get newRecords(): Instance[] {
    return this.editor.pending('create') as Model<object>[] as Instance[];
  }

  /** Includes edited records that the last load did not bring. */
  get updatedRecords(): Instance[] {
    return this.editor.pending('update') as Model<object>[] as Instance[];
  }

  get removedRecords(): Instance[] {
    return this.editor.pending('destroy') as Model<object>[] as Instance[];
  }

  /** Writes the pending changes. Rejects with a `SyncError` if any of them fails. */
  sync(options?: RequestOptions): Promise<void> {
    return this.#syncer.sync(options);
  }

  get autoSync(): boolean {
    return this.#syncer.auto;
  }

  set autoSync(auto: boolean) {
    this.#syncer.auto = auto;
    // A store that is still empty has nothing to send, and a sync would fetch the code that writes.
    const isEmpty =
      this.count + this.newRecords.length + this.updatedRecords.length + this.removedRecords.length === 0;
    if (!isEmpty) this.#syncer.schedule();
  }

  suspendAutoSync(): void {
    this.#syncer.suspensions++;
  }

  /** Undoes one `suspendAutoSync`. After the last, what has changed meanwhile is synced. */
  resumeAutoSync(): void {
    this.#syncer.suspensions = Math.max(0, this.#syncer.suspensions - 1);
    this.#syncer.schedule();
  }

  /** Takes every pending change as saved, without a proxy. */
  commitChanges(): void {
    this.editor.commit();
    if (!this.loading) this.collection.compact();
  }

  /** Undoes every pending change. */
  rejectChanges(): void {
    this.editor.reject();
  }

  /** Stops loading, lets go of the rows and listeners, and frees the `storeId`. */
  destroy(): void {
    this.clearListeners();
    this.autoSync = false;
    this.collection.onWritten = undefined;
    this.loader.pages.forget();
    this.loader.abort();
    this.collection.replace({ rows: [] }, { keepEdits: false, isReferred: () => false });
    unregisterStore(this.#untyped);
  }

  get #untyped(): Store {
    return this as Store<Model<object>> as Store;
  }

  #recordAt(slot: number): Instance | undefined {
    return slot < 0 ? undefined : (this.collection.table.recordAt(slot) as Model<object> as Instance);
  }

  #aggregates(): Aggregates {
    return aggregatesOf(this.collection.table, this.collection.view.slots(), this.collection.locale);
  }
}
