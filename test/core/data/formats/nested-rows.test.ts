import assert from 'node:assert/strict';
import { test } from 'node:test';
import { shownFields } from '../../../../core/data/access/fields.js';
import { isEdited } from '../../../../core/data/access/records.js';
import { readReply } from '../../../../core/data/formats/read-reply.js';
import { Store } from '../../../../core/index.js';

const USERS = [{ id: 1 }, { id: 2 }];

async function read(reply, { type = 'file', fields } = {}) {
  const warnings = [];
  const notes = { warnings: [] };
  const proxy = { type, reader: { onWarning: (text) => warnings.push(text) } };
  const context = { model: new Store({ fields }).model, isList: true };
  const { rows, total } = await readReply(JSON.stringify(reply), proxy, context, 'json', notes);
  return { rows, total, root: notes.rootProperty, warnings };
}

test('finds the rows at any depth of an envelope', async () => {
  const replies = {
    'data.users': { data: { users: USERS }, errors: [] },
    'data.shop.orders.nodes': { data: { shop: { orders: { nodes: USERS } } } },
    'hits.hits': { took: 3, _shards: { failed: 0 }, hits: { max_score: 1, hits: USERS } },
    'response.docs': { responseHeader: { status: 0 }, response: { numFound: 2, docs: USERS } },
    '_embedded.users': { _embedded: { users: USERS }, links: [{ rel: 'self' }] },
    '[1]': [{ page: 1, total: 2 }, USERS],
    features: { type: 'FeatureCollection', id: 'map', bbox: [1, 2], features: USERS },
    'result["a.b"]': { warnings: [], result: { 'a.b': USERS } },
  };
  for (const [root, reply] of Object.entries(replies)) {
    for (const type of ['file', 'rest']) {
      const found = await read(reply, { type });
      assert.deepEqual([found.rows, found.root, found.warnings], [USERS, root, []]);
    }
  }
  assert.equal((await read(replies['response.docs'])).total, 2);
  assert.deepEqual((await read({ data: { users: [] } })).rows, []);
});

test('names rootProperty and the lists when it is in doubt', async () => {
  const two = await read({ data: { users: USERS, groups: USERS } });
  assert.match(two.warnings[0], /one row.*data\.users, data\.groups, set reader\.rootProperty/);
  const deeper = await read({ arcs: [[1]], objects: { land: USERS } });
  assert.match(deeper.warnings[0], /from "arcs".*objects\.land, set reader\.rootProperty/);
  assert.match((await read({ nodes: [{}], links: USERS })).warnings[0], /from "nodes".*take links/);
  await assert.rejects(read({ users: USERS, groups: [] }), /several lists: users, groups/);
});

test('does not take the list inside a record for the rows', async () => {
  const order = { id: 7, lines: USERS };
  assert.deepEqual((await read({ data: order }, { type: 'rest' })).rows, [order]);
  const user = { name: 'Ann', orders: USERS };
  assert.deepEqual((await read({ data: user }, { type: 'rest', fields: ['name'] })).rows, [user]);
  assert.deepEqual((await read({ items: [], filters: { open: USERS } }, { type: 'rest' })).rows, []);
});

const people = () =>
  new Store({
    data: [
      { id: 1, home: { city: 'Oslo', since: '2024-03-05', at: { 'x.y': 2 } }, tags: ['a'], odd: { a: 1 } },
      { id: 2, home: null, odd: 'text' },
    ],
  });

test('nested objects give typed paths, and the records keep the objects', () => {
  const store = people();
  const [record] = store;
  assert.equal(record.get('home.since'), '2024-03-05');
  assert.deepEqual(shownFields(store), ['id', 'home.city', 'home.since', 'home.at["x.y"]', 'tags', 'odd']);
  assert.deepEqual(record.get('home.since'), new Date(2024, 2, 5));
  assert.deepEqual(Object.keys(record.data), ['id', 'home', 'tags', 'odd']);
  assert.equal(record.data.home.since, '2024-03-05');
});

test('a key that only one of many rows has is among the paths', () => {
  const data = Array.from({ length: 5000 }, (_, id) => ({ home: id === 4321 ? { zip: 1 } : { city: 'x' } }));
  assert.deepEqual(shownFields(new Store({ data })), ['home.city', 'home.zip']);
});

test('setting a path changes the same whether or not a grid shows it', () => {
  const [shown, plain] = [people(), people()];
  shownFields(shown);
  for (const store of [shown, plain]) {
    const record = store.getAt(0);
    record.set('home.city', 'Bern');
    assert.deepEqual([record.get('home.city'), record.modified], ['Bern', { 'home.city': 'Oslo' }]);
    assert.ok(isEdited(record, 'home.city'));
  }
});
