import { buffered } from '/dist/mullion.js';

const SOURCES = {
  rest: { type: 'rest', url: '/api/zipcodes', directFn: undefined },
  direct: { type: 'direct', url: '/api/direct', directFn: 'Zipcodes.read' },
};

const [declared, protocol, search, summary] = ['zipcodes', 'protocol', 'search', 'summary'].map((id) =>
  document.getElementById(id),
);

function countRows(store) {
  store.on('datachanged', () => {
    summary.value = `${store.total.toLocaleString()} ${store.total === 1 ? 'row' : 'rows'}`;
  });
}

function applySearch() {
  const value = search.text.trim();
  declared.filters = value ? [{ property: ['zip', 'city', 'county', 'state'], operator: 'like', value }] : [];
}

countRows(declared.store);
// Another proxy type makes another store.
declared.addEventListener('mu-store-ready', ({ detail }) => countRows(detail.store));
protocol.addEventListener('change', () =>
  Object.assign(declared, SOURCES[protocol.value], { sorters: declared.store.sorters }),
);
search.addEventListener('input', buffered(applySearch, 150));
