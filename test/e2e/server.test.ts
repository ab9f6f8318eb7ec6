import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, useDemo } from '../support/demo.js';

const open = useDemo();

test('the server page scrolls, sorts and searches a table that it never loads whole', async (t) => {
  const page = await open(t, 'server.html');
  const cell = (name) => page.getByRole('gridcell', { name, exact: true }).first();
  await cell('00501').waitFor();
  await page.getByText('42,049 rows').waitFor();
  await assertAccessible(page);

  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await cell('00501').click();
  await page.keyboard.press('Control+End');
  await cell('99950').waitFor();
  assert.ok(requests.length <= 2, requests.join());

  await page.getByRole('columnheader', { name: 'City' }).click();
  await cell('Aaronsburg').waitFor();
  await page.locator('#search input').fill('holtsv');
  await page.getByText(/^3 rows$/).waitFor();

  await page.getByLabel('Protocol').selectOption('direct');
  await page.locator('#search input').fill('');
  await cell('Aaronsburg').waitFor();
  assert.match(requests.at(-1), /api\/direct$/);
});
