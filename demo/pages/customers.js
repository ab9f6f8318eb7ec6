import { defineModel, MessageBox, Store, toast } from '/dist/mullion.js';

defineModel('Address', {
  fields: [{ name: 'id', type: 'int' }, { name: 'customerId', type: 'int' }, 'label', 'street', 'city'],
  validators: { street: 'presence', city: 'presence' },
});

const Customer = defineModel('Customer', {
  fields: [
    { name: 'id', type: 'int' },
    'name',
    'email',
    { name: 'since', type: 'date' },
    { name: 'creditLimit', type: 'number' },
    'notes',
  ],
  validators: { name: 'presence', email: ['presence', 'email'], creditLimit: { type: 'range', min: 0 } },
  hasMany: 'Address',
  proxy: { type: 'rest', url: '/api/customers', writer: { writeAssociations: true } },
});

const [list, form] = ['list', 'form'].map((id) => document.getElementById(id));
const customers = new Store({ model: Customer, storeId: 'customers', autoLoad: true });

function show(customer) {
  list.selection = customer;
  form.loadRecord(customer);
}

customers.on('load', () => show(customers.getAt(0)));

list.addEventListener('mu-selection-change', async ({ detail }) => {
  const [chosen] = detail.selection;
  list.selection = form.record;
  if (!chosen || chosen === form.record) return;
  if (form.dirty && !(await MessageBox.confirm('Discard the unsaved changes?', { okText: 'Discard' })))
    return;
  form.reset();
  show(chosen);
});

form.addEventListener('mu-submit', () => toast(`Saved ${form.record.get('name')}`));
