import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertAccessible, useDemo } from '../support/demo.js';

const open = useDemo();

async function openAccounts(t) {
  const page = await open(t, 'accounts.html', { expectedErrors: /status of 422/, reducedMotion: 'reduce' });
  const named = (role) => (name) => page.getByRole(role, { name, exact: true });
  const [cell, button, dialog] = ['gridcell', 'button', 'dialog'].map(named);
  const field = (name) => page.getByRole('textbox', { name });
  const focusOn = (locator) => locator.and(page.locator(':focus')).waitFor();
  await cell('Alex Example').waitFor();
  return { page, cell, button, dialog, field, focusOn };
}

test('by mouse: edits, cancels and adds users, and a reload shows what was saved', async (t) => {
  const { page, cell, button, dialog, field, focusOn } = await openAccounts(t);
  await page.getByText('6 users').waitFor();
  assert.ok(await button('Edit').isDisabled());

  await cell('Sam Sample').dblclick();
  await focusOn(field('Name'));
  assert.equal(await field('Email').inputValue(), 'sam@example.com');
  await field('Name').fill('Sam Specimen');
  await field('Email').fill('alex@example.com');
  await button('Save').click();
  await page.getByText('alex@example.com is already in use.').waitFor();
  await assertAccessible(page);
  await button('Cancel').click();
  await dialog('Edit user').waitFor({ state: 'hidden' });
  await page.getByRole('row', { name: 'Sam Sample sam@example.com', selected: true }).waitFor();
  assert.equal(await page.locator('[part~=cell-dirty]').count(), 0);

  await button('Edit').click();
  await focusOn(field('Name'));
  assert.equal(await field('Name').inputValue(), 'Sam Sample');
  await field('Name').fill('Sam Specimen');
  await page.getByRole('radio', { name: 'Admin' }).click();
  await button('Save').click();
  await dialog('Edit user').waitFor({ state: 'hidden' });

  await button('Add').click();
  await dialog('Add a user').waitFor();
  await field('Name').fill('Nova Nobody');
  await field('Email').fill('nova@example.com');
  await button('Save').click();
  await page.getByRole('row', { name: 'Nova Nobody', selected: true }).waitFor();
  await page.getByText('7 users').waitFor();

  await page.reload();
  await page.getByRole('row', { name: 'Sam Specimen sam@example.com Admin' }).waitFor();
  await page.getByRole('row', { name: 'Nova Nobody nova@example.com Viewer' }).waitFor();
});

test('by keyboard alone: mends an invalid email, saves, and a reload shows it', async (t) => {
  const { page, cell, button, dialog, field, focusOn } = await openAccounts(t);
  const { keyboard } = page;
  for (let stops = 0; (await page.locator('main mu-data-grid:focus-within').count()) === 0; stops++) {
    assert.ok(stops < 40, 'Tab never reached the grid.');
    await keyboard.press('Tab');
  }
  await keyboard.press('ArrowDown');
  await keyboard.press('ArrowDown');
  await focusOn(cell('Dana Demo'));
  await keyboard.press('Enter');
  await focusOn(field('Name'));
  await keyboard.type('zzz');
  await keyboard.press('Escape');
  await focusOn(cell('Dana Demo'));

  await keyboard.press('Enter');
  await focusOn(field('Name'));
  assert.equal(await field('Name').inputValue(), 'Dana Demo');
  await keyboard.press('Tab');
  await keyboard.type('dana.demo\n');
  await page.getByRole('textbox', { name: 'Email' }).and(page.locator('[aria-invalid=true]:focus')).waitFor();

  let answer;
  const answered = new Promise((resolve) => (answer = resolve));
  await page.route('**/api/users/*', (route) => answered.then(() => route.continue()));
  const sent = page.waitForRequest('**/api/users/*');
  await keyboard.press('End');
  await keyboard.type('@example.com\n');
  await sent;
  await keyboard.press('Escape');
  assert.ok(await dialog('Edit user').isVisible(), 'The window stays while the server has yet to answer.');
  answer();
  await button('Save').waitFor({ state: 'hidden' });
  await focusOn(cell('Dana Demo'));

  await page.reload();
  await cell('dana.demo@example.com').waitFor();
});

test("the tutorial's code is the demo's", () => {
  const tutorial = readFileSync('docs/tutorial.md', 'utf8');
  const blocks = (language) =>
    Array.from(tutorial.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms')), ([, code]) => code);
  assert.equal(blocks('js').join('\n'), readFileSync('demo/pages/accounts.js', 'utf8'));

  // The page indents its markup further, and has a note that the tutorial has no need of.
  const tidy = (html) =>
    html
      .replace(/<p class="note">.*?<\/p>/s, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([<>]) ?/g, '$1');
  const [main] = /<main>.*<\/main>/s.exec(readFileSync('demo/pages/accounts.html', 'utf8'));
  assert.equal(tidy(blocks('html').join('')), tidy(main));
});
