// Giving a store a whole arrangement that was saved, of which parts may no longer apply.
import { plainText } from '../../values/display.js';
import { compileFilter, type Filter } from '../query/filters.js';
import type { Change } from '../store/arrangement.js';
import type { Store } from '../store/store.js';
import { checkField } from './fields.js';
import { hasStarted, inBackground } from './loading.js';

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

/** Whether the field is declared, or any of the rows has it. */
export const hasField = (store: Store, name: string): boolean => succeeds(() => checkField(store, name));

/** Whether the filter's operator and value suit the type of its field. */
export const canFilter = ({ collection }: Store, filter: Filter): boolean =>
  succeeds(() => compileFilter(filter, collection.table, collection.locale));

/** Loads the first page, unless a load that was about to begin does so. */
async function loadAnew(store: Store): Promise<void> {
  let hasBegun = false;
  const stop = store.on('beforeload', () => void (hasBegun = true));
  await undefined;
  stop();
  if (!hasBegun) await store.loadPage(1);
}

/** Sorts, groups and filters in one step. A store that has begun to load asks its server once, if it must. */
export function restoreArrangement(store: Store, { sorters, filters, groupers }: Change): void {
  const { arrangement } = store;
  const asked = plainText(arrangement.remote());
  if (filters) arrangement.filters = filters;
  if (sorters) arrangement.sorters = sorters;
  if (groupers) arrangement.groupers = groupers;
  arrangement.applyNow();
  const needsServer = arrangement.remoteSort || arrangement.remoteFilter;
  if (needsServer && hasStarted(store) && asked !== plainText(arrangement.remote()))
    inBackground(store, loadAnew(store));
}
