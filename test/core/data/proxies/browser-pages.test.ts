// What needs several real pages, or a script from a server.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { build } from 'esbuild';
import { launchChromium } from '../../../../scripts/chromium.mjs';
import { gate, loopback } from '../../../support/loopback.js';

let browser, script;
before(async () => {
  const bundling = build({
    entryPoints: ['core/index.ts'],
    bundle: true,
    globalName: 'Mullion',
    write: false,
  });
  [browser, script] = await Promise.all([
    launchChromium(),
    bundling.then(({ outputFiles }) => outputFiles[0].text),
  ]);
});
after(() => browser.close());

async function openPages(t, count, handle) {
  const server = await loopback(t, (request, response) => {
    response.setHeader(
      'Content-Type',
      `${request.path === '/' ? 'text/html' : 'text/javascript'}; charset=utf-8`,
    );
    if (request.path === '/') return '<link rel="icon" href="data:,"><script src="/core.js"></script>';
    return request.path === '/core.js' ? script : handle(request, response);
  });
  const context = await browser.newContext();
  t.after(() => context.close());
  const pages = await Promise.all(Array.from({ length: count }, () => context.newPage()));
  await Promise.all(pages.map((page) => page.goto(server.url)));
  return { ...server, pages };
}

test('two tabs that write to one localStorage proxy at once keep each other’s records', async (t) => {
  const { pages } = await openPages(t, 2);
  const open = `new Mullion.Store({ fields: ['id', 'name'], proxy: { type: 'localstorage', id: 'pets' } })`;
  const write = (tab) => `(async () => {
    const store = ${open};
    for (let n = 0; n < 100; n++) await (store.add({ name: '${tab}-' + n }), store.sync());
    return [...store].map(({ data }) => data);
  })()`;
  const written = await Promise.all(pages.map((page, tab) => page.evaluate(write(tab))));
  const expected = written.flat().sort((a, b) => a.id - b.id);
  for (const page of pages) {
    assert.deepEqual(
      await page.evaluate(
        `(async (store) => (await store.load(), [...store].map(({ data }) => data)))(${open})`,
      ),
      expected,
    );
  }
});

test('jsonp reads and writes by GET, and leaves nothing behind', async (t) => {
  const {
    pages: [page],
    requests,
  } = await openPages(
    t,
    1,
    ({ query }) =>
      `${query.cb}(${query.records ? '{data: [{id: 8}, {id: 9}]}' : '{total: 26, data: [{id: 7}]}'});`,
  );
  const outcome = await page.evaluate(`(async () => {
    const store = new Mullion.Store({ fields: ['id', 'name'], pageSize: 25, proxy: { type: 'jsonp', url: '/pets', callbackKey: 'cb' } });
    await store.load();
    store.add([{ name: 'Ada' }, { name: 'Bo' }]);
    await store.sync();
    return [[...store].map(({ id }) => id), store.total, document.scripts.length];
  })()`);
  assert.deepEqual(outcome, [[7, 8, 9], 28, 1]);
  await page.waitForFunction(`!Object.keys(window).some((key) => key.startsWith('mullionJsonp'))`);
  const [read, write] = requests.filter(({ path }) => path === '/pets');
  assert.match(String(read.search), /^page=1&start=0&limit=25&cb=\w+$/);
  assert.deepEqual(
    [write.method, ...write.search.getAll('records')],
    ['GET', '{"name":"Ada"}', '{"name":"Bo"}'],
  );
});

test('jsonp names each way to fail, and a late reply does no harm', async (t) => {
  const late = gate();
  const {
    pages: [page],
  } = await openPages(t, 1, async ({ path, query }, response) => {
    if (path === '/slow') return late.opened.then(() => `${query.callback}([]); window.ran = true;`);
    response.statusCode = path === '/missing' ? 404 : 200;
    return '';
  });
  const kinds =
    await page.evaluate(`Promise.all([{ url: '/missing' }, { url: '/silent' }, { url: '/slow', timeout: 20 }].map(
    (proxy) => new Mullion.Store({ proxy: { type: 'jsonp', ...proxy } }).load().catch(({ kind }) => kind)))`);
  assert.deepEqual(kinds, ['network', 'parse', 'timeout']);
  late.open();
  await page.waitForFunction('window.ran');
});

test('withCredentials sends cookies to another origin', async (t) => {
  const {
    pages: [page],
    url,
  } = await openPages(t, 1);
  const other = await loopback(t, ({ headers }, response) => {
    response
      .setHeader('Access-Control-Allow-Origin', url)
      .setHeader('Access-Control-Allow-Credentials', 'true');
    return headers.cookie ?? 'none';
  });
  const texts = await page.evaluate(`document.cookie = 'a=1'; Promise.all([false, true].map(
    async (withCredentials) => (await new Mullion.Connection({ withCredentials }).request('${other.url}')).text))`);
  assert.deepEqual(texts, ['none', 'a=1']);
});

test('in a browser, a redirected create is saved only if the reply shows it', async (t) => {
  const { pages } = await openPages(t, 1, ({ method, path, json }, response) => {
    const [, status, name, id] = path.split('/');
    if (id === undefined)
      return void response
        .writeHead(Number(status), { Location: `${path}/${status === '303' ? 42 : ''}` })
        .end();
    if (method === 'GET') return id ? { id: 42, name: 'Ada' } : [{ id: 1, name: 'Rex' }];
    return name === 'bare' ? { id: 42 } : { ...json, id: 42 };
  });
  const create = async ([url, byXhr]) => {
    // With `onProgress` a request goes by XMLHttpRequest.
    const connection = new Mullion.Connection(byXhr ? { onProgress() {} } : {});
    const store = new Mullion.Store({ fields: ['id', 'name'], proxy: { type: 'rest', url, connection } });
    const [ada] = store.add({ name: 'Ada' });
    await store.sync().catch(() => {});
    return ada.phantom ? ada.error.kind : ada.id;
  };
  const urls = ['/301/pets', '/302/pets', '/303/pets', '/307/pets', '/308/bare'];
  for (const byXhr of [false, true]) {
    const outcomes = await Promise.all(urls.map((url) => pages[0].evaluate(create, [url, byXhr])));
    assert.deepEqual(outcomes, ['parse', 'parse', 42, 42, 42]);
  }
});

test('useLocalStorage keeps a cachedrest reply for the next visit', async (t) => {
  const { pages, requests } = await openPages(t, 1, () => [{ id: 1 }]);
  const count = async () => {
    const store = new Mullion.Store({ proxy: { type: 'cachedrest', url: '/pets', useLocalStorage: true } });
    await store.load();
    return store.count;
  };
  await pages[0].evaluate(count);
  await pages[0].reload();
  assert.deepEqual(
    [await pages[0].evaluate(count), requests.filter(({ path }) => path === '/pets').length],
    [1, 1],
  );
});

test('with a dialect, web storage holds dates as local time', async (t) => {
  const { pages } = await openPages(t, 1);
  const [stored, isSame] = await pages[0].evaluate(async () => {
    const config = {
      fields: ['id', { name: 'seen', type: 'date' }],
      proxy: { type: 'localstorage', id: 'pets', dialect: 'ext4' },
    };
    const [writer, reader] = [new Mullion.Store(config), new Mullion.Store(config)];
    const seen = new Date(2024, 2, 5, 14, 7, 9);
    writer.add({ seen });
    await writer.sync();
    await reader.load();
    return [localStorage.getItem('pets-1'), +reader.getAt(0).get('seen') === +seen];
  });
  assert.deepEqual([stored, isSame], ['{"seen":"2024-03-05T14:07:09"}', true]);
});
