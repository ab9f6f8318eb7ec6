// The package as a user gets it: packed, and installed in an empty project outside the checkout.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { after, before } from 'node:test';
import { pathToFileURL } from 'node:url';
import { serveFile } from '../../demo/server/static-files.mjs';
import { launchChromium } from '../../scripts/chromium.mjs';
import { loopback } from './loopback.js';
import { strain, strainedPage } from './strain.mjs';

/** The project's other dependencies are the checkout's copies, so that they need no download. */
const BORROWED = [
  'react',
  'react-dom',
  '@types/react',
  '@types/react-dom',
  'vue',
  '@vue',
  '@vitejs/plugin-vue',
];

export const project = mkdtempSync(join(tmpdir(), 'mullion-'));
export const run = (command, args, options) =>
  execFileSync(command, args, { cwd: project, encoding: 'utf8', ...options });
export const write = (name, text) => writeFileSync(join(project, name), text);
let browser;

before(async () => {
  // Packing a copy keeps `prepare` from rebuilding dist/ under the other tests.
  const source = join(project, 'source');
  const { scripts, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  assert.ok(scripts.prepare, 'An install from git needs a prepare script.');
  for (const name of [...manifest.files, 'LICENSE', 'README.md'].filter(existsSync))
    cpSync(name, join(source, name), { recursive: true });
  write('source/package.json', JSON.stringify(manifest));
  run('npm', ['pack', '--silent', '--pack-destination', project], { cwd: source });
  rmSync(source, { recursive: true });
  write('package.json', '{ "type": "module" }');
  run('npm', ['install', '--silent', '--prefer-offline', '--no-audit', `./mullion-${manifest.version}.tgz`]);
  for (const name of BORROWED) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link, 'junction');
  }
  cpSync('test/e2e/consumer', join(project, 'consumer'), { recursive: true });
  cpSync('test/e2e/frameworks/apps', join(project, 'apps'), { recursive: true });
  write('towns.csv', 'town,zip\nÖrebro,07020\nAalen,73430\n');
  browser = await launchChromium({ slowMo: strain.inputMs });
});

after(async () => {
  await browser?.close();
  rmSync(project, { recursive: true });
});

/** A page that is closed when the test `t` ends. */
export async function blankPage(t) {
  const page = await strainedPage(browser);
  t.after(() => page.close());
  return page;
}

/** Opens a page of the project. An exception in it fails the test, and with `isQuiet` so does a warning. */
export async function openPage(t, path, { fromFile, isQuiet } = {}) {
  // The page closes before its server does, as it may still be fetching code on demand.
  const page = await blankPage(t);
  const { url } = await loopback(t, async (request, response) =>
    (await serveFile([['/', project]], request.path, response)) ? undefined : '',
  );
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on(
    'console',
    (message) =>
      isQuiet &&
      /error|warning/.test(message.type()) &&
      !message.text().startsWith('Lit is in dev mode') &&
      errors.push(message.text()),
  );
  t.after(() => assert.deepEqual(errors, []));
  await page.goto(fromFile ? pathToFileURL(join(project, path)).href : url + path);
  return page;
}

/** What a compiler from the checkout, in strict mode, has to say about the project. */
export function typeErrors(compiler, { compilerOptions, include }) {
  const strict = { strict: true, noEmit: true, target: 'ES2022', types: [] };
  write('tsconfig.json', JSON.stringify({ compilerOptions: { ...strict, ...compilerOptions }, include }));
  try {
    return run(process.execPath, [resolve('node_modules', compiler)]);
  } catch (error) {
    return error.stdout || error.message;
  }
}
