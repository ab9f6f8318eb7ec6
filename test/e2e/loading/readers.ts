// The readers of binary files load on demand, however the package was loaded.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { openPage, project, run, write } from '../../support/installed-package.js';
import { AUTOLOAD, site } from './site.js';

const MODULE = '<script type="module" src="/lib/mullion.js"></script>';
const GLOBAL = '<script src="/lib/mullion.global.js"></script>';
const FILES = ['rows-zstd.parquet', 'rows-gzip.parquet', 'rows-lz4.arrow'];
const gridOf = (file) => `<mu-data-grid src="/samples/${file}"></mu-data-grid>`;
const GRIDS = FILES.map(gridOf).join('');

const copySamples = () => cpSync('test/fixtures/columnar', join(project, 'samples'), { recursive: true });

async function assertShowsRows(page) {
  for (const index of FILES.keys()) {
    const row = page.locator('mu-data-grid').nth(index).locator('[aria-rowindex="3"]');
    await row.waitFor();
    assert.deepEqual((await row.getByRole('gridcell').allTextContents()).slice(0, 3), [
      '1',
      'Town 1',
      '0.125',
    ]);
  }
}

for (const [how, script] of [
  ['the module', MODULE],
  ['the classic script', GLOBAL],
  ['autoload', AUTOLOAD],
]) {
  test(`${how}: Parquet and Arrow files show under the policy`, async (t) => {
    copySamples();
    const { page, open, errors } = await site(t, script + GRIDS);
    await open();
    await assertShowsRows(page);
    assert.deepEqual(errors, []);
  });
}

for (const [build, script] of [
  ['mullion', MODULE],
  ['mullion.global', GLOBAL],
]) {
  test(`${build}.js: names a reader's file that is missing, and asks for no other`, async (t) => {
    copySamples();
    const { page, open, requests } = await site(t, script + gridOf(FILES[0]));
    await page.route('**/*.parquet.js', (route) => route.fulfill({ status: 404 }));
    await open();
    const message = `This format needs ${build}.parquet.js, which could not be loaded. Put it beside ${build}.js.`;
    await page.getByRole('alert').getByText(message).waitFor();
    assert.deepEqual(
      requests.filter(({ path }) => /(arrow|xlsx)\.js$/.test(path)),
      [],
    );
  });
}

/** What is left of a changed limit and of the class of an error. `Mullion` and `read(name)` are in scope. */
const SHARED_STATE = `(async () => {
  const store = new Mullion.Store();
  const outcomes = [];
  for (const name of ['swelling.parquet', 'swelling.arrow']) {
    const file = new File([await read(name)], name);
    for (const fileSize of [1e7, 1e6]) {
      Mullion.limits.fileSize = fileSize;
      const refusal = (error) => error instanceof Mullion.DataError && error.kind;
      outcomes.push(await store.loadFile(file).then(() => store.count, refusal));
    }
  }
  return outcomes.join();
})()`;

test('the classic script lends its readers its limits and errors, in a page opened as a file', async (t) => {
  write('readers.html', '<!doctype html><script src="node_modules/mullion/dist/mullion.global.js"></script>');
  const page = await openPage(t, '/readers.html', { fromFile: true });
  await page.exposeFunction('bytesOf', (name) => [...readFileSync(`test/fixtures/columnar/${name}`)]);
  await page.evaluate('void (window.read = async (name) => new Uint8Array(await bytesOf(name)))');
  assert.equal(await page.evaluate(SHARED_STATE), '1,limit,1,limit');
});

test('so do the modules and the one-file module, in Node', () => {
  copySamples();
  const script = `import { readFile } from 'node:fs/promises';
    const read = (name) => readFile('samples/' + name);
    for (const entry of ['mullion/core', 'mullion/dist/mullion.js']) {
      const Mullion = await import(entry);
      console.log(await ${SHARED_STATE});
    }`;
  assert.equal(
    run(process.execPath, ['--input-type=module', '--eval', script]),
    '1,limit,1,limit\n'.repeat(2),
  );
});

for (const [index, entry] of ['mullion/data-grid', 'mullion/dist/mullion.js'].entries()) {
  test(`a Vite build of ${entry} takes the readers along`, async (t) => {
    copySamples();
    write('readers.js', `import '${entry}';`);
    const outDir = `readers-${index}`;
    const rollupOptions = { input: join(project, 'readers.js'), output: { entryFileNames: 'main.js' } };
    await build({
      root: project,
      base: `/${outDir}/`,
      configFile: false,
      logLevel: 'error',
      build: { outDir, minify: false, rollupOptions },
    });
    const { page, open, errors } = await site(
      t,
      `<script type="module" src="/${outDir}/main.js"></script>${GRIDS}`,
    );
    await open();
    await assertShowsRows(page);
    assert.deepEqual(errors, []);
  });
}

test('one file: detects an encoding with the file beside it, and warns without', async (t) => {
  const read = `(async () => {
    const [store, warnings] = [new Mullion.Store(), []];
    const bytes = Uint8Array.from('a,b\\n1,\\xcc\\xee\\xf1\\xea\\xe2\\xe0 \\xe3\\xee\\xf0\\xee\\xe4', (each) => each.charCodeAt(0));
    await store.loadFile(new File([bytes], 'a.csv'), { reader: { onWarning: (text) => warnings.push(text) } });
    return [store.getAt(0).get('b'), warnings.length];
  })()`;
  const { page, open } = await site(t, GLOBAL);
  await page.route('**/*.encodings.js', (route) => route.fulfill({ status: 404 }), { times: 1 });
  await open();
  await page.waitForLoadState();
  assert.deepEqual(await page.evaluate(read), ['Ìîñêâà ãîðîä', 1]);
  assert.deepEqual(await page.evaluate(read), ['Москва город', 0]);
});
