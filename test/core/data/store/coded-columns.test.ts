// Sorting, filtering, grouping, listing and pivoting a store whose columns are dictionary-coded.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { finish } from '../../../../core/base/steps.js';
import { distinctValuesOf } from '../../../../core/data/access/distinct-values.js';
import { pivotOf } from '../../../../core/data/access/pivots.js';
import { ColumnRows } from '../../../../core/data/table/column-rows.js';
import { Store } from '../../../../core/index.js';

const fields = [
  { name: 'id', type: 'int' },
  { name: 'text', type: 'string' },
  { name: 'day', type: 'date' },
  { name: 'n', type: 'number' },
];

/** Each value has up to `copies` codes, which lie `spread` apart. */
function codedStore(data, { copies = 1, spread = 1 } = {}) {
  const reads = { values: 0, rows: 0 };
  const columns = fields.map(({ name }) => {
    const codes = new Map();
    for (const row of data) if (!codes.has(row[name])) codes.set(row[name], codes.size);
    const codeAt = (slot) => (codes.get(data[slot][name]) * copies + (slot % copies)) * spread;
    const rawAt = (slot) => ((reads.values += Number(name !== 'id')), data[slot][name]);
    return [name, name === 'id' ? { rawAt } : { rawAt, codeAt }];
  });
  const rowSource = new ColumnRows(new Map(columns), data.length);
  const rowAt = rowSource.rowAt.bind(rowSource);
  rowSource.rowAt = (slot) => (reads.rows++, rowAt(slot));
  const store = new Store({ fields, locale: 'en' });
  store.collection.replace({ rows: [], rowSource }, {});
  return { store, reads };
}

const ids = ({ collection }) => Array.from(collection.view.slots(), collection.table.idReader());
const listed = (store, name) => distinctValuesOf(store, store.model.schema.field(name));

function pivoted(store) {
  const values = [{ field: 'n' }, { field: 'text', aggregate: 'max' }, { field: 'day', aggregate: 'count' }];
  const layout = { rows: [{ field: 'text' }], columns: [{ field: 'day', by: 'year' }], values };
  const pivot = finish(pivotOf(store, layout, { locale: 'en' }));
  return [pivot.rows, ...pivot.rows.children].flatMap((row) =>
    [pivot.columns, ...pivot.columns.children].map((column) => [
      row.value,
      column.value,
      values.map((_, index) => pivot.figure(row, column, index)),
    ]),
  );
}

test('coded columns give what objects give, after edits too', async () => {
  const values = fc.record({
    text: fc.constantFrom('a', 'A', 'b', '\u00e9', 'e\u0301', '', ' ', null),
    day: fc.constantFrom('2020-01-05', '2020-03-01', '2021-01-05', 'soon', null),
    n: fc.constantFrom(1, '1', '2.5', -3, 'many', null),
  });
  const name = fc.constantFrom('text', 'day', 'n');
  const filters = fc.subarray([
    { property: 'text', operator: 'like', value: 'a' },
    { not: { property: 'n', operator: '>', value: 1 } },
    { property: 'day', operator: '<', value: '2021-01-01' },
  ]);
  const coding = fc.record({ copies: fc.constantFrom(1, 3), spread: fc.constantFrom(1, 20_000) });
  const edits = fc.array(fc.tuple(fc.nat(79), values), { maxLength: 4 });
  const rows = fc.array(values, { minLength: 1, maxLength: 80, size: 'max' });
  await fc.assert(
    fc.asyncProperty(
      rows,
      coding,
      edits,
      name,
      name,
      filters,
      async (list, codes, changes, group, sort, filter) => {
        const data = list.map((row, id) => ({ id, ...row }));
        const stores = [codedStore(data, codes).store, new Store({ fields, data, locale: 'en' })];
        const results = [];
        for (const store of stores) {
          store.filter(filter);
          store.group(group);
          for (const [id, row] of changes) store.getById(id)?.set(row);
          store.sort(sort, 'DESC');
          const groups = store.groups.map(({ value, count }) => [value, count]);
          results.push([ids(store), groups, await listed(store, sort), pivoted(store)]);
        }
        assert.deepEqual(results[0], results[1]);
      },
    ),
    { seed: 41, numRuns: 60 },
  );
});

test('a value is read once for each code, and no row is made', async () => {
  const data = Array.from({ length: 5000 }, (_, id) => ({
    id,
    text: `Text ${id % 7}`,
    day: `202${id % 3}-01-01`,
    n: String(id % 5),
  }));
  for (const act of [
    (store) => store.sort(['text', 'day', 'n']),
    (store) => store.filter({ property: ['text', 'day', 'n'], operator: 'like', value: '6' }),
    (store) => store.group({ property: 'day', by: 'month' }),
    (store) => listed(store, 'text'),
    pivoted,
  ]) {
    const { store, reads } = codedStore(data);
    await act(store);
    assert.ok(reads.values > 0 && reads.values <= 25, `${reads.values} reads in ${act}`);
    assert.equal(reads.rows, 0);
  }
});

test('more distinct values than are looked up are each listed once, in order', async () => {
  const data = Array.from({ length: 140_000 }, (_, id) => ({
    id,
    n: id % 1000 ? 70_000 - (id % 70_000) : null,
  }));
  const { values } = await listed(new Store({ fields, data: data.reverse() }), 'n');
  const expected = [...new Set(data.map(({ n }) => n))].sort((a, b) => (a ?? Infinity) - (b ?? Infinity));
  assert.deepEqual(values, expected);
});
