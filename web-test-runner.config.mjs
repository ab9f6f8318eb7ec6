import { chromeLauncher } from '@web/test-runner';
import { chosenBrowsers } from './scripts/browsers.mjs';
import { testFiles } from './scripts/test-files.mjs';
import { bundledTests } from './test/support/runner-bundles.mjs';
import { devtoolsCommand, inputCommand } from './test/support/runner-input.mjs';
import { numberedRows, scriptedReplies } from './test/support/runner-plugins.mjs';
import { lateNetwork, strain, strainedPages } from './test/support/strain.mjs';

const { browser: files } = testFiles(JSON.parse(process.env.TEST_FILTERS ?? '[]'));

/**
 * A page that goes straight from one test file to the next. Puppeteer's `goto` waits for a load, which the
 * tests can outrun, and in Firefox it then times out. The runner hears from the page itself when it starts.
 */
async function createPage({ context }) {
  const page = await context.newPage();
  page.goto = async (url) => {
    if (url !== 'about:blank') await page.evaluate(`void setTimeout(() => location.replace('${url}'))`);
  };
  return page;
}

const isForChromium = (file) => file.endsWith('.chromium.test.ts');

function group(name, browser, members) {
  const extraPrefsFirefox = { ...browser.launchOptions.extraPrefsFirefox, ...strain.firefoxPrefs };
  const launchOptions = { ...browser.launchOptions, extraPrefsFirefox };
  const launcher = chromeLauncher({ launchOptions, createPage });
  return { name, files: members, browsers: [Object.assign(launcher, { name })] };
}

// Chromium's own files get a second instance: they take long, and count what is in the process's memory.
const groups = chosenBrowsers(process.env.BROWSERS)
  .flatMap((browser) => [
    group(
      browser.name,
      browser,
      files.filter((file) => !isForChromium(file)),
    ),
    group(`${browser.name} only`, browser, browser.name === 'Chromium' ? files.filter(isForChromium) : []),
  ])
  .filter((each) => each.files.length > 0);

if (groups.length === 0) throw new Error('These test files run only in Chromium, which BROWSERS leaves out.');

export default {
  groups,
  hostname: '127.0.0.1',
  // The browsers run side by side. In each, the keys, the mouse and the focus belong to one page at a time.
  concurrentBrowsers: groups.length,
  concurrency: 1,
  // These limits are there to end a hang. No test is timed, and a busy machine must not reach them.
  testFramework: { config: { timeout: 300_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 900_000,
  middleware: [(_, next) => lateNetwork().then(next), scriptedReplies(), numberedRows()],
  plugins: [bundledTests(files), inputCommand(), devtoolsCommand(), strainedPages()],
};
