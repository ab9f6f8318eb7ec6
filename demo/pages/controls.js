import { html, toast } from '/dist/mullion.js';

const CUSTOMERS = [
  'Berg & Lund',
  'Costa Azul',
  'Eze Textiles',
  'Haas Optik',
  'Ito Ceramics',
  'Nagy Books',
  'Weber Cycles',
];
const CITIES = ['Århus', 'Berlin', 'Cork', 'Graz', 'Kraków', 'Lisboa', 'Lyon', 'Oslo', 'Torino'];
const STATUSES = ['Open', 'Shipped', 'Shipped', 'Returned', 'Shipped'];

const byId = (id) => document.getElementById(id);
const make = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
const grid = byId('orders');
const tabs = document.querySelector('main mu-tab-panel');
let folder = '';
let lastId = 1400;

const sampleOrders = () =>
  Array.from({ length: 400 }, (_, index) => ({
    id: 1001 + index,
    customer: CUSTOMERS[(index * 5) % CUSTOMERS.length],
    city: CITIES[(index * 7) % CITIES.length],
    placed: new Date(Date.UTC(2025, 0, 1 + index * 0.9)).toISOString().slice(0, 10),
    status: STATUSES[(index * 3) % STATUSES.length],
    total: (4000 + ((index * 104_729) % 380_000)) / 100,
  }));

function log(text) {
  const entry = make('li', text);
  entry.prepend(make('time', new Date().toLocaleTimeString()));
  byId('activity').prepend(entry);
}

const nameOf = (orders) => (orders.length === 1 ? `Order ${orders[0].id}` : `${orders.length} orders`);

function showSelection() {
  const { selection } = grid;
  for (const id of ['open', 'mark', 'delete']) byId(id).disabled = selection.length === 0;
  for (const item of document.querySelectorAll('main mu-menu-item[type=radio]')) {
    item.checked =
      selection.length > 0 && selection.every((order) => order.get('status') === item.textContent);
  }
  const [order] = selection;
  if (!order) return byId('details').replaceChildren(make('p', 'Select an order, or right-click one.'));
  const list = make('dl');
  for (const name of ['Customer', 'City', 'Status'])
    list.append(make('dt', name), make('dd', order.get(name.toLowerCase())));
  byId('details').replaceChildren(make('h2', `Order ${order.id}`), list);
}

function filter() {
  const filters = [
    folder && { property: 'status', operator: '=', value: folder },
    byId('large').pressed && { property: 'total', operator: '>', value: 2000 },
    byId('search').text && { property: 'customer', operator: 'like', value: byId('search').text },
  ];
  grid.store.clearFilter();
  grid.store.filter(filters.filter(Boolean));
}

function openOrder(order) {
  const id = `order-${order.id}`;
  if (!byId(id)) {
    const tab = Object.assign(document.createElement('section'), {
      id,
      heading: `Order ${order.id}`,
      icon: 'file',
      closable: true,
    });
    const save = (event) => {
      event.preventDefault();
      order.set(Object.fromEntries(new FormData(event.target)));
      showSelection();
      log(`Order ${order.id} saved`);
      toast(`Order ${order.id} saved.`, { variant: 'success' });
    };
    tab.append(document.importNode(byId('order-form').content, true));
    for (const field of tab.querySelectorAll('mu-text-field')) field.resetTo(order.get(field.name));
    tab.addEventListener('submit', save);
    tabs.append(tab);
  }
  tabs.activeTab = id;
}

function addOrder(values) {
  grid.store.insert(0, { ...values, id: ++lastId, placed: new Date(), status: 'Open' });
  log(`Order ${lastId} added`);
  grid.scrollToRow(0);
  return grid.store.getById(lastId);
}

const commands = {
  open: () => grid.selection.slice(0, 12).forEach(openOrder),
  duplicate: () => grid.selection.forEach((order) => addOrder(order.data)),
  delete() {
    const orders = grid.selection;
    const at = Math.max(0, grid.store.indexOf(orders[0]));
    grid.store.remove(orders);
    log(`${nameOf(orders)} deleted`);
    const handler = () => {
      grid.store.insert(at, orders);
      log(`${nameOf(orders)} restored`);
    };
    toast(`${nameOf(orders)} deleted.`, { action: { text: 'Undo', handler }, duration: 10_000 });
  },
};

function onMenuSelect({ detail: { item, value } }) {
  if (item.type !== 'radio') return commands[value]();
  const orders = grid.selection;
  for (const order of orders) order.set('status', value);
  log(`${nameOf(orders)} marked as ${value.toLowerCase()}`);
  showSelection();
}

async function reload() {
  byId('reload').loading = true;
  // The orders are made in this page, so this stands for a server's delay.
  await grid.closest('mu-load-mask').during(new Promise((resolve) => setTimeout(resolve, 900)));
  grid.data = sampleOrders();
  byId('reload').loading = false;
  showSelection();
  log('Orders loaded');
}

grid.querySelector('[field=status]').renderer = (status) =>
  html`<span part="status status-${status.toLowerCase()}">${status}</span>`;
grid.data = sampleOrders();
grid.addEventListener('mu-selection-change', showSelection);
grid.addEventListener('mu-item-dblclick', ({ detail }) => openOrder(detail.record));

byId('add').addEventListener('click', () => openOrder(addOrder({ customer: '', city: '', total: 0 })));
byId('open').addEventListener('click', commands.open);
byId('delete').addEventListener('click', commands.delete);
byId('reload').addEventListener('click', reload);
byId('large').addEventListener('mu-press-change', filter);
byId('search').addEventListener('input', filter);
byId('mark').addEventListener('mu-select', onMenuSelect);
byId('row-menu').addEventListener('mu-select', onMenuSelect);
byId('row-menu').addEventListener('mu-before-context-menu', (event) => {
  const row = event.detail.source.closest('[part~=row]');
  const order = row && grid.store.getAt(row.ariaRowIndex - 2);
  if (!order) return event.preventDefault();
  if (!grid.selection.includes(order)) grid.selection = order;
  showSelection();
});
byId('columns').addEventListener('mu-select', ({ detail }) =>
  grid.updateColumn(detail.value, { hidden: !detail.checked }),
);
byId('folders').addEventListener('mu-press-change', ({ target, currentTarget: region }) => {
  for (const button of region.querySelectorAll('mu-button')) button.pressed = button === target;
  folder = target.value;
  tabs.activeTab = 0;
  region.closeDrawer();
  filter();
});

showSelection();
log('Orders loaded');
