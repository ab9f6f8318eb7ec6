import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Connection, defineModel, RemotingProvider, Store } from '../../../../core/index.js';
import { failureText } from '../../../../core/language/failures.js';
import { english } from '../../../../core/language/words.js';
import { loopback } from '../../../support/loopback.js';
import { reportedIn } from '../../../support/reported.js';

const fields = [
  'id',
  'number',
  { name: 'city', mapping: 'address.town' },
  'unitPrice',
  'customer_id',
  'lines',
];
const data = [1, 2].map((id) => ({ id, number: `SO-${id}`, lines: [{ quantity: 1 }, { quantity: 0 }] }));
const failureOf = (promise) => promise.then(assert.fail, (error) => error);

/** Edits the first `count` records, and syncs with a server that gives the reply. */
async function refused(t, status, reply, proxy, { count = 1, type = 'application/json' } = {}) {
  const { url } = await loopback(t, (_, response) => {
    response.writeHead(status, { 'Content-Type': type, 'Retry-After': '7' });
    response.end(typeof reply === 'string' ? reply : JSON.stringify(reply));
  });
  const store = new Store({ fields, data, proxy: { url, ...proxy } });
  const records = [...store].slice(0, count);
  for (const record of records) record.set('number', 'x');
  return { store, error: await failureOf(store.sync()), errors: records.map(({ error }) => error) };
}

test('a refusal has its headers and words, whether the status or the body refuses', async (t) => {
  const body = { success: false, message: 'Closed.', errors: { number: 'Taken.' } };
  for (const [status, reply] of [
    [422, body],
    [200, body],
    [200, [{ id: 1, ...body }]],
  ]) {
    const { error, errors } = await refused(t, status, reply);
    for (const each of [error, errors[0]]) {
      assert.deepEqual(
        [each.status, each.headers.get('retry-after'), each.reason, each.fieldErrors],
        [status, '7', 'Closed.', { number: ['Taken.'] }],
      );
      assert.equal(failureText(each, english), 'Closed. number: Taken.');
    }
  }
});

test('names the model’s fields, whatever the server calls them', async (t) => {
  const errors = {
    'order.address.town': 'A',
    UnitPrice: 'B',
    customer: 'C',
    'Lines[1].Quantity': 'D',
    other: 'E',
    order: 'F',
  };
  const { error } = await refused(t, 400, { errors }, { writer: { rootProperty: 'order' } });
  assert.deepEqual(error.fieldErrors, {
    city: ['A'],
    unitPrice: ['B'],
    customer_id: ['C'],
    'lines[1].quantity': ['D'],
    other: ['E'],
  });
  assert.equal(error.reason, 'F');
});

test('names the fields of nested records', async (t) => {
  const { url } = await loopback(t, (_, response) => {
    response.statusCode = 422;
    return { 'lines_attributes[0].qty': ['Too few.'] };
  });
  defineModel('Line', { fields: ['id', { name: 'quantity', mapping: 'qty' }] });
  const Order = defineModel('Order', {
    fields: ['id'],
    hasMany: { model: 'Line', name: 'lines' },
    proxy: { type: 'rest', url, writer: { writeAssociations: true } },
  });
  const order = new Order();
  order.lines().add({ quantity: 0 });
  assert.deepEqual((await failureOf(order.save())).fieldErrors, { 'lines[0].quantity': ['Too few.'] });
});

test('gives each record of a refused batch its own errors', async (t) => {
  for (const [reply, writer] of [
    [[{}, { number: ['Taken.'] }]],
    [{ errors: { 'rows.1.number': ['Taken.'] } }, { rootProperty: 'rows' }],
  ]) {
    const { store, error, errors } = await refused(t, 400, reply, { writer }, { count: 2 });
    assert.deepEqual(
      errors.map((each) => each.fieldErrors),
      [{}, { number: ['Taken.'] }],
    );
    assert.doesNotMatch(errors[0].message, /Taken/);
    assert.deepEqual([failureText(error, english), store.updatedRecords.length], ['number: Taken.', 2]);
  }
});

test('a user is shown no JSON, page, trace or address', async (t) => {
  const cases = [
    [400, { code: 7, data: { limit: 3 } }, undefined, 'The server answered with error 400.'],
    [502, '<html><h1>Bad Gateway</h1>', 'text/html', 'The server answered with error 502.'],
    [500, 'KeyError at /p\nRequest URL: x', 'text/plain', 'The server answered with error 500.'],
    [409, 'It has shipped.', 'text/html', 'It has shipped.'],
    [403, { detail: 'Ask Ann.' }, undefined, 'You do not have permission. Ask Ann.'],
    [200, { success: false, message: { code: 7 } }, undefined, 'The server refused the request.'],
  ];
  for (const [status, reply, type, expected] of cases)
    assert.equal(failureText((await refused(t, status, reply, {}, { type })).error, english), expected);
  const { error } = await refused(t, 200, '<!doctype html><title>Sign in</title>', {}, { type: 'text/html' });
  assert.match(failureText(error, english), /^Expected JSON but got an HTML page titled "Sign in"/);
});

test('readError reads other shapes, on a proxy before its connection', async (t) => {
  const reply = { success: false, faults: [['Address.Town', 'Unknown.']] };
  const readError = ({ faults }, { headers }) => ({
    reason: `Wait ${headers.get('retry-after')} s.`,
    fieldErrors: Object.fromEntries(faults),
  });
  const other = new Connection({ readError: () => ({ reason: 'Other.' }) });
  for (const status of [200, 418]) {
    for (const proxy of [
      { readError, connection: other },
      { readError: () => undefined, connection: new Connection({ readError }) },
    ]) {
      const { store, error } = await refused(t, status, reply, proxy);
      assert.deepEqual([error.reason, error.fieldErrors], ['Wait 7 s.', { city: ['Unknown.'] }]);
      assert.equal((await failureOf(store.load())).reason, 'Wait 7 s.');
    }
  }
});

test('a readError that throws is reported, and the refusal stands', async (t) => {
  const reported = reportedIn(t);
  const { error } = await refused(t, 400, { detail: 'No.' }, { readError: () => assert.fail('Oops') });
  assert.deepEqual([error.reason, reported], ['No.', ['Oops']]);
});

test('Ext Direct gives the words of an exception and of a result that refuses', async (t) => {
  const said = { message: 'Closed.', errors: { Number: 'Taken.' } };
  for (const packet of [
    { type: 'exception', where: 'trace', ...said },
    { type: 'rpc', result: { success: false, ...said } },
  ]) {
    const { url } = await loopback(t, ({ json }) => ({ ...packet, tid: json.tid }));
    const { actions } = new RemotingProvider({ url, actions: { Order: [{ name: 'save', len: 1 }] } });
    const store = new Store({ fields, data, proxy: { type: 'direct', directFn: actions.Order.save } });
    store.getAt(0).set('number', 'x');
    const error = await failureOf(store.sync());
    assert.deepEqual([error.reason, error.fieldErrors], ['Closed.', { number: ['Taken.'] }]);
  }
});
