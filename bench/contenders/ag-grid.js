// Only the modules the race needs, row ids, one transaction for the update, and no cell renderers. Row
// animation is off, as it delays the result, and so is type inference, which draws booleans as checkboxes.
import {
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  createGrid,
  ModuleRegistry,
  TextFilterModule,
} from 'ag-grid-community';
import { compareText } from './collation.js';

ModuleRegistry.registerModules([
  ClientSideRowModelModule,
  ClientSideRowModelApiModule,
  ColumnApiModule,
  TextFilterModule,
]);

export function load({ host, rows, columns, layout }) {
  const api = createGrid(host, {
    rowData: rows,
    getRowId: ({ data }) => String(data.id),
    rowHeight: layout.rowHeight,
    headerHeight: layout.headerHeight,
    animateRows: false,
    defaultColDef: { width: layout.columnWidth, cellDataType: false },
    columnDefs: columns.map(({ field, type }) =>
      type === 'string' ? { field, filter: 'agTextColumnFilter', comparator: compareText } : { field },
    ),
  });

  return {
    cells: (field) => host.querySelectorAll(`.ag-cell[col-id="${field}"]`),
    scroller: () => host.querySelector('.ag-grid-viewport'),
    update(field, changes) {
      api.applyTransaction({
        update: changes.map(({ index, value }) => ({ ...rows[index], [field]: value })),
      });
    },
    filter: (field, text) =>
      api.setFilterModel({ [field]: { filterType: 'text', type: 'contains', filter: text } }),
    clearFilter: () => api.setFilterModel(null),
    sort: (colId) => api.applyColumnState({ state: [{ colId, sort: 'asc' }], defaultState: { sort: null } }),
  };
}
