import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { defineModel, PollingProvider, RemotingProvider, Store } from '../../../core/index.js';
import { parseDescriptor } from '../../../core/net/direct/descriptor.js';
import { loopback } from '../../support/loopback.js';
import { until } from '../../support/until.js';

const actions = {
  Pet: [
    { name: 'add', len: 2 },
    { name: 'ping', len: 0 },
    { name: 'one', len: 1 },
    { name: 'solo', len: 0, batched: false },
    { name: 'find', params: ['q'] },
    { name: 'any', params: ['q'], strict: false, metadata: { params: ['table'] } },
    { name: 'save', len: 0, formHandler: true, metadata: { len: 1 } },
  ],
  'Zoo.Keeper': [{ name: 'list', len: 0 }],
};
const answer =
  (result) =>
  ({ json }) =>
    [json]
      .flat()
      .map((call) => ({ type: 'rpc', tid: String(call.tid), result: result(call) }))
      .reverse();

async function start(t, handle = answer(({ data }) => data), config) {
  const server = await loopback(t, handle);
  const provider = new RemotingProvider(
    { url: server.url, namespace: 'App', maxRetries: 3, actions },
    config,
  );
  t.after(() => provider.destroy());
  return { ...server, provider, Pet: provider.actions.Pet };
}

test('sends ordered and named calls in one batch, and matches replies by tid', async (t) => {
  const { provider, Pet, requests } = await start(t);
  const results = await Promise.all([
    Pet.add('Rex', 3),
    provider.actions.Zoo.Keeper.list(),
    Pet.find({ q: 1, x: 2 }),
    Pet.any({ x: 2 }, { metadata: { table: 't', x: 1 } }),
  ]);
  assert.deepEqual(results, [['Rex', 3], null, { q: 1 }, { x: 2 }]);
  assert.equal(requests.length, 1);
  assert.deepEqual(requests[0].json[0], {
    action: 'Pet',
    method: 'add',
    data: ['Rex', 3],
    type: 'rpc',
    tid: 1,
  });
  assert.deepEqual(
    [requests[0].json[1].action, requests[0].json[3].metadata],
    ['Zoo.Keeper', { table: 't' }],
  );
});

test('sends alone, as an object, a call that is unbatched or has its own timeout', async (t) => {
  const { Pet, requests } = await start(t);
  await Promise.all([Pet.ping(), Pet.solo(), Pet.ping({ timeout: 9000 })]);
  assert.deepEqual(requests.map(({ json }) => json.tid).sort(), [1, 2, 3]);
});

test('can turn the buffer off, encode as a form and write dates as Ext JS does', async (t) => {
  const sent = ({ body }) => JSON.parse(new URLSearchParams(body).get('data'));
  const config = { enableBuffer: false, enableUrlEncode: true, dialect: 'ext4' };
  const { Pet, requests } = await start(
    t,
    (request) => ({ type: 'rpc', tid: sent(request).tid, data: sent(request).data }),
    config,
  );
  assert.deepEqual(await Promise.all([Pet.one(new Date(2024, 2, 5, 14, 7, 9)), Pet.ping()]), [
    ['2024-03-05T14:07:09'],
    null,
  ]);
  assert.equal(requests.length, 2);
});

test('fails only the call that is misused, aborted, refused or unanswered', async (t) => {
  const { provider, Pet, requests } = await start(t, ({ json }) => [
    { type: 'event', name: 'fed', data: { id: 7 } },
    { type: 'exception', tid: json[0].tid, message: 'Full', where: 'trace' },
    { type: 'rpc', tid: json[1].tid, result: false },
  ]);
  const heard = [];
  provider.on('event', (event) => heard.push(event));
  provider.on('exception', ({ error }) => heard.push(error.message));
  const controller = new AbortController();
  const calls = [
    Pet.add(1),
    Pet.ping(() => {}),
    Pet.one(1n),
    Pet.save({}),
    Pet.ping({ signal: controller.signal }),
    Pet.ping(),
    Pet.ping(),
    Pet.ping(),
  ];
  controller.abort();
  const outcomes = await Promise.all(calls.map((call) => call.catch(({ kind }) => kind)));
  assert.deepEqual(outcomes, ['config', 'config', 'config', 'config', 'abort', 'server', false, 'parse']);
  assert.deepEqual(heard, [{ name: 'fed', data: { id: 7 } }, 'Full', 'The reply has no answer to Pet.ping.']);
  assert.equal(requests[0].json.length, 3);
});

test('repeats a lost call only if the application asks, whatever the descriptor says', async (t) => {
  for (const [config, count] of [
    [undefined, 1],
    [{ maxRetries: 1 }, 2],
  ]) {
    const { Pet, requests } = await start(t, (_, response) => void response.destroy(), config);
    await assert.rejects(Pet.ping(), { kind: 'network' });
    assert.equal(requests.length, count);
  }
});

test('posts a form, and uploads its files', async (t) => {
  const { Pet, requests } = await start(t, () =>
    requests.length === 1
      ? { type: 'rpc', tid: '1', result: { success: true } }
      : '<html><body><textarea>{"type":"rpc","tid":2,"result":"a &lt; b &#38; c"}</textarea></body></html>',
  );
  assert.deepEqual(await Pet.save({ name: 'Rex', tag: [1, 2] }, { metadata: ['m'] }), { success: true });
  assert.equal(
    decodeURIComponent(requests[0].body),
    'name=Rex&tag=1&tag=2&extTID=1&extAction=Pet&extMethod=save&extType=rpc&extUpload=false&extMetadata=["m"]',
  );
  let sent = 0;
  const options = { metadata: ['m'], onProgress: ({ loaded }) => (sent = loaded) };
  assert.equal(await Pet.save({ photo: new File(['woof'], 'rex.txt') }, options), 'a < b & c');
  const form = await new Response(requests[1].body, { headers: requests[1].headers }).formData();
  assert.deepEqual(
    [form.get('extUpload'), await form.get('photo').text(), sent],
    ['true', 'woof', requests[1].body.length],
  );
});

test('polls for events through a failure, until it is disconnected', async (t) => {
  const replies = [
    '',
    'broken',
    { type: 'event', name: 'a', data: 1 },
    [
      { type: 'event', name: 'b' },
      { type: 'event', name: 'late' },
    ],
  ];
  const { url, requests } = await loopback(t, () => replies.shift());
  const poller = new PollingProvider({ url, interval: 1 });
  const heard = [];
  poller.on('exception', ({ error }) => ((poller.config.baseParams = { since: 1 }), heard.push(error.kind)));
  poller.on('event', ({ name }) => heard.push(name) === 3 && poller.disconnect());
  await until(() => !poller.connected);
  assert.deepEqual(heard, ['parse', 'a', 'b']);
  assert.deepEqual(
    requests.map(({ method, body }) => method + body),
    ['GET', 'GET', 'POSTsince=1', 'POSTsince=1'],
  );
});

test('finds any descriptor inside a script, without running it', async () => {
  const name = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom('actions', '}', '//', '__proto__', '"'),
  );
  const descriptors = fc.record({
    url: name,
    actions: fc.dictionary(name, fc.array(fc.record({ name, len: fc.nat(5) }))),
  });
  const wrappers = fc.constantFrom(
    (json) => json,
    (json) => `Ext.ns("Ext.app"); /* actions: { */ Ext.app.REMOTING_API = ${json}; throw 1;`,
    (json) => `var Ext = Ext || {}; // it's {\n(function () { Ext.Direct.addProvider(${json}); })();`,
  );
  await fc.assert(
    fc.asyncProperty(descriptors, wrappers, async (descriptor, wrap) => {
      const json = JSON.stringify(descriptor);
      assert.deepEqual(await parseDescriptor(wrap(json)), JSON.parse(json));
    }),
    { seed: 1 },
  );
  assert.deepEqual(await parseDescriptor("API = {url: '/r', actions: {A: [],},}"), {
    url: '/r',
    actions: { A: [] },
  });
  for (const text of ['', '<html><title>Sign in</title>', 'API = {actions: run()}'])
    await assert.rejects(parseDescriptor(text), { kind: 'parse' });
  assert.throws(() => new RemotingProvider({ url: '/', actions: { A: [{}] } }), /"A" a list of methods/);
});

test('takes __proto__ in a descriptor as an ordinary name', () => {
  const provider = new RemotingProvider(
    JSON.parse('{"url":"/","actions":{"__proto__":[{"name":"spoilt","len":0}]}}'),
  );
  assert.deepEqual([typeof provider.actions.__proto__.spoilt, {}.spoilt], ['function', undefined]);
  provider.destroy();
});

test('the direct proxy reads with real structures, and writes the writer’s output', async (t) => {
  const { Pet, requests } = await start(
    t,
    answer(({ data }) =>
      data[0]?.page ? { total: 9, data: [{ id: 7, name: 'Rex' }] } : data[0]?.id ? 'saved' : { id: 8 },
    ),
  );
  const store = new Store({
    fields: ['id', 'name'],
    pageSize: 25,
    remoteSort: true,
    sorters: 'name',
    proxy: { type: 'direct', directFn: Pet.one, api: { read: 'App.Pet.one' } },
  });
  await store.load();
  store.getAt(0).set('name', 'Max');
  const [ada] = store.add({ name: 'Ada' });
  await store.sync();
  assert.deepEqual(
    requests.map(({ json }) => json.data),
    [
      [{ page: 1, start: 0, limit: 25, sort: [{ property: 'name', direction: 'ASC' }] }],
      [{ name: 'Ada' }],
      [{ id: 7, name: 'Max' }],
    ],
  );
  assert.equal(ada.id, 8);
  // The new name may have moved its row to another page.
  await until(() => requests.length === 4 && !store.loading);
  assert.equal(requests[3].json.data[0].page, 1);
});

test('the direct proxy suits its arguments to the method', async (t) => {
  const { requests } = await start(
    t,
    answer(() => [{ id: 7 }]),
  );
  const load = (proxy) =>
    defineModel('Called', { proxy: { type: 'direct', extraParams: { q: 'a' }, ...proxy } }).load(7);
  await load({ directFn: 'Pet.add', paramOrder: 'q|id' });
  await load({ directFn: 'Pet.find' });
  await load({ directFn: 'Pet.ping' });
  assert.deepEqual(
    requests.map(({ json }) => json.data),
    [['a', 7], { q: 'a' }, null],
  );
  await assert.rejects(load({ directFn: 'Pet.add' }), /Set paramOrder/);
  await assert.rejects(load({ directFn: 'Pet.nope' }), /no Direct method "Pet.nope".*Pet.add/);
});
