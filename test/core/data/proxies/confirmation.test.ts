// A record counts as saved only when the server has said so about it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineModel, Store, TreeStore } from '../../../../core/index.js';
import { failureText } from '../../../../core/language/failures.js';
import { english } from '../../../../core/language/words.js';
import { loopback } from '../../../support/loopback.js';
import { until } from '../../../support/until.js';

const fields = [{ name: 'id', type: 'int' }, 'name'];
const rex = { id: 1, name: 'Rex' };
const PAGE = '<!doctype html><title>Sign in</title>';
const ACTS = {
  create: (store) => store.add({ name: 'Ada' }),
  update: (store) => store.getAt(0).set('name', 'Ada'),
  destroy: (store) => store.remove(store.getAt(0)),
};
const pending = (store) =>
  store.newRecords.length + store.updatedRecords.length + store.removedRecords.length;
const names = (store) => [...store].map((record) => `${record.id} ${record.get('name')}`);

/** Each reply is `[status, body, location]`, and the last is repeated. */
async function scripted(t, replies, proxy, config) {
  const server = await loopback(t, (_, response) => {
    const [status, body = '', location] = replies.length > 1 ? replies.shift() : replies[0];
    response.statusCode = status;
    if (location) response.setHeader('Location', location);
    return body;
  });
  const own = { type: 'rest', url: `${server.url}/pets`, ...proxy };
  const store = new Store({ fields, data: [rex], proxy: own, ...config });
  return {
    ...server,
    store,
    proxy: own,
    log: () => server.requests.map(({ method, path }) => `${method} ${path}`),
  };
}

const SAVED = {
  'a 303 to the new record': ['create', [303, '', '/pets/42'], [200, { id: 42, name: 'ADA' }]],
  'a 302 to the page of the new record': ['create', [302, '', '/pets/42'], [200, PAGE]],
  'a 307, and a 201': ['create', [307, '', '/pets/'], [201, { id: 42 }]],
  'a 308, and an echo': ['create', [308, '', '/v2/pets'], [200, { id: 42, name: 'Ada' }]],
  'a PUT that a 301 leaves a PUT': ['update', [301, '', '/pets/1/'], [200, { success: true }]],
  'a 303 to a list that has the edit': ['update', [303, '', '/pets'], [200, [{ id: 1, name: 'Ada' }]]],
  'a 303 from a deleted record to its list': ['destroy', [303, '', '/pets'], [200, []]],
  'a DELETE answered 404': ['destroy', [404, { detail: 'Not found.' }]],
  'a DELETE answered 410 after a redirect': ['destroy', [301, '', '/pets/1/'], [410, PAGE]],
};
const NOT_SAVED = {
  'a 301 to a list': ['create', [301, '', '/pets/'], [200, [rex]]],
  'a 301 to an empty list': ['create', [301, '', '/pets/'], [200, { success: true, data: [] }]],
  'a 302 to a sign-in page below the list': ['create', [302, '', '/pets/sign_in'], [200, PAGE]],
  'a 302 to an old record': ['create', [302, '', '/pets/1'], [200, rex]],
  'a 303 to a sign-in in JSON': ['update', [303, '', '/login'], [200, { login: true }]],
  'a 303 to a list without the edit': ['update', [303, '', '/pets'], [200, [rex]]],
  'a DELETE that is sent to sign in': ['destroy', [303, '', '/login'], [200, '']],
  'a DELETE that is sent to a missing page': ['destroy', [303, '', '/login'], [404]],
  'a sign-in page': ['destroy', [200, PAGE]],
  'a create answered with an old record': ['create', [200, [rex]]],
  'an update answered with another record': ['update', [200, { id: 2, name: 'Bo' }]],
  'errors with the status 200': ['update', [200, { errors: { name: ['Taken.'] } }]],
  'a 304': ['update', [304]],
};

for (const [name, [action, ...replies]] of Object.entries(SAVED)) {
  test(`saved: ${name}`, async (t) => {
    const { store } = await scripted(t, replies);
    ACTS[action](store);
    await store.sync();
    assert.deepEqual([pending(store), [...store].at(-1)?.id], [0, { create: 42, update: 1 }[action]]);
  });
}

for (const [name, [action, ...replies]] of Object.entries(NOT_SAVED)) {
  test(`not saved: ${name}`, async (t) => {
    const { store } = await scripted(t, replies);
    ACTS[action](store);
    const before = names(store);
    const error = await store.sync().then(assert.fail, (error) => error);
    assert.deepEqual([pending(store), names(store)], [1, before]);
    assert.doesNotMatch(failureText(error, english), /http|[{<]/);
  });
}

test('outside a browser, the kind of a redirect decides what a bare success means', async (t) => {
  for (const [status, method] of [
    [302, 'GET'],
    [307, 'POST'],
  ]) {
    const { store, log } = await scripted(
      t,
      [
        [status, '', '/pets/'],
        [200, { success: true }],
      ],
      { type: 'ajax' },
    );
    ACTS.update(store);
    await store.sync().catch(() => {});
    assert.deepEqual([log()[1], pending(store)], [`${method} /pets/`, Number(method === 'GET')]);
  }
});

test('a redirect takes the body, but not the credentials, to another origin', async (t) => {
  const other = await loopback(t, ({ json }) => json);
  const { store } = await scripted(t, [[307, '', other.url]], { headers: { Authorization: 'Bearer 1' } });
  ACTS.update(store);
  await store.sync();
  assert.deepEqual(
    [other.requests[0].json.name, other.requests[0].headers.authorization],
    ['Ada', undefined],
  );
});

test('a 404 to a POST is not taken for a delete', async (t) => {
  const { store } = await scripted(t, [[404]], { type: 'ajax' });
  ACTS.destroy(store);
  await assert.rejects(store.sync(), { status: 404 });
});

test('a create takes its id from Location, unless the body has one', async (t) => {
  const cases = [
    [[201, '', '/pets/42/'], 42],
    [[201, { name: 'Ada' }, 'https://example.com/api/pets/a%2Fb'], 'a/b'],
    [[204, '', '/pets/42.json?x=1'], 42],
    [[201, '', '/pet.php?id=42'], 42],
    [[201, { id: 7 }, '/pets/ada'], 7],
    [[201, '', '/pets/'], null],
    [[201, '', '/thanks'], null],
    [[202, '', '/jobs/42'], null],
  ];
  for (const [reply, id] of cases) {
    const { proxy } = await scripted(t, [reply]);
    const Pet = defineModel('Pet', { fields: ['id', 'name'], proxy });
    assert.equal((await new Pet({ name: 'Ada' }).save()).id, id, reply[2]);
  }
});

test('a record that has no id is not updated or destroyed, and the others are', async (t) => {
  const calls = [];
  const direct = { type: 'direct', directFn: async (row) => (calls.push(row), { success: true }) };
  for (const proxy of [{ type: 'ajax' }, { type: 'rest' }, { type: 'cachedrest' }, direct]) {
    const { store, requests } = await scripted(t, [[200, { success: true }]], proxy);
    const [ada] = ACTS.create(store);
    await store.sync();
    ada.set('name', 'Adele');
    await assert.rejects(ada.save(), /no "id" to update it by. The server gave none/);
    store.removeAll();
    await assert.rejects(store.sync(), /1 record was not saved. A record has no "id" to destroy/);
    assert.deepEqual([requests.length + calls.length, store.removedRecords], [2, [ada]]);
  }
});

test('a child is not created under a parent that got no id', async (t) => {
  const { proxy, requests } = await scripted(t, [[200, { success: true }]]);
  const store = new TreeStore({ proxy });
  store.root.appendChild({ name: 'Shed', children: [{ name: 'Rake' }] });
  await assert.rejects(store.sync(), /has no id yet/);
  assert.equal(requests.length, 1);
});

test('a 304 keeps a branch, and is not cached as an empty reply', async (t) => {
  const { proxy } = await scripted(t, [
    [200, [{ id: 1 }]],
    [200, [{ id: 2, leaf: true }]],
    [304],
    [200, [{ id: 3 }]],
  ]);
  const store = new TreeStore({ proxy: { ...proxy, type: 'cachedrest' } });
  await store.load();
  const node = store.getById(1);
  await node.expand();
  const seen = [];
  for (const forceRequest of [true, false]) {
    await node.reload({ forceRequest });
    seen.push(node.children.map(({ id }) => id));
  }
  assert.deepEqual(seen, [[2], [2]]);
});

test('Model.load says that a 304 has no record', async (t) => {
  const { proxy } = await scripted(t, [[304]]);
  await assert.rejects(defineModel('Pet', { fields, proxy }).load(1), { status: 304 });
});

for (const Kind of [Store, TreeStore]) {
  test(`a ${Kind.name} does not repeat a refused delete by itself, and can restore the record`, async (t) => {
    const { url, requests } = await loopback(t, ({ method }, response) => {
      if (method === 'DELETE') response.statusCode = 409;
      return { GET: [rex, { id: 2, name: 'Bo' }], DELETE: { detail: 'It has shipped.' } }[method] ?? {};
    });
    const store = new Kind({ fields, autoSync: true, proxy: { type: 'rest', url } });
    store.on('exception', () => {});
    await store.load();
    const [first, second] = store;
    store.remove(first);
    await until(() => first.error);
    await store.reload();
    first.set('name', 'Max');
    second.set('name', 'Bob');
    await until(() => !second.dirty);
    assert.deepEqual([first.error.reason, store.removedRecords], ['It has shipped.', [first]]);
    first.set('name', 'Rex');
    store.editor.restore([first]);
    await store.sync();
    assert.deepEqual([names(store), first.error], [['1 Rex', '2 Bob'], null]);
    assert.deepEqual(
      requests.map(({ method }) => method),
      ['GET', 'DELETE', 'GET', 'PUT'],
    );
  });
}
