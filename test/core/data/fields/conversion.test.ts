import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Store, defineModel } from '../../../../core/index.js';

const recordOf = (config, raw) =>
  new (defineModel('One', { fields: [{ name: 'v', ...config }] }))({ v: raw });

test('converts what can be converted', () => {
  const cases = {
    string: [
      [5, '5'],
      ['', ''],
      [true, 'true'],
    ],
    int: [
      [' 42 ', 42],
      ['', null],
      ['1e3', 1000],
      [0, 0],
    ],
    number: [
      ['.5', 0.5],
      ['-1.25', -1.25],
      [undefined, null],
      [NaN, null],
    ],
    boolean: [
      ['true', true],
      [1, true],
      ['Yes', true],
      ['0', false],
      ['off', false],
    ],
    date: [
      ['2024-03-05', new Date(2024, 2, 5)],
      ['Jun 12 1998', new Date(1998, 5, 12)],
      ['2024-03-05T14:07+01:00', new Date('2024-03-05T13:07Z')],
    ],
    array: [
      ['a, b', ['a', 'b']],
      [[1], [1]],
      ['', null],
    ],
  };
  for (const [type, pairs] of Object.entries(cases)) {
    for (const [raw, expected] of pairs) {
      const record = recordOf({ type }, raw);
      assert.deepEqual([record.get('v'), record.validate().valid], [expected, true], `${type} ${raw}`);
    }
  }
});

test('reads what cannot be converted as null, and reports it', () => {
  const cases = {
    int: ['12abc', 2.5, '0x10', '12345678901234567890', true],
    number: ['1,5', '1e999', {}],
    boolean: ['maybe', 2],
    date: ['2023-02-30', '3/4/24', 'Room 12 2024', '2024-13-01', '2024-01-01T25:00', new Date(NaN)],
  };
  for (const [type, raws] of Object.entries(cases)) {
    for (const raw of raws) {
      const record = recordOf({ type }, raw);
      assert.equal(record.get('v'), null, `${type} ${raw}`);
      assert.match(record.validate().errors[0].message, /^".+" is not /);
    }
  }
});

async function fromText(values) {
  const store = new Store();
  await store.loadFile(new File([`n,v\n${values.map((v, n) => `${n},${v ?? ''}`).join('\n')}`], 'v.csv'));
  return [...store].map((record) => record.get('v'));
}

test('infers a type for text only where it damages nothing', async () => {
  assert.deepEqual(await fromText(['1', '-2.50', null, '1e-7']), [1, -2.5, null, 1e-7]);
  assert.deepEqual(await fromText(['TRUE', 'false']), [true, false]);
  assert.deepEqual(await fromText(['2024-03-05']), [new Date(2024, 2, 5)]);
  for (const odd of [
    '00501',
    '12345678901234567890',
    '+15551234567',
    '12E4',
    '0.12345678901234567890123',
    '-',
    '.',
  ]) {
    assert.deepEqual(await fromText(['7', odd]), ['7', odd]);
  }
});

test('a number inferred from text has all of its digits', async () => {
  const digits = (text) => text.replace(/\D/g, '').replace(/^0+|0+$/g, '');
  await fc.assert(
    fc.asyncProperty(fc.stringMatching(/^-?\d{0,22}(\.\d{0,22})?$/), async (text) => {
      const [value] = await fromText([text]);
      if (typeof value === 'number') assert.equal(digits(value.toExponential().split('e')[0]), digits(text));
      else assert.equal(value, text || null);
    }),
    { seed: 30, numRuns: 500 },
  );
});

test('keeps an odd value and a late key far down inferred rows', () => {
  const data = Array.from({ length: 5000 }, (_, n) => ({ n, day: '2024-01-01' }));
  data[4001] = { n: '00501', day: 'unknown', late: 1 };
  const store = new Store({ data });
  assert.deepEqual(store.getAt(4001).data, { n: '00501', day: 'unknown', late: 1 });
  assert.equal(store.getAt(0).get('late'), null);
});
