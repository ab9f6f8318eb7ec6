// The code that writes is loaded on demand, as a page that only shows data never needs it.
import { messageOf } from '../../events/report.js';
import { DataError } from '../../base/data-error.js';
import { tick } from '../model/sync-state.js';
import type * as Writing from './write-entry.js';

let loaded: typeof Writing | undefined;

export async function loadWriting(): Promise<typeof Writing> {
  try {
    return (loaded ??= await import('./write-entry.js'));
  } catch (cause) {
    throw new DataError('network', `The code that saves could not be loaded: ${messageOf(cause)}`, { cause });
  }
}

/** Starts `work` at once if that code is there already. It also gets the `tick` of this call. */
export async function withWriting(
  work: (writing: typeof Writing, askedAt: number) => Promise<void>,
): Promise<void> {
  const askedAt = tick();
  return work(loaded ?? (await loadWriting()), askedAt);
}
