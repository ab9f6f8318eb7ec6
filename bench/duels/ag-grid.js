// Async transactions with their default wait, and delta sorting, as its docs advise for frequent updates.
import {
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  createGrid,
  ModuleRegistry,
} from 'ag-grid-community';
import * as scenarios from './scenarios.js';

ModuleRegistry.registerModules([ClientSideRowModelModule, ClientSideRowModelApiModule]);

export const stream = () =>
  scenarios.stream(({ host, rows, columns, layout }) => {
    const api = createGrid(host, {
      rowData: rows,
      getRowId: ({ data }) => String(data.id),
      rowHeight: layout.rowHeight,
      animateRows: false,
      deltaSort: true,
      defaultColDef: { width: layout.columnWidth, cellDataType: false },
      columnDefs: columns.map(({ field }) => ({ field, sort: field === 'amount' ? 'asc' : undefined })),
    });
    return {
      firstCode: () => host.querySelector('[row-index="0"] [col-id="code"]')?.textContent,
      update(field, changes) {
        api.applyTransactionAsync({
          update: changes.map(({ index, value }) => ({ ...rows[index], [field]: value })),
        });
      },
    };
  });
