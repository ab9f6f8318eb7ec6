// The standalone build, so that no code is fetched on the clock, with no cell templates. Numbers keep the
// default comparer, which has a fast path. An update changes the source in place and redraws once.
// That build imports @stencil/core without declaring it, which is why package.json lists it.
import { defineCustomElement as defineGrid } from '@revolist/revogrid/standalone/revo-grid.js';
import { defineCustomElement as defineFilterPanel } from '@revolist/revogrid/standalone/revogr-filter-panel.js';
import { compareText } from './collation.js';

defineGrid();
defineFilterPanel();

const cellCompare = (prop, a, b) => compareText(a[prop], b[prop]);

export function load({ host, rows, columns, layout }) {
  const grid = document.createElement('revo-grid');
  const definitions = columns.map(({ field, type }) => ({
    prop: field,
    name: field,
    size: layout.columnWidth,
    sortable: true,
    ...(type === 'string' && { cellCompare }),
  }));
  Object.assign(grid, { rowSize: layout.rowHeight, filter: true, columns: definitions, source: rows });
  host.append(grid);

  const setFilters = (detail) => grid.dispatchEvent(new CustomEvent('filter', { detail }));

  return {
    cells: (field, index) =>
      grid.querySelectorAll(`revogr-data[type="rgRow"] .rgCell[data-rgcol="${index}"]`),
    scroller: () => grid.querySelector('revogr-viewport-scroll.rgCol .vertical-inner'),
    update(field, changes) {
      for (const { index, value } of changes) rows[index][field] = value;
      grid.refresh('rgRow');
    },
    filter: (field, value) => setFilters({ [field]: [{ id: 0, type: 'contains', value, relation: 'and' }] }),
    clearFilter: () => setFilters({}),
    sort: (field) =>
      grid.updateColumnSorting(
        definitions.find(({ prop }) => prop === field),
        'asc',
        false,
      ),
  };
}
