// A grid's groups, and the pivot grid. The clock stops after the frame in which every figure in view is drawn.
import 'mullion/data-grid';
import 'mullion/pivot-grid';
import { settle, timeUntilShown } from '../page/clock.js';
import { storeOf } from '../page/stores.js';
import { SUMMED, timeQuestions } from './questions.js';

const host = document.getElementById('host');
const TIMEOUT = 30_000;

async function mount(tag, properties) {
  const element = Object.assign(document.createElement(tag), properties);
  element.style.height = '100%';
  host.replaceChildren(element);
  await element.updateComplete;
  await settle(300);
  return element;
}

/** The numbers in the top rows of a grid. */
function sumsIn({ shadowRoot }, rowPart, figurePart) {
  return [...shadowRoot.querySelectorAll(`[part~=${rowPart}]`)]
    .sort((a, b) => a.ariaRowIndex - b.ariaRowIndex)
    .map((row) =>
      Array.from(row.querySelectorAll(`[part~=${figurePart}]`), ({ textContent }) =>
        Number(textContent.replaceAll(',', '')),
      ),
    );
}

const isBusy = ({ shadowRoot }) => shadowRoot.querySelector('[aria-busy=true]') !== null;

async function group(store, { rows }) {
  const columns = ['name', ...SUMMED.map((field) => ({ field, summary: 'sum' }))];
  const grid = await mount('mu-data-grid', { store, columns });
  const time = await timeUntilShown(
    () => store.group(rows),
    () => grid.shadowRoot.querySelector('[part~=group-row]') && !isBusy(grid),
    TIMEOUT,
  );
  const sums = sumsIn(grid, 'group-row', 'cell-summary');
  // The next question starts from rows in no order, and with nothing worked out.
  await store.group(null);
  return { time, sums };
}

async function pivot(store, { rows, columns }) {
  const element = await mount('mu-pivot-grid', { store, maxRows: 20_000 });
  const grid = element.shadowRoot.querySelector('mu-data-grid');
  const time = await timeUntilShown(
    () => Object.assign(element, { rows, columns, values: SUMMED.map((field) => `sum(${field})`) }),
    () => !isBusy(element) && sumsIn(grid, 'row', 'figure').length > 1,
    TIMEOUT,
  );
  return { time, sums: sumsIn(grid, 'row', 'figure') };
}

export const run = (count, source) =>
  timeQuestions(count, async (rows) => {
    const store = await storeOf(rows, source);
    return (question) => (question.columns.length > 0 ? pivot : group)(store, question);
  });
