import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useDemo } from '../support/demo.js';
import { awaited } from '../support/until.js';

const open = useDemo();
const FIRST_FLIGHT = ['Jan 1, 2001, 12:01 AM', '33', '2,176', 'LAS', 'PHL'];

async function assertFirstRow(page, expected) {
  const cells = page.locator('main mu-data-grid [aria-rowindex="2"] [part~=cell]');
  const read = async () =>
    (await cells.allTextContents()).slice(0, expected.length).map((text) => text.replace(/\s/g, ' '));
  assert.deepEqual(await awaited(read, expected), expected);
}

/** The number of rows and the sum of their delays, once all are there. */
const totals = (page) =>
  page.locator('main mu-data-grid').evaluate(async ({ store }) => {
    if (store.loading) await new Promise((resolve) => store.on('load', resolve));
    return [store.count, store.sum('delay')];
  });

async function pick(page, file) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open file…' }).click();
  await (await chooser).setFiles(file);
}

test('opens three million flights, keeps them for a damaged file, and takes the user’s own', async (t) => {
  const page = await open(t, 'files.html', { timezoneId: 'America/Los_Angeles' });
  await assertFirstRow(page, FIRST_FLIGHT);
  assert.deepEqual(await totals(page), [3_000_000, 20_003_603]);
  const credit = page.getByText('Bureau of Transportation Statistics').first();
  assert.ok(await credit.isVisible());

  await pick(page, { name: 'cut.parquet', mimeType: '', buffer: Buffer.from('PAR1\x15\0\0\0') });
  await page.getByText('cut.parquet: The Parquet file is damaged or cut short.').first().waitFor();
  assert.deepEqual(await totals(page), [3_000_000, 20_003_603]);

  await pick(page, 'test/fixtures/columnar/rows-lz4.arrow');
  await assertFirstRow(page, ['0', '', '0']);
  await credit.waitFor({ state: 'hidden' });

  await page.getByLabel('Sample file').first().selectOption('flights-200k.arrow');
  await assertFirstRow(page, ['0', '1,452']);
  assert.equal((await totals(page))[0], 200_000);
});
