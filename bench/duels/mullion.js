import { Store } from 'mullion/core';
import 'mullion/data-grid';
import * as scenarios from './scenarios.js';

function mount({ host, rows, columns, layout, summed = [] }, sorters) {
  const store = new Store({
    fields: columns.map(({ field, type }) => ({ name: field, type })),
    data: rows,
    sorters,
  });
  const grid = Object.assign(document.createElement('mu-data-grid'), {
    columns: columns.map(({ field }) => ({
      field,
      width: layout.columnWidth,
      summary: summed.includes(field) ? 'sum' : undefined,
    })),
    rowHeight: layout.rowHeight,
    store,
  });
  grid.style.height = '100%';
  host.append(grid);
  return { store, find: (selector) => grid.shadowRoot.querySelector(selector) };
}

export const grouping = () =>
  scenarios.grouping((setting) => {
    const { store, find } = mount(setting);
    return {
      isReady: () => find('[part~=cell]'),
      firstGroupText: () => find('[part~=group-row]')?.textContent ?? '',
      group: (field) => store.group(field),
    };
  });

export const stream = () =>
  scenarios.stream((setting) => {
    const { store, find } = mount(setting, 'amount');
    return {
      firstCode: () => find('[aria-rowindex="2"] [aria-colindex="10"]')?.textContent,
      update(field, changes) {
        store.batch(() => {
          for (const { id, value } of changes) store.getById(id).set(field, value);
        });
      },
    };
  });
