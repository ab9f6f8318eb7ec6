import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { DEMOS, ELEMENT_PAGES, OVERVIEW } from '../../demo/pages/showcase/catalog.js';
import { assertAccessible, useDemo } from '../support/demo.js';
import { awaited } from '../support/until.js';

const open = useDemo();
const PAGES = [OVERVIEW, ...DEMOS, ...ELEMENT_PAGES];
const OTHER_LOOKS = [
  ['modern', 'dark'],
  ['classic', 'light'],
  ['classic', 'dark'],
  ['ornate', 'light'],
  ['ornate', 'dark'],
];

/** Sets the attributes as the switches do, and waits until the elements have drawn themselves again. */
const setLook = (page, muTheme, scheme) =>
  page.evaluate(
    async (look) => {
      Object.assign(document.documentElement.dataset, look);
      for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
    },
    { muTheme, scheme },
  );

const sidewaysOverflow = (page) =>
  page.$$eval('html, header, main, .stage', (boxes) =>
    boxes
      .filter((box) => box.scrollWidth > box.clientWidth || box.getBoundingClientRect().right > innerWidth)
      .map((box) => box.closest('.example')?.id ?? box.localName),
  );

test('the navigation lists every page and example that there is', () => {
  const listed = PAGES.map(({ href }) => href.split('?')[0].replace('./', 'index.html'));
  const examples = ELEMENT_PAGES.flatMap((page) => page.examples).flatMap(({ id, also = [] }) =>
    ['html', ...also].map((type) => `${id}.${type}`),
  );
  const filesIn = (folder, pattern) => new Set(readdirSync(folder).filter((name) => pattern.test(name)));
  assert.deepEqual(new Set(listed), filesIn('demo/pages', /\.html$/));
  assert.deepEqual(new Set(examples), filesIn('demo/pages/examples', /^\w/));
});

for (const { href, title, examples = [] } of PAGES) {
  // The browser logs each violation of the policy as an error, and `open` fails the test on any.
  test(`${title} runs under the security policy, is accessible in each theme and fits a phone`, async (t) => {
    const page = await open(t, href, { reducedMotion: 'reduce' });
    const reply = await page.request.get(page.url());
    assert.equal(reply.headers()['content-security-policy'], "default-src 'self'; img-src 'self' data:");
    await page.locator('.source pre').first().waitFor({ state: 'attached' });
    await page.waitForLoadState('networkidle');
    await page
      .locator(':not(:defined), [aria-busy="true"]:not([part~=button])')
      .first()
      .waitFor({ state: 'detached' });
    assert.equal(await page.locator('.example').count(), examples.length);
    assert.equal(await page.locator('main [part=error-message]:visible').count(), 0);

    // The frame is the same on every page, and source has the same colours in every theme.
    const isFirst = href === OVERVIEW.href;
    await assertAccessible(page, { exclude: isFirst ? [] : ['pre > code'] });
    for (const look of OTHER_LOOKS) {
      await setLook(page, ...look);
      await assertAccessible(page, {
        rules: ['color-contrast', 'link-in-text-block'],
        exclude: isFirst ? [] : ['.source', '#pages', '#showcase > header'],
      });
    }

    // Ornate, which is still on, has the largest text and frames.
    await page.setViewportSize({ width: 375, height: 667 });
    await page.getByRole('tree', { name: 'Pages' }).waitFor({ state: 'hidden' });
    assert.deepEqual(await awaited(() => sidewaysOverflow(page), []), []);
  });
}
