// Whether a grid appears in time that is linear in its columns, and then scrolls as fast as a narrow one.
import { bundle } from '../runner/bundle.js';
import { figure, table } from '../runner/markdown.js';
import { median } from '../runner/median.js';
import { serve } from '../runner/server.js';

const columnCounts = [32, 1600, 16_000];
const runs = 3;

/** Runs in the page. The columns are inferred from 60 rows of numbers and text. */
async function timeGrid(columnCount) {
  const { document, requestAnimationFrame, scheduler } = globalThis;
  const cell = (row, at) => [`column${at}`, at % 2 ? row * at : `Item ${row + at}`];
  const data = Array.from({ length: 60 }, (_, row) =>
    Object.fromEntries(Array.from({ length: columnCount }, (_, at) => cell(row, at))),
  );
  const afterFrame = () =>
    new Promise((resolve) =>
      requestAnimationFrame(() => resolve(scheduler.postTask(() => {}, { priority: 'user-blocking' }))),
    );
  async function time(act) {
    await new Promise((resolve) => setTimeout(resolve, 40));
    const start = performance.now();
    await act();
    await afterFrame();
    return performance.now() - start;
  }

  const grid = document.createElement('mu-data-grid');
  grid.style.height = '100%';
  const appear = await time(() => {
    grid.data = data;
    document.getElementById('host').replaceChildren(grid);
    return grid.updateComplete;
  });
  const scroller = grid.shadowRoot.querySelector('[part=scroller]');
  if (scroller.ariaColCount !== String(columnCount))
    throw new Error(`The grid shows ${scroller.ariaColCount} of ${columnCount} columns.`);

  const down = [];
  const across = [];
  for (let step = 1; step <= 5; step++) down.push(await time(() => (scroller.scrollTop = (step % 2) * 900)));
  for (let step = 1; step <= 5; step++)
    across.push(await time(() => (scroller.scrollLeft = (step % 2) * scroller.scrollWidth)));
  return { appear: [appear], down, across };
}

/** A Markdown table. */
export async function wideScaling(browser) {
  const { files } = await bundle('page', '../dist/components/data-grid/index.js');
  const server = await serve(files);
  const page = await browser.newPage({ locale: 'en-US' });
  try {
    await page.goto(`${server.origin}/wide/`);
    await page.evaluate(timeGrid, columnCounts[1]);
    const results = columnCounts.map(() => []);
    for (let run = 0; run < runs; run++) {
      for (const [at, count] of columnCounts.entries())
        results[at].push(await page.evaluate(timeGrid, count));
    }
    const row = (title, step, against) => {
      const times = results.map((each) => median(each.flatMap((result) => result[step])));
      return [title, ...[...times, times[2] / times[against]].map((value) => figure(value))];
    };
    return table(
      ['columns, ms', ...columnCounts.map((count) => count.toLocaleString('en-US')), 'ratio'],
      [
        row('appear; 16,000 to 1,600', 'appear', 1),
        row('scroll down; 16,000 to 32', 'down', 0),
        row('scroll across; 16,000 to 32', 'across', 0),
      ],
    );
  } finally {
    await page.close();
    server.close();
  }
}
