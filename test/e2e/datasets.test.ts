import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, useDemo } from '../support/demo.js';

const open = useDemo();
const firstRow = (page) =>
  page.locator('[aria-rowindex="2"] [part~=cell]:not([part~=cell-checkbox])').allTextContents();
const summary = (page, text) => page.locator('#summary', { hasText: new RegExp(`^${text}$`) }).waitFor();

test('each real data set shows whole and undamaged', async (t) => {
  const page = await open(t, 'datasets.html', { viewport: { width: 1920, height: 720 } });
  const sets = [
    ['birdstrikes.csv', '10,000', ['BARKSDALE AIR FORCE BASE ARPT', 'T-38A', 'None', 'Jan 8, 1990']],
    ['zipcodes.csv', '42,049', ['00501', '40.922326', '-72.637078']],
    ['movies.json', '3,201', ['The Land Girls', '146,083', '146,083', '', '8,000,000', 'Jun 12, 1998']],
    ['flights-200k.json', '200,000', ['0', '1,452']],
  ];
  for (const [file, count, cells] of sets) {
    await page.getByLabel('Data set').first().selectOption(file);
    await summary(page, `${count} rows`);
    await page.locator('[aria-rowindex="2"]').waitFor();
    assert.deepEqual((await firstRow(page)).slice(0, cells.length), cells);
  }
  await assertAccessible(page);
});

test('a million rows can be searched, sorted and selected by keyboard alone', async (t) => {
  const page = await open(t, 'million.html');
  await summary(page, '1,000,000 rows');
  await page.locator('#search input').focus();
  await page.keyboard.type('zoë ö');
  for (const key of ['Tab', 'ArrowRight', 'Enter', 'Enter', 'Control+a']) await page.keyboard.press(key);
  await summary(page, '([\\d,]+) of 1,000,000 rows, \\1 selected');
  await page.locator('[aria-sort=descending]').waitFor();
  const [order, customer] = await firstRow(page);
  assert.ok(Number(order) > 990_000 && customer === 'Zoë Öz', `${order} ${customer}`);
  await assertAccessible(page);
});
