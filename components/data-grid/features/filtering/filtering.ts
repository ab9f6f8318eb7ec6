// The ways in which a user filters: the popup, the filter row, and the bar with the quick search.
import type { Store } from '../../../../core/data/store/store.js';
import '../../../button/index.js';
import '../../../text-field/index.js';
import '../../../toolbar/index.js';
import type { GridEngine } from '../../kernel/engine.js';
import type { GridFeature } from '../../kernel/feature.js';
import { differ } from '../../kernel/inputs.js';
import { isFilterable } from './conditions.js';
import { FilterBar } from './filter-bar.js';
import { FilterPopup } from './filter-popup.js';
import { FilterRow } from './filter-row.js';
import { styles } from './filtering.styles.js';
import { GridFilters } from './grid-filters.js';

export interface Filtering extends GridFeature {
  filters: GridFilters;
  popup: FilterPopup;
}

export function create(grid: GridEngine, signal: AbortSignal): Filtering {
  const { host, parts } = grid;
  const base = parts.scroller.parentElement as HTMLElement;
  const filters = new GridFilters(grid);
  const popup = new FilterPopup(filters, signal);
  let row: FilterRow | undefined;
  const bar = new FilterBar(filters, () => {
    row?.forget();
    filters.clear();
  });
  let store: Store | null = host.store;
  let shown: unknown[] = [];

  function setRow(isWanted: boolean): void {
    if (isWanted === Boolean(row)) return;
    row = row ? void row.remove() : new FilterRow(filters, popup);
    // The grid has counted its rows already.
    host.requestUpdate();
  }

  setRow(host.filterRow);
  signal.addEventListener('abort', () => {
    setRow(false);
    bar.element.remove();
    base.style.removeProperty('--_status-top');
    filters.search = '';
  });

  return {
    styles,
    filters,
    popup,
    reword: () => popup.reword(),
    prepare() {
      setRow(host.filterRow);
      if (store !== (store = host.store)) popup.close(false);
    },
    drawHeader({ element, column }) {
      element.part.toggle('header-cell-filtered', isFilterable(column) && filters.on(column).length > 0);
    },
    drawn() {
      row?.draw();
      const inputs = [grid.columns.visible, host.quickSearch, store?.filters, grid.headerRowCount];
      if (!differ(inputs, shown)) return;
      if (shown[1] && !host.quickSearch) filters.search = '';
      else if (inputs[0] !== shown[0]) filters.followColumns();
      shown = inputs;
      bar.show();
      popup.show();
      base.style.setProperty('--_status-top', `${parts.scroller.offsetTop + parts.header.offsetHeight}px`);
    },
  };
}
