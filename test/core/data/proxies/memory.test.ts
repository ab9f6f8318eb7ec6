import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineModel, Store } from '../../../../core/index.js';

const frozen = (rows) => Object.freeze(rows.map(Object.freeze));
const pets = frozen(['Rex', 'Ada', 'Bo', 'Cy', 'Max'].map((name, index) => ({ id: index + 1, name })));
const names = (store) => [...store].map((record) => record.get('name')).join();

test('pages, sorts and filters as a server would', async () => {
  const store = new Store({ data: pets, proxy: 'memory', pageSize: 2, remoteSort: true, remoteFilter: true });
  await store.sort('name');
  await store.loadPage(2);
  assert.deepEqual([names(store), store.total], ['Cy,Max', 5]);
  await store.filter({ property: 'name', operator: 'like', value: 'x' });
  assert.deepEqual([names(store), store.total], ['Max,Rex', 2]);
});

test('serves a buffered store', async () => {
  const data = Array.from({ length: 5000 }, (_, id) => ({ id }));
  const store = new Store({
    data,
    proxy: 'memory',
    buffered: true,
    sorters: { property: 'id', direction: 'DESC' },
  });
  await store.loadRange(4000, 4150);
  assert.deepEqual([store.count, store.getAt(4150).id], [5000, 849]);
});

test('keeps writes for later loads, and never gives an id twice', async () => {
  const store = new Store({ data: pets, proxy: 'memory' });
  store.getById(1).set('name', 'Rey');
  store.remove(store.getById(5));
  await store.sync();
  const [eve, twin] = store.add([{ name: 'Eve' }, { id: 2, name: 'Twin' }]);
  await assert.rejects(store.sync(), /already a record with the id 2/);
  store.remove(twin);
  await store.load();
  assert.deepEqual([names(store), eve.id], ['Rey,Ada,Bo,Cy,Eve', 6]);
  store.proxy.data = [{ id: 1, name: 'New' }];
  await store.load();
  assert.equal(names(store), 'New');
});

test('writes rows that have no id', async () => {
  const store = new Store({ data: frozen([{ name: 'A' }, { name: 'B' }]), proxy: 'memory' });
  for (const name of ['C', 'D']) {
    store.getAt(1).set('name', name);
    await store.sync();
  }
  store.remove(store.getAt(0));
  await store.sync();
  await store.load();
  assert.equal(names(store), 'D');
});

test('reads its data with the reader, and loads one record', async () => {
  const Pet = defineModel('Pet', { proxy: { type: 'memory', data: { pets }, reader: { root: 'pets' } } });
  assert.equal((await Pet.load('3')).get('name'), 'Bo');
  await assert.rejects(Pet.load(9), { kind: 'not-found' });
});

test('the proxies that need a browser say so', async () => {
  await assert.rejects(new Store({ proxy: { type: 'jsonp', url: '/' } }).load(), /needs a page/);
  await assert.rejects(new Store({ proxy: 'localstorage' }).load(), /needs an id/);
});

test("sorts by the store's locale", async () => {
  const data = ['ä', 'z', 'b'].map((name) => ({ name }));
  for (const [locale, expected] of [
    ['sv', 'b,z,ä'],
    ['de', 'ä,b,z'],
  ]) {
    const store = new Store({ data, proxy: 'memory', remoteSort: true, locale });
    await store.sort('name');
    assert.equal(names(store), expected);
  }
});
