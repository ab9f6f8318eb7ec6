import { plainText } from '../values/display.js';
import { guessFilters } from '../data/query/guess-filters.js';
import type { Store } from '../data/store/store.js';

/**
 * Where records were last seen among a server's rows. A store knows that only for the rows that it has loaded,
 * and a selection reaches further.
 */
export class Places {
  /** `Infinity` once the rows have been sorted anew. A new filter empties it, as it may hide any of them. */
  readonly #indexes = new Map<number, number>();
  #store: Store | null = null;
  #filters = '';
  #order = '';
  #load: unknown;

  /** The index among all the server's rows, if the record is known to pass the server's filters. */
  of(key: number): number | undefined {
    return this.#indexes.get(key);
  }

  /** Notes the places of the loaded records that `isWanted` picks, and forgets those that no longer hold. */
  update(store: Store | null, isWanted: (key: number) => boolean): void {
    const { sorters, grouper, filters, params, url, start = 0 } = store?.loader.loaded ?? {};
    const filtered = plainText([filters, params, url, store?.proxy?.extraParams]);
    const order = plainText([sorters, grouper]);
    if (store !== this.#store || filtered !== this.#filters) this.#indexes.clear();
    for (const key of this.#indexes.keys()) {
      if (!isWanted(key)) this.#indexes.delete(key);
      else if (order !== this.#order) this.#indexes.set(key, Infinity);
    }
    if (store && store.loader.loaded !== this.#load) this.#dropEditedAway(store);
    [this.#store, this.#filters, this.#order, this.#load] = [store, filtered, order, store?.loader.loaded];
    if (!store?.loader.isPartial && !store?.loader.cache) return;
    const { table, view } = store.rows;
    view.slots().forEach((slot, at) => {
      const key = table.keyAt(slot);
      if (isWanted(key)) this.#indexes.set(key, store.loader.cache ? view.indexOf(slot) : start + at);
    });
  }

  /** After a load, a record that has been edited may no longer pass the server's filters. */
  #dropEditedAway({ rows: { table, locale }, loader }: Store): void {
    const edited = [...this.#indexes.keys()].filter(
      (key) => table.records.get(table.slotOfKey(key))?.$revision,
    );
    if (edited.length === 0) return;
    const passes = guessFilters(loader.loaded?.filters ?? [], table, locale);
    for (const key of edited) if (!passes(table.slotOfKey(key))) this.#indexes.delete(key);
  }
}
