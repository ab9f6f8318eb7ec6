// The page's side of a run. The runner calls these functions through `window.bench`.
import { layout } from '../races/layout.js';
import { columns, generateRows } from '../races/rows.js';
import { settle, timeUntilShown } from './clock.js';
import { findPage, visibleTexts } from './screen.js';

const host = document.querySelector('#host');
let contender;
let rows;
let grid;
let topRow = 0;

const calls = {
  load() {
    grid = contender.load({ host, rows, columns, layout });
  },
  scrollBy(pixels) {
    grid.scroller().scrollTop += pixels;
  },
  scrollToTop() {
    grid.scroller().scrollTop = 0;
  },
};

async function perform({ call: [method, ...args], expect, advance }, timeout) {
  const earliest = advance ? topRow + advance : 0;
  const time = await timeUntilShown(
    () => (calls[method] ?? grid[method])(...args),
    () => (topRow = findPage(grid, expect)) >= earliest,
    timeout,
  );
  if (time !== null) return time;
  const [field] = Object.keys(expect);
  throw new Error(`Timed out in ${method}. The grid shows: ${visibleTexts(grid, field).join(', ')}`);
}

window.bench = {
  /** Everything that comes before the clock: the grid's code is evaluated and the rows exist. */
  async prepare(name, count) {
    contender = await import(`/${name}/${name}.js`);
    rows = generateRows(count);
  },

  async timeEmptyFrames() {
    const times = [];
    while (times.length < 3) {
      await settle(20);
      times.push(
        await timeUntilShown(
          () => {},
          () => true,
          Infinity,
        ),
      );
    }
    return times;
  },

  async perform(actions, timeout) {
    const times = [];
    for (const action of actions) {
      await settle(times.length ? 40 : 120);
      times.push(await perform(action, timeout));
    }
    return times;
  },

  settle,
};
