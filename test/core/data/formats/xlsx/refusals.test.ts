import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { DataError, limits, Store } from '../../../../../core/index.js';
import { open, partsOf, workbook, zipped } from './workbooks.js';

const ROWS = [['name', 'qty'], ...Array.from({ length: 50 }, (_, at) => [`Item ${at}`, at])];
const PARTS = partsOf({ S: ROWS });
const SHEET = 'xl/worksheets/s0.xml';
const GOOD = zipped(PARTS);

/** The workbook with a number changed in the sheet's entry of the zip's directory. */
function withEntry(offset, value) {
  const bytes = Buffer.from(GOOD);
  bytes.writeUInt32LE(value, bytes.lastIndexOf(SHEET) - 46 + offset);
  return bytes;
}

function compoundFile(stream) {
  const bytes = Buffer.alloc(1536);
  bytes.write('d0cf11e0a1b11ae1', 'hex');
  bytes.write(stream, 640, 'utf16le');
  return bytes;
}

const withSheet = (change) => zipped({ ...PARTS, [SHEET]: change(PARTS[SHEET]) });

test('refuses each kind of bad file by name, and keeps the rows', async () => {
  const store = new Store({ data: [{ a: 1 }] });
  const files = [
    [GOOD.subarray(0, -40), /damaged or cut short/],
    [withEntry(16, 1), /damaged or cut short/],
    [withEntry(24, 100), /unpacks to more than it declares/],
    [withEntry(24, 100_000), /damaged or cut short/],
    [withEntry(24, 4e9), /Unpacked.*limits\.fileSize/],
    [withEntry(8, 1), /encrypted/],
    [withSheet((xml) => xml.slice(0, xml.indexOf('<row r="9"'))), /damaged/],
    [withSheet((xml) => xml.replace('<c r="B2">', '<c r="B2" t="s">')), /damaged/],
    [withSheet((xml) => xml.replace('Item 1', 'x'.repeat(5e6))), /damaged/],
    [withSheet((xml) => xml.replace('<row', '<a>'.repeat(600))), /limits\.depth/],
    [withSheet((xml) => xml.replace('"B2"', '"ZZZZ2"')), /limits\.columns/],
    [zipped({ 'a.csv': 'a,b' }), /zip file is not an xlsx workbook/],
    [zipped({ ...PARTS, 'xl/workbook.xml': '<w:document/>' }), /zip file is not an xlsx workbook/],
    [zipped({ mimetype: 'x', 'content.xml': '<a/>' }), /OpenDocument/],
    [compoundFile('Workbook'), /old xls format/],
    [compoundFile('EncryptedPackage'), /encrypted/],
    [compoundFile('WordDocument'), /file is not an xlsx workbook/],
  ];
  for (const [bytes, cause] of files) {
    await assert.rejects(store.loadFile(new File([bytes], 'bad.xlsx')), (error) => {
      assert.match(error.message, /^bad\.xlsx: /);
      assert.match(error.message, cause);
      return true;
    });
    assert.equal(store.getAt(0).get('a'), 1);
  }
});

test('counts all the parts that it unpacks towards the limit', async (context) => {
  const { fileSize } = limits;
  context.after(() => (limits.fileSize = fileSize));
  const bytes = workbook({ S: ROWS }, { strings: [`<t>${'x'.repeat(5000)}</t>`] });
  limits.fileSize = 9000;
  await assert.rejects(open(bytes), { kind: 'limit' });
});

test('reads a file with a changed byte as it was, or refuses it', async () => {
  const { rows } = await open(GOOD);
  const change = fc.asyncProperty(
    fc.integer({ min: 4, max: GOOD.length - 1 }),
    fc.integer({ min: 1, max: 255 }),
    async (at, bits) => {
      const read = await open(GOOD.with(at, GOOD[at] ^ bits)).catch((error) => error);
      if (read instanceof DataError) assert.match(read.message, /workbook|limits\./);
      else assert.deepEqual(read.rows, rows);
    },
  );
  await fc.assert(change, { seed: 1, numRuns: 80 });
});

test('tells its progress, and can be cancelled', async () => {
  const store = new Store({ data: [{ a: 1 }] });
  const rows = '<row><c><v>1</v></c><c><v>2</v></c></row>'.repeat(200_000);
  const bytes = zipped(partsOf({ S: `<sheetData>${rows}</sheetData>` }), 1);
  const controller = new AbortController();
  store.on('progress', ({ fraction }) => fraction > 0.3 && controller.abort());
  await assert.rejects(store.loadFile(new File([bytes], 'a.xlsx'), { signal: controller.signal }), {
    kind: 'abort',
  });
  assert.equal(store.count, 1);
});
