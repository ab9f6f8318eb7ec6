import { report } from '../../events/report.js';
import { DataError, toDataError } from '../../base/data-error.js';
import { listOf } from '../../values/own-keys.js';
import { plainText } from '../../values/display.js';
import { clientIdProperty } from '../formats/client-id.js';
import type { WriteAction } from '../proxies/proxy.js';
import { tick } from '../model/sync-state.js';
import type { ProxyConfig, ReadOperation, ResultSet } from '../proxies/proxy.js';
import type { FileNotes } from '../formats/file-notes.js';
import { leavesOf } from '../query/filters.js';
import type { Collection } from '../collection/collection.js';
import { readForEditing } from '../writes/writing.js';
import { EarlyRows } from './early-rows.js';
import { faultIn, isByPage, operationFor, type LoadSettings } from './load-request.js';
import type { PageCache } from './page-cache.js';
import { readInServersSize, readOrGoBack, type LoadOptions, type Page } from './paging.js';
import type { Arrival } from '../collection/reconcile.js';
import { StalePages } from './stale-pages.js';
import { LIVE, REMOVED } from '../table/table.js';

/** From this many rows on, a file's are sorted before they are shown, and not all compared with the old ones. */
const MANY_ROWS = 50_000;

/** Reads a store's rows through its proxy. Of overlapping loads, the newest wins. */
export class Loader {
  readonly settings: LoadSettings;
  page = 1;
  /** The page that the present rows are. */
  loadedPage = 1;
  /** The request that the present rows answer. */
  loaded: ReadOperation | undefined;
  /** How the present rows were read, if they are a file's. */
  notes: FileNotes | undefined;
  /** The proxy that the present rows came through, and that of the last load. `loadFile` makes one of its own. */
  loadedThrough: ProxyConfig | undefined;
  lastProxy: ProxyConfig | undefined;
  error: DataError | null = null;
  hasLoaded = false;
  /** Goes up with each load that drops the unsynced changes with the old rows. */
  freshStarts = 0;
  /** How far the load under way has come, if it is a long one. */
  progress: number | undefined;
  /** The options of the last load, less those that hold for one request only. */
  options: LoadOptions = {};
  cache: PageCache | undefined;
  readonly pages: StalePages;
  /** Lets an association fit the rows of a reply to its owner. */
  fit: ((rows: readonly object[]) => readonly object[]) | undefined;
  readonly #collection: Collection;
  #running: AbortController | undefined;
  #early: EarlyRows | undefined;
  #newest: Promise<void> = Promise.resolve();
  #question = '';
  /** The page size that the server is known to keep to. */
  #agreedSize = 0;
  /** How many rows the last reply had, and whether there may be more although it gave no total. */
  #pageLength = 0;
  #mayHaveMore = false;
  /** How many rows the last reply had. */
  #received = 0;

  constructor(collection: Collection, settings: LoadSettings) {
    this.#collection = collection;
    this.settings = settings;
    this.pages = new StalePages({
      isLoading: () => this.loading,
      settled: () => this.#newest,
      writes: () => [...collection.table.records.values()].flatMap((record) => record.$state.request ?? []),
      reload: () => this.#reloadPages(),
      cancel: () => {
        this.abort();
        collection.notify();
      },
      inBackground: (load) => this.inBackground(load),
    });
    collection.onWritten = (action, names) => {
      if (!this.#movesRows(action, names)) return;
      this.cache?.abort();
      this.pages.mark();
    };
  }

  get loading(): boolean {
    return this.#running !== undefined;
  }

  /** Whether the server has more rows than are loaded. One that gives no total may, if the page is full. */
  get isPartial(): boolean {
    return this.#collection.unloaded > 0 || this.#mayHaveMore;
  }

  /** How many rows the server has. Unlike the store's `total`, it leaves unsynced additions and removals out. */
  get serverTotal(): number {
    const { table, unloaded } = this.#collection;
    const saved = table.slotsIn(LIVE).filter((slot) => !table.records.get(slot)?.phantom);
    // Later slots hold the removals of other pages, which are among the unloaded rows.
    return unloaded + saved.length + table.slotsIn(REMOVED).filter((slot) => slot < this.#pageLength).length;
  }

  /** A `page` beats the `page`, `start` and `limit` of the options. Edits are kept only if there is a proxy for them. */
  load(
    given: LoadOptions = {},
    page?: number,
    proxy = this.#collection.proxy,
    keepEdits = true,
  ): Promise<void> {
    const collection = this.#collection;
    if (!proxy)
      return Promise.reject(new DataError('config', `${this.settings.label} has no proxy to load from.`));
    const options = page === undefined ? given : { ...given, page, start: undefined, limit: undefined };
    const fault = faultIn(options);
    if (fault) return Promise.reject(new DataError('config', `${this.settings.label}: ${fault}`));
    const operation = operationFor(
      { ...options, params: { ...options.params } },
      collection.model,
      this.settings,
      this.page,
    );
    if (!collection.events.emit('beforeload', { operation })) return Promise.resolve();

    this.abort();
    const controller = (this.#running = new AbortController());
    operation.signal = options.signal
      ? AbortSignal.any([options.signal, controller.signal])
      : controller.signal;
    operation.locale = collection.locale;
    operation.onProgress = (fraction) => {
      if (this.#running !== controller) return;
      // Drawing takes time from the load, so a bar moves in steps.
      if (!(Math.abs(fraction - this.progress!) < 0.02)) {
        this.progress = fraction;
        for (const watcher of collection.watchers) watcher();
      }
      collection.events.emit('progress', { fraction });
    };
    const { params, url, start, limit } = options;
    this.options = { params, url, start, limit };
    this.page = operation.page ?? options.page ?? this.page;
    this.error = null;
    this.lastProxy = proxy;
    this.#newest = this.#run(proxy, operation, controller, keepEdits && Boolean(collection.proxy));
    collection.notify();
    return this.#newest;
  }

  /** Loads after the present task, unless another load has begun by then. It counts as loading already. */
  loadSoon(options: LoadOptions): void {
    const placeholder = (this.#running = new AbortController());
    this.#newest = Promise.resolve().then(() => {
      if (this.#running !== placeholder) return;
      this.#running = undefined;
      const load = this.load(options);
      this.#collection.notify();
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
      if (!this.#collection.events.hasListener('exception') && this.#collection.watchers.size === 0)
        report(error);
    });
  }

  /** Ends the load under way. Its promise resolves. */
  abort(): void {
    this.#running?.abort();
    this.#running = this.progress = undefined;
    this.#newest = Promise.resolve();
    this.cache?.abort();
    this.#takeBackEarlyRows();
  }

  /** Reads a page, and adopts the server's page size if that turns out to overrule the store's. */
  async readPage(proxy: ProxyConfig, operation: ReadOperation): Promise<Page> {
    if (!isByPage(operation, this.settings) || operation.limit === this.#agreedSize) {
      const takesColumns = !this.#collection.isTree && !this.fit && operation.limit === undefined;
      const onRows = takesColumns && this.#collection.table.size === 0 ? this.#earlyRowsHook() : undefined;
      return { operation, result: await readForEditing(proxy, { ...operation, takesColumns, onRows }) };
    }
    const page = await readInServersSize(proxy, operation);
    const { length } = page.result.rows;
    if (length === page.operation.limit || page.operation.limit !== operation.limit) {
      if (isByPage(operation, this.settings))
        this.settings.pageSize = this.#agreedSize = page.operation.limit as number;
    }
    return page;
  }

  /** Whether the rows are only the first of the load under way. */
  get showsEarlyRows(): boolean {
    return this.#early !== undefined;
  }

  #earlyRowsHook(): ReadOperation['onRows'] {
    const running = this.#running;
    return (result) => {
      if (!running || this.#running !== running) return;
      this.progress ??= 0;
      (this.#early ??= new EarlyRows(this.#collection)).show(result);
    };
  }

  #takeBackEarlyRows(): void {
    const early = this.#early;
    this.#early = undefined;
    early?.takeBack();
  }

  #notePage({ operation: { start = 0, limit }, result: { rows, rowSource, total } }: Page): void {
    this.#pageLength = (rowSource ?? rows).length;
    this.#mayHaveMore = total === undefined && (start > 0 || rows.length === limit);
  }

  /** Whether a saved write may have moved rows between pages. `names` are the fields that an update changed. */
  #movesRows(action: WriteAction, names: readonly string[]): boolean {
    const { maxPages, pageSize, remoteQuery } = this.settings;
    if (maxPages === 0 && pageSize === 0) return false;
    // A new record stays on the page where it was added.
    if (action !== 'update') return action === 'destroy' || maxPages > 0;
    const { sorters, grouper, filters } = remoteQuery();
    const overlap = (a: string, b: string): boolean => `${a}.`.startsWith(`${b}.`) || b.startsWith(`${a}.`);
    return [...listOf(sorters), ...listOf(grouper), ...listOf(filters).flatMap(leavesOf)]
      .flatMap(({ property }) => listOf(property))
      .some((property) => names.some((name) => overlap(name, property)));
  }

  #reloadPages(): Promise<void> | undefined {
    const { maxPages, pageSize } = this.settings;
    if (maxPages > 0) return this.hasLoaded ? this.load(this.options) : undefined;
    const { loaded } = this;
    // A paging toolbar takes the size of a page that was not asked for as one.
    const isPage =
      loaded && (isByPage(loaded, this.settings) || (loaded.limit ?? loaded.start) === undefined);
    if (!isPage || !this.isPartial || pageSize === 0) return undefined;
    const last = this.#mayHaveMore ? Infinity : Math.ceil(this.serverTotal / pageSize);
    return this.load(this.options, Math.min(this.loadedPage, last));
  }

  /** What a reply to a request made at this moment is to be merged with. */
  arrival(proxy: ProxyConfig): Pick<Arrival, 'askedAt' | 'clientIdProperty'> {
    return { askedAt: tick(), clientIdProperty: clientIdProperty(this.#collection.model.schema, proxy) };
  }

  fail(error: DataError): void {
    this.error = error;
    this.#collection.notify();
    this.#collection.events.emit('exception', { action: 'read', error, records: [] });
  }

  async #run(
    proxy: ProxyConfig,
    operation: ReadOperation,
    controller: AbortController,
    keepEdits: boolean,
  ): Promise<void> {
    const collection = this.#collection;
    const { start, sorters, grouper, filters, params, url } = operation;
    const isBuffered = this.settings.maxPages > 0;
    const question = plainText([sorters, grouper, filters, params, url, proxy.url, proxy.extraParams]);
    const isOtherQuery =
      question !== this.#question ||
      proxy !== collection.proxy ||
      (!isBuffered && start !== this.loaded?.start);
    const arrival = { ...this.arrival(proxy), isOtherQuery, keepEdits };
    let result: ResultSet;
    let answered: ReadOperation;
    try {
      let apply: () => void;
      if (isBuffered) {
        const { PageCache } = await import('./page-cache.js');
        this.cache ??= new PageCache(collection, this);
        // Pages from before and after a write do not fit together.
        let isMixed: boolean;
        do {
          [{ result, operation: answered }, apply] = await this.cache.restart(proxy, operation, arrival);
          isMixed = this.#running === controller && this.pages.haveMovedSince(arrival.askedAt);
          if (isMixed) arrival.askedAt = tick();
        } while (isMixed);
      } else {
        const wasThere =
          question === this.#question && (start ?? 0) < collection.unloaded + collection.table.size;
        const readPage = (asked: ReadOperation): Promise<Page> => this.readPage(proxy, asked);
        const mayGoBack = isByPage(operation, this.settings) && (wasThere || !isOtherQuery);
        ({ result, operation: answered } = await (mayGoBack
          ? readOrGoBack(operation, readPage)
          : readPage(operation)));
        arrival.isOtherQuery ||= answered.start !== start;
        const fitting = this.fit?.(result.rows) ?? result.rows;
        const total = fitting.length === result.rows.length ? result.total : undefined;
        const { length } = result.rowSource ?? fitting;
        const isLarge = result.rowSource && Math.max(length, collection.table.size) >= MANY_ROWS;
        const large =
          isLarge &&
          (await (await import('./large-arrival.js')).prepare(collection, result, operation.signal));
        const { pair, makeView } = large || {};
        // A saved edit may have taken a row out of the filters, and left only one page.
        const { areStale } = this.pages;
        apply = () => {
          if (result.unchanged) return collection.changed();
          // A row that was added since then need not pass the filters.
          const hasOthers = Boolean(filters?.length) && collection.table.size > this.#received;
          const isPartial = areStale || hasOthers || this.#mayHaveMore || (total ?? 0) > length;
          this.#received = length;
          const going = this.#early?.arrivalOf(result);
          this.#early = undefined;
          collection.replace(
            { ...result, rows: fitting, total },
            { ...arrival, isPartial, pair, ...going },
            makeView,
          );
        };
      }
      // An overtaken load ends as the one that overtook it does.
      if (this.#running !== controller) return this.#newest;
      if (arrival.isOtherQuery && this.hasLoaded && !this.#early) collection.rearrangements++;
      this.#question = question;
      this.loaded = answered;
      if (!result.unchanged) this.notes = result.notes;
      this.loadedThrough = proxy;
      if (!result.unchanged) this.#notePage({ operation: answered, result });
      this.loadedPage = this.page = answered.page ?? this.page;
      this.hasLoaded = true;
      if (!keepEdits && !this.#early) this.freshStarts++;
      this.pages.loaded(arrival.askedAt);
      collection.batch(() => {
        apply();
        // A listener may have started another load.
        if (this.#running === controller) this.#running = this.progress = undefined;
      });
    } catch (cause) {
      if (this.#running !== controller) return this.#newest;
      this.#running = this.progress = undefined;
      this.#takeBackEarlyRows();
      const error = toDataError(cause);
      if (operation.signal?.aborted) collection.notify();
      else this.fail(error);
      throw error;
    }
    if (result.metaData) collection.events.emit('metachange', { metaData: result.metaData });
    collection.events.emit('load', undefined);
  }
}
