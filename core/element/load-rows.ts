// A gesture on rows that a buffered store does not have waits for them, under the list's progress bar.
import { DataError } from '../base/data-error.js';
import { limits } from '../base/limits.js';
import { sourceOf } from '../data/access/list-source.js';
import type { Store } from '../data/store/store.js';
import { say } from './localize.js';
import { showNotice } from './notice.js';
import { sayRefusal } from './refusal.js';

const FAILURES = {
  select: 'Only the rows that are loaded were selected. {cause}',
  copy: 'Nothing was copied. {cause}',
  change: 'Nothing was changed. {cause}',
};

export interface RowsOptions {
  /** What the user is told was not done, if the rows do not come. */
  failure: keyof typeof FAILURES;
  /** Ends the wait in silence. */
  signal?: AbortSignal;
}

export function* between(from: number, to: number): Generator<number> {
  for (let index = Math.min(from, to); index <= Math.max(from, to); index++) yield index;
}

/** Whether `getAt` has a record for each of the indexes. */
export function areLoaded(store: Store, indexes: readonly number[]): boolean {
  const source = sourceOf(store);
  return !source.isBuffered || indexes.every((index) => source.keyAt(index) !== undefined);
}

/** Calls `act` once the rows at those indexes are loaded. Resolves to whether it did. Escape gives up. */
export async function withRows(
  host: HTMLElement & { readonly store: Store | null },
  indexes: Iterable<number>,
  { failure, signal }: RowsOptions,
  act: () => unknown,
): Promise<boolean> {
  const { store } = host;
  const source = sourceOf(store);
  let isCancelled = false;
  const cancel = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    isCancelled = true;
    store?.cancelLoad();
  };
  const wanted = failure === 'select' ? undefined : [...indexes];
  // A change or a copy is meant for the records that the user saw, and a reload may put others at their indexes.
  const seen = new Map<number | undefined, number>(wanted?.map((index) => [source?.keyAt(index), index]));
  seen.delete(undefined);
  const letGo = source?.keepAlive((key) => seen.has(key));
  let release: (() => void) | undefined;
  try {
    host.addEventListener('keydown', cancel, true);
    release = await source?.hold(wanted ?? indexes, signal);
    if (isCancelled) throw new DataError('abort', 'The request was cancelled.');
    if ([...seen].some(([key, index]) => source?.keyAt(index) !== key))
      throw new Error(say(host, 'The rows have moved meanwhile.'));
  } catch (error) {
    release?.();
    const cause =
      error instanceof DataError && error.kind === 'limit'
        ? say(host, 'The limit is {limit} rows at a time.', { limit: limits.gestureRows })
        : sayRefusal(host, error);
    if (!signal?.aborted) showNotice(host, say(host, FAILURES[failure], { cause }));
    return false;
  } finally {
    host.removeEventListener('keydown', cancel, true);
    letGo?.();
  }
  const isWanted = host.store === store && !signal?.aborted;
  try {
    if (isWanted) await act();
  } finally {
    release?.();
  }
  return isWanted;
}
