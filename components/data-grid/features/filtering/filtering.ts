import type { Store } from '../../../../core/data/store/store.js';
import { say } from '../../../../core/element/localize.js';
import '../../../button/index.js';
import '../../../text-field/index.js';
import '../../../toolbar/index.js';
import {
  HEADER,
  differ,
  type GridColumn,
  type GridContext,
  type GridFeature,
  type HeaderCell,
} from '../../kernel/index.js';
import { isFilterable } from './conditions.js';
import { FilterBar } from './filter-bar.js';
import { FilterPopup } from './filter-popup.js';
import { FilterRow } from './filter-row.js';
import { styles } from './filtering.styles.js';
import { GridFilters } from './grid-filters.js';
import { searchFilter } from './search.js';

export function create(grid: GridContext, signal: AbortSignal): GridFeature {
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
    row?.remove();
    row = isWanted ? new FilterRow(filters, popup) : undefined;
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
    searchFilters: (text) => searchFilter(grid, text),
    menuEntries(column: GridColumn) {
      if (!isFilterable(column)) return [];
      const open = (): void => {
        grid.goTo(HEADER, column);
        const cell = grid.header.cellAt(column);
        if (cell) void popup.open(column, cell.element, () => grid.goTo(HEADER, column));
      };
      return [
        { text: say(grid.host, 'Filter…'), icon: 'filter', run: open },
        filters.on(column).length > 0 && {
          text: say(grid.host, 'Clear filter'),
          run: () => filters.set(column, []),
        },
      ];
    },
    reword: () => popup.reword(),
    prepare() {
      setRow(host.filterRow);
      if (store !== host.store) popup.close(false);
      store = host.store;
    },
    drawHeader({ element, column }: HeaderCell) {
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
