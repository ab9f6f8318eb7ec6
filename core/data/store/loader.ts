import { report } from '../../events/report.js';
import { DataError, toDataError } from '../data-error.js';
import { plainText } from '../fields/display.js';
import { clientIdProperty } from '../formats/client-id.js';
import { tick } from '../model/sync-state.js';
import {
  read,
  type ProxyConfig,
  type ReadOperation,
  type RequestOptions,
  type ResultSet,
} from '../proxies/proxy.js';
import type { Collection } from './collection.js';
import type { PageCache } from './page-cache.js';
import type { Arrival } from './reconcile.js';

export interface LoadSettings {
  label: string;
  pageSize: number;
  /** How many pages a buffered store keeps; 0 for a store that is not buffered. */
  maxPages: number;
  /** What the proxy is to sort, group and filter by. */
  remoteQuery(): Pick<ReadOperation, 'sorters' | 'grouper' | 'filters'>;
}

/** Reads a store's rows through its proxy. Of overlapping loads, the newest wins. */
export class Loader {
  readonly settings: LoadSettings;
  page = 1;
  /** The page that the present rows are. */
  loadedPage = 1;
  error: DataError | null = null;
  hasLoaded = false;
  /** How far the load under way has come, if it is a long one. */
  progress: number | undefined;
  /** The options of the last load, less those that hold for one request only. */
  options: RequestOptions = {};
  cache: PageCache | undefined;
  /** Lets an association fit the rows of a reply to its owner. */
  fit: ((rows: readonly object[]) => readonly object[]) | undefined;
  readonly #rows: Collection;
  #running: AbortController | undefined;
  #newest: Promise<void> = Promise.resolve();
  #question = '';

  constructor(rows: Collection, settings: LoadSettings) {
    this.#rows = rows;
    this.settings = settings;
  }

  get loading(): boolean {
    return this.#running !== undefined;
  }

  load(options: RequestOptions = {}, page = this.page, proxy = this.#rows.proxy): Promise<void> {
    const rows = this.#rows;
    if (!proxy)
      return Promise.reject(new DataError('config', `${this.settings.label} has no proxy to load from.`));
    const operation = this.#operation(page, { ...options, params: { ...options.params } });
    if (!rows.events.emit('beforeload', { operation })) return Promise.resolve();

    this.abort();
    const controller = (this.#running = new AbortController());
    operation.signal = options.signal
      ? AbortSignal.any([options.signal, controller.signal])
      : controller.signal;
    operation.locale = rows.locale;
    operation.onProgress = (fraction) => {
      if (this.#running !== controller) return;
      this.progress = fraction;
      for (const watcher of rows.watchers) watcher();
      rows.events.emit('progress', { fraction });
    };
    this.options = { params: options.params, url: options.url };
    this.page = page;
    this.error = null;
    this.#newest = this.#run(proxy, operation, controller);
    rows.notify();
    return this.#newest;
  }

  /** Loads after the present task, unless another load has begun by then. It counts as loading already. */
  loadSoon(options: RequestOptions): void {
    const placeholder = (this.#running = new AbortController());
    this.#newest = Promise.resolve().then(() => {
      if (this.#running !== placeholder) return;
      this.#running = undefined;
      const load = this.load(options);
      this.#rows.notify();
      return load;
    });
    this.inBackground(this.#newest);
  }

  /** Settles as the load under way does. */
  settled(): Promise<void> {
    return this.#newest;
  }

  async loadRange(first: number, last: number): Promise<void> {
    if (this.settings.maxPages === 0)
      throw new DataError('config', `${this.settings.label} is not buffered.`);
    if (this.loading) await this.#newest;
    else if (!this.hasLoaded) await this.load();
    await this.cache?.loadRange(first, last);
  }

  /** For a load that nobody awaits. A failure that no listener or view will show goes to the console. */
  inBackground(load: Promise<void>): void {
    load.catch((error: unknown) => {
      if (!this.#rows.events.hasListener('exception') && this.#rows.watchers.size === 0) report(error);
    });
  }

  /** Ends the load under way. Its promise resolves. */
  abort(): void {
    this.#running?.abort();
    this.#running = this.progress = undefined;
    this.#newest = Promise.resolve();
    this.cache?.abort();
  }

  #operation(page: number, options: RequestOptions): ReadOperation {
    const { pageSize: limit, remoteQuery } = this.settings;
    const paging = limit > 0 && { page, start: (page - 1) * limit, limit };
    return { ...options, model: this.#rows.model, ...remoteQuery(), ...paging };
  }

  /** What a reply to a request made at this moment is to be merged with. */
  arrival(proxy: ProxyConfig): Partial<Arrival> {
    return { askedAt: tick(), clientIdProperty: clientIdProperty(this.#rows.model.schema, proxy) };
  }

  fail(error: DataError): void {
    this.error = error;
    this.#rows.notify();
    this.#rows.events.emit('exception', { action: 'read', error, records: [] });
  }

  async #run(proxy: ProxyConfig, operation: ReadOperation, controller: AbortController): Promise<void> {
    const rows = this.#rows;
    const { page, sorters, grouper, filters, params, url } = operation;
    const isBuffered = this.settings.maxPages > 0;
    const question = plainText([
      isBuffered || page,
      sorters,
      grouper,
      filters,
      params,
      url,
      proxy.url,
      proxy.extraParams,
    ]);
    const isOtherQuery = question !== this.#question || proxy !== rows.proxy;
    const arrival = { ...this.arrival(proxy), isOtherQuery, keepEdits: Boolean(rows.proxy) };
    let result: ResultSet;
    try {
      let apply: () => void;
      if (isBuffered) {
        const { PageCache } = await import('./page-cache.js');
        this.cache ??= new PageCache(rows, this);
        [result, apply] = await this.cache.restart(proxy, operation, arrival);
      } else {
        result = await read(proxy, operation);
        const fitting = this.fit?.(result.rows) ?? result.rows;
        const total = fitting.length === result.rows.length ? result.total : undefined;
        apply = () => rows.replace({ ...result, rows: fitting, total }, arrival);
      }
      // An overtaken load ends as the one that overtook it does.
      if (this.#running !== controller) return this.#newest;
      if (isOtherQuery && this.hasLoaded) rows.arrangement++;
      this.#question = question;
      this.loadedPage = this.page;
      this.hasLoaded = true;
      rows.batch(() => {
        apply();
        // A listener may have started another load.
        if (this.#running === controller) this.#running = this.progress = undefined;
      });
    } catch (cause) {
      if (this.#running !== controller) return this.#newest;
      this.#running = this.progress = undefined;
      const error = toDataError(cause);
      if (operation.signal?.aborted) rows.notify();
      else this.fail(error);
      throw error;
    }
    if (result.metaData) rows.events.emit('metachange', { metaData: result.metaData });
    rows.events.emit('load', undefined);
  }
}
