// What is taken from a server's replies without being configured.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineModel, Store } from '../../../../core/index.js';
import { loopback } from '../../../support/loopback.js';

const id = { name: 'id', type: 'int' };
const two = [{ id: 1 }, { id: 2 }];

/** `answer` gets the parsed body, and the bodies of the writes are kept in `sent`. */
async function serve(t, answer, more) {
  const sent = [];
  const { url } = await loopback(t, ({ body }) => {
    if (body) sent.push(JSON.parse(body));
    return answer(body ? JSON.parse(body) : undefined);
  });
  return { sent, proxy: { type: 'rest', url: `${url}/orders`, ...more } };
}

test('finds the total in the usual places, if it can be one', async (t) => {
  const cases = [
    [{ count: 601, next: '/orders?page=2', previous: null, results: two }, 601],
    [{ total_count: 7, count: 2, items: two }, 7],
    [{ '@odata.count': '8', value: two }, 8],
    [{ data: two, meta: { pagination: { total: 9 } } }, 9],
    [{ result: { rows: two, totalCount: 10 } }, 10, { reader: { rootProperty: 'result.rows' } }],
    [{ total: 5, count: 70, data: two }, 5],
    [{ count: 2.5, totalCount: 1, data: two }, 2],
    [{ count: 601, data: two }, 2, { reader: { totalProperty: 'all' } }],
    [{ count: 601, data: two }, 2, { dialect: 'ext5', reader: { rootProperty: 'data' } }],
  ];
  for (const [reply, total, more] of cases) {
    const store = new Store({ fields: [id], proxy: (await serve(t, () => reply, more)).proxy });
    await store.load();
    assert.deepEqual([store.count, store.total], [2, total], JSON.stringify(reply));
  }
});

test('writes a date in the form that its field came in', async (t) => {
  const [day, noon] = [new Date(2024, 2, 10), new Date(2024, 2, 10, 12, 30)];
  const cases = [
    ['2020-01-02T03:04:05.123456Z', day, day.toISOString()],
    ['2020-01-02', noon, '2024-03-10'],
    ['2020-01-02T03:04:05', day, '2024-03-10T00:00:00'],
    ['2020-01-02 03:04:05', noon, '2024-03-10 12:30:00'],
    [1577934245000, day, day.getTime()],
    [null, day, '2024-03-10'],
    [null, noon, noon.toISOString()],
    ['2020-01-02T03:04:05Z', noon, '10.03.2024', { dateWriteFormat: 'd.m.Y' }],
  ];
  for (const [came, date, expected, options] of cases) {
    const rows = [
      { id: 1, at: came },
      { id: 2, at: null },
    ];
    const { proxy, sent } = await serve(t, (body) => (body ? { id: body.id ?? 3 } : rows));
    const Order = defineModel('Order', { fields: [id, { name: 'at', type: 'date', ...options }], proxy });
    const store = new Store({ model: Order });
    await store.load();
    for (const record of store) record.set('at', date);
    await store.sync();
    await new Order({ at: date }).save();
    assert.deepEqual(
      sent.map(({ at }) => at),
      [expected, expected, expected],
    );
  }
});

test('keeps the time in a field that has both days and times', async (t) => {
  const { proxy, sent } = await serve(t, () => ({}));
  const data = [
    { id: 1, at: '2020-01-02' },
    { id: 2, at: '2020-01-02T03:04:05Z' },
  ];
  const store = new Store({ fields: [id, { name: 'at', type: 'date' }], data, proxy });
  const noon = new Date(2024, 2, 10, 12);
  store.getAt(0).set('at', noon);
  await store.sync();
  assert.equal(sent[0].at, noon.toISOString());
});

/** Saves an order with a new line. `answer` gets the lines that were sent, and their store while it waits. */
async function linesAfter(t, answer) {
  const lines = [
    { id: 1, product: 'Nut', quantity: 1 },
    { id: 2, product: 'Bolt', quantity: 2 },
  ];
  const { proxy } = await serve(
    t,
    (body) => ({ id: 7, lines: body ? answer(body.lines, order.lines()) : lines }),
    { writer: { writeAssociations: true } },
  );
  defineModel('Line', { fields: [id, 'product', 'quantity'] });
  const Order = defineModel('Order', { fields: [id], hasMany: { model: 'Line', name: 'lines' }, proxy });
  const order = await Order.load(7);
  order.lines().add({ product: 'Axle', quantity: 3 });
  await order.save();
  const shown = [...order.lines()].map(
    (line) =>
      `${line.id} ${line.get('product')} ${line.get('quantity')}${line.dirty || line.phantom ? '*' : ''}`,
  );
  return [...shown, ...order.lines().removedRecords.map((line) => `-${line.id}`)];
}

const renumbered = (rows) => rows.map(({ product, quantity }, at) => ({ id: 11 + at, product, quantity }));

test('takes the ids and values of nested rows that the server has replaced', async (t) => {
  const doubled = (rows) => renumbered(rows).map((row) => ({ ...row, quantity: row.quantity * 2 }));
  assert.deepEqual(await linesAfter(t, doubled), ['11 Nut 2', '12 Bolt 4', '13 Axle 6']);
});

test('takes nested rows that the server has added or dropped, and keeps what was done meanwhile', async (t) => {
  const lines = await linesAfter(t, ([nut, bolt], store) => {
    store.getAt(0).set('quantity', 50);
    store.remove(store.getAt(1));
    store.add({ product: 'Cog', quantity: 4 });
    return renumbered([bolt, nut, { product: 'Postage', quantity: 1 }, { product: 'Tax', quantity: 1 }]);
  });
  assert.deepEqual(lines, ['12 Nut 50*', '13 Postage 1', '14 Tax 1', 'null Cog 4*', '-11']);
});

test('keeps the other nested records when the reply has only the changed ones', async (t) => {
  const lines = await linesAfter(t, (rows) => renumbered(rows).slice(2));
  assert.deepEqual(lines, ['1 Nut 1', '2 Bolt 2', '13 Axle 3']);
});
