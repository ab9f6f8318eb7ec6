import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineModel, getStore, registerStore, Store, unregisterStore } from '../../../../core/index.js';
import { loopback } from '../../../support/loopback.js';

test('a store loads and syncs through a proxy that is set later', async (t) => {
  const { url, requests } = await loopback(t, ({ method }) =>
    method === 'GET' ? [{ code: 'a', n: 1 }] : {},
  );
  const store = new Store({ fields: ['code', 'n'] });
  store.proxy = { type: 'rest', url: `${url}/old`, dialect: 'ext5', reader: { idProperty: 'code' } };
  await store.load();
  assert.equal(requests[0].query.limit, '25');
  store.getById('a').set('n', 2);
  store.proxy = { type: 'rest', url: `${url}/new` };
  await store.sync();
  assert.deepEqual([requests[1].method, requests[1].path, store.pageSize], ['PUT', '/new/a', 0]);
});

test("a reader's idProperty serves a store or a model that names none", async () => {
  const proxy = { type: 'memory', data: [{ code: 'a' }], reader: { idProperty: 'code' } };
  for (const config of [{ proxy }, { proxy, fields: ['code'] }, { model: defineModel('Coded', { proxy }) }]) {
    const store = new Store(config);
    await store.load();
    assert.equal(store.getAt(0).id, 'a');
  }
});

test("a storage proxy with no id takes the storeId, and leaves the model's proxy alone", () => {
  const model = defineModel('Kept', { proxy: 'localstorage' });
  assert.equal(new Store({ model, storeId: 'a' }).proxy.id, 'a');
  assert.equal(new Store({ model, storeId: 'b' }).proxy.id, 'b');
  assert.equal(new Store({ storeId: 'c', proxy: { type: 'sessionstorage', id: 'own' } }).proxy.id, 'own');
});

test('a store can be unregistered, and registered again under any id', () => {
  const store = new Store({ storeId: 'pets', data: [{ id: 1 }] });
  unregisterStore('pets');
  assert.deepEqual([getStore('pets'), store.count], [undefined, 1]);
  registerStore(store);
  registerStore('animals', store);
  assert.deepEqual([getStore('pets') === store, getStore('animals') === store], [true, true]);
  store.destroy();
  assert.deepEqual([getStore('pets'), getStore('animals')], [undefined, undefined]);
  assert.throws(() => registerStore(new Store()), /storeId/);
});

test('takes listeners and a grouper in its config', () => {
  const heard = [];
  const store = new Store({
    data: [{ team: 'a' }, { team: 'b' }],
    grouper: { property: 'team', direction: 'DESC' },
    listeners: {
      datachanged() {
        heard.push(this.count);
      },
      add: { fn: Array.prototype.push, scope: heard, single: true },
    },
  });
  const records = store.add({ team: 'a' });
  store.add({ team: 'a' });
  assert.deepEqual(heard, [2, { records }, 3, 4]);
  assert.deepEqual(
    store.groups.map(({ value }) => value),
    ['b', 'a'],
  );
});

test('loads the rows that start and limit ask for, and warns of an option that it passes over', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const data = Array.from({ length: 9 }, (_, id) => ({ id }));
  const store = new Store({ proxy: { type: 'memory', data } });
  await store.load({ start: 4, limit: 2, callback() {} });
  assert.deepEqual(
    [...store].map(({ id }) => id),
    [4, 5],
  );
  assert.deepEqual(
    warn.mock.calls.map((call) => /"(\w+)" is not/.exec(call.arguments[0])[1]),
    ['callback'],
  );
});
