import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, useDemo } from '../support/demo.js';

const open = useDemo();
const layoutOf = (page) =>
  page.$$eval('.column', (columns) =>
    columns.map(({ children }) => [...children].map((each) => each.dataset.kind).join()),
  );
const ready = (page) =>
  page.$$eval('mu-panel, mu-data-grid, mu-dataview', (all) =>
    Promise.all(all.map((each) => each.updateComplete)),
  );

test('the dashboard is built by mouse and by keys, and is there again after a reload', async (t) => {
  const page = await open(t, 'dashboard.html');
  await page.getByRole('gridcell', { name: 'buick skylark 320' }).waitFor();
  await ready(page);
  await page.getByRole('gridcell', { name: 'buick skylark 320' }).dragTo(page.locator('mu-dataview'));
  await page
    .locator('.card', { hasText: 'Notes' })
    .dragTo(page.locator('.column').last(), { targetPosition: { x: 100, y: 450 } });
  await page.locator('textarea').last().fill('Mine');
  await page.locator('[data-kind=airports]').focus();
  for (const key of ['Control+m', 'Tab', 'Enter']) await page.keyboard.press(key);
  await page.locator('[data-kind=weather]').getByRole('button', { name: 'Close' }).click();
  await page.waitForFunction(() => !localStorage.getItem('mullion-dashboard').includes('weather'));
  await page.reload();
  await page.getByRole('option', { name: 'buick skylark 320' }).waitFor();
  assert.deepEqual(await layoutOf(page), ['notes', 'airports,cars,shortlist', 'notes']);
  assert.equal(await page.locator('textarea').last().inputValue(), 'Mine');
  await assertAccessible(page);
});

test('a layout of another version is reported and kept', async (t) => {
  const page = await open(t, 'dashboard.html');
  await page.evaluate(() => localStorage.setItem('mullion-dashboard', '{"version":2}'));
  await page.reload();
  assert.match(await page.locator('#news').textContent(), /version 2/);
  assert.equal((await layoutOf(page))[0], 'airports,notes');
  assert.equal(await page.evaluate(() => localStorage.getItem('mullion-dashboard-unread')), '{"version":2}');
});
