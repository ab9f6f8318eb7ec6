import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isReactive, reactive } from 'vue';
import { typeErrors } from '../../support/installed-package.js';
import { cellsOf, openApp, showsText } from './built-apps.js';

test('Vue: a grid follows changes made in place to a reactive array, and keeps its sort and selection', async (t) => {
  const page = await openApp(t, 'vue');
  const grid = page.locator('#towns');
  await grid.getByRole('columnheader', { name: 'Town' }).click();
  await cellsOf(grid, ['Aalen', '73430', 'Örebro', '07020']);
  await grid.getByText('Aalen').click();
  await showsText(page, '#clicks', 'Aalen');
  await page.getByRole('button', { name: 'Add' }).click();
  await page.getByRole('button', { name: 'Correct' }).click();
  await cellsOf(grid, ['Aalen', '73430', 'Bern', '3000', 'Örebro', '70210']);
  assert.equal(await grid.getByRole('row', { selected: true }).textContent(), 'Aalen73430');

  // Vue does not assign an array again that is still the same one. The grid stays whole until something does.
  const direct = page.locator('#direct');
  await direct.getByRole('columnheader').click();
  await cellsOf(direct, ['Aalen', 'Örebro']);
  await direct.evaluate((element) => Object.assign(element, { data: element.data }) && undefined);
  await cellsOf(direct, ['Aalen', 'Bern', 'Örebro']);
});

test('Vue: plain attributes mean what they do in HTML, although it assigns them as text', async (t) => {
  const page = await openApp(t, 'vue');
  const grid = page.locator('#towns');
  await grid.getByText('Aalen').dblclick();
  assert.equal(await grid.getByRole('textbox').inputValue(), 'Aalen');
  const columns = await grid.evaluate(({ columns }) => columns.map(({ flex, sortable }) => [flex, sortable]));
  assert.deepEqual(columns, [
    [1, true],
    [undefined, false],
  ]);
});

test('Vue: stores, records and nodes work inside reactive state', async (t) => {
  const page = await openApp(t, 'vue');
  const grid = page.locator('#pets');
  await grid.getByText('Rex').click();
  await page.getByRole('button', { name: 'Rename' }).click();
  await cellsOf(grid, ['Bo', 'Pet 2']);
  assert.equal(await grid.getByRole('row', { selected: true }).textContent(), 'Bo');
  assert.deepEqual(await page.getByRole('treeitem').allTextContents(), ['Dogs', 'Pugs']);
});

test('Vue: it makes no proxy of any instance, whose private fields a proxy would hide', async () => {
  const classes = Object.entries(await import('../../../dist/core/index.js')).filter(
    ([, value]) =>
      typeof value === 'function' && /^class\b/.test(String(value)) && !(value.prototype instanceof Error),
  );
  assert.ok(classes.length > 5);
  const proxied = classes.filter(([, { prototype }]) => isReactive(reactive(Object.create(prototype))));
  // In a browser, an element has a tag already.
  assert.deepEqual(
    proxied.map(([name]) => name),
    ['Renderable'],
  );
});

test('Vue: v-model binds typed values both ways, and leaves half-typed text alone', async (t) => {
  const page = await openApp(t, 'vue');
  const [code, age, agreed] = ['Code', 'Age', 'Agreed'].map((label) =>
    page.locator(`mu-text-field, mu-number-field, mu-checkbox`).filter({ hasText: label }).locator('input'),
  );
  await code.fill('b');
  await age.selectText();
  await age.pressSequentially('-1.5');
  await age.press('ArrowUp');
  await agreed.check();
  await showsText(page, '#values', '{"code":"b","age":0.5,"agreed":true}');
  await page.getByRole('button', { name: 'Reset' }).click();
  await showsText(page, '#values', '{"code":"z","age":null,"agreed":false}');
  assert.deepEqual(
    [await code.inputValue(), await age.inputValue(), await agreed.isChecked()],
    ['z', '', false],
  );
});

test('Vue: the templates check against the declarations', () => {
  const compilerOptions = { module: 'ESNext', moduleResolution: 'Bundler', skipLibCheck: true };
  assert.equal(typeErrors('vue-tsc/bin/vue-tsc.js', { compilerOptions, include: ['apps/vue'] }), '');
});
