/** Tells a store's views of every change, and its listeners once for a whole batch. */
export class ChangeNotifier {
  /** Goes up with every change. */
  version = 0;
  /** Views. They hear of every change, even while events are suspended. */
  readonly watchers = new Set<() => void>();
  readonly #tellListeners: () => void;
  #batchDepth = 0;
  #hasUnannouncedChange = false;

  constructor(tellListeners: () => void) {
    this.#tellListeners = tellListeners;
  }

  get isBatching(): boolean {
    return this.#batchDepth > 0;
  }

  batch<Result>(work: () => Result): Result {
    this.#batchDepth++;
    try {
      return work();
    } finally {
      this.#batchDepth--;
      if (!this.isBatching && this.#hasUnannouncedChange) this.changed();
    }
  }

  /** Tells views and listeners, now or at the end of the batch. */
  changed(): void {
    this.version++;
    this.#hasUnannouncedChange = this.#batchDepth > 0;
    if (this.#hasUnannouncedChange) return;
    this.notify();
    this.#tellListeners();
  }

  /** Tells views only. */
  notify(): void {
    this.version++;
    for (const watcher of this.watchers) watcher();
  }
}
