import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseTsv, writeTsv } from '../../../../components/data-grid/features/ranges/tsv.js';
import { guardFormula, unguardFormula } from '../../../../core/data/formats/formula-guard.js';

const options = { seed: 7, numRuns: 1000 };
const textOf = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 8 });

test('any rows come back from tab-separated text as they were', () => {
  const rows = fc.array(fc.array(textOf('a "\t\n,é'), { minLength: 1, maxLength: 4 }), { maxLength: 4 });
  fc.assert(
    fc.property(rows, (given) => assert.deepEqual(parseTsv(writeTsv(given)), given)),
    options,
  );
});

test('any text is read without losing a letter', () => {
  const letters = (text) => text.replace(/[^ab]/g, '');
  fc.assert(
    fc.property(textOf('ab"\t\r\n'), (text) => letters(parseTsv(text).flat().join('')) === letters(text)),
    options,
  );
});

test('quotes that a spreadsheet did not add stay in the cell', () => {
  assert.deepEqual(parseTsv('"Hi"\t"open\t"a""b"\r\n\r\n'), [['"Hi"', '"open', 'a"b'], ['']]);
});

test('reading stops one cell past the limit', () => {
  assert.deepEqual(parseTsv('a\tb\nc\td\ne', 2), [['a', 'b'], ['c']]);
  assert.deepEqual(parseTsv('a\tb\n', 2), [['a', 'b']]);
});

test('the formula guard comes off again, and leaves no text that a spreadsheet would run', () => {
  fc.assert(
    fc.property(textOf("'=+-@1.a \t"), (text) => {
      const guarded = guardFormula(text);
      assert.equal(unguardFormula(guarded), text);
      assert.ok(!/^\s*[=+\-@]/.test(guarded) || /^-[\d.]+$/.test(guarded));
    }),
    options,
  );
  assert.deepEqual(['-5', '-1,5', '-1e-7', '-1+2', '+49 30', "'tis"].map(guardFormula), [
    '-5',
    '-1,5',
    '-1e-7',
    "'-1+2",
    "'+49 30",
    "'tis",
  ]);
});
