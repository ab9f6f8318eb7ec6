// What a selection needs to know of rows that are not shown.
import type { Filter } from '../query/filters.js';
import { guessFilters } from '../query/guess-filters.js';
import type { Store } from '../store/store.js';
import { HELD } from '../table/table.js';

/** The keys of the rows that the last load did not bring, and that are kept for their edits or by `keepAlive`. */
export function heldKeys({ collection: { table } }: Store): number[] {
  return Array.from(table.slotsIn(HELD), (slot) => table.keyAt(slot));
}

/** Within one generation of the rows, changes when any has come or gone, but not with edits, sorts or filters. */
export const censusOf = (store: Store): string => String(store.collection.table.counts);

/** Tests rows by their keys against filters that may be a server's, as far as that can be done here. */
export function guessPasses(store: Store, filters: readonly Filter[]): (key: number) => boolean {
  const { table, locale } = store.collection;
  const passes = guessFilters(filters, table, locale);
  return (key) => passes(table.slotOfKey(key));
}
