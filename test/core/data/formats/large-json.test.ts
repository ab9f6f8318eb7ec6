import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { MemoryGauge } from '../../../../core/data/formats/json/memory-gauge.js';
import { RowColumns } from '../../../../core/data/formats/json/row-columns.js';
import { SlicedParser } from '../../../../core/data/formats/json/sliced-parser.js';
import { fileProxy } from '../../../../core/data/proxies/file.js';
import { defineModel, limits, Store } from '../../../../core/index.js';
import { parseJson } from '../../../../core/net/replies/json.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const SEEDED = { seed: 14, numRuns: 150 };

async function parseInPieces(text, size, run) {
  const append = (frames, items) => void frames.at(-1).value.push(...items);
  const parser = new SlicedParser({ append, note() {} }, run);
  for (let at = 0; at < text.length; at += size) await parser.write(text.slice(at, at + size));
  return parser.end();
}

const outcomeOf = (parsing) => parsing.then(JSON.stringify, (error) => `${error.kind}: ${error.message}`);
const key = fc.constantFrom('a', 'b', '', '__proto__', '1', 'x,]', '"\\', "it's", '/*');
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(key, fc.integer(), fc.constantFrom(null, true, 1.5, '😀')),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
  ),
}));

test('gives what JSON.parse gives, wherever the text is cut', async () => {
  const property = fc.asyncProperty(
    value,
    fc.nat(1),
    fc.integer({ min: 1, max: 30 }),
    async (given, indent, run) => {
      const text = JSON.stringify([given, given], null, indent);
      for (const size of [1, 2, 7, 50])
        assert.deepEqual(await parseInPieces(text, size, run), JSON.parse(text));
    },
  );
  await fc.assert(property, SEEDED);
});

test('takes and refuses the same loose or damaged text as in one piece, and names the same place', async () => {
  const damage = fc.constantFrom(...',:[]{}"\'\\1 \n', '', '\r\n', '/* ], */', '// "[,\n', ',,');
  const property = fc.asyncProperty(value, fc.nat(), fc.nat(1), damage, async (given, place, lost, put) => {
    const sound = JSON.stringify({ a: [given, 2], b: given }, null, place % 2);
    const at = place % (sound.length + 1);
    const text = sound.slice(0, at) + put + sound.slice(at + lost);
    const whole = await outcomeOf(parseJson(text));
    for (const [size, run] of [
      [1, 1],
      [3, 9],
    ])
      assert.equal(await outcomeOf(parseInPieces(text, size, run)), whole, text);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 400 });
  const loose = "( /* [ */ {rows: [{a: 'x]', b: 12345678901234567890,}, // }\n 2,],});";
  assert.deepEqual(await parseInPieces(loose, 1, 1), { rows: [{ a: 'x]', b: '12345678901234567890' }, 2] });
});

test('rows come back from columns with the keys that they had, in their order', () => {
  const rows = fc.array(fc.array(fc.tuple(key, value), { maxLength: 4 }).map(Object.fromEntries), {
    maxLength: 30,
  });
  const property = fc.property(rows, fc.array(fc.nat()), (given, picks) => {
    const columns = new RowColumns(new MemoryGauge());
    columns.add(given);
    for (const slot of [...given.keys(), ...(given.length ? picks.map((pick) => pick % given.length) : [])])
      assert.equal(JSON.stringify(columns.root.valueAt(slot)), JSON.stringify(given[slot]));
  });
  fc.assert(property, SEEDED);
});

const ROWS = times(4000, (id) => ({
  id,
  name: `Row ${id}`,
  'Sold On': `${(id % 28) + 1}.12.2024`,
  ...(id % 3 && { note: id % 3 === 1 ? null : 'x' }),
  home: { city: `City ${id % 7}`, at: [id, 0.5] },
}));
const LIST = JSON.stringify(ROWS);

async function open(text, { name = 'a.json', reader, ...config } = {}) {
  const store = new Store(config);
  await store.loadFile(new File([text], name), { reader });
  return store;
}

function read(text, more = {}) {
  const proxy = fileProxy({ type: 'file', file: new File([text], 'a.json') });
  return proxy.read({ model: new Store().model, takesColumns: true, ...more });
}

test('a large file gives the records that a small one does, from columns', async () => {
  const small = await open(JSON.stringify(ROWS.slice(0, 50)));
  const forms = [
    LIST,
    JSON.stringify({ success: true, data: { users: ROWS }, tags: ['a'] }, null, 1),
    `[{"page":1},${LIST}]`,
    ROWS.map((row) => JSON.stringify(row)).join('\r\n'),
    `// Exported\n${LIST.replaceAll('"name"', 'name')}`,
  ];
  for (const text of forms) {
    const store = await open(text);
    assert.equal(store.count, ROWS.length);
    for (let index = 0; index < 50; index++)
      assert.deepEqual(store.getAt(index).data, small.getAt(index).data);
    store.sort([
      { property: 'home.city', direction: 'DESC' },
      { property: 'id', direction: 'DESC' },
    ]);
    assert.equal(store.getAt(0).id, 3996);
  }
  assert.equal((await read(forms[1])).rowSource.length, ROWS.length);
});

test('declared fields are matched, mapped and given defaults in a large file', async () => {
  const fields = [
    { name: 'soldOn', type: 'date' },
    { name: 'city', mapping: 'home.city' },
    { name: 'x', mapping: 'home.at[0]' },
    { name: 'note', defaultValue: 'none' },
  ];
  const store = await open(LIST, { fields });
  assert.deepEqual(
    ['soldOn', 'city', 'x'].map((name) => store.getAt(15).get(name)),
    [new Date(2024, 11, 16), 'City 1', 15],
  );
  store.filter([{ property: 'note', operator: '=', value: 'none' }]);
  assert.equal(store.count, 1334);
});

test('the options of a reader hold for a large file', async () => {
  const wrapped = JSON.stringify({ hits: ROWS.map((row) => ({ row })), count: 9000 });
  const byRecord = await open(wrapped, { reader: { record: 'row' } });
  assert.equal(byRecord.getAt(3999).get('name'), 'Row 3999');
  assert.equal((await read(`{"rows":${LIST},"count":9000}`)).total, 9000);
  assert.equal((await open(LIST, { reader: { transform: (rows) => rows.slice(3990) } })).count, 10);
  const two = `{"a":${LIST},"b":${JSON.stringify(ROWS.slice(1))}`;
  assert.equal((await open(`${two},"metaData":{"root":"b"}}`)).count, 3999);
  assert.equal((await open(`${two}}`, { reader: { rootProperty: 'b' } })).count, 3999);
  await assert.rejects(open(`${two}}`), /several lists: a, b/);
  await assert.rejects(open(`{"data":${LIST},"success":false,"message":"No."}`), /No\./);
  const one = await open(`{"id":1,"lines":${LIST}}`, { reader: { onWarning() {} } });
  assert.deepEqual(one.getAt(0).get('lines'), ROWS);
  const arrays = await open(JSON.stringify(times(30_000, (at) => [at, 'text'])), { fields: ['n', 't'] });
  assert.deepEqual(arrays.getAt(29_999).data, { n: 29_999, t: 'text' });
});

test('a fault late in a large file is named', async () => {
  const lines = ROWS.map((row) => JSON.stringify(row));
  await assert.rejects(open(`[\n${lines.join(',\n')},\n{"a":}]`), /'}' at line 4002, column 6/);
  await assert.rejects(open(`${lines.join('\n')}\n{"a":}`), /line 4001, column 6/);
  await assert.rejects(open(LIST.slice(0, -1)), /end of input/);
  await assert.rejects(open(`[${lines},null]`), /Row 4001 is null/);
  await assert.rejects(open(`[${lines},${'['.repeat(600)}`), /limits\.depth/);
});

test('a first line of any length starts JSON Lines', async () => {
  const store = await open(`{"rows":${LIST}}\n{"rows":[]}\n`);
  assert.deepEqual(
    [...store].map((record) => record.get('rows').length),
    [4000, 0],
  );
});

test('the first rows are shown early, and taken back if the rows turn out to be elsewhere', async () => {
  const shown = [];
  const onRows = ({ rows, rowSource }) => shown.push(rowSource?.rowAt(0).name ?? rows);
  await read(`{"items":${LIST}}`, { onRows });
  assert.deepEqual([...new Set(shown.splice(0))], ['Row 0']);
  await read(`{"items":${LIST},"data":[{"a":1}]}`, { onRows });
  assert.deepEqual([shown[0], shown.at(-1)], ['Row 0', []]);
  const controller = new AbortController();
  await assert.rejects(read(LIST, { signal: controller.signal, onRows: () => controller.abort() }), {
    kind: 'abort',
  });
});

test('rows with thousands of rare keys take memory only for the values that they have', async (t) => {
  const { memory } = limits;
  t.after(() => (limits.memory = memory));
  limits.memory = 20_000_000;
  const store = await open(JSON.stringify(times(20_000, (at) => ({ [`key ${at % 4000}`]: at }))));
  store.filter([{ property: 'key 3999', operator: '>', value: 0 }]);
  assert.deepEqual(
    [...store].map((record) => record.get('key 3999')),
    [3999, 7999, 11_999, 15_999, 19_999],
  );
  limits.memory = 2_000_000;
  await assert.rejects(open(`[${times(100_000, () => '{"a":[]}')}]`), {
    kind: 'limit',
    message: /limits\.memory/,
  });
});

test('a large reply from a server keeps its values as they came', async (t) => {
  const rows = [...ROWS, ...ROWS, ...ROWS].map((row, id) => ({ ...row, id }));
  t.mock.method(globalThis, 'fetch', async () => Response.json({ data: rows, total: 50_000 }));
  const store = new Store({
    model: defineModel('LargeReply', { fields: ['id'] }),
    proxy: { type: 'rest', url: 'http://localhost/rows' },
  });
  await store.load();
  assert.deepEqual([store.count, store.getAt(11_999).data], [12_000, rows[11_999]]);
});
