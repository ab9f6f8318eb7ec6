import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Connection, defineProxy, defineReader, Store, TreeStore } from '../../../../core/index.js';
import { gate, loopback } from '../../../support/loopback.js';
import { until } from '../../../support/until.js';

function warningsIn(t) {
  const warn = t.mock.method(console, 'warn', () => {});
  return () =>
    warn.mock.calls.map(({ arguments: [text] }) =>
      /"(\w+)" is not understood.*"(\w+)"/.exec(text).slice(1).join(' '),
    );
}

test('warns once of each option that is not understood, and goes on', async (t) => {
  const warnings = warningsIn(t);
  const { url } = await loopback(t, () => [{ id: 1 }]);
  const connection = new Connection({ timout: 1 });
  const proxy = {
    url,
    connection,
    extraParam: {},
    reader: { totalProp: 'n' },
    writer: { allowsingle: false },
  };
  for (const Kind of [Store, TreeStore]) await new Kind({ proxy }).load();
  await connection.request({ url, jsondata: 1 });
  assert.deepEqual(warnings(), [
    'timout timeout',
    'extraParam extraParams',
    'totalProp totalProperty',
    'allowsingle allowSingle',
    'jsondata jsonData',
  ]);
});

test('does not warn of the options of an application’s types, or of its own', async (t) => {
  const warnings = warningsIn(t);
  defineProxy('fixed', () => ({ read: async () => ({ rows: [] }) }));
  defineReader('jsonl', () => ({ rows: [] }));
  const { url } = await loopback(t, () => ({ metaData: { root: 'rows' }, rows: [] }));
  for (const proxy of [
    { type: 'fixed', channel: 1 },
    { url, reader: { type: 'jsonl', lax: true } },
    { url },
  ]) {
    const store = new Store({ proxy });
    await store.load();
    store.proxy = { ...store.proxy };
  }
  await new Store().loadFile(new Blob(['a,b\n1,2']));
  assert.deepEqual(warnings(), []);
});

test('jsonData is a value, or text that is JSON already', async (t) => {
  const { url, requests } = await loopback(t, () => 'ok');
  for (const jsonData of [{ a: 1 }, '{"a":1}'])
    await new Connection().request({ url, jsonData, params: { b: 2 } });
  for (const { method, json, query } of requests)
    assert.deepEqual([method, json, query], ['POST', { a: 1 }, { b: '2' }]);
});

test('a reader’s transform reshapes the reply before it is read', async (t) => {
  const { url } = await loopback(t, () => ({ byId: { 7: 'Rex' }, n: 9 }));
  const fn = ({ byId, n }) => ({ total: n, data: Object.entries(byId).map(([id, name]) => ({ id, name })) });
  const scope = { fn };
  function scoped(reply) {
    return this.fn(reply);
  }
  for (const transform of [fn, { fn: scoped, scope }]) {
    const store = new Store({ proxy: { url, reader: { transform } } });
    await store.load();
    assert.deepEqual([store.getAt(0).get('name'), store.total], ['Rex', 9]);
  }
  const broken = new Store({ proxy: { url, reader: { transform: () => assert.fail('Oops') } } });
  await assert.rejects(broken.load(), { kind: 'parse', message: /transform failed: Oops/ });
});

test('simultaneous cachedrest loads share a request, which outlives one that is cancelled', async (t) => {
  const held = gate();
  const { url, requests } = await loopback(t, () => held.opened);
  const stores = [1, 2, 3].map(() => new Store({ proxy: { type: 'cachedrest', url } }));
  const loads = stores.map((store) => store.load());
  await until(() => requests.length > 0);
  stores[0].cancelLoad();
  loads.push(stores[1].load());
  held.open([{ id: 1 }]);
  await Promise.all(loads);
  assert.deepEqual([stores.map(({ count }) => count), requests.length], [[0, 1, 1], 1]);
});

test('a cachedrest load after a write does not share a request from before it', async (t) => {
  const held = gate();
  const replies = [held.opened, { id: 1 }, [{ id: 1 }]];
  const { url, requests } = await loopback(t, () => replies.shift());
  const [early, writer, late] = [1, 2, 3].map(() => new Store({ proxy: { type: 'cachedrest', url } }));
  const load = early.load();
  await until(() => requests.length > 0);
  writer.add({ name: 'Rex' });
  await writer.sync();
  await late.load();
  held.open([]);
  await load;
  assert.deepEqual([early.count, late.count], [0, 1]);
});
