import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Store } from '../../../../core/index.js';
import { gate, loopback } from '../../../support/loopback.js';
import { until } from '../../../support/until.js';

/** `load` reads with a store of its own, and says whether the server was asked. */
async function start(t, intercept) {
  const server = await loopback(t, async (request, response) => {
    await intercept?.(request, response);
    return request.method === 'GET' ? [{ id: 1, name: 'Rex' }] : '';
  });
  const proxy = { type: 'cachedrest', url: `${server.url}/${crypto.randomUUID()}` };
  const reads = () => server.requests.filter(({ method }) => method === 'GET').length;
  async function load(options, more) {
    const before = reads();
    const store = new Store({ proxy: { ...proxy, ...more } });
    await store.load(options);
    assert.equal(store.getAt(0).get('name'), 'Rex');
    return reads() > before ? 'server' : 'cache';
  }
  function write() {
    const store = new Store({ proxy: { ...proxy, url: `${proxy.url}/` }, data: [{ id: 1, name: 'Rex' }] });
    store.getAt(0).set('name', 'Max');
    return store.sync();
  }
  return { ...server, load, write };
}

test('answers the same query from the cache, until it expires or is forced', async (t) => {
  t.mock.timers.enable({ apis: ['Date'], now: Date.now() });
  const { load } = await start(t);
  assert.deepEqual(
    [await load({ params: { a: 1, b: 2 } }), await load({ params: { b: 2, a: 1 } }, { noCache: true })],
    ['server', 'cache'],
  );
  assert.deepEqual(
    [
      await load(),
      await load({ forceRequest: true }),
      await load({}, { headers: { User: 'b' } }),
      await load(),
    ],
    ['server', 'server', 'server', 'cache'],
  );
  t.mock.timers.tick(300_000);
  assert.deepEqual([await load({}, { maxAge: Infinity }), await load()], ['cache', 'server']);
});

test('a write by any store empties the cache, even if it is refused', async (t) => {
  for (const status of [200, 500]) {
    const { load, write } = await start(
      t,
      ({ method }, response) => method === 'PUT' && (response.statusCode = status),
    );
    await load();
    await Promise.allSettled([write()]);
    assert.deepEqual([await load(), await load()], ['server', 'cache']);
  }
});

test('caches nothing for a while after a write that got no answer', async (t) => {
  t.mock.timers.enable({ apis: ['Date'], now: Date.now() });
  const { load, write } = await start(t, ({ method }, response) => method === 'PUT' && response.destroy());
  await load();
  await assert.rejects(write());
  assert.deepEqual([await load(), await load()], ['server', 'server']);
  t.mock.timers.tick(60_000);
  assert.deepEqual([await load(), await load()], ['server', 'cache']);
});

test('does not cache a read that overlaps a write', async (t) => {
  for (const slow of ['GET', 'PUT']) {
    const { opened, open } = gate();
    const { load, write, requests } = await start(t, ({ method }) => method === slow && opened);
    const held = slow === 'GET' ? load() : write();
    await until(() => requests.length === 1);
    if (slow === 'GET') await write();
    else assert.deepEqual([await load(), await load()], ['server', 'server']);
    open();
    await held;
    assert.equal(await load(), 'server');
  }
});

test('does not cache a reply that says it failed', async (t) => {
  const replies = [{ success: false }, [{ id: 1 }]];
  const { url } = await loopback(t, () => replies.shift());
  const store = new Store({ proxy: { type: 'cachedrest', url: `${url}/failing` } });
  await assert.rejects(store.load(), { kind: 'server' });
  await store.load();
  assert.equal(store.count, 1);
});
