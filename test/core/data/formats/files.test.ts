import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readDate } from '../../../../core/data/formats/date-column.js';
import { readNumber } from '../../../../core/data/formats/number-column.js';
import { DataError, limits, Store } from '../../../../core/index.js';
import { loopback } from '../../../support/loopback.js';

async function open(content, { name = 'a.csv', reader, ...config } = {}) {
  const store = new Store(config);
  const warnings = [];
  await store.loadFile(new File([content], name), {
    reader: { onWarning: (text) => warnings.push(text), ...reader },
  });
  return { store, warnings, rows: [...store].map(({ data }) => ({ ...data })) };
}

async function column(values, options) {
  const { rows, warnings } = await open(`n,v\n${values.map((v, n) => `${n},"${v}"`).join('\n')}`, options);
  return [rows.map(({ v }) => v), ...warnings];
}

const day = (month, date) => new Date(2024, month - 1, date);
const CLEAN = 'name,price,sold\nZoë €,1234.5,2024-12-31\n"a\nb",2,2024-02-01\n';
const ROWS = [
  { name: 'Zoë €', price: 1234.5, sold: day(12, 31) },
  { name: 'a\nb', price: 2, sold: day(2, 1) },
];
const legacy = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1');

test('gives the same records however a file was saved', async () => {
  const files = {
    'a byte-order mark': `\ufeff${CLEAN}`,
    'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
    'UTF-16 with no mark': Buffer.from(CLEAN, 'utf16le').swap16(),
    'Windows-1252': legacy(CLEAN),
    'a stray byte': Buffer.concat([legacy(CLEAN.slice(0, 20)), Buffer.from(CLEAN.slice(20))]),
    'mixed line ends': CLEAN.replace('\n', '\r\n').replace('31\n', '31\r'),
    'a sep= line': `sep=|\n${CLEAN.replaceAll(',', '|')}`,
    'a title and empty rows': `Sales, 2024\n,,\n${CLEAN}\n,,\n`,
    'spaces round values': CLEAN.replaceAll(',', ' , '),
    'trailing delimiters': CLEAN.replace(/(sold|-\d\d)\n/g, '$1,\n'),
    German: 'Umsatz\nname;price;sold\nZoë €;1.234,50 €;31.12.2024\n"a\nb";2,00 €;01.02.2024',
    American: 'name\tprice\tsold\nZoë €\t$1,234.50\t12/31/24\n"a\nb"\t$2\t2/1/24',
  };
  for (const [how, content] of Object.entries(files)) {
    const { rows, warnings } = await open(content);
    assert.deepEqual([rows, warnings], [ROWS, []], how);
  }
});

test('fills a declared model despite the case and spacing of headers', async () => {
  const fields = [
    'zip',
    { name: 'unitPrice', type: 'number' },
    { name: 'sold', type: 'date', mapping: 'sold_on' },
    { name: 'paid', type: 'boolean' },
  ];
  const expected = [{ zip: '1,5', unitPrice: 1234.5, sold: day(12, 31), paid: true }];
  for (const date of ['31.12.2024', '45657', '20241231']) {
    assert.deepEqual(
      (await open(`ZIP; Unit Price ;Sold On;Paid\n1,5;1.234,5;${date};ja`, { fields })).rows,
      expected,
    );
  }
  const json = '[{"Zip":"1,5","Unit Price":"1.234,5","SoldOn":"31.12.2024","paid":true}]';
  const [{ zip, unitPrice, sold, paid }] = (await open(json, { fields, name: 'a.json' })).rows;
  assert.deepEqual([{ zip, unitPrice, sold, paid }], expected);
});

test('decides a type for each column', async () => {
  for (const [values, expected] of [
    [
      ['1,234', '5,6'],
      [1.234, 5.6],
    ],
    [
      ['1,234', '($5.60)', '7-'],
      [1234, -5.6, -7],
    ],
    [
      ['12,5 %', '7%'],
      [0.125, 0.07],
    ],
    [
      ['1', 'n/a', '', '2'],
      [1, 'n/a', null, 2],
    ],
    [
      ['Y', 'n'],
      [true, false],
    ],
    [
      ['01/02/2024', '13/02/2024'],
      [day(2, 1), day(2, 13)],
    ],
    [['5-Mar-24', 'Tuesday, March 5, 2024', '5. März 2024', '2024/3/5'], Array(4).fill(day(3, 5))],
    [['3/25/2024 2:30 PM'], [new Date(2024, 2, 25, 14, 30)]],
  ]) {
    assert.deepEqual(await column(values), [expected]);
  }
  for (const values of [
    ['$5', '€5'],
    ['NO', 'NO'],
    ['1.2.10', '1.3.11'],
    ['555 123 456', '555 987 654'],
  ]) {
    assert.deepEqual(await column(values), [values]);
  }
  const [many] = await column([...Array(3000).fill('1,5'), 'about 7']);
  assert.deepEqual(many.slice(-2), [1.5, 'about 7']);
});

test('keeps ambiguous text and names its column, unless a locale or format is stated', async () => {
  for (const text of ['1,234', '01/02/2024']) {
    const [values, warning] = await column([text]);
    assert.deepEqual(values, [text]);
    assert.match(warning, /column "v".*Set reader.locale/);
  }
  assert.deepEqual(await column(['1,234'], { reader: { locale: 'de' } }), [[1.234]]);
  assert.deepEqual(await column(['1.234'], { locale: 'de' }), [[1.234]]);
  assert.deepEqual(await column(['01/02/2024'], { locale: 'en-US' }), [[day(1, 2)]]);
  assert.deepEqual(await column(['01/02/2024'], { reader: { dateFormat: 'd/m/Y' } }), [[day(2, 1)]]);
  assert.match(
    (await open(Buffer.from('a,b\n1,\xcc\xee\xf1\xea\xe2\xe0', 'latin1'))).warnings[0],
    /reader.encoding/,
  );
});

test('reads JSON Lines, and names the file, the line and the cause of a fault', async () => {
  assert.deepEqual((await open('{"a":12345678901234567890}\r\n\r\n{"b":1}', { name: 'a.json' })).rows, [
    { a: '12345678901234567890', b: null },
    { a: null, b: 1 },
  ]);
  await assert.rejects(open('{"a":1}\n{"a":}', { name: 'b.jsonl' }), /b\.jsonl: .*line 2/);
  await assert.rejects(
    open(`a,b\r\n${'1,"x\r\ny"\r\n'.repeat(30_000)}2,"open`),
    /a\.csv: .*line 60002 is never/,
  );
  await assert.rejects(open('PK\x03\x04\x14\0'), /workbook/);
});

test('refuses what is past a limit, and keeps its rows', async (t) => {
  const before = { ...limits };
  t.after(() => Object.assign(limits, before));
  Object.assign(limits, { fileSize: 100, depth: 3, columns: 2 });
  // The reply never ends, so only a refusal on the way can settle the load.
  const { url } = await loopback(t, (_, response) => void response.write('x'.repeat(101)));
  const store = new Store({ data: [{ a: 1 }], proxy: { url } });
  await assert.rejects(store.load(), { kind: 'limit', message: /100 bytes.*limits.fileSize/ });
  for (const [text, message] of [
    ['a'.repeat(101), /fileSize/],
    ['[{"a":[[1]]}]', /depth/],
    ['[{"a":1,"b":2},{"c":3}]', /columns/],
    ['a,b,c\n1,2,3', /columns/],
  ]) {
    await assert.rejects(store.loadFile(new Blob([text])), { kind: 'limit', message });
  }
  assert.deepEqual(
    [...store].map(({ data }) => data),
    [{ a: 1 }],
  );
});

test('reports the progress of a large file, which can be cancelled', async (t) => {
  const text = `a,b\n${'"1,5",some words\n'.repeat(150_000)}`;
  const { url } = await loopback(t, () => text);
  const store = new Store({ data: [{ a: 1 }], proxy: { url } });
  store.on('progress', () => store.cancelLoad(), { once: true });
  await store.loadFile(new Blob([text]));
  assert.deepEqual([store.count, store.loading, store.error], [1, false, null]);

  const heard = [];
  store.on('progress', ({ fraction }) => heard.push(fraction));
  await store.load();
  assert.deepEqual([store.count, store.sum('a')], [150_000, 225_000]);
  assert.ok(
    heard.length > 1 && heard.every((fraction, at) => fraction >= (heard[at - 1] ?? 0) && fraction <= 1),
  );
});

test('numbers and dates read back from how locales write them', () => {
  const locale = fc.constantFrom(
    ['en-US', '.', 'month'],
    ['de-DE', ',', 'day'],
    ['fr-FR', ',', 'day'],
    ['en-IN', '.', 'day'],
  );
  const currency = fc.constantFrom({}, { style: 'currency', currency: 'EUR' });
  fc.assert(
    fc.property(
      locale,
      currency,
      fc.integer(),
      fc.nat(20_000),
      ([tag, decimal, order], style, cents, days) => {
        assert.equal(readNumber((cents / 100).toLocaleString(tag, style), decimal), cents / 100);
        const date = new Date(1980, 0, days);
        assert.deepEqual(readDate(date.toLocaleDateString(tag), order), date);
      },
    ),
    { seed: 8, numRuns: 200 },
  );
});

test('any bytes give rows or a DataError that a reader meant', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'0123.,;/-%$ "\n\r\tae'), maxLength: 60, size: 'max' });
  await fc.assert(
    fc.asyncProperty(fc.oneof(fc.uint8Array(), text), (content) =>
      open(content).then(
        () => true,
        (error) => error instanceof DataError && !error.cause,
      ),
    ),
    { seed: 8, numRuns: 500 },
  );
});
