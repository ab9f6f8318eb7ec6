// Shows the first rows of a long load in a store that has none, while the rest are on their way.
import type { Collection } from '../collection/collection.js';
import type { Arrival } from '../collection/reconcile.js';
import type { ResultSet } from '../formats/result-set.js';
import { reserveKeys } from '../model/keys.js';

/** Keys are set aside for this many rows, so that a row keeps its key as more come. */
const MOST_ROWS = 2 ** 24;
/** Sorting or filtering more than these again for each arrival would hold the page up. */
const MOST_ARRANGED = 50_000;

const lengthOf = ({ rows, rowSource }: ResultSet): number => (rowSource ?? rows).length;

export class EarlyRows {
  readonly #collection: Collection;
  readonly #firstKey = reserveKeys(MOST_ROWS);
  #length = 0;

  constructor(collection: Collection) {
    this.#collection = collection;
  }

  show(result: ResultSet): void {
    const { sorters, filters } = this.#collection.query;
    const most = sorters.length + filters.length > 0 ? MOST_ARRANGED : MOST_ROWS;
    if (this.#length > 0 && lengthOf(result) > most) return;
    this.#collection.replace({ ...result, total: undefined }, this.arrivalOf(result));
    this.#length = lengthOf(result);
  }

  /** The rows start with those that are shown, whose records, edits and removals go on in the same slots. */
  arrivalOf(result: ResultSet): Partial<Arrival> {
    const same = Math.min(this.#length, lengthOf(result));
    return {
      keepEdits: true,
      firstKey: lengthOf(result) <= MOST_ROWS ? this.#firstKey : undefined,
      pair: (old) => {
        const inUse = [...old.records.keys()].sort((a, b) => old.positionOf(a) - old.positionOf(b));
        const matches = new Map<number, number>();
        for (const slot of inUse) {
          const loadedAs = old.keyAt(slot) - this.#firstKey;
          if (loadedAs >= 0 && loadedAs < same) matches.set(loadedAs, slot);
        }
        return { inUse, matches };
      },
    };
  }

  /** For a load that has failed or been cancelled. */
  takeBack(): void {
    this.show({ rows: [], inferred: [] });
  }
}
