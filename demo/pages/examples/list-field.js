import { defineModel } from '/dist/mullion.js';

defineModel('Line', {
  fields: ['product', { name: 'quantity', type: 'int' }],
  validators: { product: 'presence' },
});
const Invoice = defineModel('Invoice', {
  fields: ['number'],
  hasMany: 'Line',
});

const invoice = new Invoice({ number: 'A-1042' });
invoice.lines().add([
  { product: 'Oak sash', quantity: 2 },
  { product: 'Brass hinge', quantity: 8 },
]);
document.querySelector('#invoice').loadRecord(invoice);
