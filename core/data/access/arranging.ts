// Sorting, filtering and grouping on a user's behalf.
import type { Arrangement, Change } from '../store/arrangement.js';
import { inSlices } from '../store/changeover.js';
import type { Store } from '../store/store.js';

export type { Change };

export type Arranged = Readonly<
  Pick<
    Arrangement,
    'sorters' | 'filters' | 'groupers' | 'shownGroupers' | 'locale' | 'remoteSort' | 'remoteFilter'
  >
>;

/** How the store is arranged at this moment, and which parts of that its server does. */
export function arrangementOf(store: Store): Arranged {
  const { sorters, filters, groupers, shownGroupers, locale, remoteSort, remoteFilter } = store.arrangement;
  return { sorters, filters, groupers, shownGroupers, locale, remoteSort, remoteFilter };
}

/** Replaces sorters, filters, groupers or the locale. Throws, and changes nothing, if that cannot be applied. */
export function arrangeNow(store: Store, change: Change): Promise<void> {
  return store.arrangement.change(change);
}

/** As `arrangeNow`, but many rows are worked through in slices, during which the source is `arranging`. */
export function arrangeInSlices(store: Store, change: Change): Promise<void> {
  return store.arrangement.change(change, inSlices);
}

/** Finishes at once a sort or filter that is worked out in slices. Returns whether there was one. */
export function finishArranging(store: Store): boolean {
  if (!store.collection.underWay) return false;
  store.arrangement.applyNow();
  return true;
}
