// How long the page is blocked while a user works on a million rows, with the real mouse and keys.
import { bundle } from '../runner/bundle.js';
import { figure, table } from '../runner/markdown.js';
import { median } from '../runner/median.js';
import { serve } from '../runner/server.js';
import { gestures } from './gestures.js';
import { layout } from './layout.js';

const ROWS = 1_000_000;
const LIMIT = 100;
const SOURCES = { objects: 'objects', file: 'a CSV file' };

/** The outcome of each gesture, by its name, on a fresh page. */
async function round(browser, origin, source) {
  const viewport = { width: layout.width, height: layout.height };
  const page = await browser.newPage({ viewport, locale: 'en-US' });
  page.on('pageerror', (error) => console.error(`pauses: ${error.stack}`));
  await page.goto(`${origin}/pauses/`);
  await page.evaluate((args) => globalThis.showGrid(...args), [ROWS, source]);
  const outcomes = {};
  for (const [name, getReady] of Object.entries(gestures)) {
    const { act, ...end } = await getReady(page);
    await page.evaluate((given) => globalThis.watch(given), end);
    await act();
    outcomes[name] = await page.evaluate(() => globalThis.outcome());
  }
  await page.close();
  return outcomes;
}

/** Returns a Markdown table. */
export async function pauses(browser, rounds = 3) {
  const { files } = await bundle('page', 'page/pauses.js');
  const server = await serve(files);
  const results = Object.keys(SOURCES).map((source) => ({ source, runs: [] }));
  try {
    for (let count = 0; count < rounds; count++)
      for (const { source, runs } of results) runs.push(await round(browser, server.origin, source));
  } finally {
    server.close();
  }
  const rows = Object.keys(gestures).map((name) => {
    const totals = results.map(({ runs }) => median(runs.map((run) => run[name].total)));
    const longest = results.map(({ runs }) => Math.max(...runs.map((run) => run[name].pause)));
    const figures = totals.flatMap((total, at) => [figure(total), figure(longest[at])]);
    return [name, ...figures, Math.max(...longest) <= LIMIT ? 'met' : 'MISSED'];
  });
  const headings = Object.values(SOURCES).flatMap((title) => [
    `${title}: until shown, ms`,
    'longest pause, ms',
  ]);
  return table([`${ROWS.toLocaleString('en-US')} rows`, ...headings, `at most ${LIMIT}`], rows);
}
