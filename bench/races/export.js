// How long the page is blocked while a grid exports a million rows.
import { bundle } from '../runner/bundle.js';
import { figure, table } from '../runner/markdown.js';
import { serve } from '../runner/server.js';

const LIMIT = 100;

/** `source` is where the store has its rows: the caller's objects, or the columns that a file was read into. */
const CASES = ['objects', 'columns'].flatMap((source) => [
  { source, rows: 'all', format: 'csv' },
  { source, rows: 'all', format: 'xlsx' },
  { source, rows: 'sorted and filtered', format: 'csv' },
  { source, rows: 'sorted and filtered', format: 'xlsx' },
  { source, rows: 'selected', format: 'csv' },
]);

/** Returns a Markdown table. Each case has a fresh page. */
export async function exportPauses(browser, { count = 1_000_000, cases = CASES } = {}) {
  const { files } = await bundle('page', 'page/export.js');
  const server = await serve(files);
  const lines = [];
  try {
    for (const { source, rows, format } of cases) {
      const page = await browser.newPage({ locale: 'en-US' });
      await page.goto(`${server.origin}/export/`);
      await page.evaluate((args) => globalThis.show(...args), [count, source, rows]);
      const { total, pause, size } = await page.evaluate((args) => globalThis.run(...args), [format, rows]);
      const figures = [size / 1e6, total, pause].map((value) => figure(value));
      lines.push([`${format}, ${rows}, from ${source}`, ...figures, pause <= LIMIT ? 'met' : 'MISSED']);
      await page.close();
    }
  } finally {
    server.close();
  }
  const title = `Export of ${count.toLocaleString('en-US')} rows`;
  return table([title, 'MB', 'in all, ms', 'longest pause, ms', `at most ${LIMIT}`], lines);
}
