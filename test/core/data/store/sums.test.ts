import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Store, defineFieldType } from '../../../../core/index.js';
import { displayText } from '../../../../core/values/display.js';

const storeOf = (values, type = 'auto') =>
  new Store({ fields: [{ name: 'v', type }], data: values.map((v) => ({ v })) });

test('decimals add up to the decimal that they make, at any magnitude', () => {
  const wholes = fc.array(fc.bigInt(-(10n ** 13n), 10n ** 13n), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(wholes, fc.integer({ min: -40, max: 40 }), (digits, exponent) => {
      const store = storeOf(digits.map((each) => Number(`${each}e${exponent}`)));
      assert.equal(store.sum('v'), Number(`${digits.reduce((a, b) => a + b)}e${exponent}`));
    }),
    { seed: 12, numRuns: 600 },
  );
});

test('a small amount is not lost beside large ones', () => {
  assert.equal(storeOf([1e21, 0.01, -1e21]).sum('v'), 0.01);
  assert.equal(storeOf([12345678901234.56, 0.01]).sum('v'), 12345678901234.57);
  assert.equal(storeOf(Array(200_000).fill(99_999_999_999.99)).sum('v'), 19_999_999_999_998_000);
});

test('the noise of earlier calculations goes, and the digits of a true fraction stay', () => {
  assert.equal(storeOf([0.1 * 3, -0.3]).sum('v'), 0);
  assert.equal(storeOf([1.1 * 1.1, 1]).sum('v'), 2.21);
  assert.equal(storeOf([1 / 3, 1 / 3, 1 / 3]).sum('v'), 1);
  assert.equal(storeOf([1 / 3, 1 / 3]).sum('v'), 2 / 3);
});

test('an average is the nearest number to the true one', () => {
  assert.equal(storeOf([0.1, 0.1, 0.1]).average('v'), 0.1);
  assert.equal(storeOf([1, 1, 2]).average('v'), 4 / 3);
  assert.equal(storeOf([10.1, 20.2, -30.3]).average('v'), 0);
});

test('numbers that a type holds as text are added', () => {
  defineFieldType('amount', { extend: 'string' });
  defineFieldType('euros', { extend: 'string', sortKey: parseFloat });
  assert.equal(storeOf(['0.10', '0.20', '', 'n/a', null], 'amount').sum('v'), 0.3);
  assert.equal(storeOf(['1.10 EUR', '2.20 EUR'], 'euros').average('v'), 1.65);
});

test('what rounds to zero shows no minus', () => {
  assert.equal(displayText(-0, { locale: 'en' }), '0');
  assert.equal(
    displayText(-0.001, { locale: 'en', options: { style: 'currency', currency: 'USD' } }),
    '$0.00',
  );
});
