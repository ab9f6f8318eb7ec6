import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Store } from '../../../../core/index.js';
import { loopback } from '../../../support/loopback.js';

const rowsOf = (...values) => values.map((v, at) => ({ id: at + 1, v }));
const summary = (groups) => groups.map(({ value, count }) => [value, count]);

test('empty, blank and missing values are one group, which comes last in either direction', () => {
  const store = new Store({ data: rowsOf('', 'oak', null, ' ', 'ash', undefined), groupField: 'v' });
  assert.deepEqual(summary(store.groups).flat(), ['ash', 1, 'oak', 1, null, 4]);
  store.getById(2).set('v', '');
  assert.deepEqual(summary(store.groups).flat(), ['ash', 1, null, 5]);
  store.group('v', 'DESC');
  assert.deepEqual(summary(store.groups).flat(), ['ash', 1, null, 5]);
});

test("a server's groups keep its order, and each is in one piece", async (t) => {
  const { url } = await loopback(t, () => rowsOf('', 'low', 'low', 'high', null));
  const store = new Store({ proxy: { url }, remoteSort: true, groupField: 'v' });
  await store.load();
  assert.deepEqual(summary(store.groups).flat(), ['low', 2, 'high', 1, null, 2]);
  store.getById(1).set('v', 'high');
  assert.deepEqual(summary(store.groups).flat(), ['low', 2, 'high', 2, null, 1]);
});

test('dates group by year, month and day, and the sorters order the rows within', () => {
  const data = rowsOf('2024-03-05T23:30', '2025-03-01', '2024-03-05T00:10', null, '2024-11-30', '2024-03-31');
  const store = new Store({
    fields: ['id', { name: 'v', type: 'date' }],
    data,
    sorters: { property: 'id', direction: 'DESC' },
  });
  store.group(['year', 'month'].map((by) => ({ property: 'v', by })));
  assert.deepEqual(summary(store.groups).flat(), [new Date(2024, 0, 1), 4, new Date(2025, 0, 1), 1, null, 1]);
  assert.deepEqual(summary(store.groups[0].groups).flat(), [
    new Date(2024, 2, 1),
    3,
    new Date(2024, 10, 1),
    1,
  ]);
  assert.deepEqual(
    [...store].map(({ id }) => id),
    [6, 3, 1, 5, 2, 4],
  );
  store.group({ property: 'v', by: 'day' });
  store.sort('v', 'DESC');
  assert.deepEqual(summary(store.groups)[3], [new Date(2024, 2, 5), 2]);
  assert.throws(
    () => store.group({ property: 'v', by: 'week' }),
    /"v" cannot be grouped by "week". Use one of day/,
  );
});
