import assert from 'node:assert/strict';
import { test } from 'node:test';
import { typeErrors } from '../../support/installed-package.js';
import { cellsOf, openApp, showsText } from './built-apps.js';

test('React: a grid follows its props and children, and calls the newest listener once', async (t) => {
  const page = await openApp(t, 'react');
  const grid = page.locator('mu-data-grid');
  await grid.getByRole('columnheader', { name: 'Town' }).click();
  await cellsOf(grid, ['Aalen', '#73430', 'Örebro', '#07020']);
  assert.equal(await grid.getByRole('columnheader', { name: 'Zip' }).getAttribute('aria-sort'), null);
  await grid.getByText('Aalen').click();
  await showsText(page, '#clicks', 'Aalen');
  await grid.getByText('Örebro').click();
  await showsText(page, '#clicks', 'Aalen,Örebro');

  await page.getByRole('button', { name: 'Add' }).click();
  await page.getByRole('button', { name: 'Drop zip' }).click();
  await cellsOf(grid, ['Aalen', 'Bern', 'Örebro']);
  assert.equal(await grid.getByRole('row', { selected: true }).textContent(), 'Örebro');
});

test('React: a controlled field and a button join the form that they name', async (t) => {
  const page = await openApp(t, 'react');
  await page.getByRole('textbox', { name: 'Code' }).pressSequentially('ab1');
  await page.getByRole('button', { name: 'Send' }).click();
  await showsText(page, '#sent', '[["code","AB1"]]');
});

test('React: it can refuse a widget drag, or make the move itself, and no node is stranded', async (t) => {
  const page = await openApp(t, 'react');
  const widgets = () =>
    page
      .locator('mu-panel')
      .evaluateAll((panels) => panels.map((panel) => [...panel.childNodes].map((node) => node.textContent)));
  async function dragOntoCable(name, count) {
    await page.locator('#right').scrollIntoViewIfNeeded();
    // A widget becomes a tab stop once the code for dragging has loaded.
    await page.locator('#right p[tabindex]').first().waitFor();
    await page.locator('p[tabindex]', { hasText: name }).hover();
    await page.mouse.down();
    const { x, y } = await page.locator('p', { hasText: 'Cable' }).boundingBox();
    await page.mouse.move(x + 20, y + 2, { steps: 5 });
    await page.locator('[part~=ghost-allowed]').waitFor();
    await page.mouse.up();
    await showsText(page, '#asked', count);
    await page.locator('[part~=ghost]').waitFor({ state: 'detached' });
  }

  await dragOntoCable('Anchor', '1');
  assert.deepEqual(await widgets(), [['Anchor', 'Buoy'], ['Cable']]);
  await dragOntoCable('Buoy', '2');
  assert.deepEqual(await widgets(), [['Anchor'], ['Buoy', 'Cable']]);
  await page.getByRole('button', { name: 'Clear' }).click();
  await page.locator('p', { hasText: 'Anchor' }).waitFor({ state: 'detached' });
  assert.deepEqual(await widgets(), [[], []]);
});

test('React: the app and a strict TypeScript program check against the declarations', () => {
  const compilerOptions = { module: 'NodeNext', jsx: 'react-jsx' };
  assert.equal(
    typeErrors('typescript/bin/tsc', { compilerOptions, include: ['consumer', 'apps/react'] }),
    '',
  );
});
