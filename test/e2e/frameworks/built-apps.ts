// The React and Vue apps in apps/, built by Vite against the installed package.
import assert from 'node:assert/strict';
import { join, resolve } from 'node:path';
import { openPage, project, run } from '../../support/installed-package.js';
import { awaited } from '../../support/until.js';

let isBuilt = false;

export async function openApp(t, name) {
  // StrictMode and the frameworks' warnings are only in their development builds.
  const options = { cwd: join(project, 'apps'), env: { ...process.env, NODE_ENV: 'development' } };
  if (!isBuilt)
    run(process.execPath, [resolve('node_modules/vite/bin/vite.js'), 'build', '--logLevel=error'], options);
  isBuilt = true;
  return openPage(t, `/apps/dist/${name}/`, { isQuiet: true });
}

const settlesOn = async (read, expected) => assert.deepEqual(await awaited(read, expected, 20_000), expected);

export const cellsOf = (grid, texts) => settlesOn(() => grid.getByRole('gridcell').allTextContents(), texts);

export const showsText = (page, selector, text) =>
  settlesOn(() => page.locator(selector).textContent(), text);
