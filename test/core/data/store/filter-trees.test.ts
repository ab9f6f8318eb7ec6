import assert from 'node:assert/strict';
import { test } from 'node:test';
import { guessFilters } from '../../../../core/data/query/guess-filters.js';
import { Store, TreeStore, defineFilterOperator } from '../../../../core/index.js';

const data = [
  { id: 1, name: 'Ada', age: 36, tags: ['a'], home: { city: 'Oslo' } },
  { id: 2, name: 'adam', age: 17, tags: [], home: { city: 'Bern' } },
  { id: 3, name: 'Nada (x)', age: null, tags: ['a', 'b'], home: { city: 'Rome' } },
  { id: 4, name: ' ', age: 0, tags: null, home: { city: 'Oslo' } },
];
const ids = (store) => [...store].map(({ id }) => id);
const is = (property, operator, value, more) => ({ property, operator, value, ...more });
const kept = (filters) => ids(new Store({ data, filters }));

test('startswith, endswith and empty', () => {
  assert.deepEqual(kept(is('name', 'startswith', 'ADA')), [1, 2]);
  assert.deepEqual(kept(is('name', 'startswith', 'Ada', { caseSensitive: true })), [1]);
  assert.deepEqual(kept(is('name', 'endswith', '(X)')), [3]);
  assert.deepEqual(kept(is('name', 'endswith', '.')), []);
  assert.deepEqual(kept(is('age', 'endswith', '')), [1, 2, 3, 4]);
  assert.deepEqual(
    ['name', 'age', 'tags'].map((name) => kept(is(name, 'empty'))),
    [[4], [3], [2, 4]],
  );
  const fields = [{ name: 'age', type: 'int' }];
  assert.equal(new Store({ fields, data: [{ age: 'old' }], filters: is('age', 'empty') }).count, 0);
});

test('a tree holds functions and lists, and not keeps the missing values', () => {
  assert.deepEqual(kept({ not: is('age', '>', 17) }), [2, 3, 4]);
  assert.deepEqual(
    kept({ or: [(record) => record.id === 4, [is('name', 'like', 'a'), is('age', '<', 20)]] }),
    [2, 4],
  );
  assert.deepEqual([kept({ and: [] }), kept({ or: [] })], [[1, 2, 3, 4], []]);
});

test('a tree is one filter, replaced and cleared by its own id', () => {
  const store = new Store({ data });
  const adult = { not: is('age', '<', 18, { id: 'inner' }) };
  store.filter(adult);
  store.filter(adult);
  store.filter(store.filters);
  store.filter({ id: 'tree', or: [is('id', '=', 1)] });
  store.filter({ id: 'tree', or: [is('id', '>', 1)] });
  store.clearFilter('age');
  store.clearFilter('inner');
  assert.deepEqual([store.filters.length, ids(store)], [2, [3]]);
  store.clearFilter('tree');
  assert.deepEqual(ids(store), [1, 3]);
});

test('an edit to any field that a tree reads filters the record again', () => {
  const store = new Store({ data });
  const isYoung = (record) => record.get('age') === 1;
  const byCity = is('home.city', '=', 'Bern');
  store.filter({ id: 'tree', or: [{ not: { not: byCity } }] });
  assert.deepEqual(ids(store), [2]);
  store.getById(1).set('home', { city: 'Bern' });
  assert.deepEqual(ids(store), [1, 2]);
  store.filter({ id: 'tree', or: [byCity, isYoung] });
  store.getById(3).set('age', 1);
  assert.deepEqual(ids(store), [1, 2, 3]);
});

test('a malformed tree says where its fault is, and changes nothing', () => {
  const store = new Store({ data, filters: is('age', '>', 17) });
  const leaf = is('id', '=', 1);
  const circle = { or: [] };
  circle.or.push(circle);
  const cases = [
    [{ or: leaf }, /A filter needs a list of filters as its "or"/],
    [{ or: [leaf, { not: null }] }, /The filter at or\[1\]\.not needs a property/],
    [{ and: [leaf, 'age'] }, /The filter at and\[1\] needs a property/],
    [{ and: [], or: [] }, /both "and" and "or"/],
    [{ not: leaf, property: 'id' }, /both "not" and "property"/],
    [{ or: [leaf, is('age', 'near', 1)] }, /no filter operator "near".*defineFilterOperator/],
    [{ not: is('agee', '=', 1) }, /"agee"/],
    [circle, /more than 100 levels/],
  ];
  for (const [filter, message] of cases)
    assert.throws(() => store.filter(filter), { kind: 'config', message });
  assert.deepEqual([store.filters.length, ids(store)], [1, [1]]);
});

test("an operator of one's own gets typed values, and the operand as it was given", () => {
  defineFilterOperator('anymatches', (tags, pattern) => tags?.some((tag) => pattern.test(tag)));
  assert.deepEqual(kept({ not: is('tags', 'anymatches', /b/) }), [1, 2, 4]);
  for (const name of ['like', 'gt', 'empty'])
    assert.throws(() => defineFilterOperator(name, () => true), /is built in/);
  assert.throws(() => defineFilterOperator('odd', {}), /takes a name and a function/);
});

test('a tree store shows the matches of a tree of filters, under their ancestors', () => {
  const leaves = ['ant', 'bee', 'cat'].map((text) => ({ id: text, text, leaf: true }));
  const store = new TreeStore({ root: { children: [{ id: 'all', text: 'all', children: leaves }] } });
  store.filter({ or: [is('text', 'endswith', 'nt'), is('text', 'startswith', 'c')] });
  assert.deepEqual(ids(store), ['all', 'ant', 'cat']);
  store.getById('bee').set('text', 'cow');
  assert.deepEqual(ids(store), ['all', 'ant', 'bee', 'cat']);
});

test("the guess at a server's verdict lets all pass a tree with a field that the rows lack", () => {
  const { table } = new Store({ data }).collection;
  assert.equal(guessFilters([{ not: is('secret', '=', null) }], table, 'en')(0), true);
  assert.equal(guessFilters([{ not: is('age', '=', 36) }], table, 'en')(0), false);
});

test('a misspelt option of a sorter or a filter gets a warning that names the nearest', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const store = new Store({ data });
  store.sort({ property: 'age', dir: 'DESC' });
  store.filter({ not: { property: 'age', opertor: '>', value: 1 } });
  assert.deepEqual(
    warn.mock.calls.map((call) => call.arguments[0]),
    [
      'Sorter "age": the option "dir" is not understood. The nearest is "direction".',
      'Filter "age": the option "opertor" is not understood. The nearest is "operator".',
    ],
  );
});
