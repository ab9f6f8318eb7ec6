import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Store } from '../../../../../core/index.js';
import { open, partsOf, rowsXml, workbook, zipped } from './workbooks.js';

const TABLE = [
  ['name', 'qty', 'price'],
  ['Ann', 1, 2.5],
  ['Bob', 2, 3.5],
  ['Cy', 3, 4.5],
];

async function table(rows, merges, options) {
  const read = await open(workbook({ S: rowsXml(rows, merges) }), options);
  return [read.names, ...read.rows];
}

test('takes the first visible sheet with a table, and says which others have data', async () => {
  const sheets = {
    Secret: [
      ['a', 'b'],
      [1, 2],
    ],
    Empty: [],
    Cover: [['Report'], [], ['For the board']],
    Data: TABLE,
    'R&amp;D': [['x'], [1]],
  };
  const bytes = workbook(sheets, { hidden: ['Secret'] });
  const { names, warnings } = await open(bytes);
  assert.deepEqual(names, TABLE[0]);
  assert.deepEqual(warnings, ['Only the sheet "Data" was read. These have data too: Cover, R&D.']);
  for (const sheet of ['R&D', 'r&d', 5]) {
    const chosen = await open(bytes, { reader: { sheet } });
    assert.deepEqual([chosen.rows, chosen.warnings], [[[1]], []]);
  }
  assert.deepEqual((await open(bytes, { reader: { sheet: 'Secret' } })).rows, [[1, 2]]);
  await assert.rejects(open(bytes, { reader: { sheet: 'Sales' } }), /no sheet "Sales".*Secret, Empty, Cover/);
  await assert.rejects(open(bytes, { reader: { sheet: 'Empty' } }), /The sheet "Empty" is empty/);
  await assert.rejects(open(workbook({ A: [], B: [] })), /a\.xlsx: The workbook is empty/);
});

test('finds the header under titles, in a table that starts anywhere', async () => {
  const indented = TABLE.map((row) => [null, null, ...row]);
  assert.deepEqual(await table([['Sales'], [], ['Printed', 'today'], [], ...indented], ['A1:E1']), TABLE);
  const notices = Array.from({ length: 400 }, (_, at) => [`Notice number ${at}`]);
  assert.deepEqual(await table([...notices, ...TABLE]), TABLE);
});

test('takes the header that it is told, or none', async () => {
  const rows = [['a', 'b', 'c'], [], ...TABLE];
  assert.deepEqual(await table(rows, [], { reader: { headerLine: 2 } }), TABLE);
  const bare = [['Column 1', 'Column 2', 'Column 3'], ...TABLE.slice(1)];
  assert.deepEqual(await table(TABLE.slice(1), [], { reader: { headerLine: 0 } }), bare);
  await assert.rejects(table(TABLE, [], { reader: { headerLine: 9 } }), /no line 9/);
});

test('names blank and repeated headers as in CSV, and matches declared fields', async () => {
  const rows = [
    ['name', null, 'name', '__proto__'],
    ['a', 1, 2, 3],
    ['b', 4, 5, 6],
  ];
  assert.deepEqual(await table(rows), [['name', 'Column 2', 'name 2', '__proto__'], ...rows.slice(1)]);
  const declared = await table(
    [
      [' Unit Price', 'x'],
      [2, 3],
    ],
    [],
    { fields: ['unitPrice'] },
  );
  assert.deepEqual(declared, [['unitPrice'], [2]]);
});

test('puts the name of a merged group before headers that need it', async () => {
  const body = [
    ['North', 1, 2, 3, 4],
    ['South', 5, 6, 7, 8],
  ];
  const merges = ['A1:A2', 'B1:C1', 'D1:E1'];
  const groups = ['Region', 2023, null, 2024];
  assert.deepEqual(await table([groups, [null, 'Q1', 'Q2', 'Q1', 'Q2'], ...body], merges), [
    ['Region', '2023 Q1', '2023 Q2', '2024 Q1', '2024 Q2'],
    ...body,
  ]);
  assert.deepEqual(await table([groups, [null, 'a', 'b', 'c', 'd'], ...body], merges), [
    ['Region', 'a', 'b', 'c', 'd'],
    ...body,
  ]);
  const wide = [
    ['Ann', 'Lee', 30],
    ['Bob', 'Ray', 40],
  ];
  assert.deepEqual(await table([['Name', null, 'Age'], ...wide], ['A1:B1']), [
    ['Name', 'Name 2', 'Age'],
    ...wide,
  ]);
});

test('gives a merged cell to each of its rows, and warns if it is a number', async () => {
  const rows = [
    ['region', 'city', 'budget'],
    ['North', 'Oslo', 5],
    [null, 'Umeå', null],
    [null, 'Oulu', 6],
    [null, 'Lima', 7],
  ];
  const read = await open(workbook({ S: rowsXml(rows, ['A2:A4', 'C2:C3']) }));
  assert.deepEqual(read.rows, [
    ['North', 'Oslo', 5],
    ['North', 'Umeå', 5],
    ['North', 'Oulu', 6],
    [null, 'Lima', 7],
  ]);
  assert.match(read.warnings.join(), /merged cell C2/);
});

test('takes no notice of the dimension, or of cells that have only a style', async () => {
  const far = '<row r="1048576"><c r="XFD1048576" s="0"/></row></sheetData>';
  const sheet = `<dimension ref="A1:XFD1048576"/>${rowsXml([TABLE[0], [], ['Ann', null, 2], [], [null, 1]]).replace('</sheetData>', far)}`;
  const { names, rows } = await open(workbook({ S: sheet }));
  assert.deepEqual([names, ...rows], [TABLE[0], ['Ann', null, 2], [null, 1, null]]);
});

test('leaves out small print, and keeps a total without letting it spoil a type', async () => {
  const rows = [
    ['year', 'qty', 'price'],
    [2021, 1, 2],
    [2022, 2, 3],
    [2023, 3, 4],
    ['Total', 6, 9],
  ];
  const read = await open(
    workbook({ S: [...rows, [], ['Source: the ledger'], ['* Figures are provisional.']] }),
  );
  assert.deepEqual(read.rows, rows.slice(1));
  assert.equal(read.store.model.schema.field('year').type.base, 'number');
  assert.match(read.warnings.join(), /looks like a total.*2 lines of notes/);
});

test('goes by the range that its author formatted as a table, but keeps records below it', async () => {
  const withTable = async (last) => {
    const { names, rows } = await open(
      zipped({
        ...partsOf({ S: [['lots', 'of', 'words'], ...TABLE, last] }),
        'xl/worksheets/_rels/s0.xml.rels':
          '<Relationships><Relationship Type="a/table" Target="../t.xml"/></Relationships>',
        'xl/t.xml': '<table ref="A2:C5"/>',
      }),
    );
    return [names, ...rows];
  };
  assert.deepEqual(await withTable([null, null, 'too!']), TABLE);
  assert.deepEqual(await withTable(['Di', 4, 5.5]), [...TABLE, ['Di', 4, 5.5]]);
});

test('shows the first rows of a large sheet while the rest are read', async () => {
  const note = 'x'.repeat(1000);
  const bytes = workbook({ S: [['n', 'note'], ...Array.from({ length: 5000 }, (_, n) => [n, note])] });
  const store = new Store();
  const counts = [];
  store.on('datachanged', () => counts.push(store.count));
  await store.loadFile(new File([bytes], 'a.xlsx'));
  assert.ok(counts[0] > 0 && counts[0] < 5000, `The counts were ${counts}.`);
  assert.deepEqual([store.count, store.getAt(0).get('n'), store.getAt(4999).get('n')], [5000, 0, 4999]);
});
