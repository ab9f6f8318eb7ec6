import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { ELEMENT_PAGES } from '../../demo/pages/showcase/catalog.js';
import { tokenize } from '../../demo/pages/showcase/tokens.js';
import { assertAccessible, useDemo } from '../support/demo.js';

const open = useDemo();
const focusOn = (page, role, name) => page.getByRole(role, { name }).and(page.locator(':focus')).waitFor();
const current = (page, name) => page.getByRole('treeitem', { name, selected: true }).waitFor();
const appearance = (page) =>
  page.$eval('html', ({ dataset, lang, dir }) =>
    [dataset.muTheme, dataset.scheme, dataset.muDensity, lang, dir].join(),
  );

test('every element has an example that uses it', () => {
  const { modules } = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'));
  const defined = modules.flatMap(({ declarations }) => declarations.flatMap(({ tagName }) => tagName ?? []));
  const madeByCall = { 'mu-toast': 'toast(', 'mu-message-box': 'MessageBox.' };
  const shown = ELEMENT_PAGES.flatMap((page) => page.examples).flatMap(({ id, tags, also = [] }) => {
    const source = ['html', ...also].map((type) => readFileSync(`demo/pages/examples/${id}.${type}`)).join();
    return tags.filter((tag) => source.includes(madeByCall[tag] ?? `</${tag}>`));
  });
  assert.deepEqual(new Set(shown), new Set(defined));
});

test('colouring finds the parts of a tag, and never changes the text', () => {
  const kinds = tokenize('<a href="x>" hidden>one two</a>', 'html').filter(
    ({ kind }) => kind !== 'punctuation',
  );
  assert.deepEqual(
    kinds.filter(({ kind }) => kind).map(({ kind, text }) => `${kind} ${text}`),
    ['tag a', 'name href', 'string "x>"', 'name hidden', 'tag a'],
  );
  const unit = fc.constantFrom(...'<>/*"\'`\\={}():;.@# \na1', '<!--', '-->', 'const');
  fc.assert(
    fc.property(
      fc.string({ unit, size: 'medium' }),
      fc.constantFrom('html', 'js', 'css'),
      (source, language) => {
        assert.equal(
          tokenize(source, language)
            .map(({ text }) => text)
            .join(''),
          source,
        );
      },
    ),
    { seed: 1 },
  );
});

test('by keyboard, an example is found and copied, its API is read, and Back and Forward retrace the way', async (t) => {
  const page = await open(t, 'accounts.html', { permissions: ['clipboard-read', 'clipboard-write'] });
  const { keyboard } = page;
  await current(page, 'Account Manager');
  await keyboard.press('Control+k');
  await focusOn(page, 'searchbox', 'Find a page');
  await keyboard.type('mu-field-set\n');
  await focusOn(page, 'heading', 'Form panel');
  await current(page, 'Form panel');
  assert.equal(await page.title(), 'Forms · Mullion');

  for (const key of ['Tab', 'Enter']) await keyboard.press(key);
  await page.getByRole('gridcell', { name: 'auto-fields' }).waitFor();
  await keyboard.press('Escape');
  await focusOn(page, 'button', 'API of mu-form-panel');

  await page.getByRole('tab', { name: 'form.html' }).press('ArrowRight');
  for (const key of ['Tab', 'Enter']) await keyboard.press(key);
  await page.locator('mu-toast', { hasText: 'Copied form.js' }).waitFor();
  const file = readFileSync('demo/pages/examples/form.js', 'utf8');
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), file);
  assert.equal(await page.locator('pre[heading="form.js"]').textContent(), file.trimEnd());

  await page.getByRole('treeitem', { name: 'Form panel' }).press('ArrowDown');
  await keyboard.press('Enter');
  await focusOn(page, 'heading', 'A list as a field');
  await page.goBack();
  await focusOn(page, 'heading', 'Form panel');
  await page.goBack();
  await current(page, 'Account Manager');
  await page.goForward();
  await current(page, 'Form panel');
});

test('an earlier visitor keeps the saved look, and each switch lasts to the next page, on a phone too', async (t) => {
  const page = await open(t, 'elements.html?page=forms', { reducedMotion: 'reduce' });
  const saved = '{"muTheme":"ornate","scheme":"dark","muDensity":"compact"}';
  await page.evaluate((text) => localStorage.setItem('mullion-demo-appearance-v1', text), saved);
  await page.reload();
  await current(page, 'Forms');
  assert.equal(await appearance(page), 'ornate,dark,compact,en,ltr');

  for (const [label, name] of [
    ['Theme', 'Classic'],
    ['Colour scheme', 'Light'],
    ['Density', 'Comfortable'],
    ['Direction', 'Right to left'],
    ['Language', 'Deutsch'],
  ]) {
    await page.getByRole('button', { name: `${label}:` }).click();
    await page.getByRole('menuitemradio', { name }).click();
  }
  await page.waitForFunction(() => document.querySelector('mu-date-field').text === '04.03.2026');
  assert.equal(await page.locator(':is(h1, h2, p, pre, nav):not(:lang(en))').count(), 0);

  await page.setViewportSize({ width: 375, height: 667 });
  await page.getByRole('button', { name: 'Pages' }).click();
  await page.getByRole('treeitem', { name: 'Account Manager' }).click();
  await focusOn(page, 'heading', 'Account Manager');
  assert.equal(await appearance(page), 'classic,light,comfortable,de,rtl');
  await page.getByRole('button', { name: 'Source' }).click();
  await page.getByRole('tab', { name: 'accounts.html' }).waitFor();
  await assertAccessible(page);
});

test("the overview's chart follows the grid's store", async (t) => {
  const page = await open(t, '');
  const row = (name) => page.getByRole('row', { name }).waitFor();
  await row(/^India South Asia 697M/);
  await page.getByRole('slider', { name: 'Year' }).press('End');
  await row(/^India South Asia 1\.2B/);
  await page.locator('#search input').fill('japan');
  await page.locator('bubble-chart circle').nth(1).waitFor({ state: 'detached' });
  await page.locator('bubble-chart circle').click();
  await page.getByRole('row', { name: 'Japan', selected: true }).waitFor();
});
