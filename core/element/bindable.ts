import type { PropertyValues, TemplateResult } from 'lit';
import { toDataError, DataError } from '../base/data-error.js';
import { arrangementOf, arrangeNow } from '../data/access/arranging.js';
import { sourceOf } from '../data/access/list-source.js';
import { abandonLoad, hasStarted, inBackground, loadSoon, progressOf } from '../data/access/loading.js';
import { discardChanges, unseenRefusedSaves } from '../data/access/refused-saves.js';
import { refusedDeletes, restoreRemoved } from '../data/access/removals.js';
import type { Model } from '../data/model/model.js';
import type { StoreConfig } from '../data/store/store-config.js';
import { Store } from '../data/store/store.js';
import { report } from '../events/report.js';
import { localeOf, say, sayFailure } from './localize.js';
import type * as RefusedWrites from './refused-writes.js';
import type { Renderable } from './renderable.js';
import { storeFor, watchStoreName } from './store-scope.js';
import { statusTemplate, type StoreStatus } from './store-status.js';

/** A store, the config for one, or a `storeId` or a view model's name for one, which may come later. */
export type StoreSource = Store<Model<object>> | StoreConfig<Model<object>> | string | null | undefined;

/** What `Bindable` adds to an element. */
export declare abstract class BindableElement {
  /** The store shown. It reads as the store, whichever way it was given. */
  get store(): Store | null;
  set store(source: StoreSource);
  /** Rows to show, in a store that the element makes. New rows keep its sort, filters and selection. */
  data: readonly object[] | undefined;
  /** The URL of a JSON, CSV or XML file to show, in a store that the element makes. */
  src: string | undefined;
  /** Shown when there are no rows. */
  emptyText: string | undefined;
  /** The same as setting `store`. */
  bindStore(source: StoreSource): void;
  /** Called when the element, connected, starts to show a store; again after each reconnection. */
  protected onBindStore(store: Store): void;
  /** Called when it stops, or is disconnected. Undo here what `onBindStore` did. */
  protected onUnbindStore(store: Store): void;
  /** Called after any change to the store. By default it requests an update. */
  protected onStoreChange(): void;
  /** The loading, empty or error state, for `render` to include. */
  protected renderStatus(): TemplateResult;
  /** @internal Makes the store for `data`, a config, or with `isFile` for `src`. */
  protected createStore(config: StoreConfig, isFile?: boolean): Store;
  /** @internal */
  get storeStatus(): StoreStatus;
  /** @internal Whether the element made the store from `data` or `src`. */
  get ownsStore(): boolean;
}

// A mixin's base must be declared as taking any arguments.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Constructor<Instance> = new (...args: any[]) => Instance;

/** Where an element's store came from. At most one member is set. */
interface Origin {
  id?: string;
  data?: readonly object[];
  src?: string;
  config?: StoreSource;
}

/** By its tag, so that a store from another copy of the package counts. */
const isStore = (value: unknown): value is Store =>
  Object.prototype.toString.call(value) === '[object Store]';

/** The words for writes that failed. The builds fetch them soon after the code that writes. */
let refusedWrites: typeof RefusedWrites | undefined;

/** Makes an element show a store, and hold on to it only while connected. */
export function Bindable<Base extends Constructor<Renderable>>(
  base: Base,
): Base & Constructor<BindableElement> {
  class Bound extends base {
    static properties = {
      store: { noAccessor: true },
      data: { attribute: false, noAccessor: true },
      src: { noAccessor: true },
      emptyText: { attribute: 'empty-text' },
    };

    declare emptyText: string | undefined;
    #store: Store | null = null;
    #origin: Origin = {};
    /** Why no store could be made from what was given. */
    #error: DataError | undefined;
    #bound: Store | null = null;
    #stopWatchingId: (() => void) | undefined;
    #stopWatchingStore: (() => void) | undefined;

    get store(): Store | null {
      return this.#origin.id === undefined || this.isConnected
        ? this.#store
        : storeFor(this, this.#origin.id);
    }

    set store(source: StoreSource) {
      this.bindStore(source);
    }

    get data(): readonly object[] | undefined {
      return this.#origin.data;
    }

    set data(data: readonly object[] | undefined) {
      const own = this.#origin.data ? this.#store : null;
      if (data === undefined || data === null) {
        if (this.#origin.data) this.#use({}, () => null);
        return;
      }
      this.#use(
        { data },
        () => {
          const store = own ?? this.createStore({ locale: localeOf(this) });
          store.loadData(data);
          return store;
        },
        own,
      );
    }

    get src(): string | undefined {
      return this.#origin.src;
    }

    set src(src: string | undefined) {
      if (src === this.#origin.src) return;
      if (src)
        this.#use({ src }, () => this.createStore({ proxy: { url: src }, locale: localeOf(this) }, true));
      else if (this.#origin.src) this.#use({}, () => null);
    }

    get ownsStore(): boolean {
      return Boolean(this.#origin.data ?? this.#origin.src);
    }

    get storeStatus(): StoreStatus {
      return { ...this.#loadStatus, ...this.#writeStatus };
    }

    get #writeStatus(): Pick<StoreStatus, 'undeleted' | 'unsaved'> | undefined {
      const store = this.#store;
      if (!store) return undefined;
      const [undeleted, unsaved] = [refusedDeletes(store), unseenRefusedSaves(store)];
      if (undeleted.length + unsaved.length === 0) return undefined;
      if (refusedWrites) return refusedWrites.describeRefusals(this, undeleted, unsaved);
      import('./refused-writes.js').then((loaded) => {
        refusedWrites = loaded;
        this.requestUpdate();
      }, report);
      return undefined;
    }

    get #loadStatus(): StoreStatus {
      const store = this.#store;
      const error = this.#error ?? store?.error;
      const hasRows = Boolean(store?.count);
      if (error)
        return {
          kind: 'error',
          hasRows,
          text: sayFailure(this, error),
          canRetry: !this.#error && !!store?.proxy,
        };
      const progress = store ? progressOf(store) : undefined;
      if (store?.loading || progress !== undefined) return { kind: 'loading', hasRows, progress };
      if (hasRows) return { kind: 'ready', hasRows };
      const { id } = this.#origin;
      if (!store && id !== undefined)
        return { kind: 'empty', hasRows, text: say(this, 'Waiting for the store "{id}"', { id }) };
      // While a filter is cleared in slices, the rows are still those that it let through.
      const isFiltered = store?.filters.length || sourceOf(store)?.arranging;
      const text = this.emptyText ?? say(this, isFiltered ? 'No rows match' : 'No rows to show');
      return { kind: 'empty', hasRows, text };
    }

    bindStore(source: StoreSource): void {
      if (source && (source === this.#store || source === this.#origin.config)) return;
      if (typeof source === 'string' && source) this.#use({ id: source }, () => storeFor(this, source));
      else if (!source || isStore(source)) this.#use({}, () => (source as Store) || null);
      else {
        this.#use({ config: source }, () => {
          if (typeof source === 'object' && !Array.isArray(source))
            return this.createStore(source as StoreConfig);
          throw new DataError('config', 'store takes a Store, its config or its id. For rows, use data.');
        });
      }
    }

    override connectedCallback(): void {
      super.connectedCallback();
      this.#follow(true);
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback();
      this.#follow(false);
    }

    protected override update(changed: PropertyValues): void {
      const store = this.#store;
      const locale = localeOf(this);
      if (store && this.ownsStore && arrangementOf(store).locale !== locale)
        void arrangeNow(store, { locale });
      super.update(changed);
    }

    protected createStore(config: StoreConfig, _isFile = false): Store {
      return new Store(config);
    }

    protected onBindStore(_store: Store): void {}

    protected onUnbindStore(_store: Store): void {}

    protected onStoreChange(): void {
      this.requestUpdate();
    }

    protected renderStatus(): TemplateResult {
      const store = this.#store;
      // The button goes, and the focus must not go with it.
      const thenFocus = (act: (store: Store) => unknown) => (): void => {
        if (store) act(store);
        this.focus({ preventScroll: true });
      };
      return statusTemplate(this, this.storeStatus, {
        retry: () => store && inBackground(store, store.reload()),
        cancel: thenFocus((shown) => shown.cancelLoad()),
        restore: thenFocus((shown) => restoreRemoved(shown, refusedDeletes(shown))),
        discard: thenFocus((shown) => discardChanges(shown, unseenRefusedSaves(shown))),
        // A failure shows in the status again.
        saveAgain: thenFocus((shown) =>
          Promise.allSettled(unseenRefusedSaves(shown).map((record) => record.save())),
        ),
        deleteAgain: thenFocus((shown) =>
          Promise.allSettled(refusedDeletes(shown).map((record) => record.erase())),
        ),
      });
    }

    /** `fallback` is the store to go on showing if `make` throws. */
    #use(origin: Origin, make: () => Store | null, fallback: Store | null = null): void {
      const old = this.#store;
      if (old && this.#origin.src) abandonLoad(old);
      this.#origin = origin;
      this.#error = undefined;
      try {
        this.#store = make();
      } catch (error) {
        this.#store = fallback;
        this.#error = toDataError(error);
        console.error(error);
      }
      this.#follow(this.isConnected && this.renderRoot !== undefined);
      this.requestUpdate();
    }

    /** Subscribes to the store and its id, or with `false` lets go of both. */
    #follow(isActive: boolean): void {
      const { id, src } = this.#origin;
      this.#stopWatchingId?.();
      this.#stopWatchingId =
        isActive && id !== undefined ? watchStoreName(id, () => this.#follow(true)) : undefined;
      if (id !== undefined) this.#store = storeFor(this, id);

      const old = this.#bound;
      const store = isActive ? this.#store : null;
      if (store === old) return;
      this.#bound = store;
      if (old) {
        this.#stopWatchingStore?.();
        this.onUnbindStore(old);
      }
      if (store) {
        this.#stopWatchingStore = sourceOf(store).watch(() => this.onStoreChange());
        this.onBindStore(store);
        if (src && !hasStarted(store)) loadSoon(store);
      }
      if (isActive) this.requestUpdate();
    }
  }
  return Bound as unknown as Base & Constructor<BindableElement>;
}
