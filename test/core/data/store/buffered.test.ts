import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Store } from '../../../../core/index.js';
import { loopback } from '../../../support/loopback.js';
import { restServer } from '../../../support/rest-server.js';
import { until } from '../../../support/until.js';

const TOTAL = 10_000_000;

async function huge(t, config) {
  const server = await loopback(t, ({ method, json, query: { start, limit } }) =>
    method === 'GET'
      ? { total: TOTAL, data: Array.from({ length: +limit }, (_, at) => ({ id: +start + at, name: 'Row' })) }
      : json,
  );
  const store = new Store({ proxy: { type: 'rest', url: server.url }, buffered: true, ...config });
  await store.load();
  return { store, server };
}

test('stands for all rows, and keeps a bounded number of pages', async (t) => {
  const { store } = await huge(t, { maxPages: 3 });
  assert.deepEqual([store.count, store.total, store.getAt(5_000_000)], [TOTAL, TOTAL, undefined]);
  for (let start = 1_000_000; start < TOTAL; start += 1_000_000)
    await store.loadRange(start - 10, start + 10);
  assert.deepEqual(
    [store.getAt(9_000_005).id, store.indexOf(store.getById(8_999_999)), store.getAt(0)],
    [9_000_005, 8_999_999, undefined],
  );
  assert.equal(store.collection.table.size, 300);
});

test('keeps an edit whose page has been dropped', async (t) => {
  const { store, server } = await huge(t, { maxPages: 1 });
  const record = store.getAt(5);
  record.set('name', 'Edited');
  await store.loadRange(500, 510);
  await store.loadRange(0, 10);
  assert.deepEqual([store.getAt(5), record.get('name')], [record, 'Edited']);
  await store.loadRange(900, 910);
  await store.sync();
  assert.deepEqual(server.requests.at(-1).json, { id: 5, name: 'Edited' });
});

test('shows new records first and closes up removed ones, then reloads after the sync', async (t) => {
  const rows = Array.from({ length: 30 }, (_, id) => ({ id }));
  const server = await restServer(t, { rows });
  const store = new Store({ proxy: server.proxy('rows'), buffered: true, pageSize: 10 });
  await store.loadRange(0, 19);
  store.remove([store.getAt(1), store.getAt(2)]);
  store.add({});
  assert.deepEqual([store.count, [0, 1, 2, 9].map((index) => store.getAt(index).id)], [29, [null, 0, 3, 10]]);
  await store.sync();
  await store.loadRange(0, 28);
  assert.deepEqual(
    [...store].map(({ id }) => id),
    rows.map(({ id }) => id),
  );
});

test('a range arrives although a reload overtakes its request', async (t) => {
  const { store } = await huge(t);
  const range = store.loadRange(500, 510);
  await Promise.all([range, store.sort('name', 'DESC'), store.reload()]);
  assert.equal(store.getAt(505).id, 505);
});

test('reloads by itself once a sync has shifted the pages', async (t) => {
  const server = await restServer(t, { rows: Array.from({ length: 30 }, (_, id) => ({ id })) });
  const store = new Store({ proxy: server.proxy('rows'), buffered: true, pageSize: 10 });
  await store.load();
  store.remove(store.getAt(0));
  await store.sync();
  await until(() => store.getAt(9)?.id === 10);
  assert.equal(store.count, 29);
});

test('says so if the server does not page or count', async (t) => {
  for (const [length, message] of [
    [3, /asked for 2 rows and got 3/],
    [2, /the reply has no total/],
  ]) {
    const { url } = await loopback(t, () => Array.from({ length }, (_, id) => ({ id })));
    await assert.rejects(new Store({ proxy: { url }, buffered: true, pageSize: 2 }).load(), message);
  }
});
