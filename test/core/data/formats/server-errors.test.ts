import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { pathOf, readServerErrors } from '../../../../core/net/replies/server-errors.js';

const QUANTITY = { 'lines[1].quantity': ['Too few.'] };
const SHAPES = {
  'Django REST Framework: fields, nested lists and the whole': [
    { title: ['Required.'], lines: [{}, { quantity: ['Too few.'] }], non_field_errors: ['Closed.'] },
    'Closed.',
    { title: ['Required.'], ...QUANTITY },
  ],
  'Django REST Framework: detail': [{ detail: 'It has shipped.', code: 'shipped' }, 'It has shipped.', {}],
  'Django REST Framework: a bare list': [['Closed.', 'Try later.'], 'Closed. Try later.', {}],
  'Django REST Framework: a message that is not in a list': [{ n: 'Taken.' }, undefined, { n: ['Taken.'] }],
  'Django REST Framework: a list field, and a nested whole': [
    { tags: { 2: ['Too long.'] }, address: { non_field_errors: ['Unknown.'], message: ['Rude.'] } },
    undefined,
    { 'tags[2]': ['Too long.'], address: ['Unknown.'], 'address.message': ['Rude.'] },
  ],
  'Django REST Framework: fields named as an envelope’s keys': [
    { message: ['Required.'], status: ['No such choice.'], detail: ['Too long.'] },
    undefined,
    { message: ['Required.'], status: ['No such choice.'], detail: ['Too long.'] },
  ],
  'Django REST Framework: full details': [
    { n: [{ message: 'Taken.', code: 'unique' }] },
    undefined,
    { n: ['Taken.'] },
  ],
  'Rails: bare': [{ 'lines[1].quantity': ['Too few.'], base: ['Closed.'] }, 'Closed.', QUANTITY],
  'Rails: under errors': [{ errors: { 'lines[1].quantity': ['Too few.'] } }, undefined, QUANTITY],
  'Rails: full messages': [{ errors: ['Name is taken.', 'Age is low.'] }, 'Name is taken. Age is low.', {}],
  Laravel: [
    { message: 'Too few. (and 1 more error)', errors: { 'lines.1.quantity': ['Too few.'], n: ['Taken.'] } },
    undefined,
    { ...QUANTITY, n: ['Taken.'] },
  ],
  FastAPI: [
    {
      detail: [
        { type: 'greater_than', loc: ['body', 'lines', 1, 'quantity'], msg: 'Too few.', input: 0 },
        { type: 'value_error', loc: ['body'], msg: 'Closed.' },
      ],
    },
    'Closed.',
    QUANTITY,
  ],
  'ASP.NET Core': [
    {
      type: 'https://tools.ietf.org/html/rfc9110#section-15.5.1',
      title: 'Errors occurred.',
      status: 400,
      traceId: '00-1',
      errors: { '$.lines[1].quantity': ['Too few.'], Number: ['Taken.'], '': ['Closed.'] },
    },
    'Errors occurred. Closed.',
    { ...QUANTITY, Number: ['Taken.'] },
  ],
  'ASP.NET Web API': [
    { Message: 'Invalid.', ModelState: { 'order.Lines[1].Quantity': ['Too few.'] } },
    'Invalid.',
    { 'Lines[1].Quantity': ['Too few.'] },
  ],
  'RFC 9457: pointers': [
    {
      title: 'Not valid.',
      errors: [
        { detail: 'Too few.', pointer: '#/lines/1/quantity' },
        { detail: 'No.', pointer: '#/a~1b%20c' },
      ],
    },
    'Not valid.',
    { ...QUANTITY, 'a/b c': ['No.'] },
  ],
  'RFC 9457: extensions are not fields': [
    {
      type: 'https://example.com/credit',
      title: 'No credit.',
      detail: 'You have 30.',
      accounts: ['/account/1'],
    },
    'You have 30.',
    {},
  ],
  'RFC 7807: invalid-params': [
    { title: 'Bad Request', 'invalid-params': [{ name: 'lines[1].quantity', reason: 'Too few.' }] },
    undefined,
    QUANTITY,
  ],
  'JSON:API': [
    {
      errors: [
        {
          id: 'e1',
          title: 'Invalid',
          detail: 'Too few.',
          source: { pointer: '/data/attributes/lines/1/quantity' },
        },
        { id: 'e2', title: 'Closed.', source: { pointer: '/data' } },
        { id: 'e3', title: 'Late.' },
      ],
    },
    'Closed. Late.',
    QUANTITY,
  ],
  'Ext JS: by name': [
    { success: false, msg: 'No.', errors: { title: 'Required' } },
    'No.',
    { title: ['Required'] },
  ],
  'Ext JS: a list': [
    {
      success: false,
      errors: [
        { id: 'a', msg: 'A' },
        { field: 'b', message: 'B' },
      ],
    },
    undefined,
    { a: ['A'], b: ['B'] },
  ],
  'a wrapped error': [{ error: { code: 7, message: 'Closed.' } }, 'Closed.', {}],
  'a report with no words': [
    { timestamp: '2024-03-05', status: 400, error: 'Bad Request', path: '/p' },
    undefined,
    {},
  ],
  'JSON, a page or an address in place of words': [
    { message: '{"a":1}', detail: '<!DOCTYPE html><p>No', error: 'https://example.com/7' },
    undefined,
    {},
  ],
};

for (const [name, [reply, reason, fieldErrors]] of Object.entries(SHAPES)) {
  test(`reads ${name}`, () => {
    assert.deepEqual(readServerErrors(reply, { status: 400 }), { reason, fieldErrors });
  });
}

test('takes a body for errors by field only with a status that says so', () => {
  for (const status of [undefined, 403, 500])
    assert.deepEqual(readServerErrors({ roles: ['admin'] }, { status }).fieldErrors, {});
});

test('gives only the server’s own strings, whatever the body', () => {
  const key = fc.constantFrom(
    ...'errors error detail message msg loc source pointer id path __proto__ a'.split(' '),
  );
  const { body } = fc.letrec((tie) => ({
    body: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom('Said.', '', null, 7, true),
      fc.array(tie('body'), { maxLength: 3 }),
      fc.dictionary(key, tie('body'), { maxKeys: 4 }),
    ),
  }));
  fc.assert(
    fc.property(body, (reply) => {
      const { reason = 'Said.', fieldErrors } = readServerErrors(JSON.parse(JSON.stringify(reply)), {
        status: 422,
      });
      assert.deepEqual([...new Set([reason, ...Object.values(fieldErrors).flat()])], ['Said.']);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('gives one path however a framework spells it', () => {
  const name = fc.constantFrom('lines', 'unit_price', 'Größe');
  const steps = fc.tuple(name, fc.array(fc.oneof(name, fc.nat(20)), { maxLength: 4 }));
  fc.assert(
    fc.property(steps, ([first, rest]) => {
      const all = [first, ...rest];
      const path = pathOf(all.map(String));
      for (const reply of [
        all.reduceRight((inner, step) => ({ [step]: inner }), ['No.']),
        { errors: { [all.join('.')]: ['No.'] } },
        { errors: { [`$.${path}`]: ['No.'] } },
        { errors: [{ pointer: `#/${all.map(encodeURIComponent).join('/')}`, detail: 'No.' }] },
        { detail: [{ loc: ['body', ...all], msg: 'No.' }] },
      ])
        assert.deepEqual(readServerErrors(reply, { status: 400 }).fieldErrors, { [path]: ['No.'] });
    }),
    { seed: 1 },
  );
});
