import { plainText } from '../../core/data/fields/display.js';
import type { Store } from '../../core/data/store/store.js';
import { localeOf, say, sayFailure } from '../../core/element/localize.js';
import type { Option } from '../field/option-source.js';
import type { ComboBox } from './combo-box.js';
import { Columns, Matches } from './matches.js';
import { RemoteQuery } from './remote-query.js';

/** Finds a combo box's options, by text or by value, in its store or through that store's server. */
export class OptionFinder {
  readonly #host: ComboBox;
  readonly #onReply: () => void;
  readonly #columns = new WeakMap<Store, Columns>();
  /** Options that have been values, so that their texts outlive the reply that brought them. */
  readonly #known = new Map<string, Option>();
  #matches: Matches | undefined;
  #remote: RemoteQuery | undefined;
  #query = '';

  constructor(host: ComboBox, onReply: () => void) {
    this.#host = host;
    this.#onReply = onReply;
  }

  get query(): string {
    return this.#query;
  }

  /** `undefined` while there is no store, or no reply to the present query. */
  get matches(): Matches | undefined {
    const store = this.#listed;
    if (!store || this.#remote?.waiting || this.#isTooShort || (this.#host.remote && store.error))
      return undefined;
    const columns = this.#columnsOf(store);
    if (this.#matches?.columns !== columns || this.#matches.query !== this.#query) {
      this.#matches = new Matches(columns, this.#query, this.#host.remote);
    }
    return this.#matches;
  }

  /** What the list says besides its options. */
  get status(): string {
    const host = this.#host;
    const store = this.#listed;
    if (this.#isTooShort) return say(host, 'Type at least {count} characters', { count: host.minChars });
    if (this.#remote?.waiting || store?.loading) return say(host, 'Loading…');
    if (store?.error) return sayFailure(host, store.error);
    const count = this.matches?.slots.length ?? 0;
    if (count === 0) return host.emptyText ?? say(host, this.#query ? 'No matches' : 'No options');
    const total = host.remote ? store!.total : 0;
    return total > count
      ? say(host, 'The first {count} of {total}. Type to narrow them.', { count, total })
      : '';
  }

  get #listed(): Store | null {
    return this.#host.remote ? (this.#remote?.results ?? null) : this.#host.store;
  }

  get #isTooShort(): boolean {
    return this.#host.remote && this.#query.length < this.#host.minChars;
  }

  search(query: string, delay = 0): void {
    const { store, remote, queryParam } = this.#host;
    this.#query = query.trim();
    this.#remote?.cancel();
    if (!remote || !store || this.#isTooShort) return;
    if (this.#remote?.source !== store) this.#remote = new RemoteQuery(store, this.#onReply);
    this.#remote.ask({ [queryParam]: this.#query }, delay);
  }

  find(value: unknown): Option | undefined {
    const key = plainText(value);
    for (const store of [this.#remote?.results, this.#host.store]) {
      const option = store && this.#columnsOf(store).find(key);
      if (option) return this.remember(option);
    }
    return this.#known.get(key);
  }

  remember(option: Option): Option {
    this.#known.set(plainText(option.value), option);
    return option;
  }

  /** Stops any query, and lets go of the store. */
  release(): void {
    this.#remote?.cancel();
    this.#remote = this.#matches = undefined;
  }

  #columnsOf(store: Store): Columns {
    const host = this.#host;
    const hasValues = host.displayField === 'text' && store.model.schema.declares('value');
    const value = host.valueField ?? (hasValues ? 'value' : host.displayField);
    const fields = { display: host.displayField, value, locale: localeOf(host) };
    if (!this.#columns.get(store)?.isCurrent(store, fields))
      this.#columns.set(store, new Columns(store, fields));
    return this.#columns.get(store)!;
  }
}
