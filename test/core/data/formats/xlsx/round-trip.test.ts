import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { XlsxWriter } from '../../../../../core/data/formats/xlsx/write-xlsx.js';
import { open } from './workbooks.js';

async function written(names, rows) {
  const writer = new XlsxWriter(names.map((text) => ({ text, width: 100 })));
  for (let at = 0; at < rows.length; at += 1000) await writer.add(rows.slice(at, at + 1000));
  return new Uint8Array(await (await writer.finish()).arrayBuffer());
}

async function assertReadsBack(names, rows) {
  const read = await open(await written(names, rows));
  assert.deepEqual([read.names, read.rows, read.warnings], [names, rows, []]);
}

const PIECES = [
  '_x0041',
  '_',
  '\r',
  '\n',
  ' ',
  '\0',
  '\ud83d',
  '😀',
  '<',
  '&amp;',
  '=',
  '0',
  '12',
  'NA',
  'Total',
  '2024-03-05',
];
const COLUMNS = [
  fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join('')),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
  fc.boolean(),
  fc.integer({ min: -30_000, max: 60_000 }).map((day) => new Date(1900, 0, day)),
  fc.integer({ min: -3e12, max: 4e12 }).map((ms) => new Date(1970, 0, 1, 0, 0, 0, ms)),
];

test('reads back any export as it was', async () => {
  const rows = fc.array(fc.tuple(...COLUMNS.map((values) => fc.option(values, { freq: 3 }))), {
    minLength: 1,
    maxLength: 12,
  });
  await fc.assert(
    fc.asyncProperty(rows, (each) => assertReadsBack(['a', 'b', 'c', 'd', 'e'], each)),
    { seed: 1, numRuns: 30 },
  );
});

test('guesses nothing about the rows of an export', async () => {
  await assertReadsBack(
    ['2023', '2024', 'due'],
    [
      ['kg', 'kg', null],
      [null, null, null],
      ['1', '2', 45_000],
      ['Total', null, null],
      ['Source: us', null, null],
    ],
  );
  await assertReadsBack(['a', 'b'], []);
});

test('reads back an export whose XML is cut into many pieces', async () => {
  await assertReadsBack(
    ['n', 'text'],
    Array.from({ length: 9000 }, (_, at) => [at, `é😀 "${at}">`]),
  );
});

test('gives the sheet its dimension, and the workbook a default style', async () => {
  const parts = unzipSync(
    await written(
      ['a', 'b'],
      [
        [1, 2],
        [3, 4],
      ],
    ),
  );
  assert.match(strFromU8(parts['xl/worksheets/sheet1.xml']), /<worksheet [^>]*><dimension ref="A1:B3"\/>/);
  assert.match(strFromU8(parts['xl/styles.xml']), /<cellStyle name="Normal" xfId="0" builtinId="0"\/>/);
});
