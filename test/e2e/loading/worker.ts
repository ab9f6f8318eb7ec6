// A large CSV file is scanned in a worker where the page may have one, and otherwise in slices.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { write } from '../../support/installed-package.js';
import { AUTOLOAD, POLICY, site } from './site.js';

const COUNT = 90_000;
const GRID = '<mu-data-grid src="/large.csv"></mu-data-grid>';
const line = (_, at) => `${at},"Zoë, ${at}",${at % 100}.50\n`;

for (const [how, script, policy, workers] of [
  ['autoload', AUTOLOAD, POLICY, 1],
  ['the classic script', '<script src="/lib/mullion.global.js"></script>', POLICY, 1],
  ['a page that forbids workers', AUTOLOAD, `${POLICY}; worker-src 'none'`, 0],
]) {
  test(`${how}: a large CSV file is read whole by ${workers ? 'a worker' : 'the page'}`, async (t) => {
    write('large.csv', `id,name,price\n${Array.from({ length: COUNT }, line).join('')}`);
    const { page, open, requests, errors } = await site(t, script + GRID, { policy });
    await open();
    await page.getByText('Zoë, 3', { exact: true }).waitFor();
    const read = await page.locator('mu-data-grid').evaluate(async ({ store }) => {
      if (store.loading) await new Promise((resolve) => store.on('load', resolve));
      return [store.count, store.sum('price'), store.getAt(store.count - 1).get('name')];
    });
    assert.deepEqual(read, [COUNT, COUNT * 50, `Zoë, ${COUNT - 1}`]);
    assert.equal(requests.filter(({ path }) => path.endsWith('/scan-worker.js')).length, workers);
    if (workers) assert.deepEqual(errors, []);
  });
}
