// The React and Vue apps in apps/, built by Vite against the installed package.
import assert from 'node:assert/strict';
import { join, resolve } from 'node:path';
import { openPage, project, run } from '../../support/installed-package.js';

let isBuilt = false;

export async function openApp(t, name) {
  // StrictMode and the frameworks' warnings are only in their development builds.
  const options = { cwd: join(project, 'apps'), env: { ...process.env, NODE_ENV: 'development' } };
  if (!isBuilt)
    run(process.execPath, [resolve('node_modules/vite/bin/vite.js'), 'build', '--logLevel=error'], options);
  isBuilt = true;
  return openPage(t, `/apps/dist/${name}/`, { isQuiet: true });
}

/** Waits until `read` gives `expected`. */
async function settlesOn(page, read, expected) {
  const deadline = Date.now() + 20_000;
  while (JSON.stringify(await read()) !== JSON.stringify(expected) && Date.now() < deadline)
    await page.evaluate('new Promise(requestAnimationFrame)');
  assert.deepEqual(await read(), expected);
}

export const cellsOf = (grid, texts) =>
  settlesOn(grid.page(), () => grid.getByRole('gridcell').allTextContents(), texts);

export const showsText = (page, selector, text) =>
  settlesOn(page, () => page.locator(selector).textContent(), text);
