// Each file in test/fixtures/stored/ was written by the release that introduced its format. Users have such
// data, so never edit or regenerate one: add another for a new version.
import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { openDatabase } from '../../demo/server/database.mjs';
import { TABLES } from '../../demo/server/tables.mjs';
import { useDemo } from '../support/demo.js';

const FOLDER = 'test/fixtures/stored';
const open = useDemo();

/** A page whose localStorage has the fixture's entries. They were written in another time zone. */
async function openWith(t, name) {
  const page = await open(t, 'dashboard.html', { timezoneId: 'America/Los_Angeles' });
  const text = readFileSync(`${FOLDER}/${name}.json`, 'utf8').replaceAll(
    '{origin}',
    new URL(page.url()).origin,
  );
  await page.evaluate((entries) => void Object.assign(localStorage, entries), JSON.parse(text));
  return page;
}

test('web storage of format 1 opens, with its types, its tree and its next id', async (t) => {
  const page = await openWith(t, 'web-storage-1');
  const found = await page.evaluate(async () => {
    const { Store, TreeStore } = await import('/dist/mullion.js');
    const types = {
      id: 'int',
      name: 'string',
      weight: 'number',
      tame: 'boolean',
      born: 'date',
      seen: 'date',
      tags: 'auto',
    };
    const pets = new Store({
      fields: Object.entries(types).map(([name, type]) => ({ name, type })),
      proxy: { type: 'localstorage', id: 'pets' },
    });
    const kinds = new TreeStore({
      fields: [{ name: 'id', type: 'int' }, 'text'],
      proxy: { type: 'localstorage', id: 'kinds' },
    });
    await Promise.all([pets.load(), kinds.load()]);
    await kinds.getById(1).expand();
    const rows = [...pets].map(({ data }) => ({ ...data, born: data.born?.toDateString() }));
    const [added] = pets.add({ name: 'Max' });
    await pets.sync();
    return {
      rows,
      nextId: added.id,
      tree: [...kinds].map((node) => [node.get('text'), node.parent.get('text') ?? null]),
    };
  });
  assert.deepEqual(found, {
    rows: [
      {
        id: 1,
        name: 'Rex "Ö"',
        weight: 7.5,
        tame: true,
        born: 'Sat Feb 29 2020',
        seen: new Date('2024-03-05T13:07:09Z'),
        tags: ['a', 'b'],
      },
      { id: 2, name: 'Bo', weight: null, tame: null, born: undefined, seen: null, tags: null },
    ],
    nextId: 4,
    tree: [
      ['Dogs', null],
      ['Pugs', 'Dogs'],
      ['Cats', null],
    ],
  });
});

test('a reply cache of version 1 answers for a server that has no such path', async (t) => {
  const page = await openWith(t, 'reply-cache-1');
  const found = await page.evaluate(async () => {
    const { Store } = await import('/dist/mullion.js');
    const proxy = { type: 'cachedrest', url: '/pets', cacheId: 'pets', cacheStorage: 'local', maxAge: 1e15 };
    const store = new Store({ pageSize: 2, proxy });
    await store.load();
    return [store.total, ...[...store].map(({ data }) => ({ ...data }))];
  });
  assert.deepEqual(found, [9, { id: 7, name: 'Max' }, { id: 8, name: 'Émile' }]);
});

test("a grid's state of version 1 is applied whole", async (t) => {
  const page = await openWith(t, 'grid-state-1');
  const saved = await page.evaluate(() => JSON.parse(localStorage.getItem('mullion-grid:runs')));
  const grid = await page.evaluateHandle(() => {
    const data = [
      { id: 1, name: 'Ada', team: 'Red', born: '1985-01-01', score: 3 },
      { id: 2, name: 'Adam', team: 'Red', born: '1990-01-02', score: 5 },
      { id: 3, name: 'Nada', team: 'Blue', born: '1990-01-02', score: 1 },
      { id: 4, name: 'Ada', team: 'Green', born: '1990-01-02', score: 9 },
      { id: 5, name: 'Ada', team: 'Red', born: '1984-12-31', score: 9 },
      { id: 6, name: 'Bo', team: 'Red', born: '1990-01-02', score: 9 },
    ];
    const columns = ['id', 'name', 'team', { field: 'born', type: 'date' }, 'score'];
    const element = Object.assign(document.createElement('mu-data-grid'), {
      stateId: 'runs',
      quickSearch: true,
      columns,
      data,
    });
    return document.body.appendChild(element);
  });
  await page.waitForFunction(({ store }) => [...store].map(({ id }) => id).join() === '3,2,1', grid);
  const { version, ...members } = saved;
  assert.deepEqual(await grid.evaluate(({ state: { version, ...rest } }) => rest), members);
});

test("a grid's state of version 2 is laid over what the page declares", async (t) => {
  const page = await openWith(t, 'grid-state-2');
  const grid = await page.evaluateHandle(async () => {
    const { Store } = await import('/dist/mullion.js');
    const store = new Store({
      fields: ['id', 'name', 'team', { name: 'born', type: 'date' }, { name: 'score', type: 'int' }],
      filters: [{ property: 'score', operator: '>', value: 2 }],
      data: [
        { id: 1, name: 'Ada', team: 'Red', born: '1985-01-01', score: 3 },
        { id: 2, name: 'Nada', team: 'Blue', born: '1990-01-02', score: 1 },
        { id: 3, name: 'Adam', team: 'Red', born: '1990-07-02', score: 5 },
        { id: 4, name: 'Ada', team: 'Green', born: '1990-01-02', score: 9 },
        { id: 5, name: 'Ada', team: 'Red', born: '1984-12-31', score: 9 },
        { id: 6, name: 'Bo', team: 'Red', born: '1990-01-02', score: 9 },
      ],
    });
    const columns = [{ field: 'id', pinned: 'start' }, 'name', { field: 'team', width: 90 }, 'born', 'score'];
    const element = document.createElement('mu-data-grid');
    return document.body.appendChild(
      Object.assign(element, { stateId: 'runs', quickSearch: true, columns, store }),
    );
  });
  await page.waitForFunction(({ store }) => [...store].map(({ id }) => id).join() === '1,3,2', grid);
  const { columns, groupers } = await grid.evaluate(({ state }) => state);
  assert.deepEqual(columns, [
    { id: 'name', width: 200, pinned: 'start' },
    { id: 'id', hidden: true },
    { id: 'team', width: 90 },
    { id: 'born' },
    { id: 'score' },
  ]);
  assert.deepEqual(groupers, [{ property: 'born', direction: 'ASC', by: 'year' }]);
});

test("the demo's dashboard layout of version 1 is restored", async (t) => {
  const page = await openWith(t, 'dashboard-1');
  await page.reload();
  await page.locator('.column [data-kind=shortlist]').getByText('example coupé · Europe').waitFor();
  const layout = await page
    .locator('#board .column')
    .evaluateAll((columns) =>
      columns.map(({ children }) => [...children].map(({ dataset, collapsed }) => [dataset.kind, collapsed])),
    );
  assert.deepEqual(layout, [
    [['airports', true]],
    [
      ['cars', false],
      ['shortlist', false],
    ],
    [['notes', false]],
  ]);
  assert.equal(await page.locator('.column [data-kind=notes] textarea').inputValue(), 'Zwei\nZeilen');
});

test("the demo's database of version 1 opens with its rows, in the columns that the server uses", (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'mullion-'));
  copyFileSync(`${FOLDER}/demo-database-1.sqlite`, join(folder, 'demo.sqlite'));
  const tables = Object.entries(TABLES).map(([name, table]) => [name, { ...table, rows: () => [] }]);
  const { db, close } = openDatabase(join(folder, 'demo.sqlite'), { tables: Object.fromEntries(tables) });
  t.after(() => {
    close();
    rmSync(folder, { recursive: true });
  });
  const rowsOf = (name) => db.all(`SELECT id, ${Object.keys(TABLES[name].columns)} FROM ${name}`);
  assert.deepEqual(
    ['zipcodes', 'customers', 'addresses', 'users'].map((name) => rowsOf(name).length),
    [1, 3, 3, 6],
  );
  assert.deepEqual(rowsOf('zipcodes'), [
    {
      id: 1,
      zip: '00001',
      city: 'Exampleton',
      county: 'Sample',
      state: 'EX',
      latitude: 40.5,
      longitude: -72.25,
    },
  ]);
  assert.equal(rowsOf('customers')[1].notes, 'Liefert früh');
  // The address 4 was deleted, and its id is not given out again.
  assert.equal(db.run("INSERT INTO addresses (city) VALUES ('Mocktown')").lastInsertRowid, 5);
});
