import { DataError, toDataError } from '../data-error.js';
import { read, type ProxyConfig, type ReadOperation, type ResultSet } from '../proxies/proxy.js';
import { PagedView } from '../query/paged-view.js';
import type { Collection } from './collection.js';
import type { Loader } from './loader.js';
import type { Arrival } from './reconcile.js';
import { REMOVED } from './table.js';

/** How long a view must stay on pages before they are fetched. A dragged scrollbar moves on sooner. */
const DWELL_MS = 80;

/** The pages of a buffered store. Each arrival makes a new table of them, merged as any load is. */
export class PageCache {
  readonly #rows: Collection;
  readonly #loader: Loader;
  #pages = new Map<number, readonly object[]>();
  readonly #requests = new Map<number, { controller: AbortController; done: Promise<void> }>();
  /** The last load's operation, as `beforeload` left it. Every page is asked for in its terms. */
  #operation: ReadOperation | undefined;
  #wanted: number[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #total = 0;
  /** Whether rows have been created or destroyed, which shifts the pages. */
  #isShifted = false;
  /** The reload that a shift calls for. It waits a task, so that the replies of one sync cause few. */
  #reload: ReturnType<typeof setTimeout> | undefined;

  constructor(rows: Collection, loader: Loader) {
    this.#rows = rows;
    this.#loader = loader;
    rows.onResized = () => {
      this.#isShifted = true;
      this.abort();
      this.#reload = setTimeout(() => loader.inBackground(this.#reloadNow()));
    };
  }

  /** Reads the pages that a load starts with. Returns the first, and the function that shows them. */
  async restart(
    proxy: ProxyConfig,
    operation: ReadOperation,
    arrival: Partial<Arrival>,
  ): Promise<[ResultSet, () => void]> {
    const numbers = arrival.isOtherQuery || this.#wanted.length === 0 ? [operation.page ?? 1] : this.#wanted;
    const results = await Promise.all(
      numbers.map((page) => this.#read(proxy, operation, page, operation.signal)),
    );
    const apply = (): void => {
      this.#operation = operation;
      this.#isShifted = false;
      this.#wanted = [];
      this.#pages = new Map(numbers.map((page, index) => [page, results[index].rows]));
      this.#show(results[0], numbers, arrival);
    };
    return [results[0], apply];
  }

  /** Says which rows a view shows. Their pages are fetched if it stays there. */
  want(first: number, last: number): void {
    const wanted = this.#pagesFor(first, last);
    if (wanted.join() === this.#wanted.join()) return;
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
      if (loader.loading) await loader.settled();
      else if (this.#isShifted) await this.#reloadNow();
      await this.#fetchRange(first, last);
    } while (loader.loading || this.#reload !== undefined);
  }

  #reloadNow(): Promise<void> {
    this.abort();
    return this.#loader.load(this.#loader.options);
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

  /** Reads all the server's rows, a page at a time, and keeps none. */
  async *everyPage(signal?: AbortSignal): AsyncGenerator<readonly object[]> {
    const { proxy } = this.#rows;
    const base = this.#operation;
    const pages = Math.ceil(this.#total / this.#loader.settings.pageSize);
    for (let page = 1; proxy && base && page <= pages; page++)
      yield (await this.#read(proxy, base, page, signal)).rows;
  }

  abort(): void {
    clearTimeout(this.#timer);
    clearTimeout(this.#reload);
    this.#timer = this.#reload = undefined;
    for (const { controller } of this.#requests.values()) controller.abort();
    this.#requests.clear();
  }

  #pagesFor(first: number, last: number): number[] {
    const { view } = this.#rows;
    const pageOf = (index: number): number => {
      const row = view instanceof PagedView ? view.serverIndex(index) : index;
      return Math.floor(Math.max(0, Math.min(row, this.#total - 1)) / this.#loader.settings.pageSize) + 1;
    };
    const start = pageOf(first);
    return Array.from({ length: pageOf(last) - start + 1 }, (_, offset) => start + offset);
  }

  async #read(
    proxy: ProxyConfig,
    base: ReadOperation,
    page: number,
    signal?: AbortSignal,
  ): Promise<ResultSet> {
    const { pageSize: limit, label } = this.#loader.settings;
    const result = await read(proxy, { ...base, page, start: (page - 1) * limit, limit, signal });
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
    const { proxy } = this.#rows;
    const base = this.#operation;
    if (this.#pages.has(page) || !proxy || !base || this.#loader.loading || this.#isShifted)
      return Promise.resolve();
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
    const { table, view } = this.#rows;
    const pinned = new Set(this.#wanted);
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
    const total = (this.#total = result.total ?? result.rows.length);
    this.#rows.replace(
      { ...result, total, rows: pages.flatMap(([, rows]) => rows) },
      { ...arrival, isOtherQuery: true, isFresh: (slot) => fresh.includes(pageOfSlot[slot]) },
      (table) => new PagedView(table, pageOfSlot, this.#loader.settings.pageSize, total),
    );
  }
}
