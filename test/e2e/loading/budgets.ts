// The JavaScript that typical pages fetch, each file gzipped alone. docs/performance.md has the figures.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { holdScripts } from '../../support/fetched-scripts.js';
import { project, run, write } from '../../support/installed-package.js';
import { until } from '../../support/until.js';
import { AUTOLOAD, CSV_GRID, USERS, dist, site } from './site.js';

const GRID = '<mu-data-grid store="users"></mu-data-grid>';
const editable = (mode) => `<mu-data-grid store="users" editing="${mode}">
  <mu-column field="name" editable></mu-column><mu-column field="age" editable></mu-column>
</mu-data-grid>`;

let viteScript;

/** The script tag of an app that Vite has built with its defaults. */
function viteApp() {
  if (viteScript) return viteScript;
  mkdirSync(join(project, 'small'));
  write('small/index.html', '<script type="module" src="main.js"></script>');
  write('small/main.js', "import 'mullion/store';\nimport 'mullion/data-grid';");
  const args = [resolve('node_modules/vite/bin/vite.js'), 'build', '--base=/small/dist/', '--logLevel=error'];
  run(process.execPath, args, {
    cwd: join(project, 'small'),
    env: { ...process.env, NODE_ENV: 'production' },
  });
  return (viteScript = readFileSync(join(project, 'small/dist/index.html'), 'utf8'));
}

/** Timers of a second or more never fire, or a slow machine would count what is fetched after the rows. */
const WITHOUT_LONG_TIMERS = `{
  const { setTimeout } = window;
  window.setTimeout = (act, ms = 0, ...values) => (ms < 1000 ? setTimeout(act, ms, ...values) : 0);
}`;

async function toFirstRows(t, html) {
  const { page, open, requests, errors } = await site(t, html);
  await page.addInitScript(WITHOUT_LONG_TIMERS);
  const fetchedUntil = await holdScripts(page);
  await open();
  const fetched = await fetchedUntil(() => page.getByRole('gridcell', { name: /Ada|Aalen/ }).isVisible());
  assert.deepEqual(errors, []);
  return { page, requests, fetched, fetchedUntil };
}

function assertWithin(t, { files, rounds, bytes }, budget) {
  const list = files.map((file) => `${file.name} ${file.bytes}`).join(', ');
  const figures = `${files.length} files in ${rounds} rounds, ${bytes} bytes: ${list}`;
  t.diagnostic(figures);
  assert.ok(
    files.length <= budget.files && rounds <= (budget.rounds ?? rounds) && bytes <= budget.bytes,
    figures,
  );
}

test('budget: autoload.js and a CSV grid show rows after 6 files in 3 rounds, and 95 KB', async (t) => {
  const { fetched } = await toFirstRows(t, AUTOLOAD + CSV_GRID);
  assertWithin(t, fetched, { files: 6, rounds: 3, bytes: 95_000 });
});

test('budget: with Vite, a REST store and a grid show rows after 8 files and 88 KB', async (t) => {
  const { fetched } = await toFirstRows(t, viteApp() + USERS + GRID);
  assertWithin(t, fetched, { files: 8, bytes: 88_000 });
});

for (const mode of ['cell', 'row']) {
  test(`budget: with Vite, the first edit of a ${mode} is saved after 16 files and 137 KB`, async (t) => {
    const { page, requests, fetchedUntil } = await toFirstRows(t, viteApp() + USERS + editable(mode));
    await page.getByRole('gridcell', { name: 'Ada' }).dblclick();
    await fetchedUntil(() => page.locator('mu-text-field input:focus').isVisible());
    await page.getByRole('textbox').first().fill('Grace');
    await page.keyboard.press('Enter');
    const isSaved = () => page.evaluate(`document.querySelector('#users').store.updatedRecords.length === 0`);
    const fetched = await fetchedUntil(
      () => requests.some(({ json }) => json?.name === 'Grace') && isSaved(),
    );
    assertWithin(t, fetched, { files: 16, bytes: 137_000 });
  });
}

test('budget: each one-file build is at most 350 KB', (t) => {
  for (const name of ['mullion.js', 'mullion.global.js']) {
    const bytes = gzipSync(readFileSync(join(dist, name))).length;
    assertWithin(t, { files: [{ name, bytes }], rounds: 1, bytes }, { files: 1, bytes: 350_000 });
  }
});

const REQUESTS = [
  [
    'a store, under autoload.js,',
    () => AUTOLOAD + USERS + editable('cell'),
    /\/(autoload|store|store-.*)\.js$/,
  ],
  ['a CSV grid, under autoload.js,', () => AUTOLOAD + CSV_GRID, /\/(autoload|(store|grid)-.{8})\.js$/],
  ['a store, under Vite,', () => viteApp() + USERS + editable('cell'), /\/http-.*\.js$/],
];

for (const [name, markup, needed] of REQUESTS) {
  test(`${name} asks for its data while all other code is held back`, async (t) => {
    const html = markup();
    const { page, open, requests } = await site(t, html);
    const held = [];
    await page.route(
      ({ pathname }) => pathname.endsWith('.js') && !needed.test(pathname) && !html.includes(pathname),
      (route) => void held.push(route),
    );
    await open();
    await until(() => held.length > 0 && requests.some(({ path }) => /^\/(users|towns\.csv)$/.test(path)));
    await Promise.all(held.splice(0).map((route) => route.continue()));
    await page.unrouteAll();
    await page.getByRole('gridcell', { name: /Ada|Aalen/ }).waitFor();
  });
}
