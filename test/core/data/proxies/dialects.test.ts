import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { formatDate } from '../../../../core/values/date-format.js';
import { asInstant } from '../../../../core/values/dates.js';
import { parseExtDate } from '../../../../core/data/formats/ext-dates.js';
import { columnFilters } from '../../../../core/data/proxies/column-filters.js';
import { Connection, defineModel, RemotingProvider, Store, TreeStore } from '../../../../core/index.js';
import { loopback } from '../../../support/loopback.js';

const fields = [
  { name: 'id', type: 'int' },
  'name',
  { name: 'price', type: 'number' },
  { name: 'due', type: 'date' },
];
const day = (date) => new Date(2021, 2, date);
const noon = new Date(2021, 2, 9, 12);

async function started(t, proxy, config, replies = [[]], Kind = Store) {
  const server = await loopback(t, () => (replies.length > 1 ? replies.shift() : replies[0]));
  const store = new Kind({
    fields,
    ...config,
    proxy: { url: `${server.url}/p`, dialect: 'ext5', noCache: false, ...proxy },
  });
  await store.load();
  return { ...server, store, first: server.requests[0] };
}

/** The query for filters that a grid's columns have set. */
async function askedFor(t, proxy, ...conditions) {
  const { store, requests } = await started(t, proxy, { remoteFilter: true, pageSize: 0 });
  const filters = conditions.map(([property, operator, value]) => ({ property, operator, value }));
  for (const filter of filters) columnFilters.add(filter);
  await store.arrangement.change({ filters });
  return requests[1].query;
}

test('ext5 gets a column’s filters in the words of its own grid', async (t) => {
  const cases = [
    [
      [
        ['price', '>', 5],
        ['price', '<=', 9],
      ],
      [
        ['gt', 5],
        ['le', 9],
      ],
    ],
    [
      [
        ['name', 'like', 'R'],
        ['id', 'in', [1]],
        ['ok', '=', true],
      ],
      [
        ['like', 'R'],
        ['in', [1]],
        ['==', true],
      ],
    ],
    [
      [
        ['due', '>=', day(9)],
        ['due', '<', day(10)],
      ],
      [['eq', '03/09/2021']],
    ],
    [
      [
        ['due', '>=', day(9)],
        ['due', '<', day(12)],
      ],
      [
        ['gt', '03/08/2021'],
        ['lt', '03/12/2021'],
      ],
    ],
    [
      [
        ['due', '>=', asInstant(day(9))],
        ['due', '<', noon],
      ],
      [
        ['ge', '03/09/2021'],
        ['lt', '2021-03-09T12:00:00'],
      ],
    ],
  ];
  for (const [conditions, expected] of cases) {
    const { filter } = await askedFor(t, {}, ...conditions);
    assert.deepEqual(
      JSON.parse(filter).map(({ operator, value }) => [operator, value]),
      expected,
    );
  }
  assert.match((await askedFor(t, { dialect: undefined }, ['price', '>', 5])).filter, /"operator":">"/);
});

test('ext4 gets them as its add-on sends them, or not at all', async (t) => {
  assert.deepEqual(await askedFor(t, { dialect: 'ext4' }, ['id', '>=', 3], ['name', 'in', ['a', 'b']]), {
    'filter[0][field]': 'id',
    'filter[0][data][type]': 'numeric',
    'filter[0][data][comparison]': 'gt',
    'filter[0][data][value]': '2',
    'filter[1][field]': 'name',
    'filter[1][data][type]': 'list',
    'filter[1][data][value]': 'a,b',
  });
  const encoded = { dialect: 'ext4', encodeColumnFilters: true };
  assert.deepEqual(
    JSON.parse((await askedFor(t, encoded, ['due', '<', day(9)], ['price', '<=', 5])).filter),
    [
      { field: 'due', type: 'date', comparison: 'lt', value: '03/09/2021' },
      { field: 'price', type: 'numeric', comparison: 'lt', value: 5.000000000000001 },
    ],
  );
  await assert.rejects(askedFor(t, encoded, ['id', '!=', 3]), /cannot filter "id" by "ne"/);
});

test('an application’s filter keeps its operator, and dates go as local time at any depth', async (t) => {
  const filters = { property: 'due', operator: '>', value: noon };
  const { first } = await started(
    t,
    { extraParams: { at: noon, range: { to: [noon] } } },
    { remoteFilter: true, filters, pageSize: 0 },
  );
  assert.deepEqual(first.query, {
    filter: '[{"property":"due","operator":">","value":"2021-03-09T12:00:00"}]',
    at: '2021-03-09T12:00:00',
    range: '{"to":["2021-03-09T12:00:00"]}',
  });
});

test('an undefined name leaves its parameter out, only with a dialect', async (t) => {
  for (const [dialect, page] of [['ext4'], [undefined, '1']])
    assert.equal(
      (await started(t, { dialect, pageParam: undefined }, { pageSize: 5 })).first.query.page,
      page,
    );
});

test('ext4 simpleSortMode sends the first sorter after the grouper', async (t) => {
  const { first } = await started(
    t,
    { dialect: 'ext4', simpleSortMode: true },
    { groupField: 'due', sorters: 'name' },
  );
  assert.equal(first.query.sort, 'name');
});

test('useDefaultXhrHeader decides on a proxy, else on its connection', async (t) => {
  const connection = (useDefaultXhrHeader) => new Connection({ useDefaultXhrHeader });
  for (const [proxy, isSent] of [
    [{ useDefaultXhrHeader: false }, false],
    [{ connection: connection(false) }, false],
    [{ connection: connection(true), useDefaultXhrHeader: false }, false],
    [{ connection: connection(true), dialect: undefined }, true],
  ])
    assert.equal('x-requested-with' in (await started(t, proxy)).first.headers, isSent);
});

test('a provider sends its descriptor’s headers under its own', async (t) => {
  const { url, requests } = await loopback(t, () => ({ type: 'rpc', tid: 1, result: 1 }));
  const descriptor = {
    url,
    headers: { A: '1', B: '1' },
    actions: { Pet: [{ name: 'save', formHandler: true }] },
  };
  await new RemotingProvider(descriptor, { dialect: 'ext5', headers: { b: '2' } }).actions.Pet.save({
    at: noon,
  });
  const [{ headers, body }] = requests;
  assert.deepEqual(
    [headers.a, headers.b, new URLSearchParams(body).get('at')],
    ['1', '2', '2021-03-09T12:00:00'],
  );
});

test('a success with no rows is empty, but rows under another root are a mistake', async (t) => {
  const proxy = { reader: { rootProperty: 'data' } };
  for (const reply of [{ success: true }, { success: true, data: '' }])
    assert.equal((await started(t, proxy, {}, [reply])).store.count, 0);
  await assert.rejects(started(t, proxy, {}, [{ success: true, rows: [{ id: 1 }] }]), /has no "data"/);
});

test('reads dates with no format in mapped fields, nested records and described fields', async (t) => {
  defineModel('Visit', { fields });
  const model = defineModel('Pet', {
    fields: [{ name: 'born', type: 'date', mapping: 'life.start' }],
    hasMany: { model: 'Visit', name: 'visits' },
  });
  const row = { id: 1, life: { start: '3/9/2021' }, visits: [{ due: 'Mar 9, 2021 12:00:00 PM' }] };
  const [pet] = (await started(t, {}, { model }, [[row]])).store;
  assert.deepEqual([pet.get('born'), pet.visits().getAt(0).get('due')], [day(9), noon]);
  const described = { metaData: { root: 'rows', fields }, rows: [{ due: '2021/03/09' }] };
  assert.deepEqual(
    (await started(t, {}, { fields: undefined }, [described])).store.getAt(0).get('due'),
    day(9),
  );
  assert.equal(
    (await started(t, { dialect: undefined }, { model }, [[row]])).store.getAt(0).get('born'),
    null,
  );
});

test('reads back any date in the spellings that a browser takes, and no other text', () => {
  const formats = fc.constantFrom(
    'Y/m/d H:i:s',
    'n/j/Y g:i:s A',
    'D, d M Y H:i:s O',
    'M j, Y g:i:s A',
    'j F Y H:i:s',
  );
  fc.assert(
    fc.property(fc.integer({ min: 4000, max: 30_000 }), fc.nat(40_000), formats, (days, seconds, format) => {
      const date = new Date(1970, 0, days, 6, 0, seconds);
      assert.deepEqual(parseExtDate(formatDate(date, format)), date);
    }),
    { seed: 1 },
  );
  for (const text of ['Room 12', 'Room 12 2021', '2021', '13/45/2021'])
    assert.equal(parseExtDate(text), null);
});

test('a tree finds its rows under children, whatever else the reply has', async (t) => {
  const replies = [
    { id: 'top', text: '.', children: [{ id: 1 }] },
    { success: true, children: { id: 7 } },
    { id: 8, children: [] },
  ];
  const { store } = await started(t, {}, {}, replies, TreeStore);
  for (const name of ['Shed', 'Barn']) {
    store.root.appendChild({ name });
    await store.sync();
  }
  assert.deepEqual(
    store.root.children.map(({ id }) => id),
    [1, 7, 8],
  );
});

test('a rest tree asks at the URL of the node', async (t) => {
  for (const [dialect, expected] of [
    ['ext5', ['/p/root?', '/p/5?']],
    ['ext4', ['/p/root?node=root', '/p/5?node=5']],
    [undefined, ['/p?node=root', '/p?node=5']],
  ]) {
    const { store, requests } = await started(t, { type: 'rest', dialect }, {}, [[{ id: 5 }], []], TreeStore);
    await store.getById(5).expand();
    assert.deepEqual(
      requests.map(({ path, search }) => `${path}?${search}`),
      expected,
    );
  }
});

test('ext4 destroys a branch by its top, and a node that was moved into it by itself', async (t) => {
  const rows = [
    { id: 1, children: [{ id: 2, children: [{ id: 3, leaf: true }] }] },
    { id: 4, leaf: true },
  ];
  const { store, requests } = await started(t, { dialect: 'ext4' }, {}, [rows, { success: true }], TreeStore);
  store.getById(2).appendChild(store.getById(4));
  store.getById(1).remove();
  await store.sync();
  store.rejectChanges();
  await store.sync();
  assert.deepEqual(
    requests.slice(1).map(({ json }) => json.map(({ id }) => id).sort()),
    [[1, 4]],
  );
  assert.equal(store.total, 0);
});

test('ext5 writes the text of a node only if the model declares it', async (t) => {
  for (const [declared, text] of [[['id']], [['id', 'text'], 'Shed']]) {
    const { store, requests } = await started(t, {}, { fields: declared }, [[], { id: 1 }], TreeStore);
    store.root.appendChild({ text: 'Shed' });
    await store.sync();
    assert.deepEqual([requests[1].json.text, store.getAt(0).get('text')], [text, 'Shed']);
  }
});
