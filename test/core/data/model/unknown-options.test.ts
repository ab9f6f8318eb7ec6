import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  defineFieldType,
  defineModel,
  defineValidator,
  Emitter,
  KeyMap,
  Store,
  TreeStore,
} from '../../../../core/index.js';

/** A list that gains each warning, with those of an option as `given → nearest`. */
function warningsIn(t) {
  const warnings = [];
  t.mock.method(console, 'warn', (text) =>
    warnings.push(text.replace(/.*option "(.+)" is not understood.*nearest is "(.+)"\./, '$1 → $2')),
  );
  return warnings;
}

test('warns once of each option of a model that is not understood', (t) => {
  const warnings = warningsIn(t);
  const config = {
    idProprety: 'key',
    fields: [
      { name: 'a', defualtValue: 1, validators: { type: 'length', minimum: 2 } },
      { name: 'bId', reference: { type: 'Other', rol: 'b' } },
    ],
    validations: [{ type: 'format', field: 'a', match: /x/ }],
    hasMany: { model: 'Other', foreignkey: 'a' },
  };
  defineModel('Typo', config);
  defineModel('Typo', config);
  new Store({ model: defineModel('Heir', { extend: 'Typo' }), data: [{ a: 1 }] });
  assert.deepEqual(warnings.sort(), [
    'defualtValue → defaultValue',
    'foreignkey → foreignKey',
    'idProprety → idProperty',
    'match → matcher',
    'minimum → min',
    'rol → role',
  ]);
});

test('warns of the options of stores, trees and key maps', (t) => {
  const warnings = warningsIn(t);
  new Store({ autoload: true, fields: [{ name: 'a', tpye: 'int' }], listeners: { loaded() {} }, lazy: true });
  new TreeStore({ childProperty: 'kids', root: {}, lazy: false });
  new KeyMap({ target: new Emitter(), event: 'keyup', bindings: { key: 'a', control: true, handler() {} } });
  assert.deepEqual(warnings.filter((text) => !text.startsWith('lazy')).sort(), [
    'autoload → autoLoad',
    'childProperty → childrenProperty',
    'control → ctrl',
    'event → eventName',
    'loaded → load',
    'tpye → type',
  ]);
  assert.equal(warnings.length, 7);
});

test('says so when a validator or an association can do nothing', (t) => {
  const warnings = warningsIn(t);
  defineModel('Loose', { validations: [{ type: 'presence' }], associations: { type: 'owns', model: 'X' } });
  assert.match(warnings[0], /checks nothing/);
  assert.match(warnings[1], /association type "owns"/);
});

test("leaves alone methods, the options of one's own types and validators, and a server's fields", async (t) => {
  const warnings = warningsIn(t);
  defineFieldType('money', { digits: 2, convert: (raw, { currency }) => `${raw} ${currency}` });
  defineValidator('multiple', (value, { of }) => value % of === 0);
  const fields = [
    { name: 'a', type: 'money', currency: 'EUR', digits: 3, max: 1 },
    { name: 'b', useNull: true, validators: { type: 'multiple', of: 3 } },
  ];
  const model = defineModel('Own', { fields, describe() {} });
  const data = { metaData: { root: 'rows', fields: [{ name: 'c', header: 'C' }] }, rows: [{ c: 1 }] };
  await new Store({ model, proxy: { type: 'memory', data } }).load();
  assert.deepEqual(warnings, []);

  defineModel('Own', { fields: [{ name: 'a', type: 'money', mappng: 'b' }] });
  assert.deepEqual(warnings, ['mappng → mapping']);
});

test('says when the nearest option is nothing like the one given', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  new Store({ alias: 'store.users', sortOnLoad: true, pagesize: 5 });
  const [alias, sortOnLoad, pagesize] = warn.mock.calls.map((call) => call.arguments[0]);
  for (const text of [alias, sortOnLoad])
    assert.match(text, /no option is much like it\. The nearest is "\w+"/);
  assert.match(pagesize, /understood\. The nearest is "pageSize"/);
});
