// Runs every check. With arguments, only the tests whose paths contain one of them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { delimiter, resolve } from 'node:path';
import { chosenBrowsers } from './browsers.mjs';
import { findChromium } from './chromium.mjs';
import './gather-texts.mjs';
import { testFiles } from './test-files.mjs';

const filters = process.argv.slice(2);
const { node, browser } = testFiles(filters);
const env = {
  ...process.env,
  PATH: resolve('node_modules/.bin') + delimiter + process.env.PATH,
  TEST_FILTERS: JSON.stringify(filters),
};

function stop(message) {
  console.error(message);
  process.exit(1);
}

/** Resolves to whether the command passed. */
async function run(command, ...args) {
  const name = [command, ...args.filter((arg) => !arg.endsWith('.test.ts'))].join(' ');
  const start = Date.now();
  console.log(`> ${name}`);
  const child = spawn(command, args, { stdio: 'inherit', env, shell: process.platform === 'win32' });
  const [status] = await once(child, 'exit');
  console.log(
    `${status === 0 ? 'Passed' : 'Failed'} in ${Math.round((Date.now() - start) / 1000)} s: ${name}`,
  );
  return status === 0;
}

/** Waits for commands that run side by side, and stops if one has failed. */
async function stage(...runs) {
  if ((await Promise.all(runs)).includes(false)) process.exit(1);
}

if (node.length + browser.length === 0) stop(`No test file has ${filters.join(' or ')} in its path.`);
try {
  // A browser that is missing is reported now, and not after minutes of other checks.
  if (node.length > 0) findChromium();
  if (browser.length > 0) chosenBrowsers(env.BROWSERS);
} catch (error) {
  stop(error.message);
}

if (filters.length === 0)
  await stage(
    run('prettier', '--check', '--log-level=warn', '.'),
    run('eslint', '--max-warnings=0', '.'),
    run('depcruise', 'core', 'components'),
  );
// The build runs tsc, strict, on the source.
if (node.some((file) => file.startsWith('test/e2e/'))) await stage(run('node', 'scripts/build.mjs'));
if (node.length > 0) {
  // Node's default leaves one core idle, which is half of a small machine.
  const concurrency = `--test-concurrency=${availableParallelism()}`;
  await stage(run('node', '--import=tsx', '--test', concurrency, '--test-reporter=spec', ...node));
}
if (browser.length > 0) await stage(run('web-test-runner'));
