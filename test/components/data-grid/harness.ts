import { fixture } from '@open-wc/testing';
import '../../../components/data-grid/index.js';
import { until } from '../../support/until.js';
import { focused, frames } from '../../support/user.js';

export const people = () => [
  { id: 1, name: 'Zoë', team: 'Red', score: 1234.5, born: '1990-03-05' },
  { id: 2, name: 'adam', team: 'Blue', score: 20, born: '1985-12-31' },
  { id: 3, name: 'Émile', team: 'Red', score: null, born: '2001-01-01' },
  { id: 4, name: 'Bea', team: 'Blue', score: 3, born: null },
  { id: 5, name: 'Carl', team: 'Red', score: 20, born: '1979-07-14' },
];

export const numbered = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}` }));

/** Waits for the code that a grid loads when the pointer or the focus first comes to it. */
export const interactive = ({ shadowRoot }) =>
  until(() =>
    shadowRoot.adoptedStyleSheets.some(
      ({ cssRules }) => cssRules[0]?.selectorText === '[data-gesture="resize"]',
    ),
  );

/** Reads a grid as it is drawn. Rows and columns count from 0, and the header is row -1. */
export function read(grid) {
  const all = (selector) => [...grid.shadowRoot.querySelectorAll(selector)];
  const part = (name) => all(`[part~="${name}"]`)[0];
  const row = (index) => all(`[aria-rowindex="${index + 2}"]`)[0];
  const cell = (index, column) => row(index)?.querySelector(`[aria-colindex="${column + 1}"]`);
  return {
    grid,
    all,
    part,
    row,
    cell,
    scroller: part('scroller'),
    header: (text) => all('[part~="header-cell"]').find((each) => each.textContent === text),
    headers: () => all('[part~="header-cell"]').map((each) => each.textContent),
    texts: (index) => [...row(index).children].map((each) => each.textContent),
    column: (column) => all(`[part~="cell"][aria-colindex="${column + 1}"]`).map((each) => each.textContent),
    selected: () => all('[part~="row-selected"]').map((each) => each.ariaRowIndex - 2),
    /** The row and column of the focused cell. */
    cursor: () => [focused().parentElement.ariaRowIndex - 2, focused().ariaColIndex - 1],
    /** The rows that are wholly in sight. */
    inSight() {
      const top = part('header').getBoundingClientRect().bottom - 1;
      const bottom = grid.getBoundingClientRect().bottom + 1;
      return all('[part~="row"]')
        .filter(
          (each) => each.getBoundingClientRect().top >= top && each.getBoundingClientRect().bottom <= bottom,
        )
        .map((each) => each.ariaRowIndex - 2);
    },
    async settled() {
      await frames();
      await grid.updateComplete;
    },
  };
}

/** A grid between two buttons, 700 × 359 pixels: ten rows under the header. */
export async function mount(properties, children = '', attributes = '') {
  const page = await fixture(`<div lang="en-US">
    <button id="before">Before</button>
    <mu-data-grid style="width: 700px; height: 359px" ${attributes}>${children}</mu-data-grid>
    <button id="after">After</button>
  </div>`);
  const grid = Object.assign(page.querySelector('mu-data-grid'), properties);
  await grid.updateComplete;
  const harness = { ...read(grid), page };
  await harness.settled();
  return harness;
}
