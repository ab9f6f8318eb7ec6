import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { Store } from '../../core/index.js';
import { openDatabase } from '../../demo/server/database.mjs';
import { startDemo } from '../../demo/server/server.mjs';
import { serveFile } from '../../demo/server/static-files.mjs';
import { TABLES } from '../../demo/server/tables.mjs';
import { gate, loopback } from '../support/loopback.js';

const rows = [
  ['Rex', 3],
  ['ada', 5],
  ['50%', null],
  ['Bo', 5],
].map(([name, age]) => ({ name, age }));
const tables = {
  pets: { action: 'Pets', columns: { name: 'TEXT', age: 'INTEGER' }, required: ['name'], rows: () => rows },
};
const names = (store) => [...store].map((record) => record.get('name')).join();

async function start(t) {
  const demo = await startDemo({ tables });
  t.after(demo.close);
  return `${demo.url}api/`;
}

function temporaryFile(t) {
  const folder = mkdtempSync(join(tmpdir(), 'mullion-'));
  t.after(() => rmSync(folder, { recursive: true }));
  return join(folder, 'demo.sqlite');
}

const api = Object.fromEntries(['read', 'create', 'update', 'destroy'].map((name) => [name, `Pets.${name}`]));
const PROXIES = {
  rest: (url) => ({ type: 'rest', url: `${url}pets` }),
  direct: (url) => ({ type: 'direct', url: `${url}direct`, api }),
};

for (const [name, proxyAt] of Object.entries(PROXIES)) {
  test(`${name}: sorts and filters in SQL as a store does in memory`, async (t) => {
    const remote = new Store({ proxy: proxyAt(await start(t)), remoteSort: true, remoteFilter: true });
    const local = new Store({ data: rows });
    const filters = [
      ['age', 'gt', 3],
      ['age', '!=', 5],
      ['age', '=', null],
      ['age', 'in', [3, null]],
      ['age', 'notin', [3]],
      ['name', 'like', '%'],
      ['name', '=', "' OR 1 --"],
      [['name', 'age'], 'like', '5'],
      ['age', 'like', ''],
    ];
    for (const [property, operator, value] of filters) {
      for (const store of [remote, local]) {
        await store.filter({ id: 'only', property, operator, value });
        await store.sort([{ property: 'age', direction: 'DESC' }, 'name']);
      }
      assert.equal(names(remote), names(local), `${property} ${operator} ${value}`);
    }
  });

  test(`${name}: answers trees and the further operators as a store does in memory`, async (t) => {
    const capabilities = { filterTrees: true, operators: ['startswith', 'endswith', 'empty'] };
    const remote = new Store({ proxy: { ...proxyAt(await start(t)), capabilities }, remoteFilter: true });
    const local = new Store({ data: rows });
    const is = (property, operator, value, more) => ({ property, operator, value, ...more });
    const cases = [
      [is('name', 'startswith', 'A'), 'ada'],
      [is('name', 'startswith', 'A', { caseSensitive: true }), ''],
      [is('name', 'endswith', '%'), '50%'],
      [is('name', 'endswith', 'xRex'), ''],
      [is('age', 'endswith', 5), 'ada,Bo'],
      [is('age', 'empty'), '50%'],
      [{ not: is('age', '>', 3) }, 'Rex,50%'],
      [{ not: is('age', 'like', '3') }, 'ada,50%,Bo'],
      [{ or: [is('age', '=', 3), [is('age', '=', 5), { not: is('name', 'endswith', 'O') }]] }, 'Rex,ada'],
      [{ or: [] }, ''],
      [{ not: { and: [] } }, ''],
    ];
    for (const [filter, expected] of cases) {
      for (const store of [remote, local]) await store.filter({ id: 'only', ...filter });
      assert.deepEqual([names(remote), names(local)], [expected, expected], JSON.stringify(filter));
    }
  });

  test(`${name}: pages and writes, and refuses only the bad record`, async (t) => {
    const store = new Store({ proxy: proxyAt(await start(t)), pageSize: 3 });
    await store.load();
    store.getById(1).set('age', 'old');
    store.getById(2).set('name', 'Ada');
    store.remove(store.getById(3));
    const [nameless, eve] = store.add([{ age: 1 }, { name: 'Eve' }]);
    await assert.rejects(store.sync(), /name is required/);
    assert.deepEqual(
      [store.newRecords, store.updatedRecords.map(({ id }) => id), eve.id],
      [[nameless], [1], 5],
    );
    store.rejectChanges();
    await store.load();
    assert.equal(names(store), 'Rex,Ada,Bo');
    await store.loadPage(2);
    assert.deepEqual([names(store), store.total], ['Eve', 4]);
  });
}

test('refuses bad requests with their cause, and changes nothing', async (t) => {
  const url = await start(t);
  const post = (body, type = 'application/json', method = 'POST') => ({
    method,
    body,
    headers: { 'Content-Type': type },
  });
  const cases = [
    ['pets?sort=[{"property":"name; DROP TABLE pets"}]', 400, /no column/],
    ['pets?sort=[{"property":"name","direction":"up"}]', 400, /ASC or DESC/],
    ['pets?filter=[{"property":"constructor"}]', 400, /no column/],
    ['pets?filter=[{"property":"age","operator":"or"}]', 400, /no operator/],
    ['pets?filter=[{"property":"age","value":{}}]', 400, /compares with/],
    ['pets?filter=[{"or":{}}]', 400, /or is a list/],
    ['pets?filter=[{"not":null}]', 400, /exactly one of/],
    ['pets?filter=[{"or":[],"property":"age"}]', 400, /exactly one of/],
    [`pets?filter=${'{"not":'.repeat(101)}{}${'}'.repeat(101)}`, 400, /up to 100 filters/],
    ['pets?filter=[null]', 400, /list of up to/],
    ['pets?filter={', 400, /not valid JSON/],
    ['pets?limit=1001', 400, /1 to 1000/],
    ['pets?start=-1', 400, /whole number/],
    ['sqlite_master', 404, /tables are: pets/],
    ['pets/9', 404, /no row/],
    ['pets', 405, /DELETE/, { method: 'DELETE' }],
    ['pets', 413, /up to/, post(JSON.stringify({ name: 'x'.repeat(1_100_000) }))],
    ['pets', 415, /application\/json/, post('{"name":"A"}', 'text/plain')],
    ['pets', 400, /not valid JSON/, post('{')],
    ['pets', 400, /is an object/, post('null')],
    ['pets/1', 422, /no column "x"/, post('{"x":1}', undefined, 'PUT')],
    ['direct', 400, /each with an action/, post('[null]')],
    ['direct', 200, /no method Pets.batch/, post('{"action":"Pets","method":"batch","data":[{}],"tid":1}')],
  ];
  for (const [path, status, message, init] of cases) {
    const response = await fetch(url + path, init);
    assert.equal(response.status, status, path);
    assert.match((await response.json()).message, message);
  }
  const [renamed] = await once(get(`${url}pets`, { headers: { Host: 'other.test' } }), 'response');
  assert.equal(renamed.resume().statusCode, 403);
  assert.deepEqual(
    (await (await fetch(`${url}pets`)).json()).data,
    rows.map((row, index) => ({ id: index + 1, ...row })),
  );
});

test('migrates an older file, adds new tables and refuses a newer file', (t) => {
  const file = temporaryFile(t);
  openDatabase(file, { tables }).close();
  const failing = [(db) => db.exec('DELETE FROM pets; NONSENSE')];
  assert.throws(() => openDatabase(file, { tables, migrations: failing }), /syntax error/);
  const migrations = [(db) => db.exec('UPDATE pets SET age = age + 1')];
  for (let run = 0; run < 2; run++) {
    const { db, close } = openDatabase(file, { tables: { ...tables, more: tables.pets }, migrations });
    assert.deepEqual(
      db.get('SELECT pets.age AS old, more.age AS fresh FROM pets JOIN more USING (id) WHERE id = 1'),
      {
        old: 4,
        fresh: 3,
      },
    );
    close();
  }
  assert.throws(() => openDatabase(file, { tables }), /schema version 2/);
});

for (const moment of ['before', 'during']) {
  test(`a client that hangs up ${moment} a file is no error`, async (t) => {
    const served = gate();
    const { url } = await loopback(t, async ({ path }, response) => {
      if (moment === 'before') await once((request.destroy(), response), 'close');
      served.open(serveFile([['/', 'node_modules/vega-datasets/data']], path, response));
    });
    const request = get(`${url}/flights-200k.json`, () => request.destroy()).on('error', () => {});
    assert.equal(await served.opened, true);
  });
}

test('keeps what was saved when it is killed, and does not take a file that is in use', async (t) => {
  const file = temporaryFile(t);
  const child = spawn(process.execPath, ['demo/server/main.mjs'], {
    env: { ...process.env, PORT: '0', DATABASE: file },
  });
  t.after(() => child.kill('SIGKILL'));
  const [url] = /http\S+/.exec(await once(child.stdout, 'data'));
  const store = new Store({ proxy: { type: 'rest', url: `${url}api/zipcodes` } });
  const [added] = store.add({ zip: '00000' });
  await store.sync();
  assert.throws(() => openDatabase(file), new RegExp(`in use by process ${child.pid}`));
  child.kill('SIGKILL');
  await once(child, 'exit');
  assert.ok(existsSync(`${file}.lock`));
  const { db, close } = openDatabase(file);
  assert.deepEqual(
    db.get('SELECT zip, (SELECT count(*) FROM zipcodes) AS total FROM zipcodes WHERE id = ?', [added.id]),
    { zip: '00000', total: 42_050 },
  );
  close();
});

test('writes a row and its children whole or not at all, and names the field at fault', async (t) => {
  const database = temporaryFile(t);
  openDatabase(database, { tables }).close();
  const { customers, addresses } = TABLES;
  const demo = await startDemo({ database, tables: { ...tables, customers, addresses } });
  const send = async (method, path, row) => {
    const init = { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(row) };
    return (await fetch(`${demo.url}api/${path}`, init)).json();
  };
  try {
    const before = await send('GET', 'customers/1');
    const refused = await send('PUT', 'customers/1', { name: 'X', addresses: [{ id: 1 }, { city: 'Y' }] });
    assert.deepEqual(refused.errors, { addresses: 'street is required.' });
    assert.deepEqual(await send('GET', 'customers/1'), before);
    await send('DELETE', 'customers/1');
    assert.equal((await send('GET', 'addresses')).total, 2);
  } finally {
    await demo.close();
  }
});
