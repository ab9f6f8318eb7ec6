// Papa Parse makes typed objects, and AG Grid shows them, each as its docs advise.
import { ClientSideRowModelModule, createGrid, ModuleRegistry } from 'ag-grid-community';
import Papa from 'papaparse';

ModuleRegistry.registerModules([ClientSideRowModelModule]);

export function open(host, url) {
  let [count, failure] = [0, undefined];
  Papa.parse(url, {
    download: true,
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
    error: (error) => (failure = error),
    complete({ data, meta }) {
      const columnDefs = meta.fields.map((field) => ({ field }));
      createGrid(host, {
        rowData: data,
        columnDefs,
        animateRows: false,
        defaultColDef: { cellDataType: false },
      });
      count = data.length;
    },
  });
  return {
    loadedRows: () => count,
    firstName: () => host.querySelector('[row-index="0"] [col-id="name"]')?.textContent,
    error: () => failure,
  };
}
