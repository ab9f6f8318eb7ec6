// The core with only the modules the race needs. A fixed height turns on its virtual DOM, and a fixed row
// height spares it measuring each row.
import { FilterModule, SortModule, Tabulator } from 'tabulator-tables';
import 'tabulator-tables/dist/css/tabulator.min.css';
import { compareText } from './collation.js';

Tabulator.registerModule([FilterModule, SortModule]);

const sorters = { string: compareText, int: (a, b) => a - b, number: (a, b) => a - b };

export function load({ host, rows, columns, layout }) {
  const table = new Tabulator(host.appendChild(document.createElement('div')), {
    data: rows,
    height: layout.height,
    rowHeight: layout.rowHeight,
    columns: columns.map(({ field, type }) => ({
      field,
      title: field,
      width: layout.columnWidth,
      sorter: sorters[type],
    })),
  });

  return {
    cells: (field) => host.querySelectorAll(`.tabulator-cell[tabulator-field="${field}"]`),
    scroller: () => host.querySelector('.tabulator-tableholder'),
    update: (field, changes) => table.updateData(changes.map(({ id, value }) => ({ id, [field]: value }))),
    filter: (field, text) => table.setFilter(field, 'like', text),
    clearFilter: () => table.clearFilter(),
    sort: (field) => table.setSort(field, 'asc'),
  };
}
