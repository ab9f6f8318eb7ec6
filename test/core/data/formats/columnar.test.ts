import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { dictionary, int32, tableFromArrays, tableToIPC, utf8 } from '@uwdata/flechette';
import { readArrow } from '../../../../core/data/formats/arrow/read-arrow.js';
import { readParquet } from '../../../../core/data/formats/parquet/read-parquet.js';
import { Store } from '../../../../core/index.js';
import { toIso } from '../../../../core/values/dates.js';
import { loopback } from '../../../support/loopback.js';
import { open, ROWS, sample } from './columnar-files.js';

const TYPED_FILES = ['types.parquet', 'types-plain.parquet', 'types.arrow'];
/** Each column has these two values, with an empty cell between them. */
const withGaps = (pairs) =>
  Object.fromEntries(Object.entries(pairs).map(([name, [first, last]]) => [name, [first, null, last]]));
const valuesOf = (store, name) => [...store].map((record) => record.get(name));
const contextOf = (more) => ({ options: {}, notes: { warnings: [] }, model: new Store().model, ...more });

for (const name of TYPED_FILES) {
  test(`${name}: gives each type its value`, async () => {
    const expected = withGaps({
      int8: [-128, 127],
      uint32: [0, 4294967295],
      int64: [-9007199254740991, 9007199254740991],
      long: ['-9223372036854775808', '9007199254740993'],
      uint64: [7, '18446744073709551615'],
      price: [-0.07, 1234567.89],
      wide: [0.1, '-12345678901234567890.123456789012345678'],
      widest: [-1, `1${'0'.repeat(59)}`],
      half: [1.5, -65504],
      single: [0.25, Infinity],
      double: [0.1, null],
      flag: [true, false],
      text: ['\ufeffZoë 名前', '007'],
      coded: ['a', ''],
      bytes: ['0x00ff', 'plain'],
      uuid: ['00000000-0000-0000-0000-000000000001', 'ffffffff-ffff-ffff-ffff-ffffffffffff'],
      day: [new Date(1969, 11, 31), new Date(2024, 1, 29)],
      naiveMs: [new Date(1969, 11, 31, 23, 59, 59, 999), new Date(2024, 1, 29)],
      zonedUs: [new Date(-1), new Date('2024-02-29T12:34:56.123Z')],
      naiveNs: [new Date(1969, 11, 31, 23, 59, 59, 999), new Date(2024, 1, 29, 12, 34, 56, 123)],
      timeMs: ['00:00:00', '23:59:59.999'],
      timeNs: ['00:00:00.000000001', '12:34:56'],
      nothing: [null, null],
    });
    assert.deepEqual((await open(name)).columns, expected);
  });
}

test('keeps a day, a clock time and an instant in any time zone', async (t) => {
  const { TZ } = process.env;
  t.after(() => (TZ === undefined ? delete process.env.TZ : (process.env.TZ = TZ)));
  for (const zone of ['America/Los_Angeles', 'Pacific/Kiritimati']) {
    process.env.TZ = zone;
    for (const name of TYPED_FILES) {
      const { day, naiveNs, zonedUs } = (await open(name)).rows[2];
      const seen = [toIso(day), naiveNs.getDate(), naiveNs.getHours(), toIso(zonedUs)];
      assert.deepEqual(seen, ['2024-02-29', 29, 12, '2024-02-29T12:34:56.123Z'], `${name} in ${zone}`);
    }
  }
});

test('gives a declared string field every digit of a timestamp', async () => {
  const fields = ['zonedUs', 'naiveNs'].map((name) => ({ name, type: 'string' }));
  for (const name of TYPED_FILES) {
    const { columns } = await open(name, { fields });
    assert.deepEqual(columns.zonedUs, ['1969-12-31T23:59:59.999999Z', null, '2024-02-29T12:34:56.123456Z']);
    assert.equal(columns.naiveNs[2], '2024-02-29T12:34:56.123456789');
  }
  const { columns } = await open('int96.parquet', { fields });
  assert.deepEqual(columns.naiveNs, [
    '1969-12-31T23:59:59.999999999Z',
    null,
    '2024-02-29T12:34:56.123456789Z',
  ]);
});

test('sorts and filters long numbers by value, to the last digit', async () => {
  const inOrder = [
    -(2n ** 63n),
    -(2n ** 60n) - 1n,
    -(2n ** 60n),
    -5n,
    0n,
    9n,
    10n,
    2n ** 53n,
    2n ** 53n + 1n,
    10n ** 18n,
  ];
  const id = BigInt64Array.from([7, 2, 9, 0, 5, 8, 1, 6, 4, 3], (index) => inOrder[index]);
  const { store } = await open('a.arrow', { bytes: tableToIPC(tableFromArrays({ id }), {}) });
  store.sort('id');
  assert.deepEqual(valuesOf(store, 'id').map(BigInt), inOrder);
  store.filter({ property: 'id', operator: '>', value: '9007199254740992' });
  assert.deepEqual(valuesOf(store, 'id'), ['9007199254740993', '1000000000000000000']);
  store.clearFilter();
  store.filter({ property: 'id', operator: '=', value: '9007199254740993' });
  assert.deepEqual(valuesOf(store, 'id'), ['9007199254740993']);
});

for (const name of ['nested.parquet', 'nested.arrow']) {
  test(`${name}: keeps lists and maps whole, and splits structs into columns`, async () => {
    assert.deepEqual((await open(name)).columns, {
      list: [[1, null, '1152921504606846976'], null, [], [4]],
      grid: [[[1], [], null, [2, 3]], [], null, [[4]]],
      points: [[{ x: 1, tags: ['a', 'b'] }, null], [{ x: null, tags: [] }], null, []],
      map: [JSON.parse('{"__proto__": 1, "b": null}'), null, {}, { c: 3 }],
      'address.city': ['Aalen', null, null, 'Ulm'],
      'address.at.lat': [48.8, null, null, 48.4],
    });
  });

  test(`${name}: gives declared fields a whole struct, or a member by its path`, async () => {
    const whole = await open(name, { fields: ['address'] });
    assert.deepEqual(whole.columns.address.slice(0, 3), [
      { city: 'Aalen', at: { lat: 48.8 } },
      null,
      { city: null, at: null },
    ]);
    const { columns } = await open(name, { fields: [{ name: 'city', mapping: 'address.city' }, 'LIST'] });
    assert.deepEqual([columns.city, columns.LIST[3]], [['Aalen', null, null, 'Ulm'], [4]]);
  });
}

test('reads the types that only Arrow has', async () => {
  assert.deepEqual((await open('arrow-only.arrow')).columns, {
    ...withGaps({
      seconds: [new Date(-1000), new Date('2024-02-29T12:34:56Z')],
      dayMs: [new Date(1969, 11, 31), new Date(2024, 1, 29)],
      duration: [1.5, -0.001],
      interval: ['P1M2DT3S', 'P0D'],
      hundreds: [1200, -100],
      large: ['a', 'bc'],
      view: ['short', 'longer than twelve bytes'],
      pairs: [
        [1, 2],
        [3, null],
      ],
      listView: [[1], [2, 3]],
    }),
    runs: ['x', 'x', 'y'],
    union: [1, 'z', 2],
  });
});

test('gives the same rows for every codec, encoding and form', async () => {
  const parquet = ['snappy', 'gzip', 'zstd', 'lz4', 'checked', 'delta'].map((way) => `rows-${way}.parquet`);
  for (const name of [...parquet, 'rows.arrows', 'rows-lz4.arrow', 'rows-zstd.arrow']) {
    const { rows, warnings } = await open(name);
    assert.deepEqual([rows, warnings], [ROWS, []], name);
  }
  assert.deepEqual((await open('a.parquet.gz', { bytes: gzipSync(sample(parquet[0])) })).rows, ROWS);
});

test('reads them from a URL, whatever it is called', async (t) => {
  const { url } = await loopback(t, ({ path }, response) => {
    response.end(sample(path === '/a' ? 'rows-zstd.parquet' : 'rows-lz4.arrow'));
  });
  for (const path of ['/a', '/b']) {
    const store = new Store({ proxy: { type: 'ajax', url: url + path } });
    await store.load();
    assert.deepEqual(
      [...store].map(({ data }) => ({ ...data })),
      ROWS,
    );
  }
});

test('sorts and edits rows whose dictionaries differ from batch to batch', async () => {
  const { store, columns } = await open('dictionaries.arrows');
  assert.deepEqual(columns.v, ['a', 'b', 'a', 'b', 'c', 'z', 'a']);
  store.getAt(0).set('v', 'y');
  store.sort('v');
  assert.deepEqual(valuesOf(store, 'v'), ['a', 'a', 'b', 'b', 'c', 'y', 'z']);
  const groups = await open('rows-snappy.parquet');
  groups.store.filter({ property: 'town', operator: '=', value: 'Town 3' });
  assert.deepEqual(
    valuesOf(groups.store, 'n'),
    ROWS.filter(({ town }) => town === 'Town 3').map(({ n }) => n),
  );
});

test('has the columns of a file with no rows', async () => {
  for (const [name, read] of [
    ['empty.parquet', readParquet],
    ['empty.arrow', readArrow],
  ]) {
    assert.deepEqual((await open(name)).rows, []);
    const { inferred } = await read(new Uint8Array(sample(name)), contextOf());
    assert.deepEqual(
      inferred.map(({ name, type }) => `${name}: ${type}`),
      ['n: number', 'town: string', 'share: number', 'even: boolean'],
    );
  }
});

test('codes text that repeats, though its file does not', async () => {
  const town = Array.from({ length: 5000 }, (_, n) => (n % 9 ? `Town ${n % 300}` : null));
  const bytes = tableToIPC(tableFromArrays({ town }, { types: { town: utf8() } }), {});
  const { rowSource } = await readArrow(bytes, contextOf());
  const { rawAt, codeAt } = rowSource.column(new Store({ fields: ['town'] }).model.schema.field('town'));
  assert.deepEqual(
    town.map((_, slot) => rawAt(slot)),
    town,
  );
  assert.equal(new Set(town.map((_, slot) => codeAt(slot))).size, new Set(town).size);
});

test('shows the first row group while the others are read', async () => {
  for (const [name, read] of [
    ['rows-zstd.parquet', readParquet],
    ['rows-lz4.arrow', readArrow],
  ]) {
    const shown = [];
    const onRows = ({ rowSource }) => shown.push([rowSource.length, rowSource.rowAt(49)]);
    const { rowSource } = await read(new Uint8Array(sample(name)), contextOf({ onRows }));
    assert.deepEqual([shown, rowSource.length], [[[50, ROWS[49]]], 120]);
  }
});

test('stops when the load is cancelled', async () => {
  for (const [name, read] of [
    ['rows-gzip.parquet', readParquet],
    ['rows.arrows', readArrow],
  ]) {
    const abort = new AbortController();
    const context = contextOf({ signal: abort.signal, onRows: () => abort.abort() });
    await assert.rejects(read(new Uint8Array(sample(name)), context), { name: 'DataError', kind: 'abort' });
  }
});

test('keeps both of two columns with one name', async () => {
  const table = tableFromArrays(
    { ab: ['x'], ac: ['y'] },
    { types: { ab: dictionary(utf8(), int32()), ac: utf8() } },
  );
  table.schema.fields[1].name = 'ab';
  assert.deepEqual((await open('a.arrow', { bytes: tableToIPC(table, {}) })).rows, [
    { ab: 'x', 'ab 2': 'y' },
  ]);
});

test('reads DuckDB’s unsigned deltas, endless dates and intervals', async () => {
  const rising = Array.from({ length: 200 }, (_, n) => n * n * 100_000);
  const falling = rising.map((value) => 4294967295 - value);
  assert.deepEqual((await open('duckdb-deltas.parquet')).columns, { falling, rising });
  const [{ early, ...others }] = (await open('duckdb-types.parquet')).rows;
  assert.equal(toIso(early), '0044-03-15');
  assert.deepEqual(others, { never: 'infinity', always: '-infinity', span: 'P14M3DT1.5S', choice: 'x' });
});
