import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Store, defineFieldType, defineModel, defineValidator } from '../../../../core/index.js';
import { loopback } from '../../../support/loopback.js';

const User = defineModel('User', {
  fields: [{ name: 'id', type: 'int' }, 'name', { name: 'age', type: 'int' }],
});

test('tracks changes until they are undone, committed or rejected', () => {
  const user = new User({ id: 1, name: 'Ada', age: 'old' });
  user.set({ name: 'Bo', age: '7' });
  assert.deepEqual(
    [user.dirty, user.modified, user.data],
    [true, { name: 'Ada', age: null }, { id: 1, name: 'Bo', age: 7 }],
  );
  user.set('name', 'Ada');
  assert.deepEqual(user.modified, { age: null });
  user.reject();
  assert.match(user.validate().errors[0].message, /"old"/);
  user.set('age', 8);
  user.commit();
  assert.deepEqual([user.dirty, user.get('age'), user.phantom], [false, 8, false]);
});

test('an edit makes one update at its end, or leaves no trace', () => {
  const store = new Store({ model: User, data: [{ id: 1, name: 'Ada', age: 1 }] });
  const user = store.getAt(0);
  const updates = [];
  store.on('update', ({ fields }) => updates.push(fields));
  user.beginEdit();
  user.set('name', 'Bo');
  user.set('age', 2);
  user.endEdit();
  user.beginEdit();
  user.set({ name: 'Cy', id: 5 });
  user.cancelEdit();
  assert.deepEqual(
    [updates, user.data, user.modified],
    [[['name', 'age']], { id: 1, name: 'Bo', age: 2 }, { name: 'Ada', age: 1 }],
  );
  assert.equal(store.getById(1), user);
});

test('a copy is a new record with no id', () => {
  const user = new User({ id: 1, name: 'Ada', extra: [1] });
  const copy = user.copy();
  assert.deepEqual(
    [copy.data, copy.phantom, copy.dirty],
    [{ id: null, name: 'Ada', age: null, extra: [1] }, true, false],
  );
  assert.ok(copy instanceof User && copy.key !== user.key && copy.get('extra') !== user.get('extra'));
});

test('reads defaults, mappings and conversions, with or without a record', () => {
  let serial = 0;
  const Item = defineModel('Item', {
    idProperty: 'code',
    fields: [
      { name: 'code', mapping: 'meta.codes[0]' },
      { name: 'size', type: 'int', defaultValue: 1 },
      { name: 'first', mapping: (row) => row.words.split(' ')[0] },
      { name: 'price', convert: (cents) => cents / 100 },
      { name: 'serial', defaultValue: () => ++serial },
    ],
  });
  const store = new Store({
    model: Item,
    data: [{ meta: { codes: ['A'] }, words: 'x y', price: 250 }, { size: null }],
  });
  assert.deepEqual([store.sum('size'), store.sum('price')], [1, 2.5]);
  assert.deepEqual(
    ['code', 'first', 'price'].map((name) => store.getById('A').get(name)),
    ['A', 'x', 2.5],
  );
  assert.deepEqual([new Item().get('serial'), new Item({ code: 'B' }).id], [1, 'B']);
  const indexed = new Store({ fields: ['a', { name: 'c', mapping: 2 }], data: [[1, 2, 3]] });
  assert.deepEqual(indexed.getAt(0).data, { a: 1, c: 3 });
});

test('recalculates in dependency order, and only what read the change', () => {
  let shouts = 0;
  const Line = defineModel('Line', {
    fields: [
      { name: 'gross', calculate: (data) => data.net * 2 },
      { name: 'net', calculate: ({ count, price, free, fee }) => (free ? fee : count * price) },
      { name: 'shout', calculate: (data) => (shouts++, data.name.toUpperCase()) },
      { name: 'scaled', convert: (raw, data) => raw * data.count, depends: 'count' },
      'count',
      'price',
      'free',
      'fee',
      'name',
    ],
  });
  const store = new Store({
    model: Line,
    sorters: 'gross',
    data: [
      { count: 2, price: 3, fee: 1, scaled: 10 },
      { count: 1, price: 4, name: 'b' },
    ],
  });
  const line = store.getAt(1);
  assert.deepEqual([line.get('gross'), line.get('shout')], [12, null]);
  shouts = 0;
  line.set('count', 1);
  assert.deepEqual(
    [line.get('gross'), line.get('scaled'), store.indexOf(line), shouts, line.modified],
    [6, 10, 0, 0, { count: 2 }],
  );
  assert.throws(() => line.set('net', 1), /"net" is calculated/);
});

test('a cycle of calculated fields is an error that names it', () => {
  const cyclic = (a, b) => () =>
    defineModel('Loop', {
      fields: [
        { name: 'a', ...a },
        { name: 'b', ...b },
      ],
    });
  assert.throws(cyclic({ calculate: (data) => data.b }, { calculate: (data) => data.a }), /a → b → a/);
  assert.throws(
    cyclic({ calculate: () => 1, depends: 'b' }, { calculate: () => 1, depends: 'a' }),
    /a → b → a/,
  );
});

test('sorts by a sortType', () => {
  const data = [{ v: '10' }, { v: '9' }, { v: 'x' }];
  const sorted = (sortType) =>
    [...new Store({ fields: [{ name: 'v', sortType }], data, sorters: 'v' })].map((record) =>
      record.get('v'),
    );
  assert.deepEqual(
    [sorted('asInt'), sorted((value) => -value.length)],
    [
      ['9', '10', 'x'],
      ['10', '9', 'x'],
    ],
  );
});

test('a model inherits fields, validators and methods', () => {
  const Base = defineModel('Base', {
    idProperty: 'key',
    fields: ['key', 'name'],
    validators: { name: 'presence' },
  });
  Base.prototype.greet = () => 'hello';
  const Derived = defineModel('Derived', {
    extend: 'Base',
    fields: [{ name: 'name', type: 'string' }, 'more'],
  });
  const record = new Derived({ key: 3, more: 1 });
  assert.deepEqual(
    [record instanceof Base, record.id, record.greet(), record.validate().valid],
    [true, 3, 'hello', false],
  );
  assert.equal(new Derived({ name: 5 }).get('name'), '5');
});

test('validates with each kind of validator', () => {
  defineValidator('even', (value) => value % 2 === 0 || 'Must be even');
  defineFieldType('percent', { extend: 'int', validators: [{ type: 'range', max: 100 }] });
  const cases = [
    [{ validators: 'presence' }, [0, false], [null, ' '], 'Must be present'],
    [{ allowBlank: false }, ['a'], [''], 'Must be present'],
    [{ allowNull: false }, [''], [null], 'Must be present'],
    [{ validators: { type: 'length', min: 2 } }, ['ab', null], ['😀'], 'Must be at least 2 characters'],
    [{ validators: /^a/g }, ['a', 'a'], ['b'], 'Is in the wrong format'],
    [{ validators: { type: 'inclusion', list: ['a', 'b'] } }, ['a'], ['c'], 'Must be one of a, b'],
    [{ validators: { type: 'exclusion', list: ['root'], message: 'Taken' } }, ['a'], ['root'], 'Taken'],
    [{ validators: 'email' }, ['a.b@c.example'], ['a@b', 'a b@c.de'], 'Is not an email address'],
    [{ validators: { type: 'range', min: 0 } }, [0], [-1], 'Must be at least 0'],
    [{ validators: (value, record) => value === record.get('v') && value > 1 }, [2], [1], 'Is not valid'],
    [{ validators: 'even' }, [2], [3], 'Must be even'],
    [{ type: 'percent' }, [100], [101], 'Must be at most 100'],
  ];
  for (const [config, good, bad, message] of cases) {
    const Checked = defineModel('Checked', { fields: [{ name: 'v', ...config }] });
    for (const v of good) assert.deepEqual(new Checked({ v }).validate(), { valid: true, errors: [] });
    for (const v of bad)
      assert.deepEqual(new Checked({ v }).validate(), { valid: false, errors: [{ field: 'v', message }] });
  }
});

test('a unique field is checked against the store', () => {
  const store = new Store({
    fields: [{ name: 'mail', unique: true }],
    data: [{ mail: 'a' }, { mail: null }],
  });
  assert.deepEqual(
    store.add([{ mail: 'a' }, { mail: 'b' }, {}]).map((record) => record.validate().valid),
    [false, true, true],
  );
});

test('loads, saves and erases with no store, writing back what it could not read', async (t) => {
  const row = {
    id: 7,
    age: 'old',
    born: '1990-03-05',
    seen: '2024-03-05T14:07:09',
    tags: 'a|b',
    secret: 'x',
    other: 1,
  };
  const { url, requests } = await loopback(t, ({ method, json }) =>
    method === 'GET' ? row : { ...json, id: json?.id ?? 8 },
  );
  const Pet = defineModel('Pet', {
    fields: [
      { name: 'age', type: 'int' },
      { name: 'born', type: 'date' },
      { name: 'seen', type: 'date' },
      { name: 'tags', type: 'array', separator: '|' },
      { name: 'secret', persist: false },
      { name: 'name', serialize: (name) => name.trim(), validators: { type: 'length', min: 2 } },
    ],
    proxy: { type: 'rest', url },
  });
  const pet = await Pet.load(7);
  pet.set('name', 'R');
  await assert.rejects(pet.save(), { kind: 'validation', message: /name: Must be at least 2/ });
  pet.set({ name: ' Rex ', born: new Date(1991, 0, 2) });
  await pet.save();
  const { secret, ...written } = row;
  assert.deepEqual(
    [requests[1].json, pet.get('secret')],
    [{ ...written, name: 'Rex', born: '1991-01-02' }, secret],
  );
  const fresh = await new Pet().save();
  await pet.erase();
  assert.deepEqual([fresh.id, fresh.phantom, pet.dirty], [8, false, false]);
  assert.deepEqual(
    requests.map(({ method, path }) => `${method} ${path}`),
    ['GET /7', 'PUT /7', 'POST /', 'DELETE /7'],
  );
  await assert.rejects(new User().save(), /Model "User" has no proxy/);
});

test('set changes nothing if one of its values cannot be read', () => {
  const record = new (defineModel('Pair', { fields: ['a', 'b'] }))({ a: 1, b: 1 });
  const values = {
    a: 2,
    get b() {
      throw new Error('Gone');
    },
  };
  assert.throws(() => record.set(values), /Gone/);
  assert.deepEqual([record.get('a'), record.dirty], [1, false]);
});
