import { plainText } from '../../../../core/values/display.js';
import { columnFilters } from '../../../../core/data/proxies/column-filters.js';
import { compileFilter, filterIdentity, type Filter } from '../../../../core/data/query/filters.js';
import type { Store } from '../../../../core/data/store/store.js';
import type { GridContext } from '../../kernel/index.js';
import { SEARCH } from '../../support/search-id.js';
import { isSaved, type GridState } from './grid-state.js';

/** Columns that the state does not name keep their places, and it orders the others round them. */
export function applyColumns(grid: GridContext, { columns: saved = [] }: GridState): void {
  const { columns } = grid;
  const ids = columns.configs.map(({ id }) => id);
  const known = saved.filter(({ id }) => ids.includes(id));
  const named = new Set(known.map(({ id }) => id));
  const hidesAll = columns.configs.every(
    (config) => (known.find(({ id }) => id === config.id) ?? config).hidden,
  );
  for (const { id, ...changes } of known)
    columns.change(id, { ...changes, ...(hidesAll && { hidden: false }) });
  const order = [...named];
  ids.forEach((id, index) => columns.move(named.has(id) ? (order.shift() as string) : id, index));
  grid.updateColumns();
}

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

/** Loads the first page, unless a load that was about to begin does so. */
async function loadAnew(store: Store): Promise<void> {
  let hasBegun = false;
  const stop = store.on('beforeload', () => void (hasBegun = true));
  await undefined;
  stop();
  if (!hasBegun) await store.loadPage(1);
}

/**
 * Sorts, groups and filters in one step. Filters that no state could hold are the application's, and stay,
 * unless they are among `replaced`. Returns the filters that it added.
 */
export function applyQuery(
  grid: GridContext,
  store: Store,
  state: GridState,
  replaced: readonly Filter[],
): Filter[] {
  const { arrangement, loader, rows } = store;
  const columns = grid.columns.configs;
  // Until a server has sent rows there may be no columns, and the state is all that there is to go by.
  const trusts = columns.length === 0;
  const exists = ({ property }: { property: string }, kind: 'sorters' | 'filters' = 'sorters'): boolean =>
    trusts ||
    store.model.schema.declares(property) ||
    (columns.some(({ field }) => field === property) &&
      (store.arrangement[kind === 'sorters' ? 'remoteSort' : 'remoteFilter'] ||
        succeeds(() => rows.table.need(property))));

  const added: Filter[] = (state.filters ?? []).filter(
    (filter) =>
      (trusts || isSaved(filter, columns)) &&
      exists(filter, 'filters') &&
      succeeds(() => compileFilter(filter, rows.table, rows.locale)),
  );
  // One that the store has already may be the application's, which a server knows in other terms.
  const present = new Set(
    store.filters.filter((each) => !columnFilters.has(each)).map((each) => plainText(each)),
  );
  for (const filter of added) if (!present.has(plainText(filter))) columnFilters.add(filter);
  if (state.filters && grid.host.quickSearch)
    added.push(...(grid.ask('searchFilters', state.search ?? '') ?? []));
  const staying = store.filters.filter(
    (filter) =>
      !state.filters || !(replaced.includes(filter) || filter.id === SEARCH || isSaved(filter, columns)),
  );
  const taken = new Set(staying.map(filterIdentity));

  // The store's own methods would each start a load.
  const asked = plainText(arrangement.remote());
  arrangement.filters = [...staying, ...added.filter((filter) => !taken.has(filterIdentity(filter)))];
  if (state.sorters) arrangement.sorters = state.sorters.filter((sorter) => exists(sorter));
  if (state.groupers) arrangement.groupers = state.groupers.filter((grouper) => exists(grouper));
  void arrangement.change({ locale: arrangement.locale });
  const needsServer = store.arrangement.remoteSort || store.arrangement.remoteFilter;
  const isStarted = loader.hasLoaded || loader.loading || loader.error;
  if (needsServer && isStarted && asked !== plainText(arrangement.remote()))
    loader.inBackground(loadAnew(store));
  return added;
}
