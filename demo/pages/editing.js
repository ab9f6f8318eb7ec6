import { MessageBox, Store, defineModel, toast } from '/dist/mullion.js';

const Zipcode = defineModel('Zipcode', {
  fields: [
    { name: 'id', type: 'int' },
    ...['zip', 'city', 'county', 'state'].map((name) => ({ name, type: 'string' })),
    ...['latitude', 'longitude'].map((name) => ({ name, type: 'number' })),
  ],
  validators: {
    zip: ['presence', { type: 'format', matcher: /^\d{5}$/, message: 'Must be five digits' }],
    city: ['presence'],
    state: [{ type: 'format', matcher: /^[A-Z]{2}$/, message: 'Must be two capital letters' }],
    latitude: [{ type: 'range', min: -90, max: 90 }],
    longitude: [{ type: 'range', min: -180, max: 180 }],
  },
  proxy: {
    type: 'direct',
    url: '/api/direct',
    api: {
      read: 'Zipcodes.read',
      create: 'Zipcodes.create',
      update: 'Zipcodes.update',
      destroy: 'Zipcodes.destroy',
    },
  },
});

const store = new Store({ model: Zipcode, sorters: 'zip', buffered: true, autoLoad: true, autoSync: true });
const grid = Object.assign(document.querySelector('mu-data-grid'), { store });
const [summary, mode, undo, redo, remove, add] = ['summary', 'mode', 'undo', 'redo', 'delete', 'add'].map(
  (id) => document.getElementById(id),
);

store.on('datachanged', () => (summary.value = `${store.total.toLocaleString()} rows`));
// A failed save shows under its row, but a deleted row is no longer there to show anything.
store.on('exception', ({ action, error }) => {
  if (action === 'destroy') toast(`Not deleted. ${error.message}`, { variant: 'error' });
});

grid.addEventListener('mu-before-delete', ({ detail: { records, waitUntil } }) => {
  const what =
    records.length > 1 ? `${records.length} postal codes` : `${records[0].get('zip') ?? 'the new row'}`;
  waitUntil(MessageBox.confirm(`Delete ${what}?`, { okText: 'Delete', danger: true }));
});
grid.addEventListener('mu-history-change', ({ detail }) => {
  undo.disabled = !detail.canUndo;
  redo.disabled = !detail.canRedo;
});
for (const name of ['mu-selection-change', 'mu-range-change'])
  grid.addEventListener(name, () => (remove.disabled = !grid.range && grid.selection.length === 0));

mode.addEventListener('change', () => {
  grid.editing = mode.value;
  grid.selectionMode = mode.value === 'cell' ? 'cell' : 'multi';
  remove.disabled = true;
});
undo.addEventListener('click', () => grid.undo());
redo.addEventListener('click', () => grid.redo());
remove.addEventListener('click', () => grid.deleteRows());
add.addEventListener('click', () => grid.insertRow());
