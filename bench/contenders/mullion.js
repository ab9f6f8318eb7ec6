import { defineModel, Store } from 'mullion/core';
import 'mullion/data-grid';

export function load({ host, rows, columns, layout }) {
  const model = defineModel('Row', { fields: columns.map(({ field, type }) => ({ name: field, type })) });
  const store = new Store({ model, data: rows });
  const grid = document.createElement('mu-data-grid');
  grid.style.height = '100%';
  grid.columns = columns.map(({ field }) => ({ field, text: field, width: layout.columnWidth }));
  grid.rowHeight = layout.rowHeight;
  grid.store = store;
  host.append(grid);

  return {
    cells: (field, index) =>
      grid.shadowRoot.querySelectorAll(`[part~=row] [part~=cell][aria-colindex="${index + 1}"]`),
    scroller: () => grid.shadowRoot.querySelector('[part~=scroller]'),
    update(field, changes) {
      store.batch(() => {
        for (const { id, value } of changes) store.getById(id).set(field, value);
      });
    },
    filter: (property, value) => store.filter({ property, operator: 'like', value }),
    clearFilter: () => store.clearFilter(),
    sort: (field) => store.sort(field, 'ASC'),
  };
}
