import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Store, defineFieldType, defineModel, getStore } from '../../../../core/index.js';
import { reportedIn } from '../../../support/reported.js';

const pets = () => [
  { id: 1, name: 'Rex', kind: 'dog', age: 7 },
  { id: 2, name: 'ada', kind: 'cat', age: null },
  { id: 3, name: 'Bo (jr)', kind: 'dog', age: 2 },
];
const ids = (records) => [...records].map(({ id }) => id);

test('makes no record until one is asked for, and then always gives the same', () => {
  const store = new Store({ data: pets(), sorters: 'name', filters: { property: 'kind', value: 'dog' } });
  assert.deepEqual([store.count, store.sum('age'), store.collection.table.records.size], [2, 9, 0]);
  assert.equal(store.getAt(0), store.getById('3'));
  assert.equal(store.indexOf(store.getById(2)), -1);
  assert.deepEqual([store.getAt(2), store.getAt(-1), store.getById(9)], [undefined, undefined, undefined]);
});

test('is not affected by what the caller later does to their array', () => {
  const data = pets();
  const store = new Store({ data });
  data.reverse().pop();
  assert.deepEqual(ids(store), [1, 2, 3]);
});

test('filters by RegExp, by function and over several fields; like is literal and ignores case', () => {
  const cases = [
    [{ property: 'name', value: /^[a-z]/g }, [2]],
    [(record) => record.get('age') > 5, [1]],
    [{ property: 'name', operator: 'like', value: '(JR' }, [3]],
    [{ property: ['name', 'kind'], operator: 'like', value: 'a' }, [2]],
    [{ property: 'age', operator: 'gt', value: '2' }, [1]],
  ];
  for (const [filters, expected] of cases)
    assert.deepEqual(ids(new Store({ data: pets(), filters })), expected);
});

test('clears one filter by its id or property', () => {
  const store = new Store({ data: pets() });
  store.filter([
    { property: 'kind', value: 'dog' },
    { id: 'young', property: 'age', operator: '<', value: 5 },
  ]);
  store.clearFilter('young');
  assert.deepEqual(ids(store), [1, 3]);
});

test('sorts by a function, and keeps to it as records change', () => {
  const store = new Store({ data: pets() });
  store.sort((a, b) => a.get('name').length - b.get('name').length, 'DESC');
  store.getById(2).set('name', 'Adalbert the Great');
  assert.deepEqual(ids(store), [2, 3, 1]);
});

test('groups, and skips missing values in aggregates', () => {
  const store = new Store({ data: pets(), groupField: 'kind' });
  assert.deepEqual(
    store.groups.map((group) => [group.value, group.start, group.count, group.average('age')]),
    [
      ['cat', 0, 1, null],
      ['dog', 1, 2, 4.5],
    ],
  );
  assert.deepEqual(
    [store.min('age'), store.max('age'), store.average('age'), store.min('name')],
    [2, 7, 4.5, 'ada'],
  );
});

test('tells of each change, with one datachanged for a batch', () => {
  const store = new Store({ data: pets() });
  const heard = [];
  for (const name of ['add', 'remove', 'update', 'clear', 'datachanged'])
    store.on(name, (event) => heard.push([name, event?.fields ?? event?.records.length].join(' ').trim()));
  store.getAt(0).set('age', 8);
  store.batch(() => {
    store.remove(store.add([{ name: 'New' }, { name: 'Newer' }])[0]);
    store.removeAll();
  });
  assert.deepEqual(heard, ['update age', 'datachanged', 'add 2', 'remove 1', 'clear', 'datachanged']);
});

test('lists what is new, updated and removed', () => {
  const store = new Store({ data: pets() });
  store.add([{ id: 8 }, { id: 9 }]);
  store.getById(1).set('age', 8);
  store.remove([store.getById(2), store.getById(9)]);
  assert.deepEqual([store.newRecords, store.updatedRecords, store.removedRecords].map(ids), [[8], [1], [2]]);
});

test('stays whole when a listener, a filter or a sorter throws', (t) => {
  const errors = reportedIn(t);
  const store = new Store({ data: pets() });
  store.on('add', () => assert.fail('listener'));
  store.add({ id: 4, age: 1 });
  store.filter((record) => record.get('age') !== null || assert.fail('filter'));
  store.sort(() => assert.fail('sorter'));
  assert.deepEqual(
    [ids(store), errors],
    [
      [1, 3, 4],
      ['listener', 'filter', 'sorter'],
    ],
  );
});

test('can be changed while it is iterated, however much', () => {
  const store = new Store({ data: [] });
  store.add(Array.from({ length: 3000 }, (_, id) => ({ id })));
  for (const record of store) if (record.id % 10 > 0) store.remove(record);
  assert.deepEqual([store.count, store.getAt(299).id, store.collection.table.size < 3000], [300, 2990, true]);
});

test('keeps keys and records through new data', () => {
  const store = new Store({ data: pets() });
  const rex = store.getById(1);
  const adaKey = store.collection.table.keyAt(1);
  store.loadData([{ ...pets()[1] }, { id: 1, name: 'Rexy' }]);
  assert.deepEqual(
    [store.getAt(1) === rex, rex.get('name'), rex.get('age'), store.getAt(0).key],
    [true, 'Rexy', null, adaKey],
  );
});

test('shares a record with another store', () => {
  const first = new Store({ data: pets() });
  const second = new Store({ data: [first.getAt(0), { id: 5, age: 9 }], sorters: 'age' });
  first.getAt(0).set('age', 10);
  assert.deepEqual(ids(second), [5, 1]);
});

test('memory stores of one model each reload their own data', async () => {
  const model = defineModel('Kept', { proxy: 'memory' });
  const [first, second] = [1, 2].map((id) => new Store({ model, data: [{ id }] }));
  first.loadData([{ id: 3 }]);
  await Promise.all([first.reload(), second.reload()]);
  assert.deepEqual([ids(first), ids(second)], [[3], [2]]);
});

test('names the cause of bad input, and changes nothing', () => {
  const store = new Store({
    fields: ['id', 'name', { name: 'age', type: 'int' }],
    data: pets(),
    sorters: 'name',
  });
  const faults = [
    [() => store.sort('nmae'), /no field "nmae". The fields are: id, name, age/],
    [() => store.sort('name', 'up'), /ASC or DESC, not "UP"/],
    [() => store.filter({ property: 'age', operator: '~', value: 1 }), /no filter operator "~"/],
    [() => store.filter({ property: 'age', value: 'old' }), /"old" is not a whole number/],
    [() => store.add([{ id: 4 }, null]), /Row 2 is null/],
    [() => store.loadData([{}, 'text']), /Row 2 is a string/],
    [() => new Store({ fields: [{ name: 'a', type: 'whole' }] }), /no field type "whole"/],
  ];
  for (const [act, message] of faults) assert.throws(act, message);
  assert.deepEqual([ids(store), store.filters], [[2, 3, 1], []]);
});

test('is found by its storeId until it is destroyed', () => {
  const store = new Store({ storeId: '__proto__' });
  assert.equal(getStore('__proto__'), store);
  store.destroy();
  assert.equal(getStore('__proto__'), undefined);
});

test('treats __proto__ and constructor as data', () => {
  const store = new Store({
    data: JSON.parse('[{"id":"constructor","__proto__":{"x":1}},{"id":"__proto__","constructor":2}]'),
  });
  const record = store.getById('constructor');
  record.set('__proto__', { polluted: true });
  assert.deepEqual(
    [record.get('constructor'), record.get('toString'), record.data.polluted, {}.polluted],
    [null, null, undefined, undefined],
  );
  assert.deepEqual(
    [Object.keys(record.modified), store.getById('__proto__').get('constructor')],
    [['__proto__'], 2],
  );
});

test('sorts, filters and sums a custom type', () => {
  defineFieldType('pace', {
    extend: 'int',
    convert: (raw) =>
      typeof raw === 'number'
        ? raw
        : /^\d+:\d\d$/.test(raw)
          ? raw.split(':').reduce((m, s) => m * 60 + +s)
          : null,
  });
  const data = ['10:00', '2:30', 'slow', '2:35'].map((pace, id) => ({ id, pace }));
  const store = new Store({ fields: ['id', { name: 'pace', type: 'pace' }], data, sorters: 'pace' });
  assert.deepEqual(ids(store), [1, 3, 0, 2]);
  store.filter({ property: 'pace', operator: '<', value: '3:00' });
  assert.equal(store.sum('pace'), 305);
});
