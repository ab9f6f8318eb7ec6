// A saved write moves rows between the server's pages.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Store } from '../../../../core/index.js';
import { putOffReloads } from '../../../../core/data/access/edits.js';
import { sourceOf } from '../../../../core/data/access/list-source.js';
import { loopback } from '../../../support/loopback.js';
import { until } from '../../../support/until.js';

const idsIn = (store) => [...store].map(({ id }) => id);
const nextLoad = (store) => new Promise((resolve) => store.on('load', resolve, { once: true }));
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Twelve rows by rank, four a page. The server puts a row that is named "last" there. */
async function ranked(t, config) {
  const rows = Array.from({ length: 12 }, (_, at) => ({ id: at + 1, rank: at + 1, name: '' }));
  const { url, requests } = await loopback(t, ({ method, path, query, json }) => {
    const at = rows.findIndex(({ id }) => id === Number(path.slice(1)));
    if (method === 'DELETE') return rows.splice(at, 1)[0];
    if (method === 'PUT') return Object.assign(rows[at], json, json.name === 'last' && { rank: 99 });
    rows.sort((a, b) => a.rank - b.rank);
    return { total: rows.length, data: rows.slice(Number(query.start)).slice(0, Number(query.limit)) };
  });
  const store = new Store({
    proxy: { type: 'rest', url },
    pageSize: 4,
    remoteSort: true,
    sorters: 'rank',
    ...config,
  });
  t.after(() => store.destroy());
  await store.load();
  const save = (id, values) => {
    store.getById(id).set(values);
    return store.sync();
  };
  return { store, save, reads: () => requests.filter(({ method }) => method === 'GET').length };
}

test('a page is loaded again, once, after saved deletes', async (t) => {
  const { store, reads } = await ranked(t);
  store.remove([store.getById(1), store.getById(2), store.getById(3)]);
  await Promise.all([store.sync(), nextLoad(store)]);
  assert.deepEqual([idsIn(store), store.total, reads()], [[4, 5, 6, 7], 9, 2]);
});

test('a page is loaded again when a save or its reply changes a sorted field, and only then', async (t) => {
  const { store, save, reads } = await ranked(t);
  await save(1, { name: 'plain' });
  await nextTask();
  assert.deepEqual([store.loading, reads()], [false, 1]);
  await Promise.all([save(1, { rank: 50 }), nextLoad(store)]);
  await Promise.all([save(2, { name: 'last' }), nextLoad(store)]);
  assert.deepEqual(idsIn(store), [3, 4, 5, 6]);
});

test('a row that is referred to is kept when a reload finds it on another page', async (t) => {
  const { store, save } = await ranked(t);
  const { key } = store.getById(1);
  sourceOf(store).keepAlive((each) => each === key);
  await Promise.all([save(1, { rank: 5.5 }), nextLoad(store)]);
  assert.ok(sourceOf(store).has(key));
  await store.loadPage(2);
  assert.equal(store.getAt(0).key, key);
});

test('a row that was added under a filter is kept if a reload lacks it, and one that came by it is not', async (t) => {
  let rows = [{ id: 1 }, { id: 2 }];
  const { url } = await loopback(t, ({ method }) => (method === 'POST' ? { id: 3 } : rows));
  const filters = { property: 'id', operator: '<', value: 3 };
  const store = new Store({ proxy: { type: 'rest', url }, remoteFilter: true, filters });
  sourceOf(store).keepAlive(() => true);
  await store.load();
  const deleted = store.getById(2);
  rows = [{ id: 1 }];
  await store.reload();
  const [added] = store.add({});
  await store.sync();
  await store.reload();
  assert.deepEqual(idsIn(store), [1]);
  assert.deepEqual([sourceOf(store).has(deleted.key), sourceOf(store).has(added.key)], [false, true]);
});

test('an editor puts the reload off, even one that has begun', async (t) => {
  const { store, save } = await ranked(t);
  const record = store.getById(1);
  let release = putOffReloads(store, () => record);
  await save(1, { rank: 50 });
  await nextTask();
  assert.equal(store.loading, false);
  release();
  await nextTask();
  assert.equal(store.loading, true);
  release = putOffReloads(store, () => record);
  assert.deepEqual([store.loading, idsIn(store)], [false, [1, 2, 3, 4]]);
  release();
  await nextLoad(store);
  assert.deepEqual(idsIn(store), [2, 3, 4, 5]);
});

test('a buffered store never mixes pages from before and after a move', async (t) => {
  const { store, save } = await ranked(t, { buffered: true });
  const source = sourceOf(store);
  const edited = store.getById(3);
  putOffReloads(store, () => edited);
  await save(1, { rank: 50 });
  await source.hold([0, 3]);
  assert.deepEqual(idsIn(store), [1, 2, 3, 4]);
  source.want(0, 7);
  await until(() => store.getAt(7));
  assert.deepEqual(idsIn(store), [2, 3, 4, 5, 6, 7, 8, 9]);

  const saving = save(2, { rank: 60 });
  await until(() => store.getById(2).$state.request || !store.getById(2).dirty);
  await source.hold(Array(12).keys());
  await saving;
  assert.deepEqual(idsIn(store), [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 1, 2]);
});

test("a buffered store's reload brings the page of an open editor, wherever the view is", async (t) => {
  const { store, save } = await ranked(t, { buffered: true, maxPages: 1 });
  const edited = store.getById(3);
  putOffReloads(store, () => edited);
  await save(1, { rank: 50 });
  sourceOf(store).want(8, 11);
  await until(() => store.getAt(11));
  assert.deepEqual([store.getAt(11).id, store.indexOf(edited)], [1, 1]);
});

test('a reload that beforeload refuses ends the wait for rows', async (t) => {
  const { store, save } = await ranked(t, { buffered: true });
  store.on('beforeload', () => false);
  await save(1, { rank: 50 });
  await assert.rejects(store.loadRange(4, 7), { kind: 'abort' });
});

test('a page is loaded again after a saved edit to a field that only a tree of filters names', async (t) => {
  const { store, save, reads } = await ranked(t, { remoteFilter: true });
  store.proxy.capabilities = { filterTrees: true };
  const filtered = nextLoad(store);
  store.filter({ or: [{ not: { property: 'name', value: 'x' } }] });
  await filtered;
  const before = reads();
  const reloaded = nextLoad(store);
  await save(1, { name: 'x' });
  await reloaded;
  assert.equal(reads(), before + 1);
});
