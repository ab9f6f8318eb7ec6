import '/dist/mullion.js';
import { connectSearch } from './search.js';

const CREDITS = {
  'birdstrikes.csv': 'Wildlife strikes reported to the US Federal Aviation Administration.',
  'zipcodes.csv': 'Postal codes and their coordinates, by GeoNames (CC BY 4.0).',
  'movies.json': 'Box office figures and ratings of films.',
  'flights-200k.json': 'Flight delays, by the US Bureau of Transportation Statistics.',
};

const grid = document.querySelector('mu-data-grid');
const [dataset, search, summary, credit] = ['dataset', 'search', 'summary', 'credit'].map((id) =>
  document.getElementById(id),
);
const count = connectSearch(grid, search, summary, () => grid.columns.map(({ field }) => field));

function show() {
  grid.src = `data/${dataset.value}`;
  grid.store.on('datachanged', count);
  // What was typed while the file was loading had no columns to search yet.
  grid.store.on('load', () => search.text && search.dispatchEvent(new Event('input')));
  search.value = '';
  credit.textContent = CREDITS[dataset.value];
  count();
}

dataset.addEventListener('change', show);
show();
