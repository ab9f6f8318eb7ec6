import type { Reply } from '../../net/connection.js';
import { isObject, type Row } from '../../values/own-keys.js';

const VERSION = 1;
const MOST_REPLIES = 200;

interface Shelf {
  keys(): string[];
  get(key: string): string | null | undefined;
  set(key: string, value: string): unknown;
  delete(key: string): unknown;
}

const inMemory = new Map<string, string>();

const SHELVES: Record<'memory' | 'local', Shelf> = {
  memory: {
    keys: () => [...inMemory.keys()],
    get: (key) => inMemory.get(key),
    set: (key, value) => inMemory.set(key, value),
    delete: (key) => inMemory.delete(key),
  },
  local: {
    keys: () => Object.keys(window.localStorage),
    get: (key) => window.localStorage.getItem(key),
    set: (key, value) => window.localStorage.setItem(key, value),
    delete: (key) => window.localStorage.removeItem(key),
  },
};

/** The server has everything that a cache has, so one that is full, corrupt or absent only misses. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The cached replies of one resource. Each belongs to a generation, and every write starts a new one. */
export class ReplyCache {
  readonly #shelf: Shelf;
  readonly #name: string;

  constructor(storage: 'memory' | 'local', id: string) {
    this.#shelf = SHELVES[storage];
    this.#name = `mullion-cache:${JSON.stringify(id)}`;
  }

  /** Nothing while a write may still be applied. */
  generation(): unknown {
    if (!this.#read(this.#name)) this.#renew(0);
    const state = this.#read(this.#name);
    return state && Date.now() >= Number(state.unsettledUntil) ? state.generation : undefined;
  }

  get(query: string, maxAge: number): Reply | undefined {
    const entry = this.#read(`${this.#name} ${query}`);
    if (!entry || typeof entry.text !== 'string' || entry.generation !== this.generation()) return undefined;
    const age = Date.now() - Number(entry.time);
    if (!(age >= 0 && age < maxAge)) return undefined;
    return attempt(() => ({
      url: '',
      status: 200,
      headers: new Headers(entry.headers as HeadersInit),
      text: entry.text as string,
    }));
  }

  /** `generation` is the one in which the request was made. */
  put(query: string, { headers, text }: Reply, generation: unknown): void {
    if (generation === undefined || generation !== this.generation()) return;
    const keys = this.#replyKeys();
    if (keys.length >= MOST_REPLIES) {
      const times = new Map(keys.map((key) => [key, Number(this.#read(key)?.time) || 0]));
      keys.sort((a, b) => Number(times.get(a)) - Number(times.get(b)));
      for (const key of keys.slice(0, MOST_REPLIES / 4)) this.#shelf.delete(key);
    }
    const kept = [...headers].filter(([name]) => name === 'content-type' || name === 'x-total-count');
    this.#write(`${this.#name} ${query}`, { generation, time: Date.now(), headers: kept, text });
  }

  /** Drops every reply, and takes none before the given time. */
  invalidate(unsettledUntil: number, { evenIfUnused }: { evenIfUnused: boolean }): void {
    if (evenIfUnused || this.#read(this.#name)) this.#renew(unsettledUntil);
  }

  #renew(unsettledUntil: number): void {
    for (const key of this.#replyKeys()) this.#shelf.delete(key);
    this.#write(this.#name, { generation: Math.random().toString(36).slice(2), unsettledUntil });
  }

  #replyKeys(): string[] {
    return attempt(() => this.#shelf.keys().filter((key) => key.startsWith(`${this.#name} `))) ?? [];
  }

  #read(key: string): Row | undefined {
    const value: unknown = attempt(() => JSON.parse(this.#shelf.get(key) ?? 'null'));
    return isObject(value) && value.version === VERSION ? value : undefined;
  }

  #write(key: string, value: Row): void {
    attempt(() => {
      // If the new value does not fit, the old one must not stay.
      this.#shelf.delete(key);
      this.#shelf.set(key, JSON.stringify({ version: VERSION, ...value }));
    });
  }
}
