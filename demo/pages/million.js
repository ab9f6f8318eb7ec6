import { html } from '/dist/mullion.js';
import { connectSearch } from './search.js';

const FIRST =
  'Ada Amir Åsa Bea Chen Dara Élise Femi Greta Hugo Ines Jun Kofi Lena Mateo Noor Ömer Priya Rui Zoë'.split(
    ' ',
  );
const LAST =
  'Abe Berg Costa Diaz Eze Fox Güler Haas Ito Jung Khan Lund Mäki Nagy Öz Park Roy Silva Toth Weber'.split(
    ' ',
  );
const CITIES = 'Århus Berlin Cork Genève Graz Kraków Lisboa Lyon Málaga Oslo Torino Utrecht Zürich'.split(
  ' ',
);
const STATUSES = ['Open', 'Shipped', 'Shipped', 'Shipped', 'Returned'];
const CUSTOMERS = FIRST.flatMap((first) => LAST.map((last) => `${first} ${last}`));
const DAYS = Array.from({ length: 1461 }, (_, day) =>
  new Date(Date.UTC(2022, 0, 1 + day)).toISOString().slice(0, 10),
);

let seed = 1;
const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
const pick = (list) => list[below(list.length)];

const grid = document.querySelector('mu-data-grid');
grid.querySelector('[field=status]').renderer = (status) =>
  html`<span part="status status-${status.toLowerCase()}">${status}</span>`;
grid.data = Array.from({ length: 1_000_000 }, (_, index) => ({
  id: index + 1,
  customer: pick(CUSTOMERS),
  city: pick(CITIES),
  placed: pick(DAYS),
  status: pick(STATUSES),
  total: (500 + below(400_000)) / 100,
}));

const count = connectSearch(
  grid,
  document.getElementById('search'),
  document.getElementById('summary'),
  () => 'customer',
);
grid.store.on('datachanged', count);
count();
