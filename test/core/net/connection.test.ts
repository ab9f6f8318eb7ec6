import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Connection } from '../../../core/net/connection.js';
import { gate, loopback } from '../../support/loopback.js';
import { until } from '../../support/until.js';

test('gives every request the defaults, and lets a request replace them', async (t) => {
  const { url, requests } = await loopback(t, () => 'ok');
  const connection = new Connection({
    url: `${url}/a`,
    method: 'PUT',
    headers: { 'X-One': '1', 'X-Two': '2' },
    params: { p: 1, q: 2 },
  });
  assert.equal((await connection.request()).text, 'ok');
  await connection.request({
    url: `${url}/b?z=0#top`,
    method: 'get',
    headers: { 'x-two': '3' },
    params: { q: 'a b' },
  });
  assert.deepEqual(
    requests.map(({ method, path, query, body, headers }) => [
      method,
      path,
      query,
      body,
      headers['x-one'],
      headers['x-two'],
    ]),
    [
      ['PUT', '/a', {}, 'p=1&q=2', '1', '2'],
      ['GET', '/b', { z: '0', p: '1', q: 'a b' }, '', '1', '3'],
    ],
  );
});

test('puts parameters in the query beside a body, repeating arrays, and can defeat caches', async (t) => {
  const { url, requests } = await loopback(t, () => 'ok');
  await new Connection({ disableCaching: true }).request({
    url,
    json: { a: 1 },
    params: { a: [1, 2], b: null, c: undefined },
  });
  assert.match(String(requests[0].search), /^_dc=\d{13}&a=1&a=2&b=$/);
  assert.deepEqual([requests[0].method, requests[0].json], ['POST', { a: 1 }]);
});

test('asks for auth headers at each request, and sends nothing if that fails', async (t) => {
  const { url, requests } = await loopback(t, () => 'ok');
  let token = 0;
  const connection = new Connection({
    url,
    authHeaders: async () => ({ Authorization: `Bearer ${++token}` }),
  });
  await connection.request();
  await connection.request();
  await assert.rejects(connection.request({ authHeaders: () => Promise.reject(new Error('expired')) }), {
    kind: 'config',
    message: /expired/,
  });
  assert.deepEqual(
    requests.map(({ headers }) => headers.authorization),
    ['Bearer 1', 'Bearer 2'],
  );
});

test('tells listeners of each request, and lets them change or stop it', async (t) => {
  const { url, requests } = await loopback(t, ({ path }, response) => {
    response.statusCode = path === '/bad' ? 422 : 200;
    return { message: 'No name' };
  });
  const connection = new Connection();
  const heard = [];
  connection.on(
    'beforerequest',
    ({ request }) => ((request.params.seen = 1), !request.url.endsWith('/stop')),
  );
  connection.on('requestcomplete', ({ reply }) => heard.push(reply.status));
  connection.on('requestexception', ({ error }) => heard.push(error.status));
  await connection.request(url);
  await assert.rejects(connection.request(`${url}/bad`), { kind: 'status', message: /422.*No name/ });
  await assert.rejects(connection.request(`${url}/stop`), { kind: 'abort' });
  assert.deepEqual([heard, requests.length, requests[0].query], [[200, 422], 2, { seen: '1' }]);
});

test('gives up after 30 s, even on a reply that has begun', async (t) => {
  const started = gate();
  const { url } = await loopback(t, (_, response) => void response.write('[', started.open));
  const clock = t.mock.method(globalThis, 'setTimeout');
  const request = new Connection().request(url);
  await started.opened;
  clock.mock.calls.find((call) => call.arguments[1] === 30_000).arguments[0]();
  await assert.rejects(request, { kind: 'timeout', message: /30 s/ });
});

test('takes 0 and Infinity for no time limit, and 304 for success', async (t) => {
  const { url } = await loopback(t, (_, response) => void response.writeHead(304).end());
  for (const timeout of [0, Infinity])
    assert.equal((await new Connection().request({ url, timeout })).status, 304);
});

test('aborts by signal, by abort() and by autoAbort', async (t) => {
  const { url, requests } = await loopback(t, ({ path }) => (path === '/quick' ? 'ok' : undefined));
  const connection = new Connection({ url });
  const controller = new AbortController();
  const ways = [
    () => controller.abort(),
    () => connection.abort(),
    () => connection.request({ url: `${url}/quick`, autoAbort: true }),
  ];
  for (const [index, abort] of ways.entries()) {
    const aborted = assert.rejects(connection.request({ signal: index ? undefined : controller.signal }), {
      kind: 'abort',
    });
    await until(() => requests.length > index);
    assert.equal(connection.loading, true);
    await Promise.all([abort(), aborted]);
    assert.equal(connection.loading, false);
  }
});

test('tells a request that cannot be made from a connection that was lost', async (t) => {
  const { url } = await loopback(t, (_, response) => void response.destroy());
  await assert.rejects(new Connection().request(url), { kind: 'network' });
  for (const request of [{}, { url: '/relative' }, { url, method: 'GET', json: 1 }, { url, json: 1n }]) {
    await assert.rejects(new Connection().request(request), { kind: 'config' });
  }
});

test('decodes a reply by its charset or its byte order mark', async (t) => {
  const { url } = await loopback(t, ({ query }, response) => {
    response.setHeader('Content-Type', `text/plain; charset=${query.says}`);
    response.end(Buffer.from(query.text, query.is));
  });
  for (const [says, is, text] of [
    ['ISO-8859-1', 'latin1', 'Åsa'],
    ['utf-8', 'utf16le', '\ufeffÅsa'],
    ['nonsense', 'utf8', 'Åsa'],
  ]) {
    assert.equal((await new Connection().request({ url, params: { says, is, text } })).text, 'Åsa');
  }
});

test('uploads a file and reports progress', async (t) => {
  const { url, requests } = await loopback(t, () => 'ok');
  const body = new FormData();
  body.append('file', new Blob(['x'.repeat(300_000)]), 'big.txt');
  const steps = [];
  await new Connection().request({ url, body, onProgress: (step) => steps.push(step) });
  const total = requests[0].body.length;
  assert.ok(steps.length > 1 && requests[0].body.includes('filename="big.txt"'));
  assert.deepEqual(steps.at(-1), { loaded: total, total });
});
