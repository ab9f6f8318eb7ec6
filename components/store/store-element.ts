import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { whenMended } from '../../core/base/registry.js';
import { arrangeNow } from '../../core/data/access/arranging.js';
import { abandonLoad, inBackground } from '../../core/data/access/loading.js';
import { modelWatchers, models } from '../../core/data/model/model-registry.js';
import type { Model, ModelClass } from '../../core/data/model/model.js';
import { servesData } from '../../core/data/proxies/capabilities.js';
import type { ProxyConfig } from '../../core/data/proxies/proxy.js';
import { toFilters } from '../../core/data/query/filters.js';
import { GROUP_PERIODS } from '../../core/data/query/group-keys.js';
import type { StoreConfig } from '../../core/data/store/store-config.js';
import { getStore, registerStore, unregisterStore } from '../../core/data/store/store-registry.js';
import { defaultPageSize } from '../../core/data/store/store-setup.js';
import { Store } from '../../core/data/store/store.js';
import { modelProxies } from '../../core/data/writes/model-proxy.js';
import { numberFrom, oneOf, onUnlessFalse, warn } from '../../core/element/property-rules.js';
import { Renderable } from '../../core/element/renderable.js';
import { messageOf } from '../../core/events/report.js';
import type { Params } from '../../core/net/params.js';
import { configOf, fromJson, groupersOf, hasSource, proxyOf, sortersOf } from './declaration.js';
import { styles } from './store-element.styles.js';

declare global {
  interface HTMLElementEventMap {
    'mu-store-ready': CustomEvent<{ store: Store }>;
  }
}

/** What a store cannot change once it is made. */
const STRUCTURE =
  'type model fields idProperty dialect proxy directFn rootProperty totalProperty trailingSlash remoteSort remoteFilter buffered'.split(
    ' ',
  );

function hasUnsynced({ proxy, newRecords, updatedRecords, removedRecords }: Store): boolean {
  return Boolean(proxy) && newRecords.length + updatedRecords.length + removedRecords.length > 0;
}

/**
 * Declares a store, which other elements find by this one's `id`. It shows nothing.
 *
 * @tag mu-store
 * @fires mu-store-ready - The element has made a store: its first, or another after its structure changed.
 */
export class StoreElement extends Renderable {
  static override styles = styles;
  /** @internal */
  static override rules = {
    dialect: oneOf(undefined, 'ext4', 'ext5'),
    groupBy: oneOf(undefined, ...GROUP_PERIODS),
    pageSize: numberFrom(0),
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'id'];
  }

  /** The proxy's type. Default: the model's, or `ajax`. */
  @property() type: string | undefined;
  /** Where the proxy reads and writes. */
  @property() url: string | undefined;
  /** A model, or its name. The store is made once a model of that name is defined. */
  @property() model: ModelClass<Model<object>> | string | undefined;
  /** As an attribute, names with commas between them, or JSON. */
  @property() fields: StoreConfig['fields'] | string;
  /** The field that identifies a record. */
  @property({ attribute: 'id-property' }) idProperty: string | undefined;
  /** The rows. As an attribute, JSON. */
  @property() data: readonly object[] | string | undefined;
  /** The proxy's other options. As an attribute, JSON. */
  @property() proxy: ProxyConfig | string | undefined;
  /** Talks to the server as that version of Ext JS does. */
  @property() dialect: ProxyConfig['dialect'];
  /** The Ext Direct method that reads, or its name. */
  @property({ attribute: 'direct-fn' }) directFn: ProxyConfig['directFn'];
  /** The path to the rows in a reply. */
  @property({ attribute: 'root-property' }) rootProperty: string | undefined;
  /** The path to the total count in a reply. */
  @property({ attribute: 'total-property' }) totalProperty: string | undefined;
  /** Ends the URLs of a `rest` proxy with a slash, as in `/orders/7/`. */
  @property({ type: Boolean, attribute: 'trailing-slash' }) trailingSlash = false;
  /** As an attribute, JSON. */
  @property({ attribute: 'extra-params' }) extraParams: Params | string | undefined;
  /** As an attribute, `city, age DESC` or JSON. */
  @property() sorters: StoreConfig['sorters'];
  /** As an attribute, JSON. */
  @property() filters: StoreConfig['filters'] | string;
  /** The field to group by. */
  @property({ attribute: 'group-field' }) groupField: string | undefined;
  /** For a `group-field` that holds dates: makes one group of each day, month or year. */
  @property({ attribute: 'group-by' }) groupBy: 'day' | 'month' | 'year' | undefined;
  /** How many records a page has. */
  @property({ type: Number, attribute: 'page-size' }) pageSize: number | undefined;
  /** Has the server sort. */
  @property({ type: Boolean, attribute: 'remote-sort' }) remoteSort = false;
  /** Has the server filter. */
  @property({ type: Boolean, attribute: 'remote-filter' }) remoteFilter = false;
  /** Loads pages as they are scrolled to. */
  @property({ type: Boolean }) buffered = false;
  /** Sends each change to the server as it is made. */
  @property({ type: Boolean, attribute: 'auto-sync' }) autoSync = false;
  /** Load at the start, and when the source changes. `auto-load="false"` turns it off. */
  @property({ attribute: 'auto-load', converter: onUnlessFalse }) autoLoad = true;

  #store: Store | null = null;
  /** The values that the store was last brought into line with. */
  #applied = new Map<unknown, unknown>();
  #isUpdating = false;
  readonly #onModel = (): void => this.requestUpdate();

  /** `null` until the element is connected, while its model is undefined, and if its options are wrong. */
  get store(): Store | null {
    if (this.isConnected && this.renderRoot && !this.#isUpdating) this.performUpdate();
    return this.#store;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'id') this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A move connects the element again before this update, so its id is never seen to lapse.
    this.requestUpdate();
  }

  protected override performUpdate(): void {
    this.#isUpdating = true;
    try {
      super.performUpdate();
    } finally {
      this.#isUpdating = false;
    }
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#apply();
  }

  #apply(): void {
    modelWatchers.delete(this.#onModel);
    if (!this.isConnected) return this.#unregister(this.#store);
    const model = (typeof this.model === 'string' ? models.get(this.model) : this.model) ?? undefined;
    if (this.model && !model) {
      modelWatchers.add(this.#onModel);
      return;
    }

    const names = [...StoreElement.elementProperties.keys()];
    const values = new Map(names.map((name) => [name, this[name as keyof this]]));
    const changed = new Set(names.filter((name) => values.get(name) !== this.#applied.get(name)));
    const old = this.#store;
    const isMoved = changed.has('url') || changed.has('extraParams');
    const isRestructured = STRUCTURE.some((name) => changed.has(name));
    try {
      if (!old && changed.size === 0) return;
      // Edits made to one URL's rows must not be sent to another, and a model's proxy is not ours to change.
      const cannotMove =
        old && (old.proxy === modelProxies.get(old.model.schema) || (changed.has('url') && hasUnsynced(old)));
      if (!old || isRestructured || (isMoved && cannotMove)) this.#make(model as ModelClass | undefined);
      else this.#amend(old, changed);
      this.#applied = values;
    } catch (error) {
      if (!old) this.#applied = values;
      warn(this, messageOf(error));
      // A script that defines the missing type or operator may only be loading still.
      void whenMended.get(error as object)?.then(() => {
        if (!this.#store) this.#applied = new Map();
        this.requestUpdate();
      });
    }
    this.#register();
    const store = this.#store;
    if (store && store !== old) this.dispatchEvent(new CustomEvent('mu-store-ready', { detail: { store } }));
  }

  #make(model: ModelClass | undefined): void {
    const old = this.#store;
    this.#store = new Store(configOf(this, model));
    this.#unregister(old);
    if (old) abandonLoad(old);
    if (old && !old.autoSync && hasUnsynced(old)) {
      warn(
        this,
        'Its store was replaced while it had unsynced changes. Call sync() on the old store to save them.',
      );
    }
  }

  #amend(store: Store, changed: Set<PropertyKey>): void {
    const { proxy } = store;
    if (changed.has('autoSync')) store.autoSync = this.autoSync;
    if (changed.has('pageSize')) store.pageSize = this.pageSize ?? defaultPageSize(proxy, this.buffered);
    if (proxy && (changed.has('url') || changed.has('extraParams'))) {
      const { url, extraParams } = proxyOf(this, modelProxies.get(store.model.schema)) ?? {};
      Object.assign(proxy, changed.has('url') && { url }, changed.has('extraParams') && { extraParams });
    }
    const data = changed.has('data') ? (fromJson('data', this.data) ?? []) : undefined;
    if (data && proxy && servesData(proxy)) {
      proxy.data = data;
      inBackground(store, store.loadPage(1));
    } else if (data) store.loadData(data);
    if (changed.has('groupField') || changed.has('groupBy'))
      inBackground(store, store.group(groupersOf(this)));
    if (changed.has('sorters')) inBackground(store, store.sort(sortersOf(this) ?? []));
    if (changed.has('filters')) {
      const filters = toFilters(fromJson<StoreConfig['filters']>('filters', this.filters));
      inBackground(store, arrangeNow(store, { filters }));
    }
    const wantsLoad = ['url', 'extraParams', 'pageSize', 'autoLoad'].some((name) => changed.has(name));
    if (wantsLoad && this.autoLoad && hasSource(proxy)) inBackground(store, store.loadPage(1));
  }

  #register(): void {
    const store = this.#store;
    const storeId = this.id || undefined;
    if (store && store.storeId !== storeId) {
      this.#unregister(store);
      Object.assign(store, { storeId });
    }
    if (store && storeId && getStore(storeId) !== store) registerStore(storeId, store);
  }

  /** Frees the id. The store keeps its rows and its unsynced changes. */
  #unregister(store: Store | null): void {
    const storeId = store?.storeId;
    if (storeId !== undefined && getStore(storeId) === store) unregisterStore(storeId);
  }
}
