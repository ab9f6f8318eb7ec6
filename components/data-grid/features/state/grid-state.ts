// The part of the state that every grid loads. Checking and applying it are in state.ts.
import { warnOnce } from '../../../../core/base/check-options.js';
import { arrangementOf, type Arranged } from '../../../../core/data/access/arranging.js';
import { toIso } from '../../../../core/values/dates.js';
import { isBasicFilter, type Filter } from '../../../../core/data/query/filters.js';
import type { Grouper } from '../../../../core/data/query/group-keys.js';
import type { Direction } from '../../../../core/data/query/sorters.js';
import { messageOf } from '../../../../core/events/report.js';
import type { ColumnConfig, GridContext } from '../../kernel/index.js';
import { SEARCH } from '../../support/search-id.js';

/** Plain JSON. When it is set, a member that is left out stays as it is. */
export interface GridState {
  version: 1;
  columns?: ({ id: string } & Pick<ColumnConfig, 'width' | 'flex' | 'hidden' | 'pinned'>)[];
  sorters?: { property: string; direction?: Direction }[];
  groupers?: { property: string; direction?: Direction; by?: Grouper['by'] }[];
  /** A date among the values is `{ date: '2024-03-05' }`, or with a time in ISO 8601. */
  filters?: (Omit<Filter, 'filterFn' | 'property' | 'and' | 'or' | 'not'> & { property: string })[];
  /** The text of the quick search. It goes with `filters`. */
  search?: string;
  /** What the page's own features keep, by their names. */
  features?: Record<string, unknown>;
}

/** States that have been set and are yet to be applied. */
export const givenStates = new WeakMap<GridContext, GridState | undefined>();

/** Whether a filter is on one of the columns, and can be written as JSON. */
export const isSaved = (filter: Filter, columns: readonly ColumnConfig[]): boolean =>
  isBasicFilter(filter) &&
  !(filter.value instanceof RegExp) &&
  columns.some(({ field, filter: kind }) => field === filter.property && kind !== 'none');

export function stateOf(columns: readonly ColumnConfig[], arranged: Arranged | undefined): GridState {
  const state = {
    version: 1,
    columns: columns.map(({ id, width, flex, hidden, pinned }) => ({ id, width, flex, hidden, pinned })),
    sorters: arranged?.sorters.filter(({ sorterFn }) => !sorterFn),
    groupers: arranged?.groupers,
    filters: arranged?.filters.filter((filter) => filter.id !== SEARCH && isSaved(filter, columns)),
    search: arranged?.filters.find(({ id }) => id === SEARCH)?.value,
  };
  return JSON.parse(toJson(state));
}

export const toJson = (state: object): string =>
  JSON.stringify(state, function (key, value) {
    return this[key] instanceof Date ? { date: toIso(this[key]) } : value;
  });

export function readState(grid: GridContext): GridState {
  const { columns, store } = grid.host;
  const features = statesOfFeatures(grid);
  return (
    givenStates.get(grid) ?? {
      ...stateOf(columns, store ? arrangementOf(store) : undefined),
      ...(features && { features }),
    }
  );
}

export function statesOfFeatures(grid: GridContext): GridState['features'] {
  const states = [...grid.answers('saveState')].flatMap(([name, state]) => {
    try {
      return [[name, JSON.parse(JSON.stringify(state))]];
    } catch (error) {
      warnOnce(
        `Grid feature "${name}": its state is not saved, as it is not plain JSON. ${messageOf(error)}`,
      );
      return [];
    }
  });
  const hasAny = [...grid.features.values()].some(({ saveState }) => saveState);
  return hasAny ? Object.fromEntries(states) : undefined;
}

export function writeState(grid: GridContext, state: GridState): void {
  givenStates.set(grid, state);
  grid.host.requestUpdate();
}
