import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { publint } from 'publint';
import { eagerSize } from '../support/eager-size.js';
import { openPage, project, run, write } from '../support/installed-package.js';
import { until } from '../support/until.js';
// These run in this process, to share its one install.
import './frameworks/react.js';
import './frameworks/vue.js';
import './loading/autoload.js';
import './loading/budgets.js';
import './loading/early-rows.js';
import './loading/one-file.js';
import './loading/readers.js';
import './loading/worker.js';

const entryPoints = [
  'mullion',
  'mullion/core',
  'mullion/react',
  'mullion/vue',
  'mullion/dist/mullion.js',
].concat(
  readdirSync('components')
    .filter((name) => existsSync(`components/${name}/index.ts`))
    .map((name) => `mullion/${name}`),
);

function open(t, html, options) {
  write('index.html', `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${html}`);
  return openPage(t, '/index.html', options);
}

async function assertSortsTowns(page) {
  await page.getByRole('columnheader', { name: 'Town' }).click();
  await page.locator('[aria-sort=ascending]').waitFor();
  assert.deepEqual(await page.getByRole('gridcell').allTextContents(), ['Aalen', '73430', 'Örebro', '07020']);
}

const GLOBAL = '<script src="node_modules/mullion/dist/mullion.global.js"></script>';
const GRID = '<mu-data-grid src="towns.csv"></mu-data-grid>';

test('one script tag and one element show a file', async (t) => {
  await assertSortsTowns(await open(t, GLOBAL + GRID));
});

test('loading the package twice does no harm', async (t) => {
  await assertSortsTowns(
    await open(
      t,
      `${GLOBAL}${GLOBAL}<script type="module" src="node_modules/mullion/dist/mullion.js"></script>${GRID}`,
    ),
  );
});

test('the classic script works from a file, and says why src cannot', async (t) => {
  const script = `<script>own.store = new Mullion.Store({ data: [{ town: 'Örebro', zip: '07020' }, { town: 'Aalen', zip: '73430' }] })</script>`;
  const page = await open(t, `${GLOBAL}${GRID}<mu-data-grid id="own"></mu-data-grid>${script}`, {
    fromFile: true,
  });
  await assertSortsTowns(page);
  assert.match(await page.getByRole('alert').textContent(), /Serve the folder over HTTP/);
});

async function openBundled(t) {
  write('main.js', "import 'mullion/data-grid';");
  await build({
    absWorkingDir: project,
    entryPoints: ['main.js'],
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'out',
  });
  return open(t, `<script type="module" src="out/main.js"></script>${GRID}`);
}

test('a bundled mullion/data-grid loads the CSV reader by itself', async (t) => {
  await assertSortsTowns(await openBundled(t));
});

test('a grid whose code for gestures cannot be fetched reports that, sorts, and asks again', async (t) => {
  const page = await openBundled(t);
  await page.evaluate(
    `addEventListener('error', (event) => (window.told = event.message, event.preventDefault()))`,
  );
  await page.route('**/interaction-*.js', (route) => route.abort());
  await assertSortsTowns(page);
  await page.waitForFunction('/interaction/.test(window.told)');
  await page.unroute('**/interaction-*.js');
  const fetched = [];
  page.on('response', (response) => fetched.push(response.url()));
  await until(async () => {
    await page.getByRole('columnheader', { name: 'Zip' }).click();
    return fetched.some((url) => url.includes('/interaction-'));
  });
});

test('every entry point imports in plain Node, and the store works there', () => {
  const script = `for (const name of ${JSON.stringify(entryPoints)}) await import(name);
    console.log(new (await import('mullion/core')).Store({ data: [{ n: 2 }, { n: 3 }] }).sum('n'));`;
  assert.equal(run(process.execPath, ['--input-type=module', '--eval', script]).trim(), '5');
});

test('publint finds no error and no warning', async () => {
  const { messages } = await publint({
    pkgDir: join(project, 'node_modules/mullion'),
    pack: false,
    level: 'warning',
  });
  assert.deepEqual(messages, []);
});

test('core is tree-shakable', async () => {
  const keyMap = await eagerSize("export { KeyMap } from 'mullion/core';");
  assert.ok(keyMap <= 3500, `KeyMap takes ${keyMap} bytes.`);
});
