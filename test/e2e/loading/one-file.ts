// The one-file builds hold trimmed copies of their dependencies.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { awaited } from '../../support/until.js';
import { site } from './site.js';

const GLOBAL = '<script src="/lib/mullion.global.js"></script>';

test('one file: loose JSON may have keys in any script', async (t) => {
  const { page, open } = await site(t, GLOBAL);
  await open();
  await page.waitForLoadState();
  const row = await page.evaluate(`(async () => {
    const store = new Mullion.Store();
    await store.loadFile(new File(["[{größe: 1, 名前: 'Bo', नाम٣: 0x10,}]"], 'rows.json'));
    return ['größe', '名前', 'नाम٣'].map((name) => store.getAt(0).get(name));
  })()`);
  assert.deepEqual(row, [1, 'Bo', 16]);
});

test('one file: the mouse reorders the children of a panel', async (t) => {
  const html = '<mu-panel dd-group="cards"><p>One</p><p>Two</p><p>Three</p></mu-panel>';
  const { page, open, errors } = await site(t, GLOBAL + html);
  await open();
  await page.waitForLoadState();
  await page.evaluate('new Promise(requestIdleCallback)');
  const [from, to] = await Promise.all(['One', 'Three'].map((text) => page.getByText(text).boundingBox()));
  await page.mouse.move(from.x + 10, from.y + 5);
  await page.mouse.down();
  await page.mouse.move(to.x + 10, to.y + to.height - 1, { steps: 20 });
  await page.mouse.up();
  const order = ['Two', 'Three', 'One'];
  assert.deepEqual(await awaited(() => page.locator('mu-panel > p').allTextContents(), order), order);
  assert.deepEqual(errors, []);
});
