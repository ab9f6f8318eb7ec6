import { DataError, toDataError } from '../../base/data-error.js';
import { checkLimit } from '../../base/limits.js';
import { read, type ProxyConfig, type ReadOperation, type ResultSet } from '../proxies/proxy.js';
import { PagedView } from '../query/paged-view.js';
import type { Collection } from '../collection/collection.js';
import { forPage, readOrGoBack, type Page, type LoadOptions } from './paging.js';
import type { Arrival } from '../collection/reconcile.js';
import { REMOVED } from '../table/table.js';
import type { StalePages } from './stale-pages.js';

/** How long a view must stay on pages before they are fetched. A dragged scrollbar moves on sooner. */
const DWELL_MS = 80;
/** How many pages of a long range are asked for at a time. */
const AT_ONCE = 4;

/** What the cache needs of its store's loader. */
interface CacheLoader {
  readonly settings: { label: string; pageSize: number; maxPages: number };
  readonly loading: boolean;
  readonly pages: StalePages;
  readonly options: LoadOptions;
  error: DataError | null;
  load(options: LoadOptions): Promise<void>;
  settled(): Promise<void>;
  inBackground(load: Promise<void>): void;
  readPage(proxy: ProxyConfig, operation: ReadOperation): Promise<Page>;
  arrival(proxy: ProxyConfig): Partial<Arrival>;
  fail(error: DataError): void;
}

/** The pages of a buffered store. Each arrival makes a new table of them, merged as any load is. */
export class PageCache {
  readonly #collection: Collection;
  readonly #loader: CacheLoader;
  #pages = new Map<number, readonly object[]>();
  readonly #requests = new Map<number, { controller: AbortController; done: Promise<void> }>();
  /** The last load's operation, as `beforeload` left it. Every page is asked for in its terms. */
  #operation: ReadOperation | undefined;
  #wanted: number[] = [];
  /** Whether the wanted pages were given up on, so that a view which still shows them must ask again. */
  #wasAborted = false;
  /** The pages that gestures keep, and how far the reads of those that are missing have come. */
  readonly #held = new Set<ReadonlySet<number>>();
  readonly #gatherings = new Map<AbortController, number>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #total = 0;

  constructor(collection: Collection, loader: CacheLoader) {
    this.#collection = collection;
    this.#loader = loader;
  }

  /** From 0 to 1, while rows are loaded for `hold`. */
  get progress(): number | undefined {
    return this.#gatherings.size > 0 ? Math.min(...this.#gatherings.values()) : undefined;
  }

  /** Reads the pages that a load starts with. Returns the first, and the function that shows them. */
  async restart(
    proxy: ProxyConfig,
    operation: ReadOperation,
    arrival: Partial<Arrival>,
  ): Promise<[Page, () => void]> {
    const { settings } = this.#loader;
    const isAnew = arrival.isOtherQuery || this.#wanted.length === 0 || this.#pageSize !== settings.pageSize;
    const [number, ...others] = isAnew
      ? [operation.page ?? 1]
      : new Set([...this.#wanted, ...this.#editedPages]);
    // The first reply tells how large the pages are, and how many there are now.
    const first = await readOrGoBack(forPage(operation, number, settings.pageSize), (asked) =>
      this.#loader.readPage(proxy, asked),
    );
    const { page = 1, limit = 0 } = first.operation;
    const result = this.#checked(first);
    const numbers = [page, ...others.filter((each) => (each - 1) * limit < (result.total ?? 0))];
    const results = await Promise.all(
      numbers.map((each, at) =>
        at === 0 ? result : this.#read(proxy, first.operation, each, operation.signal),
      ),
    );
    const apply = (): void => {
      this.#operation = first.operation;
      this.#wanted = [];
      this.#held.clear();
      this.#pages = new Map(numbers.map((each, at) => [each, results[at].rows]));
      this.#show(result, numbers, arrival);
    };
    return [first, apply];
  }

  /** Says which rows a view shows. Their pages are fetched if it stays there. */
  want(first: number, last: number): void {
    const wanted = this.#pagesFor(first, last);
    if (wanted.join() === this.#wanted.join() && !this.#wasAborted) return;
    this.#wasAborted = false;
    const hasJumped = !wanted.some((page) => this.#wanted.includes(page));
    this.#wanted = wanted;
    if (this.#timer !== undefined && !hasJumped) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      for (const page of this.#wanted) this.#loader.inBackground(this.#fetch(page));
    }, DWELL_MS);
  }

  /** Fetches the rows' pages now. A load or a shift meanwhile discards pages, so it is followed by another try. */
  async loadRange(first: number, last: number): Promise<void> {
    const loader = this.#loader;
    do {
      await loader.pages.catchUp();
      await this.#fetchRange(first, last);
    } while (loader.loading || loader.pages.areStale);
  }

  async #fetchRange(first: number, last: number): Promise<void> {
    const pages = this.#pagesFor(first, last);
    const { maxPages, label } = this.#loader.settings;
    if (pages.length > maxPages) {
      throw new DataError(
        'config',
        `${label}: the range takes ${pages.length} pages, and maxPages is ${maxPages}.`,
      );
    }
    this.#wanted = pages;
    await Promise.all(pages.map((page) => this.#fetch(page)));
  }

  /**
   * Loads the rows at those indexes, however many pages that takes, and keeps them until the function that it
   * resolves to is called. Views show its progress. A load, or `cancelLoad`, makes it reject as aborted.
   */
  async hold(indexes: Iterable<number>, signal?: AbortSignal): Promise<() => void> {
    const loader = this.#loader;
    const collection = this.#collection;
    const { rearrangements } = collection;
    const wanted: number[] = [];
    for (const index of indexes) checkLimit('gestureRows', wanted.push(index), 'The range');
    // Pages that are here fit together, however old they are.
    if (loader.loading || wanted.some((index) => !this.#pages.has(this.#pageOf(index)))) {
      await loader.pages.afterWrites();
      await loader.pages.catchUp();
    }
    if (collection.rearrangements !== rearrangements)
      throw new DataError('abort', 'The rows changed meanwhile.');
    const pages = new Set(wanted.map((index) => this.#pageOf(index)));
    this.#held.add(pages);
    const release = (): void => void this.#held.delete(pages);
    try {
      await this.#gather(
        [...pages].filter((page) => !this.#pages.has(page)),
        signal,
      );
    } catch (error) {
      release();
      throw error;
    }
    return release;
  }

  /** Reads pages, a few at a time, and shows them all at the end. */
  async #gather(pages: number[], given: AbortSignal | undefined): Promise<void> {
    const collection = this.#collection;
    const [proxy, base] = [collection.proxy, this.#operation];
    if (pages.length === 0 || !proxy || !base) return;
    const controller = new AbortController();
    const signal = AbortSignal.any([controller.signal, given ?? controller.signal]);
    const arrival = this.#loader.arrival(proxy);
    const results = new Map<number, ResultSet>();
    const queue = pages.values();
    const tell = (): void => {
      this.#gatherings.set(controller, results.size / pages.length);
      for (const watcher of collection.watchers) watcher();
    };
    const work = async (): Promise<void> => {
      for (const page of queue) {
        results.set(page, await this.#read(proxy, { ...base, forceRequest: false }, page, signal));
        if (signal.aborted) throw new DataError('abort', 'The request was cancelled.');
        tell();
      }
    };
    try {
      tell();
      await Promise.all(Array.from({ length: AT_ONCE }, work));
    } finally {
      controller.abort();
      this.#gatherings.delete(controller);
      collection.notify();
    }
    for (const [page, result] of results) this.#pages.set(page, result.rows);
    this.#evict();
    this.#show([...results.values()].at(-1) as ResultSet, pages, arrival);
  }

  abort(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const { controller } of this.#requests.values()) controller.abort();
    this.#requests.clear();
    for (const controller of this.#gatherings.keys()) controller.abort();
    this.#wasAborted = true;
  }

  /** That of the pages which are here, whatever the store's has been set to since. */
  get #pageSize(): number {
    return this.#operation?.limit ?? this.#loader.settings.pageSize;
  }

  /** Those that open editors are on, with the nearer neighbour, to which a write may have pushed their rows. */
  get #editedPages(): number[] {
    const reach = Math.floor(this.#pageSize / 2);
    return this.#loader.pages.editedIndexes.flatMap((index) => this.#pagesFor(index - reach, index + reach));
  }

  #pageOf(index: number): number {
    const { view } = this.#collection;
    const row = view instanceof PagedView ? view.serverIndex(index) : index;
    return Math.floor(Math.max(0, Math.min(row, this.#total - 1)) / this.#pageSize) + 1;
  }

  #pagesFor(first: number, last: number): number[] {
    const start = this.#pageOf(first);
    return Array.from({ length: this.#pageOf(last) - start + 1 }, (_, offset) => start + offset);
  }

  async #read(
    proxy: ProxyConfig,
    base: ReadOperation,
    page: number,
    signal?: AbortSignal,
  ): Promise<ResultSet> {
    const operation = { ...forPage(base, page, base.limit as number), signal };
    return this.#checked({ operation, result: await read(proxy, operation) });
  }

  #checked({ operation: { page = 1, limit = 0 }, result }: Page): ResultSet {
    const { label } = this.#loader.settings;
    if (result.unchanged) {
      const rows = this.#pages.get(page);
      if (rows) return { rows, total: this.#total };
      throw new DataError(
        'parse',
        `${label}: the server answered 304 for page ${page}, which is not loaded.`,
      );
    }
    if (result.rows.length > limit) {
      throw new DataError(
        'parse',
        `${label} asked for ${limit} rows and got ${result.rows.length}. A buffered store needs a server that pages.`,
      );
    }
    if (result.total === undefined && (page > 1 || result.rows.length === limit)) {
      throw new DataError(
        'parse',
        `${label} is buffered, but the reply has no total. Set reader.totalProperty.`,
      );
    }
    return result;
  }

  #fetch(page: number): Promise<void> {
    const { proxy } = this.#collection;
    const base = this.#operation;
    if (this.#pages.has(page) || !proxy || !base || this.#loader.loading) return Promise.resolve();
    // The reload brings the wanted pages. One that has failed is not repeated by the way.
    if (this.#loader.pages.areStale)
      return this.#loader.error ? Promise.resolve() : this.#loader.pages.catchUp();
    const running = this.#requests.get(page);
    if (running) return running.done;

    const controller = new AbortController();
    const arrival = { ...this.#loader.arrival(proxy), isOtherQuery: true };
    const done = this.#read(proxy, { ...base, forceRequest: false }, page, controller.signal).then(
      (result) => {
        if (controller.signal.aborted) return;
        this.#requests.delete(page);
        this.#loader.error = null;
        this.#pages.set(page, result.rows);
        this.#evict();
        this.#show(result, [page], arrival);
      },
      (cause: unknown) => {
        if (controller.signal.aborted) return;
        this.#requests.delete(page);
        this.#loader.fail(toDataError(cause));
        throw cause;
      },
    );
    this.#requests.set(page, { controller, done });
    return done;
  }

  /** Drops the pages farthest from the wanted ones. One with an unsynced removal stays, to keep the count right. */
  #evict(): void {
    const { table, view } = this.#collection;
    const pinned = new Set([this.#wanted, this.#editedPages, ...this.#held].flatMap((pages) => [...pages]));
    if (view instanceof PagedView) for (const slot of table.slotsIn(REMOVED)) pinned.add(view.pageOf(slot));
    const distance = (page: number): number => Math.abs(page - (this.#wanted[0] ?? 1));
    const spare = [...this.#pages.keys()]
      .filter((page) => !pinned.has(page))
      .sort((a, b) => distance(b) - distance(a));
    for (const page of spare.slice(0, Math.max(0, this.#pages.size - this.#loader.settings.maxPages))) {
      this.#pages.delete(page);
    }
  }

  #show(result: ResultSet, fresh: readonly number[], arrival: Partial<Arrival>): void {
    const pages = [...this.#pages].sort(([a], [b]) => a - b);
    const pageOfSlot = pages.flatMap(([page, rows]) => rows.map(() => page));
    const isFresh = new Set(fresh);
    const total = (this.#total = result.total ?? result.rows.length);
    this.#collection.replace(
      { ...result, total, rows: pages.flatMap(([, rows]) => rows) },
      { ...arrival, isOtherQuery: true, isFresh: (slot) => isFresh.has(pageOfSlot[slot]) },
      (table) => new PagedView(table, pageOfSlot, this.#pageSize, total),
    );
  }
}
