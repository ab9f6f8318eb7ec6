// Grouping and pivoting a million rows, against Perspective. Each side has the rows loaded before the clock, is
// asked each question once on a fresh page, and has its answers checked; see pivots/.
import { bundle } from '../runner/bundle.js';
import { figure, table } from '../runner/markdown.js';
import { median } from '../runner/median.js';
import { serve } from '../runner/server.js';
import { layout } from './layout.js';

const ROWS = 1_000_000;
const SIDES = [
  { name: 'perspective', title: 'Perspective, ms' },
  { name: 'mullion', source: 'objects', title: 'Mullion on objects, ms' },
  { name: 'mullion', source: 'file', title: 'on a CSV file, ms' },
];

/** The time of each question, by its name. */
async function measure(browser, origin, { name, source }) {
  const viewport = { width: layout.width, height: layout.height };
  const page = await browser.newPage({ viewport, locale: 'en-US' });
  page.on('pageerror', (error) => console.error(`${name}: ${error.stack}`));
  await page.goto(`${origin}/${name}/`);
  const times = await page.evaluate(
    async ([path, ...args]) => (await import(path)).run(...args),
    [`/${name}/${name}.js`, ROWS, source],
  );
  await page.close();
  return times;
}

/** A Markdown table. */
export async function perspective(browser, rounds = 3) {
  const bundles = await Promise.all(
    ['mullion', 'perspective'].map((name) => bundle(name, `pivots/${name}.js`)),
  );
  const server = await serve(new Map(bundles.flatMap(({ files }) => [...files])));
  const results = SIDES.map(() => []);
  try {
    for (let round = 0; round < rounds; round++)
      for (const [at, side] of SIDES.entries()) results[at].push(await measure(browser, server.origin, side));
  } finally {
    server.close();
  }
  const rows = Object.keys(results[0][0]).map((question) => {
    const [peer, ...own] = results.map((runs) => median(runs.map((run) => run[question])));
    const figures = own.flatMap((time) => [figure(time), (time / peer).toFixed(2)]);
    return [question, figure(peer), ...figures, Math.max(...own) <= peer ? 'met' : 'MISSED'];
  });
  const titles = SIDES.flatMap(({ title, source }) => (source ? [title, 'ratio'] : title));
  return table([`${ROWS.toLocaleString('en-US')} rows`, ...titles, 'at most 1'], rows);
}
