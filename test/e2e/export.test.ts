import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { useDemo } from '../support/demo.js';

const open = useDemo();

test('the column menu downloads a large sheet by keyboard, under the Content Security Policy', async (t) => {
  const page = await open(t, 'datasets.html');
  await page.locator('[aria-rowindex="2"]').waitFor();
  await page.locator('mu-data-grid').evaluate((grid) => ((grid.columnMenu = true), grid.updateComplete));
  await page.getByRole('columnheader', { name: 'Airport Name' }).focus();
  await page.keyboard.press('Alt+ArrowDown');
  await page.getByRole('menuitem', { name: 'Export' }).waitFor();
  await page.keyboard.press('End');
  await page.keyboard.press('ArrowRight');
  await page.getByRole('menuitem', { name: 'Excel' }).waitFor();
  await page.keyboard.press('ArrowDown');
  const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
  const sheet = strFromU8(unzipSync(readFileSync(await download.path()))['xl/worksheets/sheet1.xml']);
  assert.deepEqual([download.suggestedFilename(), sheet.match(/<row /g).length], ['Data set.xlsx', 10_001]);
});
