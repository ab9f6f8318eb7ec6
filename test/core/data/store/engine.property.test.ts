// Holds the store against the simplest list that could do the same.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { toFilters } from '../../../../core/data/query/filters.js';
import { plainQuery } from '../../../../core/data/query/plain-query.js';
import { radixSort } from '../../../../core/data/query/radix-sort.js';
import { sequenceOf } from '../../../../core/data/table/sequence.js';
import { Store, defineFilterOperator } from '../../../../core/index.js';

const { compare: collate } = new Intl.Collator('en');
const fields = [
  { name: 'id', type: 'int' },
  { name: 'n', type: 'number' },
  { name: 's', type: 'string' },
  'any',
];

// Within these bounds the naive sum cannot overflow.
const finite = fc.double({ noNaN: true, min: -1e300, max: 1e300 });
const number = fc.oneof(fc.integer({ min: -3, max: 3 }), finite);
const text = fc.string({ unit: fc.constantFrom(...'aAáb ß.s1'), maxLength: 3 });
const values = { n: fc.option(number), s: fc.option(text), any: fc.option(fc.oneof(number, text)) };
const row = fc.record(values);
const field = fc.constantFrom('n', 's', 'any');
const change = field.chain((name) => fc.tuple(fc.constant(name), values[name]));
defineFilterOperator('multipleof', (value, operand) => value !== null && value % operand === 0);
const leaf = fc.oneof(
  fc
    .tuple(change, fc.constantFrom('=', '!=', '<', '<=', '>', '>='))
    .map(([[property, value], operator]) => ({ property, operator, value })),
  fc.record({
    property: fc.constant('s'),
    operator: fc.constantFrom('like', 'startswith', 'endswith'),
    value: text,
  }),
  fc.record({ property: field, operator: fc.constant('empty') }),
  fc.record({
    property: fc.constant('n'),
    operator: fc.constant('multipleof'),
    value: fc.constantFrom(2, 3),
  }),
  fc.record({
    property: fc.constant('n'),
    operator: fc.constantFrom('in', 'notin'),
    value: fc.array(values.n),
  }),
);
const { tree } = fc.letrec((tie) => ({
  branch: fc.oneof({ maxDepth: 3 }, leaf, leaf, tie('tree')),
  tree: fc.oneof(
    fc.record({ and: fc.array(tie('branch'), { maxLength: 3 }) }),
    fc.record({ or: fc.array(tie('branch'), { maxLength: 3 }) }),
    fc.record({ not: tie('branch') }),
  ),
}));
const named = fc.tuple(tree, fc.constantFrom('a', 'b')).map(([each, id]) => ({ id, ...each }));
const filter = fc.oneof(leaf, named);
const tagged = (name, ...parts) => fc.tuple(fc.constant(name), ...parts);
const operation = fc.oneof(
  { weight: 4, arbitrary: tagged('set', fc.nat(), change) },
  tagged('insert', fc.nat(), fc.array(row, { minLength: 1, maxLength: 3 })),
  tagged('move', fc.nat(), fc.nat()),
  tagged('remove', fc.nat()),
  tagged(
    'sort',
    fc.array(fc.record({ property: field, direction: fc.constantFrom('ASC', 'DESC') }), { maxLength: 3 }),
  ),
  tagged('filter', filter),
  tagged('clearFilter'),
  tagged('group', fc.option(field)),
  fc.constantFrom(['commit'], ['reject'], ['reject'], ['removeAll'], ['reload']),
);

function order(a, b) {
  if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1;
  return typeof a === 'number' ? Math.sign(a - b) : collate(a, b);
}

function passes(value, { operator, value: operand }) {
  const search = { like: 'includes', startswith: 'startsWith', endswith: 'endsWith' }[operator];
  if (search) return operand === '' || Boolean(value?.toLowerCase()[search](operand.toLowerCase()));
  if (operator === 'empty') return String(value ?? '').trim() === '';
  if (operator === 'multipleof') return value !== null && value % operand === 0;
  if (operator === 'in' || operator === 'notin') return operand.includes(value) === (operator === 'in');
  if (operator === '=' || operator === '!=') return (value === operand) === (operator === '=');
  if (value === null || operand === null || typeof value !== typeof operand) return false;
  const result = order(value, operand);
  return { '<': result < 0, '<=': result <= 0, '>': result > 0, '>=': result >= 0 }[operator];
}

function keeps(data, filter) {
  if (filter.and) return filter.and.every((each) => keeps(data, each));
  if (filter.or) return filter.or.some((each) => keeps(data, each));
  return filter.not ? !keeps(data, filter.not) : passes(data[filter.property], filter);
}

class Naive {
  sorters = [];
  filters = new Map();
  groupField = null;
  constructor(rows) {
    this.items = rows.map((data) => ({ data: { ...data }, saved: data }));
  }
  get shown() {
    const sorters = [
      ...(this.groupField ? [{ property: this.groupField, direction: this.groupDir, groups: true }] : []),
      ...this.sorters,
    ];
    return this.items
      .filter(
        ({ data, removed }) => !removed && [...this.filters.values()].every((each) => keeps(data, each)),
      )
      .sort((first, second) => {
        for (const { property, direction, groups } of sorters) {
          const isBlank = (value) => groups && typeof value === 'string' && !value.trim();
          const [a, b] = [first, second].map(({ data }) => (isBlank(data[property]) ? null : data[property]));
          const result =
            a === null || b === null
              ? (a === null) - (b === null)
              : order(a, b) * (direction === 'DESC' ? -1 : 1);
          if (result) return result;
        }
        return 0;
      });
  }
  place(items, index) {
    const before = this.shown.slice(index).find((item) => !items.includes(item));
    this.items = this.items.filter((item) => !items.includes(item));
    this.items.splice(before ? this.items.indexOf(before) : this.items.length, 0, ...items);
  }
}

function apply(store, naive, [name, first, second], nextId) {
  const { shown } = naive;
  const item = typeof first === 'number' ? shown[first % shown.length] : undefined;
  const record = item && store.getById(item.data.id);
  if (name === 'set' && item) {
    record.set(...second);
    item.data[second[0]] = second[1];
  } else if (name === 'insert') {
    const rows = second.map((data) => ({ id: nextId(), ...data }));
    store.insert(first % (shown.length + 1), rows);
    naive.place(
      rows.map((data) => ({ data: { ...data } })),
      first % (shown.length + 1),
    );
  } else if (name === 'move' && item) {
    store.insert(second % shown.length, record);
    naive.place([item], second % shown.length);
  } else if (name === 'remove' && item) {
    store.remove(record);
    item.removed = true;
  } else if (name === 'removeAll') {
    store.removeAll();
    for (const each of shown) each.removed = true;
  } else if (name === 'sort') {
    store.sort((naive.sorters = first));
    naive.groupDir = first.find(({ property }) => property === naive.groupField)?.direction ?? naive.groupDir;
  } else if (name === 'group') store.group((naive.groupField = first), (naive.groupDir = 'ASC'));
  else if (name === 'filter') {
    store.filter(first);
    naive.filters.set(first.id ?? first.property + first.operator, first);
  } else if (name === 'clearFilter') {
    store.clearFilter();
    naive.filters.clear();
  } else if (name === 'commit' || name === 'reload') {
    naive.items = naive.items
      .filter(({ removed }) => !removed)
      .map(({ data }) => ({ data, saved: { ...data } }));
    if (name === 'commit') store.commitChanges();
    else store.loadData(naive.items.reverse().map(({ saved }) => saved));
  } else if (name === 'reject') {
    store.rejectChanges();
    naive.items = naive.items
      .filter(({ saved }) => saved)
      .map(({ saved }) => ({ data: { ...saved }, saved }));
  }
}

test('any sequence of operations leaves the rows that a naive list has', () => {
  const steps = fc.array(fc.array(operation, { minLength: 1, maxLength: 4 }), { maxLength: 25, size: 'max' });
  fc.assert(
    fc.property(fc.array(row, { maxLength: 90, size: 'max' }), steps, (rows, batches) => {
      let lastId = 0;
      const data = Object.freeze(rows.map((each) => Object.freeze({ id: ++lastId, ...each })));
      const store = new Store({ fields, data, locale: 'en' });
      const naive = new Naive(data);
      for (const batch of batches) {
        for (const each of batch) apply(store, naive, each, () => ++lastId);
        const expected = naive.shown.map((item) => item.data);
        // Read through the table, so that checking makes no records.
        const { table, view } = store.collection;
        assert.deepEqual(
          Array.from(view.slots(), table.idReader()),
          expected.map(({ id }) => id),
        );
        assert.equal(store.total, naive.items.filter(({ removed }) => !removed).length);
        // The naive sum has rounding noise. sums.test.ts holds the digits.
        const add = (of) => expected.reduce((sum, { n }) => sum + of(n ?? 0), 0);
        assert.ok(Math.abs(store.sum('n') - add(Number)) <= add(Math.abs) * 1e-13);
        const middle = expected.length >> 1;
        if (expected.length > 0) assert.equal(store.indexOf(store.getById(expected[middle].id)), middle);
        if (naive.groupField)
          assert.equal(
            store.groups.reduce((sum, { count }) => sum + count, 0),
            expected.length,
          );
      }
    }),
    { seed: 20, numRuns: 250 },
  );
});

test('a tree whose texts are typed and deleted letter by letter keeps what a naive filter does', () => {
  const operator = fc.constantFrom('like', 'startswith', 'endswith');
  const shape = fc.constantFrom(
    (a) => a,
    (a) => ({ not: a }),
    (a, b) => ({ or: [a, b] }),
    (a, b) => ({ and: [a, { not: b }] }),
    (a, b) => ({ not: { or: [{ not: a }, b] } }),
  );
  const typed = fc.string({ unit: fc.constantFrom(...'ab'), maxLength: 2 });
  const texts = fc.array(fc.tuple(typed, typed), { minLength: 8, maxLength: 12 });
  const data = [null, '', 'a', 'b', 'aa', 'Ab', 'ba', 'bb', 'aba', 'bab'].map((s, id) => ({ id, s }));
  fc.assert(
    fc.property(shape, operator, texts, (build, operator, pairs) => {
      const store = new Store({ fields, data });
      for (const pair of pairs) {
        const filter = build(...pair.map((value) => ({ property: 's', operator, value })));
        store.filter({ id: 'search', ...filter });
        assert.deepEqual(
          [...store].map(({ id }) => id),
          data.filter((each) => keeps(each, filter)).map(({ id }) => id),
        );
      }
    }),
    { seed: 24, numRuns: 200 },
  );
});

test('a memory proxy answers a tree, and its plain query, as a naive filter does', () =>
  fc.assert(
    fc.asyncProperty(fc.array(row, { maxLength: 20 }), tree, async (rows, filter) => {
      const data = rows.map((each, id) => ({ id, ...each }));
      const asJson = JSON.parse(JSON.stringify(plainQuery({ filters: toFilters(filter) })));
      for (const filters of [filter, asJson.filter]) {
        const store = new Store({
          fields,
          locale: 'en',
          proxy: { type: 'memory', data },
          remoteFilter: true,
        });
        await store.filter(filters);
        assert.deepEqual(
          [...store].map(({ id }) => id),
          data.filter((each) => keeps(each, filter)).map(({ id }) => id),
        );
      }
    }),
    { seed: 25, numRuns: 100 },
  ));

test('the radix sort agrees with a comparison sort on any doubles', () => {
  const double = fc.oneof(
    fc.double(),
    fc.integer({ min: 0, max: 9 }),
    fc.constantFrom(Infinity, -Infinity, NaN, -0, 5e-324, 1e-323, Number.MAX_VALUE, -Number.MAX_VALUE),
  );
  fc.assert(
    fc.property(
      fc.array(double, { maxLength: 600, size: 'max' }),
      fc.constantFrom(1, -1),
      (numbers, sign) => {
        const slots = sequenceOf(numbers.length);
        const expected = [...slots].sort(
          (a, b) =>
            Number.isNaN(numbers[a]) - Number.isNaN(numbers[b]) ||
            sign * ((numbers[a] > numbers[b]) - (numbers[a] < numbers[b])),
        );
        radixSort(slots, Float64Array.from(numbers), sign);
        assert.deepEqual([...slots], expected);
      },
    ),
    { seed: 21, numRuns: 300 },
  );
});

for (const locale of ['en', 'sv', 'cs', 'de-u-co-phonebk', 'ja', 'en-u-kn']) {
  test(`text sorts exactly as the collator of ${locale} says`, () => {
    const unit = fc.constantFrom(
      ...'aAåäæchChßs zZ-19é漢かカ😀\u0301\u200b',
      'e\u0301',
      'prefix that is long ',
    );
    const { compare } = new Intl.Collator(locale);
    fc.assert(
      fc.property(fc.array(fc.string({ unit, maxLength: 6 }), { maxLength: 400, size: 'max' }), (texts) => {
        const store = new Store({ fields, locale, sorters: 's', data: texts.map((s) => ({ s })) });
        assert.deepEqual(
          [...store].map((record) => record.get('s')),
          texts.toSorted(compare),
        );
      }),
      { seed: 22, numRuns: 25 },
    );
  });
}

test('many texts, most of them distinct, sort stably', () => {
  const texts = fc.sample(
    fc.string({ unit: fc.constantFrom(...'abcdhCHåé -'), minLength: 3, maxLength: 12 }),
    { seed: 23, numRuns: 20_000 },
  );
  const data = [...texts, ...texts.slice(0, 500)].map((s, id) => ({ id, s }));
  const { compare } = new Intl.Collator('cs');
  const store = new Store({ fields, locale: 'cs', sorters: { property: 's', direction: 'DESC' }, data });
  assert.deepEqual(
    [...store.collection.view.slots()],
    data.toSorted((a, b) => compare(b.s, a.s)).map(({ id }) => id),
  );
});
