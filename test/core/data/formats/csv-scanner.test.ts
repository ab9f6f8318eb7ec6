import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import Papa from 'papaparse';
import { BLOCK_SIZE } from '../../../../core/data/formats/columns/blocks.js';
import { splitLines } from '../../../../core/data/formats/csv/layout.js';
import { scannedColumn } from '../../../../core/data/formats/csv/scanned-column.js';
import { Scanner } from '../../../../core/data/formats/csv/scanner.js';
import { Tabulator } from '../../../../core/data/formats/csv/tabulator.js';

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** The rows and the faults of bytes that are cut at those places. */
function scan(bytes, delimiter, cuts = []) {
  const rows = [];
  const scanner = new Scanner(delimiter, ({ bytes, bounds, count, fault }) => {
    const cellAt = (_, at) => decoder.decode(bytes.subarray(bounds[at * 2], bounds[at * 2 + 1]));
    rows.push({ cells: Array.from({ length: count }, cellAt), fault });
  });
  const edges = [0, ...cuts, bytes.length];
  for (let at = 1; at < edges.length; at++)
    scanner.push(Uint8Array.from(bytes.subarray(edges[at - 1], edges[at])), false);
  scanner.push(new Uint8Array(0), true);
  return rows;
}

function assertSameHoweverCut(bytes, delimiter) {
  const whole = scan(bytes, delimiter);
  for (let cut = 1; cut < bytes.length; cut++) assert.deepEqual(scan(bytes, delimiter, [cut]), whole);
  assert.deepEqual(scan(bytes, delimiter, [...bytes.keys()]), whole);
  return whole;
}

const delimiters = fc.constantFrom(',', ';', '\t', '|', '::', '§');
const cell = fc.string({ unit: fc.constantFrom(...'ab1 ,;\t|:§"\né€😀'), maxLength: 6 });

test('reads what Papa Parse reads, wherever the bytes are cut', () => {
  fc.assert(
    fc.property(
      fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 5 }),
      delimiters,
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.boolean(),
      (rows, delimiter, newline, quotes) => {
        const text = Papa.unparse(rows, { delimiter, newline, quotes: quotes || delimiter === '::' });
        const expected = Papa.parse(text, { delimiter, newline, skipEmptyLines: 'greedy' }).data;
        const found = assertSameHoweverCut(Buffer.from(text), delimiter);
        assert.deepEqual(
          found,
          expected.map((cells) => ({ cells, fault: undefined })),
        );
      },
    ),
    { seed: 14, numRuns: 300 },
  );
});

test('gives the same rows for any bytes wherever they are cut, and loses no letter', () => {
  const byte = fc.oneof(fc.constantFrom(...Buffer.from('"""",,;:\t\r\n\n  xx\x1a')), fc.nat(255));
  fc.assert(
    fc.property(fc.array(byte, { maxLength: 40, size: 'max' }), delimiters, (given, delimiter) => {
      const rows = assertSameHoweverCut(Uint8Array.from(given), delimiter);
      const letters = rows.flatMap(({ cells }) => cells.join('').match(/x/g) ?? []);
      assert.equal(letters.length, given.filter((each) => each === 120).length);
    }),
    { seed: 14, numRuns: Number(process.env.FUZZ_RUNS ?? 500) },
  );
});

test('takes a quoted word at the start of a value as text, and tells of a quote with no partner', () => {
  assert.deepEqual(splitLines('"Big" box\t"a ""b"""\t 5" nail \n', '\t'), [
    ['"Big" box', 'a "b"', '5" nail'],
  ]);
  const faultsIn = (text) => scan(Buffer.from(text), ',').flatMap(({ fault }) => fault ?? []);
  assert.deepEqual(faultsIn('a\r\r\n"b\r\nc","d'), [{ line: 3, isOpen: true }]);
  assert.deepEqual(faultsIn('a\r\r"b,c" d'), [{ line: 3, isOpen: false }]);
});

function columnOf(texts) {
  const tabulator = new Tabulator({ delimiter: ';', firstRow: 0, mostColumns: 2 });
  const text = texts.map((each) => `x;${each}\n`).join('');
  return scannedColumn(
    [...tabulator.push(new TextEncoder().encode(text)).batches, ...tabulator.push(undefined).batches],
    1,
  );
}

test('keeps the spelling of every number, and reads the plain ones as parsing would', () => {
  const figure = fc.string({ unit: fc.constantFrom(...'0001234567899.,-'), maxLength: 18, size: 'max' });
  fc.assert(
    fc.property(fc.array(figure, { minLength: 1, maxLength: 30 }), (texts) => {
      const column = columnOf(texts);
      texts.forEach((text, slot) => {
        assert.equal(column.rawAt(slot), text || null);
        const [value, spelled] = [false, true].map((isSpelled) => column.numberAt(slot, '.', isSpelled));
        if (value !== undefined) assert.equal(value, Number(text));
        if (spelled !== undefined) assert.equal(String(spelled), text);
        if (/^[1-9]\d{0,6}(\.\d{1,8})?$/.test(text)) assert.notEqual(value, undefined);
      });
    }),
    { seed: 14, numRuns: 500 },
  );
});

test('finds each text again in a column of many blocks and many distinct values', () => {
  const textAt = (slot) =>
    [`é${slot}😀`, `same${slot % 7}`, '', `${slot}.50`, `x${slot}`, `y${slot}`][slot % 6];
  const length = BLOCK_SIZE * 8 + 5;
  const column = columnOf(Array.from({ length }, (_, slot) => textAt(slot)));
  for (const stride of [1, 7919]) {
    for (let step = 0; step < length; step++) {
      const slot = (step * stride) % length;
      if (column.rawAt(slot) !== (textAt(slot) || null))
        assert.fail(`Slot ${slot} is ${column.rawAt(slot)}.`);
    }
  }
  assert.equal(column.codeAt(1), column.codeAt(43));
  assert.notEqual(column.codeAt(1), column.codeAt(7));
});
