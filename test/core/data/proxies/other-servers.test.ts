// Against two servers that other people wrote.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { test } from 'node:test';
import extdirect from 'extdirect';
import jsonServer from 'json-server';
import { defineModel, RemotingProvider, Store } from '../../../../core/index.js';

async function listen(t, app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => (server.closeAllConnections(), server.close()));
  return server.address().port;
}

test('json-server: pages, sorts, filters and writes', async (t) => {
  const pets = ['Rex', 'Ada', 'Bo', 'Cy'].map((name, index) => ({
    id: index + 1,
    name,
    born: '2020-02-29',
    chip: { n: index },
  }));
  const router = jsonServer.router({ pets });
  const port = await listen(t, jsonServer.create().use(router));
  const Pet = defineModel('Pet', {
    fields: [{ name: 'id', type: 'int' }, 'name', { name: 'born', type: 'date' }],
    proxy: {
      type: 'rest',
      url: `http://127.0.0.1:${port}/pets`,
      ...{
        pageParam: '_page',
        limitParam: '_limit',
        startParam: '',
        sortParam: '_sort',
        directionParam: '_order',
      },
      simpleSortMode: true,
      encodeFilters: (filters) =>
        Object.fromEntries(filters.map(({ property, value }) => [`${property}_like`, value])),
    },
  });
  const store = new Store({ model: Pet, pageSize: 3, remoteSort: true, remoteFilter: true });
  await store.sort('name', 'DESC');
  assert.deepEqual([[...store].map(({ id }) => id), store.total], [[1, 4, 3], 4]);

  store.getById(1).set('name', 'Max');
  store.remove(store.getById(3));
  const [eve] = store.add({ name: 'Eve', born: new Date(2024, 0, 2) });
  await store.sync();
  const saved = router.db.getState().pets;
  assert.deepEqual(
    saved.map(({ id }) => id),
    [1, 2, 4, 5],
  );
  assert.deepEqual(saved[0], { id: 1, name: 'Max', born: '2020-02-29', chip: { n: 0 } });
  assert.deepEqual([eve.id, saved[3].born], [5, '2024-01-02']);
  await store.filter({ property: 'name', value: 'ev' });
  assert.deepEqual([...store], [eve]);
  await assert.rejects(Pet.load(3), { status: 404 });
});

const PET_ACTION = `
  const pets = [{ id: 1, name: 'Rex' }];
  module.exports = {
    read: function (params, done) { done(null, { total: pets.length, data: pets.slice(params.start, params.start + params.limit) }); },
    create: function (rows, done) { done(null, { data: [rows].flat().map((row) => pets[pets.push({ ...row, id: pets.length + 1 }) - 1]) }); },
    update: function (row, done) { done({ message: row.name + ' is taken' }); },
    table: function (params, done) {
      //@meta table
      done(null, params.metadata);
    },
    submit: function (form, done) {
      //@formHandler
      done(null, { name: form.name });
    },
  };`;

test('extdirect: a script descriptor, batches, exceptions, metadata, forms and a store', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'mullion-'));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'Pet.js'), PET_ACTION);
  const app = jsonServer.create().use(jsonServer.bodyParser);
  const port = await listen(t, app);
  // It finds its classes from the folder that holds node_modules.
  const root = join(dirname(createRequire(import.meta.url).resolve('extdirect')), '../..');
  const config = {
    rootNamespace: 'Zoo',
    apiName: 'ZOO_API',
    classPath: relative(root, folder),
    classRouteUrl: '/rpc',
    protocol: 'http',
    server: '127.0.0.1',
    port,
    cacheAPI: true,
    responseHelper: true,
  };
  let posts = 0;
  app.get('/api.js', (_, response) => extdirect.initApi(config).getAPI((script) => response.end(script)));
  app.post(
    '/rpc',
    (request, response) => (posts++, extdirect.initRouter(config).processRoute(request, response)),
  );

  const loading = RemotingProvider.load(`http://127.0.0.1:${port}/api.js`);
  const api = { read: 'Zoo.Pet.read', create: 'Pet.create', update: 'Pet.update' };
  const store = new Store({
    fields: ['id', 'name'],
    proxy: { type: 'direct', dialect: 'ext5', api, reader: { rootProperty: 'data' } },
  });
  await store.load();
  const added = store.add([{ name: 'Ada' }, { name: 'Bo' }]);
  store.getById(1).set('name', 'Max');
  await assert.rejects(store.sync(), /Max is taken/);
  assert.deepEqual([added.map(({ id }) => id), store.updatedRecords.map(({ id }) => id)], [[2, 3], [1]]);

  const { Pet } = (await loading).actions;
  posts = 0;
  const [page, meta] = await Promise.all([
    Pet.read({ start: 2, limit: 1 }),
    Pet.table({}, { metadata: { table: 'pets' } }),
  ]);
  assert.deepEqual([page.data, meta.table, posts], [[{ id: 3, name: 'Bo' }], 'pets', 1]);
  assert.deepEqual(await Pet.submit({ name: 'Åsa & co' }), { name: 'Åsa & co', success: true });
});
