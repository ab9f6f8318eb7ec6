// How long the page is blocked while a user sorts and filters a million rows, with the real mouse and keys.
import { bundle } from '../runner/bundle.js';
import { figure, table } from '../runner/markdown.js';
import { median } from '../runner/median.js';
import { serve } from '../runner/server.js';

const ROWS = 1_000_000;
const LIMIT = 200;

const header = (page, name) => page.getByRole('columnheader', { name, exact: true });
const filterBox = (page, index) => page.locator('[part~=filter-cell]').nth(index).locator('input');
const searchBox = (page) => page.locator('[part~=quick-search] input');

/** Each starts from the state that the one before it left. */
const gestures = {
  'sort numbers': (page) => header(page, 'amount').click(),
  'sort dates': (page) => header(page, 'joined').click(),
  'sort text': (page) => header(page, 'name').click(),
  'reverse it': (page) => header(page, 'name').click(),
  'search all columns': (page) => searchBox(page).pressSequentially('20'),
  'filter a column': (page) => filterBox(page, 1).pressSequentially('kov'),
  'clear the filters': (page) => page.locator('[part~=clear-filters]').click(),
};

/** Returns a Markdown table. Each round has a fresh page. */
export async function pauses(browser, rounds = 3) {
  const { files } = await bundle('page', 'page/pauses.js');
  const server = await serve(files);
  const results = new Map(Object.keys(gestures).map((name) => [name, []]));
  try {
    for (let round = 0; round < rounds; round++) {
      const page = await browser.newPage({ locale: 'en-US' });
      await page.goto(`${server.origin}/pauses/`);
      await page.evaluate((count) => globalThis.show(count), ROWS);
      for (const [name, act] of Object.entries(gestures)) {
        await page.evaluate(() => globalThis.watch());
        await act(page);
        results.get(name).push(await page.evaluate(() => globalThis.outcome));
      }
      await page.close();
    }
  } finally {
    server.close();
  }
  const rows = [...results].map(([name, runs]) => {
    const longest = Math.max(...runs.map(({ pause }) => pause));
    const total = median(runs.map((run) => run.total));
    return [name, figure(total), figure(longest), longest <= LIMIT ? 'met' : 'MISSED'];
  });
  return table(
    [`${ROWS.toLocaleString('en-US')} rows`, 'until shown, ms', 'longest pause, ms', `at most ${LIMIT}`],
    rows,
  );
}
