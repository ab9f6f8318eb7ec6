// Counts the JavaScript that a page fetches.
import { gzipSync } from 'node:zlib';
import { until } from './until.js';

/** Resolves once the page has drawn twice and has nothing to do. */
const AT_REST = `new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => requestIdleCallback(done))))`;

/**
 * Call it before the page is opened. It holds each request for a script, and answers all that it holds as one
 * round when the page can get no further without them. So the rounds do not depend on which file is quicker.
 */
export async function holdScripts(page) {
  const held = [];
  const underWay = new Set();
  const files = [];
  let rounds = 0;
  await page.route(/\.js$/, (route) => void held.push(route));
  page.on('request', (request) => request.url().endsWith('.js') || underWay.add(request));
  for (const end of ['requestfinished', 'requestfailed']) page.on(end, (request) => underWay.delete(request));

  async function answer(route) {
    const response = await route.fetch();
    const bytes = gzipSync(await response.body()).length;
    files.push({ name: route.request().url().split('/').at(-1), round: rounds, bytes });
    underWay.add(route.request());
    await route.fulfill({ response });
  }

  /** Answers in rounds until `isDone`, and gives all that the page has fetched so far. */
  return async function fetchedUntil(isDone) {
    await until(async () => {
      await page.evaluate(AT_REST);
      if (underWay.size > 0) return false;
      if (held.length === 0) return isDone();
      // What the page has asked for counts, even if it could have done without.
      rounds++;
      await Promise.all(held.splice(0).map(answer));
      await until(() => underWay.size === 0);
    }, 60_000);
    return { files: [...files], rounds, bytes: files.reduce((sum, { bytes }) => sum + bytes, 0) };
  };
}
