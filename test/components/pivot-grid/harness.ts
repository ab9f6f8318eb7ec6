import { fixture } from '@open-wc/testing';
import '../../../components/pivot-grid/index.js';
import { frames } from '../../support/user.js';

export const sales = () => [
  { id: 1, region: 'North', city: 'Oslo', day: '2023-02-01', price: 10 },
  { id: 2, region: 'North', city: 'Oslo', day: '2024-05-01', price: 20 },
  { id: 3, region: 'North', city: 'Bergen', day: '2024-11-01', price: 5 },
  { id: 4, region: 'South', city: 'Rome', day: '2024-05-09', price: 1000 },
  { id: 5, region: null, city: 'Atlantis', day: '2023-03-01', price: 1 },
];

export async function mount(attributes, properties = { data: sales() }) {
  const page = await fixture(`<div lang="en-US">
    <button>Before</button>
    <mu-pivot-grid style="width: 780px; height: 440px" ${attributes}></mu-pivot-grid>
  </div>`);
  const pivot = Object.assign(page.querySelector('mu-pivot-grid'), properties);
  const settled = async () => {
    await pivot.updateComplete;
    await frames();
  };
  await settled();
  const own = (selector) => [...pivot.shadowRoot.querySelectorAll(selector)];
  const inner = (selector) => [...own('mu-data-grid')[0].shadowRoot.querySelectorAll(selector)];
  const text = (element) => element.textContent.trim();
  const lines = (part) =>
    inner(`[part=${part}] > [role=row]`).map((row) => [...row.children].map(text).join('|'));
  const chips = (area) => own(`[data-area=${area}] button`);
  return {
    pivot,
    page,
    own,
    inner,
    settled,
    head: () => lines('header'),
    body: () => lines('body'),
    heading: (label) => inner('[role=rowheader]').find((cell) => text(cell) === label),
    said: (selector) => own(selector).map(text).join(),
    names: (area) => chips(area).map(text),
    chip: (area, name) => chips(area).find((chip) => text(chip) === name),
  };
}
