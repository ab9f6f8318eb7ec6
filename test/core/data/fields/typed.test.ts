import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { toIso } from '../../../../core/values/dates.js';
import { defineFieldType } from '../../../../core/data/fields/define-field-type.js';
import { Field } from '../../../../core/data/fields/field.js';
import { parseLocalDate, parseTime } from '../../../../core/data/fields/parse-date.js';
import { parseNumber } from '../../../../core/data/fields/parse-number.js';
import { editableText, parseTyped } from '../../../../core/data/fields/parse-typed.js';

const LOCALES =
  'en-US en-GB en-IN de-DE de-CH fr-FR es-ES pt-BR sv-SE pl-PL ru-RU hu-HU ja-JP zh-CN ko-KR ar-EG'.split(
    ' ',
  );
const locale = fc.constantFrom(...LOCALES);
const anyLocale = fc.constantFrom(...LOCALES, 'fa-IR', 'th-TH', 'he-IL', 'fi-FI', 'bg-BG', 'vi-VN');
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 5, numRuns: 600 });
const fieldOf = (type) => new Field({ name: 'x', type });
const instant = fc.date({ min: new Date('1920-01-01'), max: new Date('2099-01-01'), noInvalidDate: true });
const day = instant.map((date) => new Date(date.getFullYear(), date.getMonth(), date.getDate()));

describe('typed numbers', () => {
  test('are read as people write them', () => {
    for (const [text, tag, value] of [
      ['1.234,5', 'de', 1234.5],
      [' 1 234,5 € ', 'fr', 1234.5],
      ['1.5', 'fr', 1.5],
      ['-$1,200', 'en', -1200],
      ['($12.50)', 'en', -12.5],
      ['USD 12', 'en', 12],
      ['12,34,567', 'en-IN', 1234567],
      ['.5', 'en', 0.5],
      ['１２．５', 'ja', 12.5],
      ['1e3', 'en', 1000],
      ["1'234.5", 'de-CH', 1234.5],
    ])
      assert.equal(parseNumber(text, tag), value, text);
  });

  test('are refused when they could be another number', () => {
    for (const text of [
      '',
      '.',
      '-',
      '$',
      '1,5',
      '0,123',
      '1.2.3',
      '1 2',
      '12abc',
      '5%',
      '1$2',
      '5 KGS2',
      '9007199254740993',
      '1e999',
      '1e-999',
      '--1',
      '0x10',
    ])
      assert.equal(parseNumber(text, 'en'), null, text);
    assert.equal(parseNumber('1.5', 'de'), null);
    assert.equal(parseNumber('1.234', 'fr'), null);
  });

  test('come back from their editable text', () => {
    const field = fieldOf('number');
    check(fc.double({ noNaN: true, noDefaultInfinity: true }), locale, (value, tag) => {
      assert.equal(parseTyped(field, editableText(field, value, tag), tag).value, value || 0);
    });
  });

  test('are right or refused as an amount of money', () => {
    check(fc.integer(), anyLocale, fc.constantFrom('USD', 'EUR', 'CHF'), (cents, tag, currency) => {
      const read = parseNumber((cents / 100).toLocaleString(tag, { style: 'currency', currency }), tag);
      assert.ok(read === null || read === cents / 100);
    });
  });

  test('keep every digit of any text that is accepted', () => {
    check(fc.string({ unit: fc.constantFrom(...'123456789., -$'), maxLength: 9 }), locale, (text, tag) => {
      const read = parseNumber(text, tag);
      if (read !== null) assert.equal(String(read).replace(/[^1-9]/g, ''), text.replace(/\D/g, ''));
    });
  });
});

describe('typed dates', () => {
  const read = (text, tag) => {
    const date = parseLocalDate(text, tag, new Date(2025, 5, 1));
    return date && toIso(date);
  };

  test('are read in the order of the locale', () => {
    for (const [text, tag, iso] of [
      ['3/4/24', 'en-US', '2024-03-04'],
      ['3/4/24', 'en-GB', '2024-04-03'],
      ['3. 4. 62', 'de', '1962-04-03'],
      ['24/3/4', 'ja', '2024-03-04'],
      ['3/4', 'en-US', '2025-03-04'],
      ['2024-03-04', 'fr', '2024-03-04'],
      ['4th March 2024', 'en-US', '2024-03-04'],
      ['1er aout 2024', 'fr', '2024-08-01'],
    ])
      assert.equal(read(text, tag), iso, text);
  });

  test('never become another day', () => {
    for (const text of [
      '13/4/24',
      '2/30/24',
      '2/29/23',
      '3',
      '3/4/202',
      '3/4/24/1',
      'Ju 4 2024',
      '3/4/24 25:00',
      '2024-02-30',
      'March 2024',
      '3/4/24 x',
    ])
      assert.equal(read(text, 'en-US'), null, text);
    assert.equal(read('4/3/2567', 'th'), null);
    check(fc.nat(40), fc.nat(40), (a, b) => {
      const date = parseLocalDate(`${a}/${b}/2023`, 'en-GB');
      assert.ok(date === null || (date.getDate() === a && date.getMonth() + 1 === b));
    });
  });

  test('come back from their editable text, with any time', () => {
    const field = fieldOf('date');
    check(fc.oneof(day, instant), anyLocale, (date, tag) => {
      assert.equal(parseTyped(field, editableText(field, date, tag), tag).value?.toString(), date.toString());
    });
  });

  test('come back from the text that a grid shows', () => {
    check(day, locale, fc.constantFrom('medium', 'long'), (date, tag, dateStyle) => {
      assert.equal(read(date.toLocaleDateString(tag, { dateStyle }), tag), toIso(date));
    });
    check(instant, anyLocale, (date, tag) => {
      const style = { dateStyle: 'medium', timeStyle: 'short' };
      const text = date.toLocaleString(tag, style);
      assert.equal(parseLocalDate(text, tag)?.toLocaleString(tag, style) ?? text, text);
    });
  });

  test('have times in either clock', () => {
    const times = ['2:30 pm', '14.30', '1430', '14h30', '12am', '9', '24:00', '13pm', '9:7', '9:60'];
    assert.deepEqual(
      times.map((text) => parseTime(text, 'en')?.slice(0, 2).join(':')),
      ['14:30', '14:30', '14:30', '14:30', '0:0', '9:0', undefined, undefined, undefined, undefined],
    );
  });
});

test("typed text goes to the type's parse, else the locale's readers, else its convert", () => {
  defineFieldType('twice', { extend: 'int', parse: (text) => Number(text) * 2 });
  defineFieldType('hex', { extend: 'int', convert: (raw) => parseInt(raw, 16) });
  assert.deepEqual(
    ['twice', 'int', 'hex'].map((type) => parseTyped(fieldOf(type), '10').value),
    [20, 10, 16],
  );
  assert.deepEqual(parseTyped(fieldOf('int'), '1,5', 'de'), {
    value: null,
    error: '"1,5" is not a whole number',
  });
  assert.deepEqual(parseTyped(fieldOf('int'), ' '), { value: null });
  assert.deepEqual(parseTyped(fieldOf('boolean'), 'No'), { value: false });
});
