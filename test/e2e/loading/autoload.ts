import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { serveFile } from '../../../demo/server/static-files.mjs';
import { gate, loopback } from '../../support/loopback.js';
import { awaited, until } from '../../support/until.js';
import { AUTOLOAD, CSV_GRID, POLICY, dist, site } from './site.js';

const WITH_SCRIPT = `${AUTOLOAD}<script type="module" src="/page.js"></script>`;

async function opened(t, html, options?) {
  const { page, open, errors, requests } = await site(t, html, options);
  t.after(() => assert.deepEqual(errors, []));
  await open();
  await page.waitForLoadState();
  return { page, errors, requests };
}

const definedIn = (page, tag) => page.waitForFunction((name) => customElements.get(name) !== undefined, tag);
const append = (page, html) =>
  page.evaluate((text) => document.body.insertAdjacentHTML('beforeend', text), html);

test('autoload: a page with none of our elements fetches nothing more, until one is added', async (t) => {
  const { page, requests } = await opened(t, `${AUTOLOAD}<mu-mine></mu-mine>`);
  assert.deepEqual(
    requests.map(({ path }) => path),
    ['/', '/lib/autoload.js'],
  );
  await append(page, `<section><div>${CSV_GRID}</div></section>`);
  await page.getByRole('columnheader', { name: 'Town' }).click();
  await page.locator('[aria-sort=ascending]').waitFor();
  assert.deepEqual(await page.getByRole('gridcell').allTextContents(), ['Aalen', '73430', 'Örebro', '07020']);
  assert.equal(await page.evaluate(() => Boolean(customElements.get('mu-tree-view'))), false);
});

test('autoload: every element of the manifest loads as the only one on a page', async (t) => {
  const { tags } = JSON.parse(readFileSync(join(dist, 'vscode.html-custom-data.json'), 'utf8'));
  const { page } = await opened(t, AUTOLOAD);
  assert.ok(tags.length > 30);
  for (const { name } of tags) {
    await page.reload();
    await append(page, `<${name}></${name}>`);
    await definedIn(page, name);
  }
});

test('autoload: it works from another origin, with a query in its URL', async (t) => {
  const cdn = await loopback(t, async ({ path }, response) => {
    response.setHeader('Access-Control-Allow-Origin', '*');
    return (await serveFile([['/mullion@1/', dist]], path, response)) ? undefined : '';
  });
  const script = `<script type="module" src="${cdn.url}/mullion@1/autoload.js?v=2"></script>`;
  const { page } = await opened(t, script + CSV_GRID, { policy: `${POLICY}; script-src ${cdn.url}` });
  await page.getByRole('gridcell', { name: 'Aalen' }).waitFor();
});

test('autoload: it finds elements in shadow roots and in the clones of templates', async (t) => {
  const script = `
    import { discover } from '/lib/autoload.js';
    window.discover = discover;
    window.defineCard = () => customElements.define('my-card', class extends HTMLElement {
      connectedCallback() { this.attachShadow({ mode: 'open' }).innerHTML = '<mu-switch></mu-switch>'; }
    });`;
  const html = `<div><template shadowrootmode="open"><mu-load-mask></mu-load-mask></template></div>
    <my-card></my-card><template id="later"><mu-tab-panel></mu-tab-panel></template><p></p>`;
  const { page } = await opened(t, WITH_SCRIPT + html, { script });
  await definedIn(page, 'mu-load-mask');
  await page.evaluate('defineCard()');
  await definedIn(page, 'mu-switch');
  await page.evaluate(`document.querySelector('my-card').shadowRoot.append(later.content.cloneNode(true))`);
  await definedIn(page, 'mu-tab-panel');
  await page.evaluate(`{
    const root = document.querySelector('p').attachShadow({ mode: 'closed' });
    discover(root);
    root.innerHTML = '<mu-tree-view></mu-tree-view>';
  }`);
  await definedIn(page, 'mu-tree-view');
});

test("autoload: a page's script shares the elements' copy, and may set properties before they load", async (t) => {
  const script = `
    import { Store, defineModel } from '/lib/autoload/core.js';
    import { html } from '/lib/autoload/lit.js';
    defineModel('Pet', { fields: ['name'] });
    const grid = document.querySelector('#own');
    grid.columns = [{ field: 'name', renderer: (name) => html\`<mu-button>\${name}</mu-button>\` }];
    grid.store = new Store({ data: [{ name: 'Rex' }] });`;
  const html = `<mu-store id="pets" model="Pet" data='[{ "name": "Bo" }]'></mu-store>
    <mu-data-grid store="pets"></mu-data-grid><mu-data-grid id="own"></mu-data-grid>`;
  const { page } = await opened(t, WITH_SCRIPT + html, { script });
  await page.getByRole('gridcell', { name: 'Bo' }).waitFor();
  await page.getByRole('button', { name: 'Rex' }).waitFor();
});

test('autoload: its modules export what the one file does', async (t) => {
  const { page } = await opened(t, '');
  const exportsOf = (path) => page.evaluate(`import('${path}').then(Object.keys)`);
  assert.deepEqual(await exportsOf('/lib/autoload/index.js'), await exportsOf('/lib/mullion.js'));
  assert.deepEqual(
    await exportsOf('/lib/autoload/data-grid.js'),
    Object.keys(await import('mullion/data-grid')),
  );
});

test('autoload: a form waits for its fields, however late they come', async (t) => {
  const html = `<mu-form-panel><mu-time-field name="at" label="At"></mu-time-field></mu-form-panel>`;
  const script = `document.querySelector('mu-form-panel').values = { at: '14:30' };`;
  const { page, open, errors } = await site(t, WITH_SCRIPT + html, { script });
  const { opened: released, open: release } = gate();
  await page.route('**/time-field.js', (route) => released.then(() => route.continue()));
  const formCame = page.waitForEvent('requestfinished', (request) => request.url().includes('/form-panel'));
  await open();
  await formCame;
  await page.evaluate('new Promise(requestIdleCallback)');
  release();
  const input = page.locator('mu-time-field input');
  assert.equal(await awaited(async () => /2:30/.test(await input.inputValue()), true), true);
  assert.deepEqual(errors, []);
});

test('autoload: a missing file is named, other elements still load, and the next use asks again', async (t) => {
  const { page, open, errors } = await site(t, `${AUTOLOAD}${CSV_GRID}<mu-button>Go</mu-button>`);
  await page.route('**/grid-*.js', (route) => route.fulfill({ status: 404 }));
  await open();
  await page.getByRole('button', { name: 'Go' }).waitFor();
  await until(() => errors.length > 0);
  assert.match(
    errors[0],
    /could not load <mu-data-grid>\. The folder \S+\/lib\/autoload\/ must be.*grid-.*\.js/,
  );
  await page.unrouteAll();
  await append(page, '<mu-data-grid></mu-data-grid>');
  await page.getByRole('gridcell', { name: 'Aalen' }).waitFor();
});

test("autoload: a column's editor is loaded when a cell is first edited", async (t) => {
  const grid = CSV_GRID.replace(
    '></mu-data-grid>',
    ' editing="cell"><mu-column field="town" editable editor="mu-textarea-field"></mu-column></mu-data-grid>',
  );
  const { page } = await opened(t, AUTOLOAD + grid);
  await page.getByRole('gridcell', { name: 'Aalen' }).dblclick();
  await page.locator('mu-textarea-field textarea:focus').waitFor();
});
