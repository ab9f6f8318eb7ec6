// Runs every check. With arguments, only the tests whose paths contain one of them.
import { spawnSync } from 'node:child_process';
import { delimiter, resolve } from 'node:path';
import { chosenBrowsers } from './browsers.mjs';
import { findChromium } from './chromium.mjs';
import { testFiles } from './test-files.mjs';

const filters = process.argv.slice(2);
const { node, browser } = testFiles(filters);
const env = { ...process.env, PATH: resolve('node_modules/.bin') + delimiter + process.env.PATH };
env.TEST_FILTERS = JSON.stringify(filters);

function stop(message) {
  console.error(message);
  process.exit(1);
}

function run(command, ...args) {
  console.log(`\n> ${command} ${args.filter((arg) => !arg.endsWith('.test.ts')).join(' ')}`);
  const { status } = spawnSync(command, args, { stdio: 'inherit', env, shell: process.platform === 'win32' });
  if (status !== 0) stop(`${command} failed.`);
}

if (node.length + browser.length === 0) stop(`No test file has ${filters.join(' or ')} in its path.`);
try {
  if (filters.length > 0) env.BROWSERS ??= 'chromium';
  // A browser that is missing is reported now, and not after the Node tests.
  if (node.length > 0) findChromium();
  if (browser.length > 0) chosenBrowsers(env.BROWSERS);
} catch (error) {
  stop(error.message);
}

if (filters.length === 0) {
  run('prettier', '--check', '--log-level=warn', '.');
  run('eslint', '--max-warnings=0', '.');
}
// The build runs tsc, strict, on the source.
if (node.some((file) => file.startsWith('test/e2e/'))) run('node', 'scripts/build.mjs');
if (node.length > 0) run('node', '--import=tsx', '--test', '--test-reporter=spec', ...node);
if (browser.length > 0) run('web-test-runner');
