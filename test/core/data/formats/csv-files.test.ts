import assert from 'node:assert/strict';
import { test } from 'node:test';
import { limits, Store, TreeStore } from '../../../../core/index.js';
import { loopback } from '../../../support/loopback.js';

async function column(values, config) {
  const store = new Store(config);
  await store.loadFile(new File([`name\tv\n${values.map((v) => `x\t${v}\n`).join('')}`], 'a.tsv'));
  return [...store].map((record) => record.get('v'));
}

test("reads an accountant's dash as zero", async () => {
  assert.deepEqual(await column([' $-   ', '$ -', ' $   1,200.50 ', '($4.75)']), [0, 0, 1200.5, -4.75]);
  assert.deepEqual(await column(['-   €', '3,50 €']), [0, 3.5]);
});

test('reads the marks for a missing value as empty, but only among numbers, dates and booleans', async () => {
  const marks = ['..', '...', ':', 'NA', 'NULL', '\\N'];
  const empty = marks.map(() => null);
  assert.deepEqual(await column(['1.5', '2', ...marks]), [1.5, 2, ...empty]);
  assert.deepEqual(await column(['yes', 'no', ...marks]), [true, false, ...empty]);
  assert.deepEqual(await column(['2024-01-02', '2024-01-31', 'NA']), [
    new Date(2024, 0, 2),
    new Date(2024, 0, 31),
    null,
  ]);
  assert.deepEqual(await column(['ZA', 'NA', 'NULL']), ['ZA', 'NA', 'NULL']);
  assert.deepEqual(await column(['NA'], { fields: [{ name: 'v', type: 'number' }] }), [null]);
  const notes = [': c', 'n/a', '***', '[x]'];
  assert.deepEqual(await column(['1', '2', ...notes]), [1, 2, ...notes]);
});

test('keeps quotes in tab-separated values that are not quoted', async (t) => {
  const { mock } = t.mock.method(console, 'warn', () => {});
  assert.deepEqual(await column(['"Big" box', 'plain']), ['"Big" box', 'plain']);
  assert.equal(mock.callCount(), 0);
  assert.deepEqual(await column(['"5 inch', 'plain']), ['"5 inch', 'plain']);
  assert.match(mock.calls[0].arguments[0], /line 2 has a quote with no partner/);
});

test('refuses an empty file at a URL, but takes an empty reply from a server as no rows', async (t) => {
  const { url } = await loopback(t, (_, response) => void response.end());
  await assert.rejects(new Store({ proxy: { url: `${url}/a.csv` } }).load(), /a\.csv: The file is empty/);
  const store = new Store({ data: [{ a: 1 }], proxy: { type: 'rest', url: `${url}/a.json` } });
  await store.load();
  assert.equal(store.count, 0);
});

test('pages, sorts and filters a file through the file proxy', async () => {
  const file = new File(
    [`n,odd\n${Array.from({ length: 50 }, (_, n) => `${n},${n % 2 > 0}\n`).join('')}`],
    'a.csv',
  );
  const fields = [
    { name: 'n', type: 'int' },
    { name: 'odd', type: 'boolean' },
  ];
  const store = new Store({
    fields,
    proxy: { type: 'file', file },
    pageSize: 3,
    remoteSort: true,
    remoteFilter: true,
    sorters: { property: 'n', direction: 'DESC' },
    filters: { property: 'odd', value: true },
  });
  await store.loadPage(2);
  assert.deepEqual([store.total, [...store].map((record) => record.get('n'))], [25, [43, 41, 39]]);
});

test('refuses a file with too many rows, or too many to make objects of', async (t) => {
  const before = { ...limits };
  t.after(() => Object.assign(limits, before));
  const file = new File([`name\n${'x\n'.repeat(100)}`], 'a.csv');
  limits.memory = 1000;
  await assert.rejects(new TreeStore({ proxy: { type: 'file', file } }).load(), /limits.memory/);
  const store = new Store();
  await store.loadFile(file);
  limits.rows = 99;
  await assert.rejects(store.loadFile(file), /^DataError: a\.csv: .* 99 rows.*limits.rows/);
  assert.equal(store.count, 100);
});

test('fills declared fields by position from a file with no header', async () => {
  const file = new File(['Ann;3,5;x\nBo;4;y\n'], 'a.csv');
  for (const [fields, expected] of [
    [
      ['name', { name: 'kg', type: 'number' }],
      ['Ann', 3.5],
    ],
    [
      [
        { name: 'kg', type: 'number', mapping: 1 },
        { name: 'name', mapping: 0 },
      ],
      ['Ann', 3.5],
    ],
  ]) {
    const store = new Store({ fields });
    await store.loadFile(file, { reader: { headerLine: 0 } });
    assert.deepEqual([store.getAt(0).get('name'), store.getAt(0).get('kg')], expected);
  }
});

test('refuses a tar archive, and warns of text in the encodings of DOS and the old Mac', async () => {
  const tar = `${'a.csv'.padEnd(257, '\0')}ustar\x0000`.padEnd(512, '\0');
  await assert.rejects(new Store().loadFile(new File([tar, 'a,b\n1,2\n'], 'a.tar')), /not text/);
  for (const text of [
    'Name;Ort\nM\x81ller;K\x94ln\nSch\x84fer;D\x81sseldorf\nGro\xe1;N\x81rnberg\n',
    'Name,City\rJos\x8e,S\x8bo Paulo\rRen\x8e,Z\x9frich\r',
  ]) {
    const warnings = [];
    const reader = { onWarning: (warning) => warnings.push(warning) };
    await new Store().loadFile(new File([Buffer.from(text, 'latin1')], 'a.csv'), { reader });
    assert.match(warnings.join(), /reader.encoding/);
  }
});

test('loads a file into a tree that has no proxy', async () => {
  const store = new TreeStore();
  await store.loadFile(new File(['id,parentId,text\n1,,Top\n2,1,Middle\n3,2,Leaf\n'], 'a.csv'));
  await store.expandAll();
  assert.deepEqual(
    [...store].map(({ depth }) => depth),
    [1, 2, 3],
  );
});
