import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineProxy, Store, SyncError } from '../../../../core/index.js';
import { gate } from '../../../support/loopback.js';
import { restServer } from '../../../support/rest-server.js';
import { until } from '../../../support/until.js';

const names = (records) => [...records].map((record) => record.get('name'));
const pending = (store) => [store.newRecords, store.updatedRecords, store.removedRecords].map(names);

/** A loaded store. `hold(method)` keeps back the reply to the next such request, once it is carried out. */
async function setUp(t, { proxy, refuse, ...config } = {}) {
  const pets = ['Rex', 'Ada', 'Bo'].map((name, index) => ({ id: index + 1, name }));
  const holds = [];
  const server = await restServer(t, { pets }, async (request, response, apply) => {
    const refusal = refuse?.(request, response, apply);
    if (refusal) return refusal === 'drop' ? void response.destroy() : refusal;
    const reply = apply();
    const hold = holds.find(({ method, isUsed }) => method === request.method && !isUsed);
    if (hold) await ((hold.isUsed = true), hold.opened);
    return reply;
  });
  const store = new Store({ fields: ['id', 'name'], proxy: server.proxy('pets', proxy), ...config });
  await store.load();
  function hold(method) {
    const held = { method, ...gate() };
    holds.push(held);
    return { release: held.open, reached: () => until(() => held.isUsed) };
  }
  return { store, pets, server, hold, writes: () => server.log().filter((line) => !line.startsWith('GET')) };
}

function changeEach(store) {
  store.remove(store.getById(1));
  store.getById(2).set('name', 'Adele');
  store.add({ name: 'Cy' });
}

test('syncs in batch order, and tells of it', async (t) => {
  const { store, writes } = await setUp(t, { proxy: { batchOrder: 'destroy,update' } });
  const heard = [];
  store.on('write', ({ action, records }) => heard.push([action, ...names(records)]));
  changeEach(store);
  store.on('beforesync', () => false, { once: true });
  await store.sync();
  assert.deepEqual(writes(), []);
  await store.sync();
  assert.deepEqual(heard, [
    ['destroy', 'Rex'],
    ['update', 'Adele'],
    ['create', 'Cy'],
  ]);
  assert.deepEqual([pending(store), store.getById(101).get('name')], [[[], [], []], 'Cy']);
});

test('pages, and sends a remote sort, filter and group from the first page', async (t) => {
  const { store, server } = await setUp(t, { pageSize: 2, remoteSort: true, remoteFilter: true });
  await store.loadPage(2);
  assert.deepEqual([names(store), store.total, store.currentPage], [['Bo'], 3, 2]);
  store.sort('name', 'DESC');
  store.group('id');
  await store.filter({ property: 'name', value: 'Ada' });
  assert.deepEqual(server.requests.at(-1).query, {
    page: '1',
    start: '0',
    limit: '2',
    sort: '[{"property":"name","direction":"DESC"}]',
    group: '{"property":"id","direction":"ASC"}',
    filter: '[{"property":"name","value":"Ada"}]',
  });
  assert.deepEqual([names(store), store.total], [['Ada'], 1]);
});

test('beforeload can change or stop a load, and reload repeats its parameters', async (t) => {
  const { store, server } = await setUp(t);
  store.on('beforeload', () => false, { once: true });
  await store.load();
  store.on('beforeload', ({ operation }) => void (operation.params.b = 2));
  await store.load({ params: { a: 1 } });
  await store.reload();
  assert.deepEqual(
    server.requests.map(({ query }) => query),
    [{}, { a: '1', b: '2' }, { a: '1', b: '2' }],
  );
});

test('the newest load wins', async (t) => {
  const { store, pets, hold } = await setUp(t);
  const slow = hold('GET');
  const first = store.load();
  await slow.reached();
  pets.pop();
  await store.load();
  slow.release();
  await first;
  assert.deepEqual([names(store), store.loading], [['Rex', 'Ada'], false]);
});

test('a failed load keeps the rows, and says why', async (t) => {
  let isDown = false;
  const { store } = await setUp(t, { refuse: () => isDown && { success: false, message: 'Closed' } });
  const heard = [];
  store.on('exception', ({ action }) => heard.push(action));
  isDown = true;
  await assert.rejects(store.load(), { kind: 'server', message: 'Closed' });
  assert.deepEqual([store.count, store.error.message, heard], [3, 'Closed', ['read']]);
});

test('a reload keeps unsynced changes, and takes the rest', async (t) => {
  const { store, pets } = await setUp(t);
  changeEach(store);
  store.insert(0, { name: 'Top' });
  Object.assign(pets[1], { name: 'Theirs', age: 3 });
  pets[2].name = 'Bob';
  await store.reload();
  assert.deepEqual(
    [names(store), pending(store)],
    [
      ['Top', 'Adele', 'Bob', 'Cy'],
      [['Top', 'Cy'], ['Adele'], ['Rex']],
    ],
  );
  assert.deepEqual([store.getById(2).get('age'), store.getById(2).modified], [3, { name: 'Theirs' }]);
});

test('an edit on another page is still synced', async (t) => {
  const { store, pets } = await setUp(t, { pageSize: 2 });
  store.getById(1).set('name', 'Max');
  await store.loadPage(2);
  assert.deepEqual([names(store), names(store.updatedRecords)], [['Bo'], ['Max']]);
  await store.sync();
  assert.equal(pets[0].name, 'Max');
});

for (const later of ['Third', 'Rex']) {
  test(`an edit to "${later}" while its save is in flight survives, dirty`, async (t) => {
    const { store, hold } = await setUp(t);
    const rex = store.getById(1);
    const put = hold('PUT');
    rex.set('name', 'Second');
    const sync = store.sync();
    await put.reached();
    rex.set('name', later);
    put.release();
    await sync;
    assert.deepEqual([rex.get('name'), rex.modified], [later, { name: 'Second' }]);
  });
}

test('overlapping syncs and saves create a record once', async (t) => {
  const { store, writes } = await setUp(t);
  const [cy] = store.add({ name: 'Cy' });
  await Promise.all([store.sync(), cy.save(), store.sync(), cy.save()]);
  assert.deepEqual(writes(), ['POST /pets']);
});

test('an overlapping sync does not repeat a create that got no answer', async (t) => {
  const { store, writes } = await setUp(t, { refuse: ({ method }) => method === 'POST' && 'drop' });
  store.add({ name: 'Cy' });
  const results = await Promise.allSettled([store.sync(), store.sync()]);
  assert.deepEqual(
    [results.map(({ reason }) => reason.kind), writes()],
    [['network', 'network'], ['POST /pets']],
  );
});

test('a record removed while its create is in flight ends up removed', async (t) => {
  const { store, pets, hold } = await setUp(t);
  const post = hold('POST');
  const added = store.add({ name: 'Cy' });
  const sync = store.sync();
  await post.reached();
  store.remove(added);
  post.release();
  await sync;
  assert.deepEqual([pets.length, store.count, pending(store)], [3, 3, [[], [], []]]);
});

test('a load that overlaps writes neither doubles nor undoes them', async (t) => {
  const { store, hold } = await setUp(t);
  const post = hold('POST');
  const [cy] = store.add({ name: 'Cy' });
  const create = store.sync();
  await post.reached();
  await store.load();
  post.release();
  await create;
  assert.deepEqual([names(store), store.getById(101)], [['Rex', 'Ada', 'Bo', 'Cy'], cy]);

  const get = hold('GET');
  const load = store.load();
  await get.reached();
  changeEach(store);
  await store.sync();
  get.release();
  await load;
  assert.deepEqual(names(store), ['Adele', 'Bo', 'Cy', 'Cy']);
});

for (const batchActions of [false, true]) {
  test(`exactly the refused records stay pending, ${batchActions ? 'in one request' : 'a request each'}`, async (t) => {
    const verdict = (row) =>
      row.name === 'Bad' ? { id: row.id, success: false, message: 'No bad names' } : row;
    const refuse = ({ method, json }) =>
      method === 'PUT' && (batchActions ? json.map(verdict) : verdict(json));
    const { store } = await setUp(t, { proxy: { batchActions }, refuse });
    const heard = [];
    store.on('exception', ({ records, error }) => heard.push([...names(records), error.message]));
    changeEach(store);
    store.getById(3).set('name', 'Bad');
    await assert.rejects(
      store.sync(),
      (error) =>
        error instanceof SyncError &&
        error.failures.length === 1 &&
        /1 record was not saved. No bad names/.test(error.message),
    );
    assert.deepEqual([pending(store), heard], [[[], ['Bad'], []], [['Bad', 'No bad names']]]);
    assert.equal(store.getById(3).error.message, 'No bad names');
  });
}

test('autoSync sends the changes of a task together, can be suspended, and does not repeat a failure', async (t) => {
  const { store, writes, pets } = await setUp(t, {
    autoSync: true,
    refuse: ({ json }) => json?.name === 'Bad' && { success: false },
  });
  store.on('exception', () => {});
  const [rex, ada] = store;
  rex.set('name', 'One');
  rex.set('name', 'Bad');
  await until(() => rex.error);
  store.suspendAutoSync();
  ada.set('name', 'Adele');
  await store.load();
  assert.deepEqual(writes(), ['PUT /pets/1']);
  store.resumeAutoSync();
  await until(() => !ada.dirty);
  assert.deepEqual([writes(), pets[1].name], [['PUT /pets/1', 'PUT /pets/2'], 'Adele']);
});

test('fires one exception for a request that a custom proxy fails', async () => {
  defineProxy('broken', () => ({ write: () => Promise.reject(new Error('No room')) }));
  const store = new Store({ fields: ['name'], proxy: 'broken' });
  const heard = [];
  store.on('exception', ({ error, records }) => heard.push([error.message, names(records)]));
  store.add([{ name: 'Rex' }, { name: 'Ada' }]);
  await assert.rejects(store.sync(), SyncError);
  assert.deepEqual(heard, [['No room', ['Rex', 'Ada']]]);
});
