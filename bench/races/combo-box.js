// A combo box of 100,000 options, against the grid on the same rows in the same run.
import { bundle } from '../runner/bundle.js';
import { figure, table } from '../runner/markdown.js';
import { median } from '../runner/median.js';
import { serve } from '../runner/server.js';

const OPTIONS = 100_000;
const LIMIT = 2;

/** Returns a Markdown table. Each round of each element has a fresh page. */
export async function raceComboBox(browser, rounds = 5) {
  const { files } = await bundle('page', 'page/combo-box.js');
  const server = await serve(files);
  const times = { grid: [], combo: [] };
  try {
    for (let round = 0; round < rounds; round++) {
      for (const [name, results] of Object.entries(times)) {
        const page = await browser.newPage();
        await page.goto(`${server.origin}/${name}/`);
        results.push(await page.evaluate((race) => globalThis.race(...race), [name, OPTIONS]));
        await page.close();
      }
    }
  } finally {
    server.close();
  }
  const rows = ['open', 'filter'].map((step) => {
    const [grid, combo] = Object.values(times).map((results) => median(results.map((each) => each[step])));
    return [
      step,
      figure(combo),
      figure(grid),
      (combo / grid).toFixed(2),
      combo <= grid * LIMIT ? 'met' : 'MISSED',
    ];
  });
  return table(
    [`${OPTIONS.toLocaleString('en-US')} options`, 'combo box, ms', 'grid, ms', 'ratio', `at most ${LIMIT}`],
    rows,
  );
}
