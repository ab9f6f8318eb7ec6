// Values that know what they were computed from. A change marks at once what is stale, which is computed on demand.
import { report } from '../events/report.js';
import { guarded } from './guarded.js';

/** The functions that a source calls when it changes. */
export type Watchers = Set<() => void>;

/** Tells the computation under way that it has read a source. */
export type Track = (source: Watchers) => void;

export function tell(watchers: Watchers): void {
  for (const watcher of [...watchers]) watcher();
}

/** What a computation has read. The first change to any of it lets go of all, and calls back. */
class Sources {
  readonly #read = new Set<Watchers>();
  readonly #watcher: () => void;

  constructor(onChange: () => void) {
    this.#watcher = () => {
      this.release();
      onChange();
    };
  }

  readonly track: Track = (source) => void this.#read.add(source.add(this.#watcher));

  release(): void {
    for (const source of this.#read) source.delete(this.#watcher);
    this.#read.clear();
  }
}

type Outcome = { value: unknown } | { error: unknown };

const computing: Computed[] = [];

export class Computed {
  readonly watchers: Watchers = new Set();
  readonly #name: string;
  readonly #compute: (track: Track) => unknown;
  readonly #sources = new Sources(() => this.invalidate());
  #outcome: Outcome | undefined;
  #invalidations = 0;

  constructor(name: string, compute: (track: Track) => unknown) {
    this.#name = name;
    this.#compute = compute;
  }

  get value(): unknown {
    if (computing.includes(this)) {
      const names = [...computing.slice(computing.indexOf(this)), this].map((each) => each.#name);
      throw new Error(`A formula depends on itself: ${names.join(' → ')}.`);
    }
    const outcome = this.#outcome ?? this.#run();
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }

  invalidate(): void {
    this.#sources.release();
    this.#outcome = undefined;
    this.#invalidations++;
    tell(this.watchers);
  }

  #run(): Outcome {
    const before = this.#invalidations;
    let outcome: Outcome;
    computing.push(this);
    try {
      outcome = { value: this.#compute(this.#sources.track) };
    } catch (error) {
      outcome = { error };
    }
    computing.pop();
    // A formula that changed what it had read no longer watches that, so its result must not be kept.
    if (before === this.#invalidations) this.#outcome = outcome;
    return outcome;
  }
}

const MOST_RUNS = 100;
const due = new Set<Effect>();
let isFlushing = false;

/** Runs now every effect that is due. */
export function flush(): void {
  if (isFlushing) return;
  isFlushing = true;
  const runs = new Map<Effect, number>();
  for (const effect of due) {
    const count = (runs.get(effect) ?? 0) + 1;
    runs.set(effect, count);
    if (count <= MOST_RUNS) effect.run();
    else {
      effect.stop();
      report(
        new Error(`The binding of "${effect.name}" keeps changing its own value, and has been stopped.`),
      );
    }
  }
  isFlushing = false;
}

/** Work that is done again, in a microtask, after a change to what it has read. */
export class Effect {
  readonly name: string;
  readonly #work: (track: Track) => unknown;
  readonly #sources = new Sources(() => this.schedule());
  #isStopped = false;

  constructor(name: string, work: (track: Track) => unknown) {
    this.name = name;
    this.#work = work;
  }

  schedule(): void {
    if (this.#isStopped) return;
    if (due.size === 0) queueMicrotask(flush);
    due.add(this);
  }

  run(): void {
    due.delete(this);
    this.#sources.release();
    if (!this.#isStopped) guarded(() => this.#work(this.#sources.track));
  }

  stop(): void {
    this.#isStopped = true;
    due.delete(this);
    this.#sources.release();
  }
}
