import { parsePath } from '../values/path.js';
import type { Store } from '../data/store/store.js';
import { nearestIn, outerNode } from '../element/tree.js';
import { isSame, readAt, withValueAt } from './paths.js';
import { Computed, tell, type Track, type Watchers } from './reactive.js';

export interface FormulaParts {
  get(read: (path: string) => unknown): unknown;
  set?(value: unknown): void;
}

interface Entry {
  readonly value: unknown;
  readonly watchers: Watchers;
  write(value: unknown): void;
}

const scopes = new WeakMap<Node, Scope>();

function keysOf(path: string): string[] {
  const keys = typeof path === 'string' ? parsePath(path) : [];
  if (keys.length === 0) throw new TypeError(`A path is text such as "user.name", not "${String(path)}".`);
  return keys;
}

/** The names of one view model. Those that it lacks are looked for in the scopes round its view. */
export class Scope {
  readonly #view: Node | undefined;
  readonly #entries = new Map<string, Entry>();
  readonly #formulas: Computed[] = [];
  /** Told when a name that this scope lacks may have come to mean something else. */
  readonly #lookups: Watchers = new Set();
  #knownParent: Scope | undefined;

  constructor(view: Node | undefined) {
    this.#view = view;
  }

  get parent(): Scope | undefined {
    return this.#view && nearestIn(scopes, outerNode(this.#view));
  }

  attach(): void {
    if (this.#view) scopes.set(this.#view, this);
  }

  addData(name: string, value: unknown): void {
    const entry = {
      value,
      watchers: new Set<() => void>(),
      write(next: unknown): void {
        if (isSame(entry.value, next)) return;
        entry.value = next;
        tell(entry.watchers);
      },
    };
    this.#add(name, entry);
  }

  addStore(name: string, store: Store): void {
    const write = (): never => {
      throw new TypeError(`"${name}" is one of the view model's stores, and cannot be set.`);
    };
    this.#add(name, { value: store, watchers: new Set(), write });
  }

  addFormula(name: string, { get, set }: FormulaParts): void {
    const computed = new Computed(name, (track) => get((path) => this.read(path, track)));
    const refuse = (): never => {
      throw new TypeError(`The formula "${name}" cannot be set. Give it as { get, set }.`);
    };
    this.#formulas.push(computed);
    this.#add(name, Object.assign(computed, { write: set ?? refuse }));
  }

  read(path: string, track?: Track): unknown {
    const [name, ...keys] = keysOf(path);
    return readAt(this.#find(name, track)?.value, keys, track);
  }

  /** Writes to the scope that has the name, or else gives it to this one. */
  write(path: string, value: unknown): void {
    const [name, ...keys] = keysOf(path);
    const entry = this.#find(name);
    const old = keys.length > 0 ? entry?.value : undefined;
    const next = withValueAt(old, keys, value, path);
    if (!entry) this.addData(name, next);
    else if (keys.length === 0 || next !== old) entry.write(next);
  }

  /** Whether the path leads through `null`, as `user.name` does while no user is chosen. */
  isCutOff(path: string): boolean {
    const [name, ...keys] = keysOf(path);
    const start = this.#find(name);
    return keys.some((_, depth) => readAt(start?.value, keys.slice(0, depth)) === null);
  }

  /** Has inherited names looked up again. */
  moved(): void {
    this.#knownParent = this.parent;
    tell(this.#lookups);
  }

  /** Notices a move of this view, or of one round it, that no observer has told of. */
  checkPlace(): void {
    if (this.parent !== this.#knownParent) this.moved();
    this.#knownParent?.checkPlace();
  }

  destroy(): void {
    if (this.#view) scopes.delete(this.#view);
    const entries = [...this.#entries.values()];
    this.#entries.clear();
    for (const formula of this.#formulas.splice(0)) formula.invalidate();
    for (const { watchers } of entries) tell(watchers);
    tell(this.#lookups);
  }

  #add(name: string, entry: Entry): void {
    if (this.#entries.has(name))
      throw new TypeError(`A view model's data, formulas and stores cannot share the name "${name}".`);
    this.#entries.set(name, entry);
    tell(this.#lookups);
  }

  #find(name: string, track?: Track): Entry | undefined {
    const entry = this.#entries.get(name);
    track?.(entry?.watchers ?? this.#lookups);
    const parent = entry ? undefined : this.parent;
    return parent ? parent.#find(name, track) : entry;
  }
}
