// Runs every check. With arguments, only the tests whose paths contain one of them.
import { spawnSync } from 'node:child_process';
import { delimiter, resolve } from 'node:path';
import { findChromium } from './chromium.mjs';
import { testFiles } from './test-files.mjs';

const filters = process.argv.slice(2);
const { node, browser } = testFiles(filters);
const env = { ...process.env, PATH: resolve('node_modules/.bin') + delimiter + process.env.PATH };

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
  env.CHROME_PATH = findChromium();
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
if (browser.length > 0) run('web-test-runner', ...browser);
