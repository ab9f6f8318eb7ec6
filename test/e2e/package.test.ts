// The package as a user gets it: packed, and installed in an empty project outside the checkout.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { publint } from 'publint';
import { serveFile } from '../../demo/server/static-files.mjs';
import { launchChromium } from '../../scripts/chromium.mjs';
import { eagerSize } from '../support/eager-size.js';
import { loopback } from '../support/loopback.js';

const project = mkdtempSync(join(tmpdir(), 'mullion-'));
const run = (command, args, cwd = project) => execFileSync(command, args, { cwd, encoding: 'utf8' });
const write = (name, text) => writeFileSync(join(project, name), text);
const entryPoints = ['mullion', 'mullion/core', 'mullion/dist/mullion.js'].concat(
  readdirSync('components')
    .filter((name) => existsSync(`components/${name}/index.ts`))
    .map((name) => `mullion/${name}`),
);
let browser;

before(async () => {
  // Packing a copy keeps `prepare` from rebuilding dist/ under the other tests.
  const source = join(project, 'source');
  const { scripts, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  assert.ok(scripts.prepare, 'An install from git needs a prepare script.');
  for (const name of [...manifest.files, 'LICENSE', 'README.md'].filter(existsSync))
    cpSync(name, join(source, name), { recursive: true });
  write('source/package.json', JSON.stringify(manifest));
  run('npm', ['pack', '--silent', '--pack-destination', project], source);
  rmSync(source, { recursive: true });
  write('package.json', '{ "type": "module" }');
  run('npm', ['install', '--silent', '--prefer-offline', '--no-audit', `./mullion-${manifest.version}.tgz`]);
  write('towns.csv', 'town,zip\nÖrebro,07020\nAalen,73430\n');
  browser = await launchChromium();
});

after(async () => {
  await browser?.close();
  rmSync(project, { recursive: true });
});

async function open(t, html, { fromFile } = {}) {
  write('index.html', `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${html}`);
  const { url } = await loopback(t, async ({ path }, response) =>
    (await serveFile([['/', project]], path, response)) ? undefined : '',
  );
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  t.after(() => assert.deepEqual(errors, []));
  await page.goto(fromFile ? pathToFileURL(join(project, 'index.html')).href : url);
  return page;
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

test('a bundled mullion/data-grid loads the CSV reader by itself', async (t) => {
  write('main.js', "import 'mullion/data-grid';");
  await build({
    absWorkingDir: project,
    entryPoints: ['main.js'],
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'out',
  });
  await assertSortsTowns(await open(t, `<script type="module" src="out/main.js"></script>${GRID}`));
});

test('every entry point imports in plain Node, and the store works there', () => {
  const script = `for (const name of ${JSON.stringify(entryPoints)}) await import(name);
    console.log(new (await import('mullion/core')).Store({ data: [{ n: 2 }, { n: 3 }] }).sum('n'));`;
  assert.equal(run(process.execPath, ['--input-type=module', '--eval', script]).trim(), '5');
});

test('a strict TypeScript program checks against the declarations', () => {
  cpSync('test/e2e/consumer', join(project, 'consumer'), { recursive: true });
  const compilerOptions = { strict: true, noEmit: true, module: 'NodeNext', target: 'ES2022', types: [] };
  write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['consumer'] }));
  let output;
  try {
    output = run(process.execPath, [resolve('node_modules/typescript/bin/tsc')]);
  } catch (error) {
    output = error.stdout || error.message;
  }
  assert.equal(output, '');
});

test('publint finds no error', async () => {
  const { messages } = await publint({
    pkgDir: join(project, 'node_modules/mullion'),
    pack: false,
    level: 'error',
  });
  assert.deepEqual(messages, []);
});

test('the grid with Store and Lit is at most 50 KB, and core is tree-shakable', async () => {
  const grid = await eagerSize("export * from 'mullion/data-grid'; export { Store } from 'mullion/core';");
  assert.ok(grid <= 50_000, `The grid takes ${grid} bytes.`);
  const keyMap = await eagerSize("export { KeyMap } from 'mullion/core';");
  assert.ok(keyMap <= 2000, `KeyMap takes ${keyMap} bytes.`);
});
