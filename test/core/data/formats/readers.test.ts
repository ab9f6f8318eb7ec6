import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseJson } from '../../../../core/net/replies/json.js';
import { readReply } from '../../../../core/data/formats/read-reply.js';
import { DataError, defineModel, Store } from '../../../../core/index.js';
import { loopback } from '../../../support/loopback.js';

const model = defineModel('Pet', { fields: ['id', 'name'] });
const read = (body, reader, isList = true) => readReply(body, { reader }, { model, isList });
const rows = async (...args) => (await read(...args)).rows;

test('finds the rows and the total', async () => {
  const one = [{ id: 7 }];
  assert.deepEqual(await rows('{"a":{"b":[[{"id":7}]]}}', { rootProperty: 'a.b[0]' }), one);
  assert.deepEqual(await rows('{"pets":{"id":7}}', { root: 'pets' }), one);
  assert.deepEqual(await rows('[{"id":7}]', { root: 'pets' }), one);
  assert.deepEqual(await rows('[{"pet":{"id":7}}]', { record: 'pet' }), one);
  assert.deepEqual(await rows('{"id":7}'), one);
  assert.deepEqual(await rows(' '), []);
  assert.equal((await read('{"total":"26","data":[]}')).total, 26);
  assert.equal((await read('{"m":{"n":3},"data":[]}', { totalProperty: 'm.n' })).total, 3);
  await assert.rejects(
    read('{"rows":[],"total":1}', { root: 'data' }),
    /no "data". Its keys are: rows, total/,
  );
});

test('fails only for false and "false", with the server’s message', async () => {
  for (const success of [0, null, undefined, true]) assert.deepEqual(await rows({ success, data: [] }), []);
  for (const ok of [false, 'false']) {
    await assert.rejects(read({ ok, why: 'Full' }, { successProperty: 'ok', messageProperty: 'why' }), {
      kind: 'server',
      message: 'Full',
    });
  }
});

test('reads loose JSON, and never runs it', async () => {
  assert.deepEqual(await rows("({data: [{id: .4, /* it's */ name: 'Rex', n: 12345678901234567890,},]});"), [
    { id: 0.4, name: 'Rex', n: '12345678901234567890' },
  ]);
  await assert.rejects(read('{data: process.exit(1)}'), { kind: 'parse', message: /line 1, column/ });
  await assert.rejects(read('<!DOCTYPE html><title>Sign in</title>'), /HTML page titled "Sign in"/);
});

test('lets metaData configure the reader and the fields, for later replies too', async (t) => {
  const metaData = {
    root: 'rows',
    totalProperty: 'n',
    idProperty: 'key',
    fields: [{ name: 'key', type: 'float' }],
    own: 1,
  };
  const { url, requests } = await loopback(t, () => ({
    ...(requests.length === 1 && { metaData }),
    n: 9,
    rows: [{ key: '7' }],
    other: [],
  }));
  const store = new Store({ proxy: { url } });
  const heard = [];
  store.on('metachange', (event) => heard.push(event.metaData.own));
  for (let load = 0; load < 2; load++) {
    await store.load();
    assert.deepEqual([store.getAt(0).id, store.total, heard], [7, 9, [1]]);
  }
});

test('reads arrays by position or mapping', async () => {
  const store = new Store({
    fields: ['id', { name: 'name', mapping: 2 }],
    proxy: { type: 'memory', data: '[[7,0,"Rex"]]', reader: 'array' },
  });
  await store.load();
  assert.deepEqual(store.getAt(0).data, { id: 7, name: 'Rex' });
  assert.deepEqual(await rows('[7,"Rex"]', 'array', false), [[7, 'Rex']]);
});

test('knows CSV by its type or its look', async (t) => {
  const { url } = await loopback(t, () => '\ufeffzip;zip;\r\n00501;"a\nb";7\r\n');
  const store = new Store({ proxy: { url: `${url}/a.csv` } });
  await store.load();
  assert.deepEqual(store.getAt(0).data, { zip: '00501', 'zip 2': 'a\nb', 'Column 3': 7 });
  await assert.rejects(read('a,b\n1,"open', 'csv'), /line 2 is never closed/);
});

test('any JSON reads back, with long integers as their digits', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.jsonValue(),
      fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n }),
      fc.boolean(),
      async (value, big, isLoose) => {
        const json = JSON.stringify(value, (_, item) => (typeof item === 'number' ? item % 1e15 : item));
        const text = `[${json}, ${isLoose ? "/* ' */" : ''}${big}, ": ${big}"]`;
        assert.deepEqual(await parseJson(text), [
          JSON.parse(json),
          Number.isSafeInteger(Number(big)) ? Number(big) : `${big}`,
          `: ${big}`,
        ]);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test('any quoted CSV reads back', async () => {
  const cell = fc.string({ unit: fc.constantFrom('a', 'é', '"', ',', ';', '\n', ' ', '0') });
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(cell, cell)),
      fc.constantFrom(',', ';', '\t'),
      fc.constantFrom('\n', '\r\n'),
      async (pairs, delimiter, newline) => {
        const lines = [['id', '__proto__', 'b'], ...pairs.map((pair, id) => [`${id}`, ...pair])];
        const text = lines
          .map((cells) => cells.map((each) => `"${each.replaceAll('"', '""')}"`).join(delimiter))
          .join(newline);
        assert.deepEqual(
          (await rows(text, 'csv')).map(Object.values),
          lines.slice(1).map((cells) => cells.map((each) => each || null)),
        );
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test('any text gives rows or a DataError', async () => {
  const text = fc.oneof(fc.json(), fc.string({ unit: fc.constantFrom(...'{}[]",:\'/*\n1a-<') }));
  await fc.assert(
    fc.asyncProperty(text, fc.constantFrom('json', 'array', 'csv'), fc.boolean(), (body, type, isList) =>
      read(body, type, isList).then(
        (result) => Array.isArray(result.rows),
        (error) => error instanceof DataError,
      ),
    ),
    { seed: 1, numRuns: 600 },
  );
});
