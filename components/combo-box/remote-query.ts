import { Store } from '../../core/data/store/store.js';

/** Asks a store's server for matches. They go in a store of their own, as a grid may show the first. */
export class RemoteQuery {
  readonly source: Store;
  readonly results: Store;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #params: Record<string, string> = {};

  constructor(source: Store, onChange: () => void) {
    const { model, pageSize, sorters, arrangement } = source;
    this.source = source;
    this.results = new Store({
      model,
      pageSize,
      sorters,
      remoteSort: arrangement.remoteSort,
    });
    this.results.arrangement.scope = () => arrangement.remote().filters ?? [];
    this.results.rows.watchers.add(onChange);
  }

  /** Whether the results are not yet those of the last query. */
  get waiting(): boolean {
    return this.#timer !== undefined || this.results.loading;
  }

  ask(params: Record<string, string>, delay: number): void {
    this.cancel();
    this.#params = params;
    this.#timer = setTimeout(() => this.sendNow(), delay);
  }

  /** Sends the query that is waiting out its delay, if there is one. */
  sendNow(): void {
    if (this.#timer === undefined) return;
    this.cancel();
    this.results.rows.proxy = this.source.proxy;
    this.results.loader.inBackground(
      this.results.load({ params: { ...this.source.loader.options.params, ...this.#params } }),
    );
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.results.loader.abort();
  }
}
