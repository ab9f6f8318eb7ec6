import { arrangementOf } from '../../../../core/data/access/arranging.js';
import { hasField, canFilter, restoreArrangement } from '../../../../core/data/access/restore-arrangement.js';
import { plainText } from '../../../../core/values/display.js';
import { columnFilters } from '../../../../core/data/proxies/column-filters.js';
import { filterIdentity, type Filter } from '../../../../core/data/query/filters.js';
import type { Store } from '../../../../core/data/store/store.js';
import type { GridContext } from '../../kernel/index.js';
import { SEARCH } from '../../support/search-id.js';
import { isSaved, type GridState } from './grid-state.js';

/** Columns that the state does not name keep their places, and it orders the others round them. */
export function applyColumns(grid: GridContext, { columns: saved = [] }: GridState): void {
  const { columns } = grid;
  const { configs } = columns;
  const ids = new Set(configs.map(({ id }) => id));
  const named = new Map(saved.filter(({ id }) => ids.has(id)).map((column) => [column.id, column]));
  const hidesAll = configs.every((config) => (named.get(config.id) ?? config).hidden);
  for (const { id, ...changes } of named.values())
    columns.change(id, { ...changes, ...(hidesAll && { hidden: false }) });
  const order = named.keys();
  columns.reorder(configs.map(({ id }) => (named.has(id) ? (order.next().value as string) : id)));
  grid.updateColumns();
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
  const { remoteSort, remoteFilter } = arrangementOf(store);
  const columns = grid.columns.configs;
  // Until a server has sent rows there may be no columns, and the state is all that there is to go by.
  const trusts = columns.length === 0;
  const exists = ({ property }: { property: string }, kind: 'sorters' | 'filters' = 'sorters'): boolean =>
    trusts ||
    store.model.schema.declares(property) ||
    (columns.some(({ field }) => field === property) &&
      ((kind === 'sorters' ? remoteSort : remoteFilter) || hasField(store, property)));

  const added: Filter[] = (state.filters ?? []).filter(
    (filter) => (trusts || isSaved(filter, columns)) && exists(filter, 'filters') && canFilter(store, filter),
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

  restoreArrangement(store, {
    filters: [...staying, ...added.filter((filter) => !taken.has(filterIdentity(filter)))],
    sorters: state.sorters?.filter((sorter) => exists(sorter)),
    groupers: state.groupers?.filter((grouper) => exists(grouper)),
  });
  return added;
}
