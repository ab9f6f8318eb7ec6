import type { DataError } from '../../core/base/data-error.js';
import { whenLoadSettles } from '../../core/data/access/loading.js';
import { plainText } from '../../core/values/display.js';
import type { Store } from '../../core/data/store/store.js';
import { localeOf, say, sayFailure } from '../../core/element/localize.js';
import type { Option } from '../field/option-source.js';
import type { ComboBox } from './combo-box.js';
import { Columns, Matches, optionOf, type OptionFields } from './matches.js';
import { RemoteQuery } from './remote-query.js';
import { lookUp } from './value-lookup.js';

/** Finds a combo box's options, by text or by value, in its store or through that store's server. */
export class OptionFinder {
  readonly #host: ComboBox;
  readonly #onReply: () => void;
  readonly #columns = new WeakMap<Store, Columns>();
  /** Options that have been values, so that their texts outlive the reply that brought them. */
  readonly #known = new Map<string, Option>();
  /** The present values whose texts the server has been asked for. */
  #asked = new Set<string>();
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

  /** Whether the matches of the present query are still to come. */
  get waiting(): boolean {
    return Boolean(this.#host.remote ? this.#remote?.waiting : this.#host.store?.loading);
  }

  /** Why the server gave no matches for the present query. */
  get failure(): DataError | undefined {
    return (!this.waiting && !this.#isTooShort && this.#remote?.results.error) || undefined;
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
    const count = this.matches?.count ?? 0;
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

  /** Cuts the query's delay short. Resolves once its reply has come, or has failed to. */
  async settle(): Promise<void> {
    this.#remote?.sendNow();
    // `failure` and `status` tell of an error.
    if (this.#listed) await whenLoadSettles(this.#listed).catch(() => {});
  }

  /** Asks the server for the texts of those values that have none yet. */
  fetchTexts(values: readonly unknown[], onFound: () => void): void {
    const { store, remote, valueParam: param } = this.#host;
    if (!remote || !store?.proxy) return;
    const fields = this.#fieldsOf(store);
    if (fields.value === fields.display) return;
    const asked = this.#asked;
    this.#asked = new Set(values.map(plainText));
    for (const value of values) {
      if (asked.has(plainText(value)) || this.find(value)) continue;
      void lookUp(store, store.proxy, { field: fields.value, value, param }).then((record) => {
        if (!record || this.#host.store !== store || this.find(value)) return;
        this.remember(optionOf(record, this.#fieldsOf(store)));
        onFound();
      });
    }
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

  /** Has the texts be found anew, as another store may give a value another. */
  forget(): void {
    this.#known.clear();
  }

  /** Stops any query, and lets go of the store. */
  release(): void {
    this.#remote?.cancel();
    this.#remote = this.#matches = undefined;
    this.#query = '';
    this.#asked.clear();
  }

  #fieldsOf(store: Store): OptionFields {
    const host = this.#host;
    const hasValues = host.displayField === 'text' && store.model.schema.declares('value');
    const value = host.valueField ?? (hasValues ? 'value' : host.displayField);
    return { display: host.displayField, value, locale: localeOf(host) };
  }

  #columnsOf(store: Store): Columns {
    const fields = this.#fieldsOf(store);
    if (!this.#columns.get(store)?.isCurrent(store, fields))
      this.#columns.set(store, new Columns(store, fields));
    return this.#columns.get(store)!;
  }
}
