import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { defineModel, Store } from '../../../../core/index.js';
import { loopback } from '../../../support/loopback.js';

const COLUMNS = [
  ['amount', { type: 'number' }, '1234567890.1234567891', 5],
  ['price', { type: 'number' }, '1.50', 5],
  ['blank', { type: 'number' }, '', 5],
  ['serial', { type: 'int' }, '9007199254740993', 5],
  ['at', { type: 'date' }, '2024-03-05T14:07:09.123456+05:30', '2020-01-01'],
  ['stamp', { type: 'date', dateFormat: 'c' }, '2024-03-05T14:07:09.5-09:00', '2020-01-01'],
  ['day', { type: 'date' }, 'Jun 12 1998', '2020-01-01'],
  ['flag', { type: 'boolean' }, 0, true],
  ['odd', { type: 'int' }, 'n/a', 5],
  ['code', { type: 'string' }, 501, 'x'],
  ['text', { type: 'string', emptyValue: null }, '', 'x'],
  ['none', { type: 'string', emptyValue: '' }, null, 'x'],
  ['tags', { type: 'array', map: Number }, '1, 2', [3]],
  ['point', { convert: (raw) => ({ x: parseInt(raw) }) }, '3px', '4px'],
];
const fields = ['id', 'name', ...COLUMNS.map(([name, config]) => ({ name, ...config }))];
const row = { id: 1, name: 'a', ...Object.fromEntries(COLUMNS.map(([name, , raw]) => [name, raw])) };

/** `save` changes the name, saves and gives the request. */
async function start(t, { proxy, rows = [row], reply = {}, ...config } = {}) {
  const server = await loopback(t, ({ method }) => (method === 'GET' ? rows : reply));
  const store = new Store({ fields, ...config, proxy: { type: 'rest', url: server.url, ...proxy } });
  await store.load();
  const record = store.getAt(0);
  const save = async (which = record) => {
    which.set('name', `n${server.requests.length}`);
    await which.save();
    return server.requests.at(-1);
  };
  return { store, record, save };
}
const assertAsCame = ({ json }, expected = row) => assert.deepEqual({ ...json, name: 'a' }, expected);

test('a value that was not edited goes back as it came, save after save', async (t) => {
  const { save, store } = await start(t, { reply: { id: 1, price: '2.00' } });
  assertAsCame(await save());
  assertAsCame(await save(), { ...row, price: '2.00' });
  await store.reload();
  assertAsCame(await save());
});

test('so it does after an edit that is rejected, cancelled or changed back', async (t) => {
  const { record, save } = await start(t);
  const edits = Object.fromEntries(COLUMNS.map(([name, , , other]) => [name, other]));
  record.set(edits);
  record.reject();
  assertAsCame(await save());
  record.beginEdit();
  record.set(edits);
  record.cancelEdit();
  assertAsCame(await save());
  const { amount, at, flag, blank } = record.data;
  record.set({ amount: 1, at: new Date(), flag: true, blank: 1 });
  record.set({ amount, at, flag, blank });
  assertAsCame(await save());
});

test('the XML writer gets the same values', async (t) => {
  const { save } = await start(t, { proxy: { writer: 'xml' } });
  assert.match((await save()).body, /<amount>1234567890.1234567891<\/amount><price>1.50<\/price>.*<flag>0</);
});

test('a row that is an array keeps its values after a reply that is an object', async (t) => {
  const { save } = await start(t, { rows: [Object.values(row)], reply: { id: 1 } });
  await save();
  assertAsCame(await save());
});

test('a saved edit ends the old form, even if a later edit brings the old value back', async (t) => {
  const { record, save } = await start(t);
  record.set('blank', 5);
  assert.equal((await save()).json.blank, 5);
  record.set('blank', null);
  assert.equal((await save()).json.blank, null);
  assert.equal((await save()).json.blank, null);
});

test('a new record and a dialect write converted values, unless that loses digits', async (t) => {
  const pick = ({ json: { amount, price, flag } }) => [amount, price, flag];
  const plain = await start(t, { reply: { id: 2 } });
  const [added] = plain.store.add({ ...row, id: null });
  assert.deepEqual(pick(await plain.save(added)), [row.amount, 1.5, false]);
  assert.deepEqual(pick(await plain.save(added)), [row.amount, 1.5, false]);
  const ext = await start(t, { proxy: { dialect: 'ext4' } });
  assert.deepEqual(pick(await ext.save()), [row.amount, 1.5, false]);
});

test('an option that says how to write wins', async (t) => {
  const own = [
    { name: 'price', type: 'number', serialize: (value) => value * 100 },
    { name: 'day', type: 'date', dateWriteFormat: 'd.m.Y' },
  ];
  const { json } = await (await start(t, { fields: [...fields, ...own] })).save();
  assert.deepEqual([json.price, json.day], [150, '12.06.1998']);
  assert.equal((await (await start(t, { proxy: { writer: { dateFormat: 'Y' } } })).save()).json.day, '1998');
});

test('emptyValue is written for a value that was emptied or never given', async (t) => {
  const { store, record, save } = await start(t, { rows: [{ id: 1, text: 'x', none: 'y' }] });
  const pick = ({ json }) => [json.text, json.none];
  record.set({ text: '', none: null });
  assert.deepEqual(pick(await save()), [null, '']);
  assert.deepEqual(pick(await save()), [null, '']);
  assert.deepEqual(pick(await save(store.add({ id: 2 })[0])), [null, '']);
});

test('any JSON value goes back as it came, whatever the type of its field', async (t) => {
  const { url, requests } = await loopback(t, () => ({}));
  const types = ['auto', 'string', 'int', 'number', 'boolean', 'date', 'array'];
  const Any = defineModel('Any', {
    fields: ['id', 'name', ...types.map((type) => ({ name: type, type }))],
    proxy: { type: 'rest', url },
  });
  const raws = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.double().map(String),
    fc.stringMatching(/^[ 0-9.]{0,22}$/),
  );
  const property = fc.asyncProperty(raws, async (raw) => {
    const given = { id: 1, name: 'a', ...Object.fromEntries(types.map((type) => [type, raw])) };
    const record = new Any(given);
    record.set('name', 'b');
    await record.save();
    assertAsCame(requests.at(-1), JSON.parse(JSON.stringify(given)));
  });
  await fc.assert(property, { seed: 12, numRuns: 80 });
});
