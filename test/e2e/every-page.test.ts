import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { assertAccessible, useDemo } from '../support/demo.js';

const open = useDemo();

for (const file of readdirSync('demo/pages').filter((name) => name.endsWith('.html'))) {
  // The browser logs each violation of the policy as an error, and `open` fails the test on any.
  test(`${file} runs under the Content Security Policy, without errors, and is accessible`, async (t) => {
    const page = await open(t, file, { reducedMotion: 'reduce' });
    const reply = await page.request.get(page.url());
    assert.equal(reply.headers()['content-security-policy'], "default-src 'self'; img-src 'self' data:");
    await page.waitForLoadState('networkidle');
    await page.locator(':not(:defined), [aria-busy="true"]').first().waitFor({ state: 'detached' });
    await assertAccessible(page);
  });
}
