import { Store, defineFieldType, definePivotAggregate } from '/dist/mullion.js';

const USD = { style: 'currency', currency: 'USD', maximumFractionDigits: 0 };
const dollars = (amount, { locale } = { locale: 'en-US' }) => amount.toLocaleString(locale, USD);
const knots = (speed) => `${Math.round(speed)} kn`;

// A type is defined once. The grid's cells and summaries, and the pivot, all show it.
defineFieldType('dollars', { extend: 'int', format: dollars });
defineFieldType('knots', { extend: 'int', format: knots });

definePivotAggregate('median', (values) => {
  const sorted = values.toSorted((a, b) => (a < b ? -1 : Number(a > b)));
  const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  return typeof low === 'number' ? (low + high) / 2 : low;
});

const FIELDS = [
  ['airport', 'Airport Name', 'string'],
  ['date', 'Flight Date', 'date'],
  ['state', 'Origin State', 'string'],
  ['operator', 'Aircraft Airline Operator', 'string'],
  ['aircraft', 'Aircraft Make Model', 'string'],
  ['phase', 'Phase of flight', 'string'],
  ['timeOfDay', 'Time of day', 'string'],
  ['species', 'Wildlife Species', 'string'],
  ['size', 'Wildlife Size', 'string'],
  ['damage', 'Effect Amount of damage', 'string'],
  ['speed', 'Speed IAS in knots', 'knots'],
  ['repairs', 'Cost Repair', 'dollars'],
  ['cost', 'Cost Total $', 'dollars'],
];

const QUESTIONS = {
  'Cost by phase of flight': { rows: 'phase, damage', columns: 'size', values: 'count(), sum(cost)' },
  'Strikes by season': { rows: 'year(date)', columns: 'quarter(date), month(date)', values: 'count()' },
  'Cost by state and year': { rows: 'state, airport', columns: 'year(date)', values: 'sum(cost)' },
  'Speed by damage': { rows: 'damage, size', columns: 'timeOfDay', values: 'median(speed), max(speed)' },
};

const store = new Store({
  storeId: 'strikes',
  fields: FIELDS.map(([name, heading, type]) => ({ name, type, mapping: (row) => row[heading] })),
  proxy: { url: 'data/birdstrikes.csv' },
  autoLoad: true,
});
store.group(['state', 'airport']);

document.querySelector('mu-data-grid').columns = [
  { field: 'date', width: 170 },
  { field: 'state', filter: 'set', hidden: true },
  { field: 'airport', hidden: true },
  { field: 'operator', flex: 1, minWidth: 140 },
  { field: 'aircraft', hidden: true },
  { field: 'species', flex: 1, minWidth: 140 },
  { field: 'size', filter: 'set' },
  { field: 'phase', filter: 'set' },
  { field: 'timeOfDay', filter: 'set' },
  { field: 'damage', filter: 'set' },
  { field: 'speed', summary: 'average', width: 110 },
  { field: 'repairs', summary: 'sum', hidden: true },
  { field: 'cost', summary: 'sum', width: 130 },
];

const pivot = document.querySelector('mu-pivot-grid');
const question = document.getElementById('question');
const own = Object.assign(new Option('Your own layout'), { hidden: true });
const ask = () => Object.assign(pivot, QUESTIONS[question.value]);
question.append(...Object.keys(QUESTIONS).map((text) => new Option(text)), own);
question.addEventListener('change', ask);
pivot.addEventListener('mu-pivot-change', () => (own.selected = true));
pivot.groupsCollapsed = true;
ask();

store.on('datachanged', () => {
  if (store.total === 0) return;
  const shown = (value, format) => (value === null ? '–' : format(value));
  const [first, last] = [store.min('date'), store.max('date')];
  const days = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium' });
  const texts = {
    summary: first ? days.formatRange(first, last) : '',
    strikes: store.count.toLocaleString('en-US'),
    cost: dollars(store.sum('cost')),
    costliest: shown(store.max('cost'), dollars),
    speed: shown(store.average('speed'), knots),
  };
  for (const [id, text] of Object.entries(texts)) document.getElementById(id).textContent = text;
});
