import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, useDemo } from '../support/demo.js';
import { until } from '../support/until.js';

const open = useDemo();

test('the editing page adds, edits, deletes and restores a row in the database', async (t) => {
  const page = await open(t, 'editing.html');
  const cell = (name) => page.getByRole('gridcell', { name, exact: true }).first();
  const button = (name) => page.getByRole('button', { name, exact: true });
  const filter = JSON.stringify([{ property: 'zip', value: '00001' }]);
  const stored = async () => {
    const reply = await fetch(new URL(`/api/zipcodes?${new URLSearchParams({ filter })}`, page.url()));
    return (await reply.json()).data.map(({ city }) => city).join();
  };
  await cell('00501').waitFor();

  await button('Add').click();
  await page.getByRole('textbox', { name: 'ZIP code' }).waitFor();
  await page.keyboard.type('0000');
  await page.keyboard.press('Tab');
  await page.keyboard.type('Newtown\n');
  await page.locator('[part=editor-message]', { hasText: 'Must be five digits' }).waitFor();
  await assertAccessible(page);
  await page.keyboard.type('00001\n');
  await until(async () => (await stored()) === 'Newtown');

  await cell('Newtown').dblclick();
  await page.keyboard.type('Oldtown');
  await button('Save').click();
  await until(async () => (await stored()) === 'Oldtown');

  await page.keyboard.press('Delete');
  await button('Cancel').click();
  await button('Cancel').waitFor({ state: 'detached' });
  assert.equal(await stored(), 'Oldtown');
  await button('Delete').click();
  await page.locator('mu-message-box').getByRole('button', { name: 'Delete' }).click();
  await until(async () => (await stored()) === '');

  await button('Undo').click();
  await until(async () => (await stored()) === 'Oldtown');
  await page.getByText('42,050 rows').waitFor();
  assert.equal(await page.getByRole('gridcell', { name: 'Oldtown' }).count(), 1);
});
