import { sourceOf } from '../data/access/list-source.js';
import { answeredRead } from '../data/access/loading.js';
import { revisionOf } from '../data/access/records.js';
import { guessPasses } from '../data/access/selecting.js';
import { plainText } from '../values/display.js';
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
    const load = store ? answeredRead(store) : undefined;
    const { sorters, grouper, filters, params, url, start = 0 } = load ?? {};
    const filtered = plainText([filters, params, url, store?.proxy?.extraParams]);
    const order = plainText([sorters, grouper]);
    if (store !== this.#store || filtered !== this.#filters) this.#indexes.clear();
    for (const key of this.#indexes.keys()) {
      if (!isWanted(key)) this.#indexes.delete(key);
      else if (order !== this.#order) this.#indexes.set(key, Infinity);
    }
    if (store && load !== this.#load) {
      this.#dropEditedAway(store);
      this.#unplaceMoved(store, start);
    }
    [this.#store, this.#filters, this.#order, this.#load] = [store, filtered, order, load];
    const source = sourceOf(store);
    if (!source?.isPartial && !source?.isBuffered) return;
    const loaded = source.loaded();
    for (let at = 0; at < loaded.count; at++) {
      const key = loaded.keyAt(at);
      if (isWanted(key)) this.#indexes.set(key, source.isBuffered ? source.indexOfKey(key) : start + at);
    }
  }

  /** A record whose place a load has given to another has moved to some other page. */
  #unplaceMoved(store: Store, start: number): void {
    const source = sourceOf(store);
    for (const [key, place] of this.#indexes) {
      const index = source.isBuffered ? place : place - start;
      const isTaken = index >= 0 && index < source.count && source.keyAt(index) !== undefined;
      if (isTaken && source.indexOfKey(key) < 0) this.#indexes.set(key, Infinity);
    }
  }

  /** After a load, a record that has been edited may no longer pass the server's filters. */
  #dropEditedAway(store: Store): void {
    const edited = [...this.#indexes.keys()].filter((key) => {
      const record = sourceOf(store).madeRecordOfKey(key);
      return record && revisionOf(record) > 0;
    });
    if (edited.length === 0) return;
    const passes = guessPasses(store, answeredRead(store)?.filters ?? []);
    for (const key of edited) if (!passes(key)) this.#indexes.delete(key);
  }
}
