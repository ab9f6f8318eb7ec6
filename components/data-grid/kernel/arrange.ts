import {
  arrangeInSlices,
  finishArranging as finishSlices,
  type Change,
} from '../../../core/data/access/arranging.js';
import { sourceOf } from '../../../core/data/access/list-source.js';
import { inBackground } from '../../../core/data/access/loading.js';
import type { Store } from '../../../core/data/store/store.js';
import { warn } from '../../../core/element/property-rules.js';
import { messageOf } from '../../../core/events/report.js';
import type { GridContext } from './context.js';

/** The user's last filters and groupers in each grid. They are reported even if code has changed them since. */
const lastChanges = new WeakMap<Element, Change>();

/**
 * Sorts, filters or groups for the user, and calls `report` once the rows show it or the server has been
 * asked. Of two like changes that overlap, only the later is reported. Returns the store's promise, unless
 * the store refuses.
 */
export function arrange(
  { host }: GridContext,
  change: Change,
  report?: () => void,
): Promise<void> | undefined {
  const store = host.store as Store;
  let result: Promise<void>;
  try {
    result = arrangeInSlices(store, change);
  } catch (error) {
    return void warn(host, messageOf(error));
  }
  if (report) lastChanges.set(host, { ...lastChanges.get(host), ...change });
  const kind = change.filters ? 'filters' : 'groupers';
  const isLatest = (): boolean =>
    change.sorters ? store.sorters === change.sorters : lastChanges.get(host)?.[kind] === change[kind];
  if (sourceOf(store).arranging) result = result.then(() => void (isLatest() && report?.()));
  else report?.();
  inBackground(store, result);
  return result;
}

/** Finishes at once a sort or filter that is worked out in slices, for an action that depends on its rows. */
export function finishArranging({ host: { store }, viewport: rows }: GridContext): void {
  if (store && finishSlices(store)) rows.flush();
}
