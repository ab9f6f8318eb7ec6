import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Store, TreeStore, defineProxy } from '../../../../core/index.js';
import { loopback } from '../../../support/loopback.js';

const fields = ['name', { name: 'born', type: 'date', dateFormat: 'd.m.Y' }];
const ada = { property: 'name', value: 'Ada' };
const starts = { property: 'name', operator: 'startswith', value: 'A' };
const born = { property: 'born', operator: 'gt', value: new Date(1990, 2, 5) };

async function served(t, proxy, config) {
  const { url, requests } = await loopback(t, () => []);
  const store = new Store({ fields, remoteFilter: true, ...config, proxy: { url, ...proxy } });
  return { store, requests, sent: () => JSON.parse(requests.at(-1).query.filter) };
}

test('a server is sent no tree or operator that it has not declared', async (t) => {
  const { store, requests } = await served(t, { capabilities: { operators: ['empty'] } });
  assert.throws(() => store.filter({ or: [ada] }), /a filter with "or".*filterTrees: true/);
  assert.throws(() => store.filter({ and: [{ not: ada }] }), /a filter with "not"/);
  assert.throws(() => store.filter(starts), /the operator "startswith".*operators: \['startswith'\]/);
  assert.deepEqual([store.filters, requests], [[], []]);
});

test('first filters that a server has not declared fail the load, and can be cleared', async (t) => {
  const { store, requests } = await served(t, {}, { filters: { id: 'tree', or: [ada] } });
  await assert.rejects(store.load(), { kind: 'config', message: /filterTrees/ });
  assert.equal(requests.length, 0);
  await store.clearFilter('tree');
  assert.deepEqual([requests.length, store.error], [1, null]);
});

test('a misspelt capability gets a warning', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  await served(t, { capabilities: { filterTree: true } });
  assert.match(warn.mock.calls[0].arguments[0], /"filterTree".*"filterTrees"/);
});

test('a tree of only and goes to any server as a list', async (t) => {
  const { store, sent } = await served(t);
  await store.filter({ and: [ada, { and: [born] }] });
  assert.deepEqual(sent(), [ada, { ...born, value: '05.03.1990' }]);
});

test('a declared tree goes as it is, but never with a function or an unknown operator', async (t) => {
  const { store, sent } = await served(t, { capabilities: { filterTrees: true, operators: 'all' } });
  await store.filter({ id: 'tree', or: [starts, { not: born }] });
  assert.deepEqual(sent(), [{ or: [starts, { not: { ...born, value: '05.03.1990' } }] }]);
  assert.throws(() => store.filter({ not: { ...ada, operator: 'near' } }), /no filter operator "near"/);
  await assert.rejects(store.filter({ not: () => true }), /filter function cannot be sent/);
});

test("an operator of the server's own still goes to it, and an encoder gets every operator", async (t) => {
  const own = await served(t, {}, { filters: { ...ada, operator: 'ilike' } });
  await own.store.load();
  assert.deepEqual(own.sent(), [{ ...ada, operator: 'ilike' }]);

  const encodeFilters = ([{ property, operator, value }]) => ({ [`${property}__${operator}`]: value });
  const { store, requests } = await served(t, { encodeFilters });
  await store.filter(starts);
  assert.deepEqual(requests[0].query, { name__startswith: 'A' });
  assert.throws(() => store.filter({ or: [ada] }), /filterTrees/);
});

test('ext4, which drops operators, keeps those that are declared and is not told of local ones', async (t) => {
  const capabilities = { filterTrees: true, operators: ['startswith'] };
  const remote = await served(t, { dialect: 'ext4', capabilities });
  await remote.store.filter([starts, { not: { ...ada, operator: '>' } }]);
  assert.deepEqual(remote.sent(), [starts, { not: { ...ada, operator: '>' } }]);

  const local = await served(
    t,
    { dialect: 'ext4' },
    { remoteFilter: false, filters: [ada, starts, { or: [ada] }] },
  );
  await local.store.load();
  assert.deepEqual(local.sent(), [ada]);
});

test("a type of one's own declares what it answers, and gets the query as plain JSON", async () => {
  const reads = [];
  const create = () => ({ read: async (operation) => (reads.push(operation), { rows: [], total: 0 }) });
  defineProxy('modest', create);
  defineProxy('able', create, { filterTrees: true });
  const config = {
    fields,
    remoteFilter: true,
    remoteSort: true,
    pageSize: 5,
    sorters: 'born',
    groupField: 'name',
  };
  assert.throws(() => new Store({ ...config, proxy: 'modest' }).filter({ or: [ada] }), /Proxy "modest"/);

  await new Store({ ...config, proxy: 'able' }).filter([
    born,
    { id: 'tree', or: [{ property: 'name', value: /^a/i }, { not: { property: 'born' } }] },
  ]);
  assert.equal(reads[0].filters[0].value, born.value);
  assert.deepEqual(reads[0].query, {
    filter: {
      and: [
        { property: 'born', operator: '>', value: '1990-03-05' },
        {
          or: [
            { property: 'name', operator: '/=', value: '^a', flags: 'i' },
            { not: { property: 'born', operator: '=', value: null } },
          ],
        },
      ],
    },
    groups: [{ property: 'name', direction: 'ASC' }],
    sorters: [{ property: 'born', direction: 'ASC' }],
    range: { start: 0, limit: 5 },
  });
});

test("a type that serves its data is handed the store's, and a tree on it is not lazy", async () => {
  let reads = 0;
  const read = (config) => async () => (reads++, { rows: config.data });
  defineProxy('held', (config) => ({ read: read(config) }), { servesData: true });
  const store = new Store({ proxy: 'held', data: [{ id: 1 }] });
  store.loadData([{ id: 2 }, { id: 3 }]);
  await store.load();
  assert.deepEqual([store.count, reads], [2, 1]);

  const tree = new TreeStore({ proxy: { type: 'held', data: [{ id: 'folder' }] } });
  await tree.load();
  await tree.getById('folder').expand();
  assert.equal(reads, 2);
});

test('an encoder of sorters gets the grouper first, so that the server keeps groups together', async (t) => {
  const encodeSorters = (sorters) => ({ ordering: sorters.map(({ property }) => property).join() });
  const { store, requests } = await served(t, { encodeSorters }, { remoteSort: true, groupField: 'name' });
  await store.load();
  await store.sort('born');
  assert.deepEqual(
    requests.map(({ query }) => query.ordering),
    ['name', 'name,born'],
  );
});
