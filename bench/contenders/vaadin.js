// A data provider, which is Vaadin's way to show large data. It leaves sorting and filtering to the
// application, so those are plain array methods here, run once for each change. The simpler `items` property
// would sort and filter again for every page it fetches, and takes no comparator.
import '@vaadin/grid/vaadin-grid.js';
import '@vaadin/grid/vaadin-grid-sort-column.js';
import { compareText } from './collation.js';
import './vaadin.css';

export function load({ host, rows, columns, layout }) {
  const grid = document.createElement('vaadin-grid');
  let matches = rows;
  let view = rows;
  let sortedBy;

  function comparator(path) {
    const isText = columns.find(({ field }) => field === path).type === 'string';
    return isText ? (a, b) => compareText(a[path], b[path]) : (a, b) => a[path] - b[path];
  }

  function show(subset) {
    view = matches = subset;
    sortedBy = undefined;
    grid.clearCache();
  }

  for (const { field } of columns) {
    const column = document.createElement('vaadin-grid-sort-column');
    grid.append(Object.assign(column, { path: field, width: `${layout.columnWidth}px`, flexGrow: 0 }));
  }
  grid.style.setProperty('--row-height', `${layout.rowHeight}px`);
  grid.dataProvider = ({ page, pageSize, sortOrders }, reply) => {
    const path = sortOrders[0]?.path;
    if (path !== sortedBy) view = path ? matches.toSorted(comparator(path)) : matches;
    sortedBy = path;
    reply(view.slice(page * pageSize, (page + 1) * pageSize), view.length);
  };
  host.append(grid);

  return {
    cells: (field, index) =>
      Array.from(
        grid.shadowRoot.querySelectorAll(`#items > tr:not([hidden]) > td:nth-of-type(${index + 1}) > slot`),
      ).flatMap((slot) => slot.assignedElements()),
    scroller: () => grid.shadowRoot.querySelector('#table'),
    update(field, changes) {
      for (const { index, value } of changes) rows[index][field] = value;
      grid.requestContentUpdate();
    },
    filter(field, text) {
      const needle = text.toLowerCase();
      show(rows.filter((row) => row[field].toLowerCase().includes(needle)));
    },
    clearFilter: () => show(rows),
    sort(field) {
      [...grid.children].find((column) => column.path === field).direction = 'asc';
    },
  };
}
