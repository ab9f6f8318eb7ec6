import { sourceOf } from '../../core/data/access/list-source.js';
import { abandonLoad, inBackground } from '../../core/data/access/loading.js';
import { loadBeside, sideStoreOf } from '../../core/data/access/side-queries.js';
import type { Store } from '../../core/data/store/store.js';

/** Asks a store's server for matches. They go in a store of their own, as a grid may show the first. */
export class RemoteQuery {
  readonly source: Store;
  readonly results: Store;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #params: Record<string, string> = {};

  constructor(source: Store, onChange: () => void) {
    this.source = source;
    this.results = sideStoreOf(source);
    sourceOf(this.results).watch(onChange);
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
    inBackground(this.results, loadBeside(this.results, this.source, this.#params));
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    abandonLoad(this.results);
  }
}
