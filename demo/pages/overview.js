import { html, render, Store } from '/dist/mullion.js';
import './bubble-chart.js';
import { renderSource } from './showcase/source.js';

const DROP_IN = `<script src="mullion.global.js"></script>
<mu-data-grid src="airports.csv"></mu-data-grid>
`;
const REGIONS = ['South Asia', 'Europe', 'Africa', 'Americas', 'East Asia', 'Middle East'];

const [play, year, search, group] = ['play', 'year', 'search', 'group'].map((id) =>
  document.getElementById(id),
);
const grid = document.querySelector('mu-data-grid');
const chart = document.querySelector('bubble-chart');
const column = (field) => grid.querySelector(`[field=${field}]`);

render(
  renderSource([{ name: 'your-page.html', text: DROP_IN }], 'A whole page'),
  document.getElementById('drop-in'),
);

const store = new Store({
  storeId: 'countries',
  fields: [
    'country',
    'region',
    'cluster',
    ...['population', 'life', 'fertility'].map((name) => ({ name, type: 'number' })),
  ],
  sorters: [{ property: 'population', direction: 'DESC' }],
});

const rows = await (await fetch('data/gapminder.json')).json();
const histories = Map.groupBy(rows, ({ country }) => country);

column('region').renderer = (region, record) =>
  html`<span part="region region-${record.get('cluster')}">${region}</span>`;

column('population').renderer = (people, record, { text }) => html`
  <span part="figure region-${record.get('cluster')}">
    <svg part="plot" viewBox="0 0 60 20" aria-hidden="true">
      <rect y="7" height="6" rx="1" width=${Math.max(1, people / 22e6)} fill="currentColor" />
    </svg>
    <span part="value">${text}</span>
  </span>
`;

column('life').renderer = (years, record) => {
  const line = histories.get(record.id).map((row, at) => [2 + at * 5.5, 19 - (row.life_expect - 30) / 3.2]);
  const [x, y] = line[(year.value - year.min) / year.step];
  return html`
    <span part="figure region-${record.get('cluster')}">
      <svg part="plot" viewBox="0 0 60 20" aria-hidden="true" fill="currentColor">
        <path d="M2 20L${line.join(' ')}V20z" opacity=".14" />
        <polyline points=${line.join(' ')} fill="none" stroke="currentColor" stroke-width="1.3" />
        <circle cx=${x} cy=${y} r="2.25" />
      </svg>
      <span part="value">${Math.round(years)}</span>
    </span>
  `;
};

function showYear() {
  chart.caption = year.value;
  store.batch(() => {
    for (const row of rows.filter((each) => each.year === year.valueAsNumber)) {
      const { country, cluster, pop: population, life_expect: life, fertility } = row;
      const values = { id: country, country, cluster, region: REGIONS[cluster], population, life, fertility };
      if (store.getById(country)) store.getById(country).set(values);
      else store.add(values);
    }
    store.commitChanges();
  });
}

const narrow = matchMedia('(width < 1160px)');
narrow.onchange = () => (chart.slot = narrow.matches ? 'bottom' : 'end');
narrow.onchange();

let timer;
function step() {
  year.value = year.value === year.max ? year.min : year.valueAsNumber + 5;
  showYear();
  play.pressed = year.value !== year.max;
  if (play.pressed) timer = setTimeout(step, 650);
}

play.addEventListener('mu-press-change', () => (play.pressed ? step() : clearTimeout(timer)));
year.addEventListener('input', showYear);
search.addEventListener('input', () =>
  store.filter({
    id: 'search',
    property: ['country', 'region'],
    operator: 'like',
    value: search.text.trim(),
  }),
);
group.addEventListener('mu-press-change', () => store.group(group.pressed ? ['region'] : []));
grid.addEventListener('mu-selection-change', ({ detail }) => (chart.marked = detail.selection));
chart.addEventListener('pick', ({ detail: record }) => {
  grid.selection = chart.marked = [record];
  grid.scrollToRow(store.indexOf(record), { block: 'center' });
});
showYear();
