// The code that writes is loaded on demand, as a page that only shows data never needs it.
import { messageOf } from '../../events/report.js';
import { DataError } from '../../base/data-error.js';
import { tick } from '../model/sync-state.js';
import { read, type ProxyConfig, type ReadOperation, type ResultSet } from '../proxies/proxy.js';
import type * as Writing from './write-entry.js';

const PREFETCH_DELAY = 1000;

let loaded: typeof Writing | undefined;

async function loadWriting(): Promise<typeof Writing> {
  try {
    loaded ??= await import('./write-entry.js');
    // What tells of a failure is fetched while the network is there.
    const prefetch = (): void => void import('./record-errors.js').catch(() => {});
    if (globalThis.location) setTimeout(prefetch, PREFETCH_DELAY);
    else prefetch();
    return loaded;
  } catch (cause) {
    throw new DataError('network', `The code that saves could not be loaded: ${messageOf(cause)}`, { cause });
  }
}

/**
 * Reads, and soon after fetches the code that writes: the network is there now, and may not be at the first save.
 * In a page that waits until the rows have been drawn, so that it takes no bandwidth from them.
 */
export function readForEditing(proxy: ProxyConfig, operation: ReadOperation): Promise<ResultSet> {
  const result = read(proxy, operation);
  const prefetch = (): void => void loadWriting().catch(() => {});
  const prefetchSoon = (): void => void setTimeout(prefetch, PREFETCH_DELAY);
  if (!globalThis.location) prefetch();
  else if (!loaded) result.then(prefetchSoon, prefetchSoon);
  return result;
}

/** Starts `work` at once if that code is there already. It also gets the `tick` of this call. */
export async function withWriting(
  work: (writing: typeof Writing, askedAt: number) => Promise<void>,
): Promise<void> {
  const askedAt = tick();
  return work(loaded ?? (await loadWriting()), askedAt);
}
