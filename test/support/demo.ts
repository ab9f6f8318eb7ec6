import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { readFileSync } from 'node:fs';
import { after, before } from 'node:test';
import { startDemo } from '../../demo/server/server.mjs';
import { launchChromium } from '../../scripts/chromium.mjs';
import { endAnimations } from './end-animations.js';
import { strain, strainedPage } from './strain.mjs';

const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** A toast would otherwise go by the clock, however far a test has got. */
const LASTING_TOASTS = `customElements.whenDefined('mu-toast').then(({ prototype }) =>
  Object.defineProperty(prototype, 'duration', { get: () => 0, set() {} }))`;

/** Runs the demo and a browser for one test file. A page that logs an error fails its test. */
export function useDemo() {
  let demo, browser;
  before(
    async () =>
      ([demo, browser] = await Promise.all([startDemo(), launchChromium({ slowMo: strain.inputMs })])),
  );
  after(() => Promise.all([browser.close(), demo.close()]));

  return async function open(t, path, { expectedErrors, ...options } = {}) {
    const page = await strainedPage(browser, {
      viewport: { width: 1280, height: 720 },
      locale: 'en-US',
      ...options,
    });
    await page.addInitScript(LASTING_TOASTS);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on(
      'console',
      (message) => ['error', 'warning'].includes(message.type()) && errors.push(message.text()),
    );
    t.after(async () => {
      await page.close();
      assert.deepEqual(
        errors.filter((error) => !expectedErrors?.test(error)),
        [],
      );
    });
    await page.goto(demo.url + path);
    return page;
  };
}

/** Runs axe: every rule or only `rules`, on all but what the selectors in `exclude` match. */
export async function assertAccessible(page, { rules, exclude = ['pre > code'] } = {}) {
  if (!(await page.evaluate('window.axe !== undefined'))) await page.evaluate(axeSource);
  await page.evaluate(endAnimations);
  const violations = await page.evaluate(
    async ({ runOnly, exclude }) => {
      const { violations } = await axe.run(
        { exclude },
        { runOnly, preload: false, resultTypes: ['violations'] },
      );
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
    },
    { runOnly: rules, exclude },
  );
  assert.deepEqual(violations, []);
}
