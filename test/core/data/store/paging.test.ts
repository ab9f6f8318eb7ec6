import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Store } from '../../../../core/index.js';
import { everyRow } from '../../../../core/data/store/every-row.js';
import { loopback } from '../../../support/loopback.js';

const numbered = (count) => Array.from({ length: count }, (_, at) => ({ id: at + 1, name: `N${at + 1}` }));
const idsIn = (store) => [...store].map(({ id }) => id);
const next = (store, name) => new Promise((resolve) => store.on(name, resolve, { once: true }));

/** `style` is `number` for pages of its own size and 404 past the end, or `offset` for a cap on the limit. */
async function pagedServer(t, rows, size, style = 'number', before = () => {}) {
  return loopback(t, ({ method, path, query }, response) => {
    if (method === 'DELETE') {
      rows.splice(
        rows.findIndex(({ id }) => id === Number(path.slice(1))),
        1,
      );
      return {};
    }
    before(query);
    const start = style === 'number' ? (query.page - 1) * size : Number(query.start);
    const length = style === 'number' ? size : Math.min(size, query.limit);
    if (style === 'number' && start > 0 && start >= rows.length) response.statusCode = 404;
    return { total: rows.length, data: rows.slice(start, start + length) };
  });
}

async function readAll(store) {
  const found = [];
  for await (const [table, slots] of everyRow(store.collection, store.proxy, store.loader.loaded, () => {}))
    for (const slot of slots) found.push(table.cellAt(slot, table.schema.field('name')));
  return found;
}

for (const style of ['number', 'offset']) {
  test(`the page size of a server that goes by ${style} is adopted, whichever page comes first`, async (t) => {
    const { url } = await pagedServer(t, numbered(260), 25, style);
    for (const page of [1, 2]) {
      const store = new Store({ proxy: { url }, pageSize: 100 });
      await store.loadPage(page);
      assert.deepEqual([store.pageSize, store.getAt(0).id, store.count], [25, page * 25 - 24, 25]);
    }
    const buffered = new Store({ proxy: { url }, buffered: true });
    await buffered.loadRange(240, 259);
    assert.deepEqual([buffered.pageSize, buffered.getAt(259).id], [25, 260]);
  });

  test(`a last page that others have emptied leads to the last there is, by ${style}`, async (t) => {
    const rows = numbered(42);
    const store = new Store({ proxy: { url: (await pagedServer(t, rows, 10, style)).url }, pageSize: 10 });
    await store.loadPage(5);
    rows.length = 22;
    await store.reload();
    assert.deepEqual([store.currentPage, idsIn(store), store.pageSize], [3, [21, 22], 10]);
  });
}

test('a page that deletions have emptied gives way to the one before', async (t) => {
  const { url } = await pagedServer(t, numbered(11), 10);
  const store = new Store({ proxy: { type: 'rest', url }, pageSize: 10 });
  await store.loadPage(2);
  store.removeAll();
  await Promise.all([store.sync(), next(store, 'load')]);
  assert.deepEqual([store.currentPage, store.count, store.total], [1, 10, 10]);
});

test('a page that never was there is an error', async (t) => {
  const store = new Store({ proxy: { url: (await pagedServer(t, numbered(11), 10)).url }, pageSize: 10 });
  await store.load();
  await assert.rejects(store.loadPage(9), { status: 404 });
});

test('a load takes its own start and limit, which a reload keeps and a page does not', async (t) => {
  const { url } = await pagedServer(t, numbered(60), 100, 'offset');
  const store = new Store({ proxy: { url }, pageSize: 20 });
  await store.load({ start: 7, limit: 2 });
  await store.reload();
  assert.deepEqual([idsIn(store), store.pageSize], [[8, 9], 20]);
  await store.loadPage(2);
  assert.deepEqual([store.getAt(0).id, store.count], [21, 20]);
  await assert.rejects(store.load({ start: -1 }), /start is a whole number from 0, not -1/);
});

test('a 304 keeps the rows of a buffered store', async (t) => {
  let isFresh = true;
  const { url } = await loopback(t, (_, response) =>
    isFresh ? { total: 50, data: numbered(10) } : void response.writeHead(304).end(),
  );
  const store = new Store({ proxy: { url }, buffered: true, pageSize: 10 });
  await store.load();
  isFresh = false;
  await store.reload();
  assert.deepEqual([store.count, store.getAt(9).id], [50, 10]);
});

test('all pages are read once each, although rows come and go between them', async (t) => {
  const rows = numbered(50);
  const changes = { 3: () => rows.splice(0, 2), 4: () => rows.unshift({ id: 99, name: 'New' }) };
  const { url } = await pagedServer(t, rows, 10, 'number', ({ page }) => {
    changes[page]?.();
    delete changes[page];
  });
  const store = new Store({ proxy: { url }, pageSize: 10 });
  await store.load();
  assert.deepEqual(
    await readAll(store),
    numbered(50).map(({ name }) => name),
  );
});

test('all pages have the unsynced changes, and pass the local filters in the local order', async (t) => {
  const store = new Store({ proxy: { url: (await pagedServer(t, numbered(25), 10)).url }, pageSize: 10 });
  await store.load();
  store.getById(3).set('name', 'N2x');
  store.remove(store.getById(2));
  store.add({ name: 'N2y' });
  await store.loadPage(2);
  store.filter({ property: 'name', operator: 'like', value: 'N2' });
  store.sort('name', 'DESC');
  assert.deepEqual(await readAll(store), ['N2y', 'N2x', 'N25', 'N24', 'N23', 'N22', 'N21', 'N20']);
});

test('a server whose pages repeat rows is not taken to have given them all', async (t) => {
  const { url } = await loopback(t, () => ({ total: 30, data: numbered(10) }));
  const store = new Store({ proxy: { url }, pageSize: 10 });
  await store.load();
  await assert.rejects(readAll(store), /has 30 rows, but its pages held 10 different ones/);
});
