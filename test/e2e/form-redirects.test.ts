// A form's submit to a real server that redirects it.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { build } from 'esbuild';
import { launchChromium } from '../../scripts/chromium.mjs';
import { loopback } from '../support/loopback.js';

const PAGE = `<link rel="icon" href="data:,"><script src="/forms.js"></script>
  <mu-form-panel id="form" url="/pets"><input name="name"></mu-form-panel>`;

let browser, script;
before(async () => {
  const bundling = build({ entryPoints: ['components/form-panel/index.ts'], bundle: true, write: false });
  [browser, script] = await Promise.all([
    launchChromium(),
    bundling.then(({ outputFiles }) => outputFiles[0].text),
  ]);
});
after(() => browser.close());

/** Submits "Ada" to a server that redirects it, and answers there with `finalStatus`. */
async function submitted(t, status, location, finalStatus = 200) {
  const server = await loopback(t, ({ path }, response) => {
    if (path === '/pets') return void response.writeHead(status, { location }).end();
    if (path === location) return void response.writeHead(finalStatus).end('{"id":7,"name":"Rex"}');
    response.setHeader('Content-Type', `${path === '/' ? 'text/html' : 'text/javascript'}; charset=utf-8`);
    return path === '/' ? PAGE : script;
  });
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.goto(server.url);
  await page.getByRole('textbox').fill('Ada');
  return page.evaluate(`form.submit().then(() => 'saved', ({ type }) => type).then((outcome) =>
    [outcome, form.values.name, form.dirty, form.shadowRoot.querySelector('[part=error]').textContent.trim()])`);
}

for (const [status, location] of [
  [301, '/pets/'],
  [302, '/sign-in'],
  [303, '/pets/sign_in'],
]) {
  test(`a submit that a ${status} turns into a GET of ${location} fails, and keeps the edit`, async (t) => {
    const expected = ['server', 'Ada', true, 'The server did not confirm the change.'];
    assert.deepEqual(await submitted(t, status, location), expected);
  });
}

test('a submit succeeds if it leads to the new record, or is sent on and answered 201', async (t) => {
  assert.deepEqual(await submitted(t, 303, '/pets/7'), ['saved', 'Rex', false, '']);
  assert.deepEqual(await submitted(t, 307, '/pets/', 201), ['saved', 'Rex', false, '']);
});
