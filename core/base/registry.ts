import { DataError } from './data-error.js';

/** Things that users name in a config, such as field types and proxies. */
export class Registry<Entry> extends Map<string, Entry> {
  readonly #noun: string;
  readonly #definer: string;

  constructor(noun: string, definer: string, entries: Record<string, Entry> = {}) {
    super(Object.entries(entries));
    this.#noun = noun;
    this.#definer = definer;
  }

  need(name: string): Entry {
    const entry = this.get(name);
    if (entry !== undefined) return entry;
    throw new DataError(
      'config',
      `There is no ${this.#noun} "${name}". Use one of ${[...this.keys()].join(', ')}, or add it with ${this.#definer}().`,
    );
  }
}
