import { toast } from '/dist/mullion.js';

document.querySelector('#send').onclick = () =>
  toast('Order sent.', { variant: 'success' });

document.querySelector('#archive').onclick = () =>
  toast('Order archived.', {
    action: {
      text: 'Undo',
      handler: () => toast('Order restored.'),
    },
  });
