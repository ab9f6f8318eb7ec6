import type { Filter } from '../../../../core/data/query/filters.js';
import { oneOf } from '../../../../core/element/property-rules.js';
import { defineGridFeature, option, type ColumnConfig } from '../../kernel/index.js';

/**
 * The ways in which a user filters: the popup, the filter row, and the bar with the quick search.
 *
 * @fires mu-filter-change - The user changed the filters.
 * @fires mu-filter-values - A set filter asks for its values.
 * @csspart header-cell-filtered - The header of a filtered column.
 * @csspart filter-popup - A column's filter, opened from its menu.
 * @csspart filter-row - The row of filters.
 * @csspart filter-cell - A cell of that row.
 * @csspart filter-bar - The bar with the quick search and the filters in force.
 * @csspart quick-search - The search box.
 * @csspart filter-chip - A filter in force.
 * @csspart clear-filters - The button that clears them all.
 */
export class FilteringMembers {
  /** Adds a row of filters below the header. */
  @option({ type: Boolean, attribute: 'filter-row' }) filterRow = false;
  /** Adds a box that searches all columns. */
  @option({ type: Boolean, attribute: 'quick-search' }) quickSearch = false;
}

export class FilteringColumnMembers {
  /** How the column menu and the filter row filter it. Default: by its type. */
  @option({ rule: oneOf(undefined, 'text', 'number', 'date', 'boolean', 'set', 'none') })
  filter: ColumnConfig['filter'];
}

defineGridFeature('filtering', {
  wanted: (grid) => grid.columnMenu || grid.filterRow || grid.quickSearch,
  load: () => import('./filtering.js'),
  members: FilteringMembers,
  columnMembers: FilteringColumnMembers,
  events: ['mu-filter-change', 'mu-filter-values'],
});

declare module '../../kernel/members.js' {
  interface GridMembers extends FilteringMembers {}
  interface ColumnMembers extends FilteringColumnMembers {}
}

declare module '../../kernel/columns/column-config.js' {
  interface ColumnConfig {
    /** How the column menu and the filter row filter it. Default: by its type. `none` turns that off. */
    filter?: 'text' | 'number' | 'date' | 'boolean' | 'set' | 'none';
  }
}

declare global {
  interface HTMLElementEventMap {
    'mu-filter-change': CustomEvent<{ filters: readonly Filter[] }>;
    /** Set `values`, to a list or a promise of one, to give a set filter its choices. */
    'mu-filter-values': CustomEvent<{
      field: string;
      values?: Iterable<unknown> | Promise<Iterable<unknown>>;
    }>;
  }
}
