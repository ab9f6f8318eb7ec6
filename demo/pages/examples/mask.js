import { Store } from '/dist/mullion.js';

const mask = document.querySelector('#flights');
const flights = new Store({
  proxy: { url: 'data/flights-200k.json' },
  filters: [{ property: 'delay', operator: '>', value: 0 }],
});

mask.querySelector('mu-button').onclick = async () => {
  await mask.during(flights.load());
  mask.querySelector('output').value =
    `${flights.count} of ${flights.total} were late.`;
};
