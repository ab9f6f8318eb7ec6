import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineFieldType, defineModel, Store } from '../../../../core/index.js';

const errorsOf = (record) => record.validate().errors.map(({ field, message }) => `${field}: ${message}`);

test('takes validators by field, as a list or as one object, under either name', () => {
  const one = { type: 'length', field: 'title', min: 3 };
  const forms = [
    one,
    [one],
    [{ type: 'length', name: 'title', min: 3 }],
    { title: { type: 'length', min: 3 } },
  ];
  for (const option of ['validators', 'validations']) {
    for (const form of forms) {
      const Book = defineModel('Book', { fields: ['title'], [option]: form });
      assert.deepEqual(errorsOf(new Book({ title: 'It' })), ['title: Must be at least 3 characters']);
      assert.deepEqual(errorsOf(new Book({ title: 'Emma' })), []);
    }
  }
});

test('tells one validator from those of fields that are called type and name', () => {
  const fields = ['type', 'name', 'email'];
  const failing = (validators) =>
    new (defineModel('Thing', { fields, validators }))().validate().errors.map(({ field }) => field);
  assert.deepEqual(failing({ type: 'presence', name: 'presence' }), ['type', 'name']);
  assert.deepEqual(failing({ type: 'presence', name: 'name' }), ['name']);
  assert.deepEqual(failing({ type: 'presence', field: 'email' }), ['email']);
});

test('allowEmpty says whether empty text passes', () => {
  const Note = defineModel('Note', {
    fields: ['a', 'b', { name: 'c', allowEmpty: false }],
    validators: { a: { type: 'presence', allowEmpty: true }, b: { type: 'email', allowEmpty: false } },
  });
  assert.deepEqual(errorsOf(new Note({ a: '', b: '', c: '' })), ['b: Must be present', 'c: Must be present']);
  assert.deepEqual(errorsOf(new Note({ b: 'a@b.cd', c: 'x' })), ['a: Must be present']);
});

test('takes a message from the validator, or else from the field or its type', () => {
  defineFieldType('zip', {
    extend: 'Ext.data.field.String',
    validators: /^\d{5}$/,
    errorMessage: 'No zip code',
  });
  const Site = defineModel('Site', {
    fields: [
      { name: 'zip', type: 'zip' },
      { name: 'floor', type: 'int', errorMessage: 'No floor' },
      { name: 'mail', errorMessage: 'Unused', validators: { type: 'email', errorMessage: 'No address' } },
      { name: 'age', validators: { type: 'bound', min: 1, max: 9, bothMessage: 'From {0} to {1}' } },
    ],
  });
  assert.deepEqual(errorsOf(new Site({ zip: 12, floor: 'top', mail: 'x', age: 10 })), [
    'zip: No zip code',
    'floor: No floor',
    'mail: No address',
    'age: From 1 to 9',
  ]);
});

test('takes associations of each kind in one list', async () => {
  defineModel('Toy', { fields: ['id', 'kid_id'] });
  defineModel('Home', { fields: ['id'] });
  defineModel('Bed', { fields: ['id'] });
  const Kid = defineModel('Kid', {
    extend: 'Ext.data.Model',
    fields: ['id', 'home_id', 'bed_id'],
    associations: [
      { type: 'hasMany', model: 'Toy' },
      { type: 'belongsTo', model: 'Home', getterName: 'findHome', setterName: 'moveTo' },
      { type: 'hasOne', model: 'Bed' },
    ],
  });
  const kid = new Kid({ id: 1, home_id: 2, home: { id: 2 }, bed: { id: 3 }, toys: [{ id: 4 }] });
  assert.deepEqual([(await kid.findHome()).id, (await kid.getBed()).id, kid.toys().getAt(0).id], [2, 3, 4]);
  kid.moveTo(9);
  assert.equal(kid.get('home_id'), 9);
});

test('a function in the config is a method of the records', () => {
  const Cat = defineModel('Cat', {
    fields: ['name'],
    shout() {
      return this.get('name').toUpperCase();
    },
  });
  assert.equal(new Cat({ name: 'Tom' }).shout(), 'TOM');
});

test('convert and calculate read the record with get, with or without depends', () => {
  const initial = (record) => record.get('name')[0];
  const Guest = defineModel('Guest', {
    fields: [
      { name: 'a', convert: (_, record) => initial(record) },
      { name: 'b', depends: 'name', convert: (_, record) => initial(record) },
      { name: 'c', calculate: initial },
      { name: 'd', convert: (_, record) => record.data.name[0] },
      'name',
    ],
  });
  const store = new Store({ model: Guest, data: [{ name: 'Zoe' }, { name: 'Ada' }], sorters: 'a' });
  const guest = store.getAt(0);
  const initials = () => [...'abcd'].map((name) => guest.get(name)).join('');
  assert.equal(initials(), 'AAAA');
  guest.set('name', 'Eve');
  assert.equal(initials(), 'EEEE');
  guest.reject();
  assert.deepEqual([initials(), guest.dirty], ['AAAA', false]);
  assert.deepEqual(new Guest().validate().errors, []);
});

test('a convert with no depends can be set, and starts again from what was set', () => {
  const Line = defineModel('Line', {
    fields: ['id', 'rate', { name: 'price', convert: (raw, record) => raw * record.get('rate') }],
  });
  const line = new Line({ id: 1, rate: 2, price: 10 });
  const priceAt = (record, rate) => (record.set('rate', rate), record.get('price'));
  assert.deepEqual([line.get('price'), priceAt(line.copy(), 5), priceAt(line, 3)], [20, 50, 30]);
  line.set('price', 7);
  line.commit();
  assert.deepEqual([line.get('price'), priceAt(line, 4)], [21, 28]);
  line.set('price', 1);
  line.reject();
  assert.deepEqual([line.get('price'), priceAt(line, 10)], [21, 70]);
});

test('a convert that reads no other field leaves a missing value missing', () => {
  const Row = defineModel('Row', {
    fields: [
      { name: 'text', convert: (raw, _record) => String(raw) },
      { name: 'count', convert: parseInt },
    ],
  });
  assert.deepEqual(new Row({ count: '12px' }).data, { text: null, count: 12 });
});

test("map converts an array's items, and a type's options are defaults for its fields", () => {
  defineFieldType('ids', { extend: 'array', separator: ';', map: parseInt });
  defineFieldType('scaled', { factor: 10, convert: (raw, { factor }) => raw * factor });
  const Row = defineModel('Row', {
    fields: [
      { name: 'a', type: 'array', map: Number },
      { name: 'b', type: 'ids' },
      { name: 'c', type: 'scaled' },
      { name: 'd', type: 'scaled', factor: 100 },
      { name: 'e', type: 'date', dateReadFormat: 'd.m.Y' },
    ],
  });
  assert.deepEqual(new Row({ a: ['1', '2'], b: '3; 4; 5', c: 2, d: 2, e: '09.03.2021' }).data, {
    a: [1, 2],
    b: [3, 4, 5],
    c: 20,
    d: 200,
    e: new Date(2021, 2, 9),
  });
});
