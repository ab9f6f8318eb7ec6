import { DataError } from './data-error.js';

/** For an error that says a name is unknown: settles once something of that name is defined. */
export const whenMended = new WeakMap<object, Promise<void>>();

/** Things that users name in a config, such as field types and proxies. */
export class Registry<Entry> extends Map<string, Entry> {
  readonly #noun: string;
  readonly #definer: string;
  readonly #awaited = new Map<string, { defined: Promise<void>; resolve(): void }>();

  constructor(noun: string, definer: string, entries: Record<string, Entry> = {}) {
    super();
    this.#noun = noun;
    this.#definer = definer;
    for (const [name, entry] of Object.entries(entries)) this.set(name, entry);
  }

  override set(name: string, entry: Entry): this {
    this.#awaited.get(name)?.resolve();
    return super.set(name, entry);
  }

  need(name: string): Entry {
    const entry = this.get(name);
    if (entry !== undefined) return entry;
    const error = new DataError(
      'config',
      `There is no ${this.#noun} "${name}". Use one of ${[...this.keys()].join(', ')}, or add it with ${this.#definer}().`,
    );
    whenMended.set(error, this.#whenDefined(name));
    throw error;
  }

  #whenDefined(name: string): Promise<void> {
    const known = this.#awaited.get(name);
    if (known) return known.defined;
    let resolve!: () => void;
    const defined = new Promise<void>((settle) => (resolve = settle));
    this.#awaited.set(name, { defined, resolve });
    return defined.finally(() => this.#awaited.delete(name));
  }
}
