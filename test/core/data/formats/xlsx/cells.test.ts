import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatOf } from '../../../../../core/data/formats/xlsx/number-formats.js';
import { column, open, partsOf, styled, workbook, zipped } from './workbooks.js';

const shared = (index) => ({ xml: `t="s"><v>${index}</v>` });

test('reads shared, inline and rich strings, without their readings and escapes', async () => {
  const strings = [
    '<r><rPr><b/></rPr><t>bo</t></r>\n<r><t xml:space="preserve">ld </t></r>',
    '<t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh>',
    '<t>a_x000D_\r\nb _x005F_x000D_ &#x1F600;&#128512; &amp;lt;</t>',
  ];
  assert.deepEqual(await column([...strings.keys()].map(shared).concat('<![CDATA[<&amp;>]]>'), { strings }), [
    'bold ',
    '東京',
    'a\r\nb _x000D_ 😀😀 &lt;',
    '<&amp;>',
  ]);
});

test('keeps text that looks like a number, until a field says otherwise', async () => {
  const texts = ['00501', '12', '1e5', '1,234.5'];
  assert.deepEqual(await column(texts), texts);
  const fields = ['n', { name: 'v', type: 'number' }];
  assert.deepEqual(await column([7.5, '1.234,5', '(2)'], {}, { fields }), [7.5, 1234.5, -2]);
  assert.deepEqual(
    await column([styled(501, 0), { xml: '><v>12345678901234567891</v>' }], { formats: ['00000'] }),
    ['00501', '12345678901234567891'],
  );
  const { rows, warnings } = await open(
    workbook({
      S: [
        ['a', 'b'],
        ['x', 1],
        ['y', '2'],
        ['z', 3],
      ],
    }),
  );
  assert.deepEqual(
    rows.map((row) => row[1]),
    [1, '2', 3],
  );
  assert.match(warnings.join(), /"b" has numbers stored as text, such as "2"/);
  const typed = await open(
    workbook({
      S: [
        ['zip', 'sum'],
        ['00501', '1.234,5'],
        ['10001', '(2)'],
      ],
    }),
  );
  assert.deepEqual(
    typed.warnings.map((text) => /"(.*?)"/.exec(text)[1]),
    ['sum'],
  );
});

test('reads booleans, percentages, errors and marks for missing values', async () => {
  assert.deepEqual(await column([{ xml: 't="b"><v>1</v>' }, { xml: 't="b"><v>0</v>' }]), [true, false]);
  const cells = [styled(0.125, 0), { xml: 't="e"><f>1/0</f><v>#DIV/0!</v>' }, 'NA', null];
  const { store, rows } = await open(
    workbook({ S: [['n', 'v'], ...cells.map((cell, n) => [n, cell])] }, { formats: [10] }),
  );
  assert.deepEqual(
    rows.map((row) => row[1]),
    [0.125, '#DIV/0!', null, null],
  );
  assert.equal(store.model.schema.field('v').type.base, 'number');
});

test('takes the saved value of a formula, and warns of those that have none', async () => {
  const formulas = [
    '><f>1+1</f><v>2</v>',
    't="str"><f>A1</f><v>a</v>',
    't="str"><f>""</f><v></v>',
    '><f>2+2</f>',
    '><f>3</f><v/>',
  ];
  const { rows, warnings } = await open(
    workbook({ S: [['n', 'v'], ...formulas.map((xml, n) => [n, { xml }])] }),
  );
  assert.deepEqual(
    rows.map((row) => row[1]),
    [2, 'a', null, null, null],
  );
  assert.match(warnings.join(), /no saved value.*: 2, the first in B5/);
});

test('reads dates as the clock shows them, in both date systems and any zone', async (context) => {
  const { TZ } = process.env;
  context.after(() => (TZ === undefined ? delete process.env.TZ : (process.env.TZ = TZ)));
  const formats = [14, 'yyyy\\-mm\\-dd hh:mm'];
  for (const zone of ['UTC', 'America/Los_Angeles', 'Pacific/Kiritimati', 'Asia/Kathmandu']) {
    process.env.TZ = zone;
    const dates = [new Date(2024, 2, 10), new Date(2024, 2, 10, 14, 7, 9), new Date(2024, 2, 10, 18)];
    const cells = (day) => [styled(day, 0), styled(day + 0.588298611111, 1), styled(day + 0.75, 0)];
    assert.deepEqual(await column(cells(45361), { formats }), dates);
    assert.deepEqual(await column(cells(43899), { formats, properties: 'date1904="1"' }), dates);
    const fields = ['n', { name: 'v', type: 'date' }];
    assert.deepEqual(await column([43899], { properties: 'date1904="true"' }, { fields }), [dates[0]]);
  }
  assert.deepEqual(
    await column(
      [1, 59, 60, 61].map((day) => styled(day, 0)),
      { formats },
    ),
    [new Date(1900, 0, 1), new Date(1900, 1, 28), '1900-02-29', new Date(1900, 2, 1)],
  );
});

test('reads times and durations as text', async () => {
  const cells = [
    styled(0.354166666666667, 0),
    styled(0, 0),
    styled(1.5208333333, 1),
    styled(0.5 + 1 / 172_800, 2),
  ];
  assert.deepEqual(await column(cells, { formats: [20, '[h]:mm', 'mm:ss.0'] }), [
    '08:30:00',
    '00:00:00',
    '36:30:00',
    '12:00:00.500',
  ]);
});

test('reads dates that were typed as text, unless the cells say that they are text', async () => {
  assert.deepEqual(await column(['31.12.2024', '01.02.2024']), [
    new Date(2024, 11, 31),
    new Date(2024, 1, 1),
  ]);
  const text = { xml: 's="1" t="inlineStr"><is><t>2024-12-31</t></is>' };
  assert.deepEqual(await column([text, text], { formats: [49] }), ['2024-12-31', '2024-12-31']);
});

test('tells dates from amounts by the code of their format', () => {
  const codes = {
    plain: [
      'General',
      '0.00E+00',
      '#,##0 "days"',
      '0.0\\ \\m',
      '[Red]0;[Blue]0',
      '_-* #,##0_-',
      '[$USD] 0',
      '0 km',
    ],
    day: ['d/m/yy', '[$-F800]dddd\\,\\ mmmm\\ dd', 'mmm', 'yyyy"年"m"月"', 'DD.MM.YYYY;@'],
    instant: ['m/d/yy h:mm AM/PM', 'yyyy-mm-dd hh:mm:ss.000'],
    time: ['h:mm', '[$-409]h:mm:ss\\ AM/PM', 'mm:ss'],
    duration: ['[h]:mm:ss', '[mm]:ss'],
  };
  for (const [format, list] of Object.entries(codes))
    for (const code of list) assert.equal(formatOf(code), format, code);
});

test('reads Strict workbooks, prefixes, UTF-16, parts that are not packed, and cells with no address', async () => {
  const iso = (text, style) => `<c t="d" s="${style}"><v>${text}</v></c>`;
  const sheet = `<sheetData><row><c t="s"><v>0</v></c><c t="s"><v>1</v></c></row><row>${iso('2024-03-10T14:07:08.99999', 1)}${iso('1899-12-30T08:30:00', 2)}</row><row>${iso('2024-03-11', 1)}${iso('09:00:00', 2)}</row></sheetData>`;
  const parts = Object.entries(
    partsOf({ S: sheet }, { strings: ['<t>é</t>', '<t>at</t>'], formats: [14, 20] }),
  );
  const rewritten = parts.map(([path, xml]) => {
    const strict = xml
      .replaceAll('schemas.openxmlformats.org', 'purl.oclc.org/ooxml')
      .replace(/<(\/?)(?=\w)/g, '<$1x:');
    return [path.toUpperCase(), Buffer.from(`\ufeff${strict}`, 'utf16le')];
  });
  const { names, rows } = await open(zipped(Object.fromEntries(rewritten), 0));
  assert.deepEqual(
    [names, ...rows],
    [
      ['é', 'at'],
      [new Date(2024, 2, 10, 14, 7, 9), '08:30:00'],
      [new Date(2024, 2, 11), '09:00:00'],
    ],
  );
});
