// What an element works out from all the rows of a store, such as totals, without holding up the page.
import { nextTask, paced, type Steps } from '../../base/steps.js';
import { LocalView } from '../query/view.js';
import type { Store } from '../store/store.js';

/** Up to this many rows, everything is worked out at once. */
const FEW_ROWS = 100_000;
/** How long the results that are asked for in one go may take, before the rest is left to slices. */
const FIRST_SLICE_MS = 10;
/** Work that changes have overtaken so often, and for so long, is done at once. It might never end otherwise. */
const PATIENCE = { restarts: 10, ms: 1000 };
const MOST_KEPT = 10_000;

export interface Outcome<Result> {
  /** Gives the result, or throws what its work threw. */
  read(): Result;
  /** Whether it is of the rows as they are now. */
  isCurrent: boolean;
}

export const hasManyRows = (store: Store): boolean => store.collection.table.size > FEW_ROWS;

/** Differs from an earlier one if the rows that the store shows, or their values, may have changed. */
function stampOf(store: Store): unknown[] {
  const { view, version, table } = store.collection;
  return [store, view, table.size, hasManyRows(store) && view instanceof LocalView ? view.revision : version];
}

const isSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, at) => item === b[at]);

/** Results by name. With many rows, one that takes long is worked out in slices, and `onDone` is then called. */
export class SlicedResults<Result> {
  readonly #onDone: () => void;
  readonly #outcomes = new Map<string, Outcome<Result>>();
  readonly #unfinished = new Map<string, Steps>();
  #store: Store | undefined;
  #stamp: unknown[] = [];
  #inputs: readonly unknown[] = [];
  #deadline: number | undefined;
  #overtaken: { restarts: number; since: number } | undefined;
  #running: Promise<void> | undefined;

  constructor(onDone: () => void) {
    this.#onDone = onDone;
  }

  /** Settles when the slices that are under way have ended. */
  get working(): Promise<void> | undefined {
    return this.#running;
  }

  /** Says what the results depend on besides the rows. When that changes, none is current. */
  dependOn(inputs: readonly unknown[]): void {
    if (!isSame(inputs, this.#inputs)) this.#outdate();
    this.#inputs = inputs;
  }

  /** The latest result of that name, if there is one yet. `start` is called when it must be worked out anew. */
  get(store: Store, name: string, start: () => Steps<Result>, atOnce = false): Outcome<Result> | undefined {
    this.#follow(store);
    if (this.#outcomes.get(name)?.isCurrent) return this.#outcomes.get(name);
    const steps = this.#unfinished.get(name) ?? this.#work(name, start);
    this.#unfinished.set(name, steps);
    const deadline = this.#deadlineFor(store);
    let isDone = false;
    while (!isDone && (atOnce || performance.now() < deadline)) isDone = steps.next().done === true;
    if (!isDone) this.#running ??= this.#run();
    return this.#outcomes.get(name);
  }

  /** Ends the work under way, and lets go of the results. */
  clear(): void {
    this.#unfinished.clear();
    this.#outcomes.clear();
    this.#overtaken = this.#store = undefined;
    this.#stamp = [];
  }

  #follow(store: Store): void {
    const stamp = stampOf(store);
    if (isSame(stamp, this.#stamp)) return;
    if (store !== this.#store || !hasManyRows(store) || this.#outcomes.size > MOST_KEPT) this.clear();
    if (this.#unfinished.size === 0 || store.loading) this.#overtaken = undefined;
    else (this.#overtaken ??= { restarts: 0, since: performance.now() }).restarts++;
    this.#outdate();
    this.#store = store;
    this.#stamp = stamp;
  }

  #outdate(): void {
    this.#unfinished.clear();
    for (const outcome of this.#outcomes.values()) outcome.isCurrent = false;
  }

  #deadlineFor(store: Store): number {
    const now = performance.now();
    const { restarts = 0, since = now } = this.#overtaken ?? {};
    if (!hasManyRows(store) || (restarts >= PATIENCE.restarts && now - since > PATIENCE.ms)) return Infinity;
    if (this.#deadline === undefined) queueMicrotask(() => (this.#deadline = undefined));
    return (this.#deadline ??= now + FIRST_SLICE_MS);
  }

  *#work(name: string, start: () => Steps<Result>): Steps {
    let read: () => Result;
    try {
      const result = yield* start();
      read = () => result;
    } catch (error) {
      read = () => {
        throw error;
      };
    }
    this.#unfinished.delete(name);
    this.#outcomes.set(name, { read, isCurrent: true });
  }

  async #run(): Promise<void> {
    await nextTask();
    await paced(this.#finishAll());
    this.#running = undefined;
    this.#onDone();
  }

  /** Stops short if the rows change, since a result must not be part old and part new. */
  *#finishAll(): Steps {
    while (this.#store && this.#unfinished.size > 0 && isSame(stampOf(this.#store), this.#stamp)) {
      const [steps] = this.#unfinished.values();
      steps.next();
      yield 0;
    }
  }
}
