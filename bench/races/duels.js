// Mullion against one peer at a time, on 100,000 rows: grouping with sums, and a stream of updates.
import { launchChromium } from '../../scripts/chromium.mjs';
import { bundle } from '../runner/bundle.js';
import { figure, table } from '../runner/markdown.js';
import { median } from '../runner/median.js';
import { untilQuiet } from '../runner/quiet.js';
import { serve } from '../runner/server.js';
import { layout } from './layout.js';

const runs = 3;

/** What the scenario's `run` gives, or if it gives nothing, the main thread's busy time during it. */
async function measure(browser, origin, name, scenario) {
  const page = await browser.newPage({
    viewport: { width: layout.width, height: layout.height },
    locale: 'en-US',
  });
  page.on('pageerror', (error) => console.error(`${name}: ${error.stack}`));
  await page.goto(`${origin}/${name}/`);
  await page.evaluate(
    async ([path, wanted]) => (window.duel = (await import(path))[wanted]()).prepare(),
    [`/${name}/${name}.js`, scenario],
  );
  await untilQuiet(browser);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable');
  const busy = async () =>
    (await devtools.send('Performance.getMetrics')).metrics.find((metric) => metric.name === 'TaskDuration')
      .value * 1000;
  const before = await busy();
  const time = (await page.evaluate(() => window.duel.run())) ?? (await busy()) - before;
  await page.close();
  return time;
}

/** A Markdown table. */
export async function duels(browser) {
  const bundles = await Promise.all(
    ['mullion', 'tabulator', 'ag-grid'].map((name) => bundle(name, `duels/${name}.js`)),
  );
  const server = await serve(new Map(bundles.flatMap(({ files }) => [...files])));
  // How often a stream is drawn depends on the frame rate, so it runs at the usual one.
  const paced = await launchChromium();
  const rows = [];
  try {
    for (const [title, scenario, site, peer, peerTitle, limit] of [
      ['group with sums', 'grouping', browser, 'tabulator', 'Tabulator', 0.33],
      ['10,000 updates a second, for 3 s', 'stream', paced, 'ag-grid', 'AG Grid', 0.5],
    ]) {
      const times = { mullion: [], [peer]: [] };
      for (let run = 0; run < runs; run++) {
        for (const name in times) times[name].push(await measure(site, server.origin, name, scenario));
      }
      const [own, other] = Object.values(times).map(median);
      rows.push([
        title,
        figure(own),
        `${peerTitle}: ${figure(other)}`,
        (own / other).toFixed(3),
        `≤ ${limit}`,
        own / other <= limit ? 'met' : 'MISSED',
      ]);
    }
  } finally {
    await paced.close();
    server.close();
  }
  return table(['100,000 rows', 'Mullion', 'against', 'ratio', 'limit', 'result'], rows);
}
