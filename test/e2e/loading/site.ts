// A static site on the installed package, under the strict policy, with a small REST resource.
import { join } from 'node:path';
import { serveFile } from '../../../demo/server/static-files.mjs';
import { blankPage, project } from '../../support/installed-package.js';
import { loopback } from '../../support/loopback.js';

export const dist = join(project, 'node_modules/mullion/dist');
export const POLICY = "default-src 'self'; img-src 'self' data:";
export const AUTOLOAD = '<script type="module" src="/lib/autoload.js"></script>';
export const CSV_GRID = '<mu-data-grid src="/towns.csv"></mu-data-grid>';
export const USERS = '<mu-store id="users" type="rest" url="/users" auto-sync></mu-store>';

/**
 * Serves `html` at `/`, `script` at `/page.js`, dist/ at `/lib/`, and the project. `errors` has the messages of
 * the page's exceptions and of what its policy refuses.
 */
export async function site(t, html, { script = '', policy = POLICY } = {}) {
  const page = await blankPage(t);
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()),
  );
  const mounts = [
    ['/lib/', dist],
    ['/', project],
  ];
  const { url, requests } = await loopback(t, async ({ path, json }, response) => {
    response.setHeader('Content-Security-Policy', policy);
    if (path.startsWith('/users')) return json ?? [{ id: 1, name: 'Ada', age: 36 }];
    if (path === '/' || path === '/page.js') {
      response.setHeader('Content-Type', path === '/' ? 'text/html' : 'text/javascript');
      return path === '/'
        ? `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${html}`
        : script;
    }
    if (await serveFile(mounts, path, response)) return undefined;
    response.statusCode = 404;
    return '';
  });
  const open = (path = '/') => page.goto(url + path, { waitUntil: 'commit' });
  return { page, open, requests, errors };
}
