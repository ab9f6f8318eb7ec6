import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, useDemo } from '../support/demo.js';

const open = useDemo();

test('the desktop page is accessible in each theme, and the next page keeps the choice', async (t) => {
  const page = await open(t, 'desktop.html');
  await page.getByText('Thigpen').waitFor();
  for (const [theme, scheme] of [
    ['modern', 'light'],
    ['classic', 'dark'],
    ['ornate', 'light'],
  ]) {
    await page.getByRole('combobox', { name: 'Theme' }).selectOption(theme);
    await page.getByRole('combobox', { name: 'Colour scheme' }).selectOption(scheme);
    await assertAccessible(page);
  }
  await page.getByRole('link', { name: 'Real data' }).click();
  await page.locator('html[data-mu-theme=ornate] #dataset').waitFor();
});

test('an airport is removed by keyboard, after a question', async (t) => {
  const page = await open(t, 'desktop.html');
  await page.getByText('Thigpen').click();
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await page.getByText('Remove Thigpen from the list?').waitFor();
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await page.getByText('Removed Thigpen.').waitFor();
  assert.equal(await page.evaluate(() => document.activeElement.localName), 'mu-data-grid');
});
