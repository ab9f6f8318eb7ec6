import { toast } from '/dist/mullion.js';

const form = document.querySelector('#claim');

form.addEventListener('submit', (event) => {
  event.preventDefault();
  const data = new FormData(form);
  const { name } = data.get('receipt');
  toast(`${name} is for order ${data.get('order')}.`);
});
