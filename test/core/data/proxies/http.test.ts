import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineModel, defineProxy, defineReader, defineWriter, Store } from '../../../../core/index.js';
import { loopback } from '../../../support/loopback.js';

const fields = [{ name: 'id', type: 'int' }, 'name', { name: 'seen', type: 'date' }];
const rex = { id: 7, name: 'Rex', seen: '2024-03-05T14:07:09', extra: 1 };
const seen = new Date(2024, 2, 5, 14, 7, 9);

async function start(t, proxy, config, model) {
  const server = await loopback(t, ({ method }) =>
    method === 'GET' ? [rex, { id: 8, name: 'Bo' }] : { success: true },
  );
  const Pet = defineModel('Pet', { fields, proxy: { url: `${server.url}/pets`, ...proxy }, ...model });
  const store = new Store({ model: Pet, ...config });
  await store.load();
  const line = ({ method, path, search, body }) =>
    decodeURIComponent(`${method} ${path}?${search} ${body}`)
      .replace(/_dc=\d+/, '_dc')
      .replace('? ', ' ')
      .trim();
  return { ...server, Pet, store, lines: () => server.requests.map(line) };
}

function editAndSync(store) {
  store.getById(7).set('name', 'Max');
  store.remove(store.getById(8));
  store.add({ name: 'Ada', seen });
  return store.sync();
}

const EXPECTED = {
  rest: [
    'GET /pets',
    'POST /pets {"name":"Ada","seen":"2024-03-05T14:07:09"}',
    'PUT /pets/7 {"extra":1,"id":7,"name":"Max","seen":"2024-03-05T14:07:09"}',
    'DELETE /pets/8',
  ],
  'rest ext4': [
    'GET /pets?_dc&page=1&start=0&limit=25',
    'POST /pets/0?_dc {"name":"Ada","seen":"2024-03-05T14:07:09","id":0}',
    'PUT /pets/7?_dc {"id":7,"name":"Max","seen":"2024-03-05T14:07:09"}',
    'DELETE /pets/8?_dc {"id":8,"name":"Bo","seen":null}',
  ],
  'rest ext5': [
    'GET /pets?_dc&page=1&start=0&limit=25',
    `POST /pets?_dc {"name":"Ada","seen":"${seen / 1000}","id":"Pet-1"}`,
    'PUT /pets/7?_dc {"id":7,"name":"Max"}',
    'DELETE /pets/8?_dc {"id":8}',
  ],
};
for (const [name, expected] of Object.entries(EXPECTED)) {
  test(`sends what is expected of ${name}`, async (t) => {
    const [type, dialect] = name.split(' ');
    const { store, lines, requests } = await start(t, { type, dialect });
    await editAndSync(store);
    assert.deepEqual(lines(), expected);
    assert.equal(requests[0].headers['x-requested-with'], dialect && 'XMLHttpRequest');
  });
}

test('ajax posts each action to its URL, in batchOrder', async (t) => {
  const { store, lines, url } = await start(t, {
    batchOrder: 'destroy,update,create',
    extraParams: { k: 1 },
  });
  store.proxy.api = { create: `${url}/new`, destroy: `${url}/drop` };
  store.proxy.actionMethods = { update: 'PATCH' };
  await editAndSync(store);
  assert.deepEqual(
    lines().map((line) => line.split(' {')[0]),
    ['GET /pets?k=1', 'POST /drop?k=1', 'PATCH /pets?k=1', 'POST /new?k=1'],
  );
});

const QUERY = {
  remoteSort: true,
  remoteFilter: true,
  sorters: 'name',
  groupField: 'seen',
  filters: { property: 'id', operator: 'gt', value: 3 },
};
const BY_NAME = '{"property":"name","direction":"ASC"}';
const BY_SEEN = '{"property":"seen","direction":"ASC"}';

test('describes sorters, the grouper and filters as each version does', async (t) => {
  const query = async (proxy, config) =>
    (await start(t, { noCache: false, ...proxy }, { ...QUERY, pageSize: 0, ...config })).requests[0].query;
  const local = { remoteSort: false, remoteFilter: false };
  assert.deepEqual(await query({ dialect: 'ext5' }), {
    group: BY_SEEN,
    sort: `[${BY_NAME}]`,
    filter: '[{"property":"id","operator":"gt","value":3}]',
  });
  assert.deepEqual(await query({ dialect: 'ext5' }, local), {});
  assert.deepEqual(await query({ dialect: 'ext4' }, local), {
    group: `[${BY_SEEN}]`,
    sort: `[${BY_SEEN},${BY_NAME}]`,
    filter: '[{"property":"id","value":3}]',
  });
  const renamed = {
    simpleSortMode: true,
    simpleGroupMode: true,
    pageParam: '',
    limitParam: 'n',
    encodeFilters: ([{ value }]) => ({ id_gt: value }),
  };
  assert.deepEqual(await query(renamed, { pageSize: 5 }), {
    start: '0',
    n: '5',
    group: 'seen',
    groupDir: 'ASC',
    sort: 'name',
    dir: 'ASC',
    id_gt: '3',
  });
});

test('a call’s params beat extraParams, which beat generated ones', async (t) => {
  for (const dialect of [undefined, 'ext4', 'ext5']) {
    const { store, requests } = await start(t, { dialect, extraParams: { limit: 'extra' } });
    await store.load({ params: { limit: 'call' } });
    assert.deepEqual(
      requests.map(({ query }) => query.limit),
      ['extra', 'call'],
    );
  }
});

test('builds the URL of one record', async (t) => {
  const cases = [
    [{ format: 'json' }, 'GET /pets/7.json'],
    [{ trailingSlash: true }, 'GET /pets/7/'],
    [{ dialect: 'ext4', noCache: false }, 'GET /pets/7?id=7'],
    [{ appendId: false }, 'GET /pets?id=7'],
    [{ type: 'ajax', idParam: 'key' }, 'GET /pets?key=7'],
  ];
  for (const [proxy, expected] of cases) {
    const { Pet, lines } = await start(t, { type: 'rest', ...proxy });
    await Pet.load(7);
    assert.equal(lines()[1], expected);
  }
  const { Pet, store, requests, url } = await start(t, { type: 'rest', format: 'json' });
  await store.load({ url: `${url}/pets/?a=1` });
  await assert.rejects(Pet.load('a/b'), { kind: 'not-found' });
  await assert.rejects(Pet.load('..'), { kind: 'config' });
  assert.deepEqual(
    requests.slice(1).map(({ path }) => path),
    ['/pets.json', '/pets/a%2Fb.json'],
  );
});

test('shapes a body by the writer’s options', async (t) => {
  const cases = [
    [{ writer: { allowSingle: false, root: 'rows' } }, '{"rows":[{"id":7,"name":"Max"}]}'],
    [{ writer: { encode: true, rootProperty: 'rows' } }, 'rows={"id":7,"name":"Max"}'],
    [{ writer: { writeRecordId: false } }, '{"name":"Max"}'],
    [{ writer: { nameProperty: 'mapping' } }, '{"id":7,"n.first":"Max"}'],
    [{ writer: { nameProperty: 'mapping', expandData: true } }, '{"id":7,"n":{"first":"Max"}}'],
    [{ writer: { writeAllFields: true, dateFormat: 'Y' } }, '{"extra":1,"id":7,"name":"Max","seen":"2024"}'],
    [{ paramsAsJson: true, extraParams: { k: 1 } }, '{"k":1,"id":7,"name":"Max"}'],
    [{ writer: 'xml' }, '<xmlData><record><id>7</id><name>Max</name></record></xmlData>'],
  ];
  for (const [proxy, expected] of cases) {
    const model = { fields: [...fields, { name: 'name', mapping: 'n.first' }] };
    const { store, lines } = await start(t, { dialect: 'ext5', noCache: false, ...proxy }, {}, model);
    store.getById(7).set('name', 'Max');
    await store.sync();
    assert.equal(lines()[1], `POST /pets ${expected}`);
  }
});

test('matches a batch’s reply by client id', async (t) => {
  const { url, requests } = await loopback(t, ({ json }) => ({
    success: true,
    data: json.map(({ cid }, index) => ({ cid, id: 8 + index })).reverse(),
  }));
  const Pet = defineModel('Pet', {
    fields,
    clientIdProperty: 'cid',
    proxy: { url, dialect: 'ext5', writer: { clientIdProperty: 'cid' } },
  });
  const store = new Store({ model: Pet });
  const added = store.add([{ name: 'Ada' }, { name: 'Bo' }]);
  await store.sync();
  assert.deepEqual(requests[0].json, [
    { cid: 'Pet-1', name: 'Ada' },
    { cid: 'Pet-2', name: 'Bo' },
  ]);
  assert.deepEqual(
    added.map(({ id }) => id),
    [8, 9],
  );
});

test('takes a write that is answered with no rows as saved, and a page of errors as not', async (t) => {
  const replies = ['', 'OK', '1', '[null]', '<br /><b>Fatal error</b>'];
  const { url } = await loopback(t, () => replies.shift());
  const store = new Store({ data: [rex], proxy: { type: 'rest', url } });
  while (replies.length > 1) {
    store.getAt(0).set('extra', replies.length);
    await store.sync();
  }
  store.getAt(0).set('name', 'Max');
  await assert.rejects(store.sync(), /HTML page/);
  assert.equal(store.updatedRecords.length, 1);
});

test('uses a proxy, a reader and a writer that the user defines', async (t) => {
  defineProxy('fixed', ({ rows }) => ({ read: async () => ({ rows }) }));
  const fixed = new Store({ proxy: { type: 'fixed', rows: [rex] } });
  await fixed.load();
  assert.equal(fixed.count, 1);

  defineReader('words', (text) => ({ rows: text.split(' ').map((name, id) => ({ id, name })) }));
  defineWriter('words', (rows) => ({
    body: rows.map(({ name }) => name).join(' '),
    contentType: 'text/plain',
  }));
  const { url, requests } = await loopback(t, ({ method }) => (method === 'GET' ? 'Rex Bo' : ''));
  const store = new Store({
    proxy: { url, reader: 'words', writer: 'words', headers: { 'content-type': 'text/x-words' } },
  });
  await store.load();
  store.getAt(1).set('name', 'Max');
  await store.sync();
  assert.deepEqual([requests[1].body, requests[1].headers['content-type']], ['Max', 'text/x-words']);
});
