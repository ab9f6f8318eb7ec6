// Where a store stands with its loads.
import type { FileNotes } from '../formats/file-notes.js';
import type { ReadOperation } from '../proxies/proxy.js';
import type { Store } from '../store/store.js';

/** Whether a load has succeeded, or rows have been given. */
export const hasLoaded = (store: Store): boolean => store.loader.hasLoaded;

/** Whether a load has been made, is under way or has failed. */
export const hasStarted = (store: Store): boolean =>
  hasLoaded(store) || store.loading || store.error !== null;

/** Whether the store is set up to be buffered, which is so even before its first load. */
export const buffers = (store: Store): boolean => store.loader.settings.maxPages > 0;

/** The request that the present rows answer. */
export const answeredRead = (store: Store): Readonly<ReadOperation> | undefined => store.loader.loaded;

/** How the present rows were read, if they are a file's. */
export const notesOf = (store: Store): Readonly<FileNotes> | undefined => store.loader.notes;

/** Whether the rows are only the first of a file that is still being read. */
export const showsEarlyRows = (store: Store): boolean => store.loader.showsEarlyRows;

/** Changes when other rows, such as a file's, have taken the place of the old ones and their changes. */
export const freshStartsOf = (store: Store): number => store.loader.freshStarts;

/** How far a long load, or one of rows that a gesture waits for, has come: from 0 to 1. */
export const progressOf = ({ loading, loader }: Store): number | undefined =>
  loading ? loader.progress : loader.cache?.progress;

/** Settles as the load under way does. */
export const whenLoadSettles = (store: Store): Promise<void> => store.loader.settled();

/** For a load that nobody awaits. A failure that no listener or element will show goes to the console. */
export function inBackground(store: Store, load: Promise<void>): void {
  store.loader.inBackground(load);
}

/** Loads after the present task, unless another load has begun by then. It counts as loading already. */
export function loadSoon(store: Store): void {
  store.loader.loadSoon({});
}

/** Ends the load of a store that is no longer shown. Unlike `cancelLoad`, it tells nobody. */
export function abandonLoad(store: Store): void {
  store.loader.abort();
}
