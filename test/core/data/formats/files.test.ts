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
    'a Markdown fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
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
  for (const date of ['31.12.2024', '45657', '45657,0', '20241231']) {
    assert.deepEqual(
      (await open(`ZIP; Unit Price ;Sold On;Paid\n1,5;1.234,5;${date};ja`, { fields })).rows,
      expected,
    );
  }
  const json = '[{"Zip":"1,5","Unit Price":"1.234,5","SoldOn":"31.12.2024","paid":true}]';
  const [{ zip, unitPrice, sold, paid }] = (await open(json, { fields, name: 'a.json' })).rows;
  assert.deepEqual([{ zip, unitPrice, sold, paid }], expected);
  const [counted] = (await open('[{"sold_on":45657.25}]', { fields, name: 'a.json' })).rows;
  assert.deepEqual(counted.sold, new Date(2024, 11, 31, 6));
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

test('keeps rows and values that may mean something else, and says so', async () => {
  const table = await open('id,kg,paid\n,kg,y/n\n1,2.5,yes\n2,3,no\nTotal,5.5,');
  assert.deepEqual(table.rows.map(Object.values), [
    [null, 'kg', 'y/n'],
    [1, 2.5, true],
    [2, 3, false],
    ['Total', 5.5, null],
  ]);
  assert.match(table.warnings.join('|'), /^The first row .* units .*column "kg".*\|The last row .* total/);

  const days = await open('joinedAt,salary\n45657,45000\n45291.5,52000');
  assert.deepEqual(days.rows[0], { joinedAt: 45657, salary: 45000 });
  assert.match(days.warnings.join('|'), /^The column "joinedAt"[^|]* 45657 may be a date[^|]*$/);

  const quoted = await open('[{"id":"1","price":"2.5"}]', { name: 'a.json' });
  assert.deepEqual(quoted.rows, [{ id: '1', price: '2.5' }]);
  assert.match(quoted.warnings.join('|'), /^The column "price" has numbers in quotes[^|]*$/);
  assert.deepEqual((await open('name,age\nAda,n/a\nBo,3\nCy,4')).warnings, []);
});

test('tells the format of a file that is fenced, unnamed or misnamed', async () => {
  for (const [name, content] of [
    ['a.json', '```json\n[{"a":1}]\n```'],
    ['a.txt', '```\r\n{"a":1}\r\n```\r\n'],
    ['a.csv', '[{"a":1}]'],
    ['what?.csv', 'a\n1'],
    ['', 'a\n1'],
  ]) {
    assert.deepEqual((await open(content, { name })).rows, [{ a: 1 }], content);
  }
  await assert.rejects(open('```csv\nsep=;\na;b\n1;"2\n```'), /line 4/);
  await assert.rejects(open('\ufeff\r\n'), /a\.csv: The file is empty/);
});

test('reads values and counts lines across the pieces of a large file', async () => {
  const long = 'é\n'.repeat(400_000);
  assert.ok((await open(`a,b\n1,"${long}"\n2,x`)).rows[0].b === long);
  await assert.rejects(open(`a,b\n1,"${long}`), /line 2 is never closed/);
  const lines = `{"a":"${'é'.repeat(100)}"}\r\n`.repeat(6000);
  assert.equal((await open(lines, { name: 'a.jsonl' })).store.count, 6000);
  await assert.rejects(open(`${lines}{"a":}`, { name: 'a.jsonl' }), /line 6001/);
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

for (const [name, text] of [
  ['a.csv', `a,b\n${'"1,5",some words\n'.repeat(40_000)}`],
  ['a.jsonl', '{"a":1.5,"b":"2024/1/2"}\n'.repeat(40_000)],
]) {
  test(`reports the progress of ${name}, which can be cancelled at any stage`, async (t) => {
    const { url } = await loopback(t, () => text);
    // Every step then seems to fill a slice, however fast the machine is.
    let now = 0;
    t.mock.method(performance, 'now', () => (now += 100));
    const store = new Store({ data: [{ a: 1 }], proxy: { url } });
    for (const stage of [0, 0.3, 0.7, 0.9]) {
      const controller = new AbortController();
      const stop = store.on('progress', ({ fraction }) => void (fraction >= stage && controller.abort()));
      await assert.rejects(store.loadFile(new File([text], name), controller), { kind: 'abort' });
      stop();
    }
    store.on('progress', () => store.cancelLoad(), { once: true });
    await store.load();
    assert.deepEqual([store.count, store.loading, store.error], [1, false, null]);

    const heard = [];
    store.on('progress', ({ fraction }) => heard.push(fraction));
    await store.load();
    assert.deepEqual([store.count, store.sum('a')], [40_000, 60_000]);
    assert.ok(
      heard.length > 1 && heard.every((fraction, at) => fraction >= (heard[at - 1] ?? 0) && fraction <= 1),
    );
  });
}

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
