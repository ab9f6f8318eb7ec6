// One contender in a fresh page, with a renderer process of its own.
import { layout } from '../races/layout.js';
import { median } from './median.js';
import { untilQuiet } from './quiet.js';

const timeout = 30_000;

export async function openTab({ browser, origin }, name, rowCount) {
  const viewport = { width: layout.width, height: layout.height };
  const page = await browser.newPage({ viewport, locale: 'en-US' });
  page.on('pageerror', (error) => console.error(`${name}: ${error.stack}`));
  await page.goto(`${origin}/${name}/`);
  const devtools = await page.context().newCDPSession(page);
  const call = (method, ...args) =>
    page.evaluate(
      ([method, json]) => window.bench[method](...JSON.parse(json)),
      [method, JSON.stringify(args)],
    );
  await call('prepare', name, rowCount);
  await untilQuiet(browser);

  return {
    devtools,
    close: () => page.close(),
    timeEmptyFrame: async () => median(await call('timeEmptyFrames')),

    /** The median time of the actions. Rejects if one throws, crashes the page or takes too long. */
    async perform(actions) {
      // A page that is stuck in a script cannot report its own timeout.
      let timer;
      const stuck = new Promise((_, reject) => {
        timer = setTimeout(reject, timeout + 3000, new Error('Timed out: the page is not responding.'));
      });
      try {
        return median(await Promise.race([call('perform', actions, timeout), stuck]));
      } finally {
        clearTimeout(timer);
      }
    },

    /** The live JavaScript heap, with the memory behind ArrayBuffers. */
    async heapMB() {
      await call('settle', 100);
      await devtools.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
      return (usedSize + backingStorageSize) / 2 ** 20;
    },
  };
}
