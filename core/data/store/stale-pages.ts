// A saved write can move rows between the server's pages. Those that are loaded must then be read again, or
// rows would be shown twice or never.
import { DataError } from '../../base/data-error.js';
import { tick } from '../model/sync-state.js';

/** What this needs of a store's loader. */
export interface Reloading {
  isLoading(): boolean;
  /** Settles as the load under way does. */
  settled(): Promise<void>;
  /** The store's writes that await their replies. */
  writes(): Promise<unknown>[];
  /** Loads the present pages again, unless they are all that the server has. */
  reload(): Promise<void> | undefined;
  cancel(): void;
  inBackground(load: Promise<void>): void;
}

/** Knows whether a store's pages are out of date, and decides when they are loaded again. */
export class StalePages {
  /** The `tick` of the last write that moved rows, or 0 if a load has been made since. */
  #movedAt = 0;
  readonly #store: Reloading;
  readonly #editors = new Set<() => number>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The reload under way, if nobody waits for it. */
  #unasked: Promise<void> | undefined;

  constructor(store: Reloading) {
    this.#store = store;
  }

  get areStale(): boolean {
    return this.#movedAt > 0;
  }

  /** The indexes of the rows that have an editor open. */
  get editedIndexes(): number[] {
    return [...this.#editors].map((indexOf) => indexOf()).filter((index) => index >= 0);
  }

  /** A write has moved rows. */
  mark(): void {
    this.#movedAt = tick();
    this.#schedule();
  }

  /** Whether rows have moved since that `tick`. */
  haveMovedSince(askedAt: number): boolean {
    return this.#movedAt > askedAt;
  }

  /** A load that was asked for at that `tick` has arrived. */
  loaded(askedAt: number): void {
    if (this.haveMovedSince(askedAt)) this.#schedule();
    else this.#movedAt = 0;
  }

  /** The store is no longer used. */
  forget(): void {
    this.#movedAt = 0;
  }

  /** Puts reloads off while the edited row has an index, until the function that this returns is called. */
  putOff(indexOf: () => number): () => void {
    this.#editors.add(indexOf);
    if (this.#isUnasked && indexOf() >= 0) this.#store.cancel();
    return () => {
      this.#editors.delete(indexOf);
      this.#schedule();
    };
  }

  /** For those who need more pages, and so cannot wait for an editor. Resolves once the loaded ones are current. */
  async catchUp(): Promise<void> {
    const store = this.#store;
    while (store.isLoading() || this.areStale) {
      this.#unasked = undefined;
      if (store.isLoading()) {
        await store.settled();
        continue;
      }
      const movedAt = this.#movedAt;
      await store.reload();
      if (this.#movedAt === movedAt && !store.isLoading())
        throw new DataError('abort', 'The request was cancelled.');
    }
  }

  /** Resolves once no write awaits its reply. Until then, a page may show a move that is not yet known here. */
  async afterWrites(): Promise<void> {
    for (let writes; (writes = this.#store.writes()).length > 0;) {
      await Promise.all(writes);
      // By the next task, a sync has sent its next request.
      await new Promise((resolve) => setTimeout(resolve));
    }
  }

  get #isUnasked(): boolean {
    return this.#store.isLoading() && this.#unasked === this.#store.settled();
  }

  /** Waits a task, and then for the writes under way, so that one sync causes one reload. */
  #schedule(): void {
    if (!this.areStale || this.#timer !== undefined) return;
    this.#timer = setTimeout(async () => {
      await this.afterWrites();
      this.#timer = undefined;
      if (!this.areStale || this.#store.isLoading() || this.editedIndexes.length > 0) return;
      this.#unasked = this.#store.reload();
      if (this.#unasked) this.#store.inBackground(this.#unasked);
    });
  }
}
