// The page of races/pauses.js.
import 'mullion/data-grid';
import 'mullion/pivot-grid';
import { layout } from '../races/layout.js';
import { columns, generateRows } from '../races/rows.js';
import { settle } from './clock.js';
import { storeOf } from './stores.js';

const host = document.getElementById('host');
const SUMMARIES = { amount: 'sum', score: 'average', joined: 'max', quantity: 'sum' };
const FILTERS = { city: 'set', code: 'set' };
let store;

async function mount(tag, properties) {
  const element = Object.assign(document.createElement(tag), { store, ...properties });
  element.style.height = '100%';
  host.replaceChildren(element);
  await element.updateComplete;
  await settle(500);
}

globalThis.showGrid = async (count, source) => {
  store = await storeOf(generateRows(count), source);
  await mount('mu-data-grid', {
    columns: columns.map(({ field }) => ({
      field,
      text: field,
      width: layout.width / columns.length - 8,
      editable: true,
      summary: SUMMARIES[field],
      filter: FILTERS[field],
    })),
    rowHeight: layout.rowHeight,
    filterRow: true,
    quickSearch: true,
    columnMenu: true,
    checkboxes: true,
    selectionMode: 'multi',
    editing: 'cell',
  });
};

globalThis.showPivot = () =>
  mount('mu-pivot-grid', { fieldChooser: true, rows: 'city', values: 'sum(amount), count()' });

const elementsIn = (root) =>
  [...root.querySelectorAll('*')].flatMap((each) =>
    each.shadowRoot ? [each, ...elementsIn(each.shadowRoot)] : each,
  );

const shows = (selector) => elementsIn(host).some((element) => element.matches(selector));

const afterFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/**
 * Notes the gaps between a timer's ticks from now on. `outcome()` ends that once nothing is busy, and
 * the `event` has fired and an element matches `selector`, where those are given.
 */
globalThis.watch = ({ event, selector = '*' }) => {
  const done = new AbortController();
  let last = performance.now();
  let start = last;
  let pause = 0;
  const tick = () => {
    const now = performance.now();
    pause = Math.max(pause, now - last);
    last = now;
  };
  const timer = setInterval(tick, 1);
  const listen = (name, listener) =>
    host.addEventListener(name, listener, { signal: done.signal, capture: true });
  for (const name of ['pointerup', 'keydown']) listen(name, () => (start = performance.now()));
  const fired = event && new Promise((resolve) => listen(event, resolve));
  globalThis.outcome = async () => {
    await fired;
    do {
      await host.firstElementChild.updateComplete;
      await afterFrame();
    } while (shows('[aria-busy=true]') || !shows(selector));
    tick();
    clearInterval(timer);
    done.abort();
    return { pause, total: last - start };
  };
};
