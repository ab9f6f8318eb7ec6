import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useDemo } from '../support/demo.js';

const open = useDemo();

test('an airport is removed by keyboard, after a question', async (t) => {
  const page = await open(t, 'desktop.html');
  await page.getByText('Thigpen').click();
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await page.getByText('Remove Thigpen from the list?').waitFor();
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await page.getByText('Removed Thigpen.').waitFor();
  assert.equal(await page.evaluate(() => document.activeElement.localName), 'mu-data-grid');
});
