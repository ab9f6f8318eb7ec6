// Where a paged store is among its server's rows.
import type { Store } from '../store/store.js';

/** How many rows the server has. Unlike the store's `total`, it leaves unsynced additions and removals out. */
export const serverTotalOf = (store: Store): number => store.loader.serverTotal;

/** The page on its way, or else the one that is loaded. */
export const comingPageOf = (store: Store): number => (store.loading ? store.loader.page : store.currentPage);
