// A sort or filter that is worked out in steps ends as one that is done at once.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { mergeSort } from '../../../../core/data/query/merge-sort.js';
import { finish } from '../../../../core/base/steps.js';
import { changeOver, inSlices } from '../../../../core/data/store/changeover.js';
import { Store } from '../../../../core/index.js';

const fields = [
  { name: 'id', type: 'int' },
  { name: 'n', type: 'number' },
  { name: 's', type: 'string' },
  'any',
];
const valuesFor = (seed) => {
  const n = (seed * 7919) % 1009;
  return { n: n === 0 ? null : n, s: `Item ${(seed * 31) % 4001}`, any: n % 3 ? n / 2 : `é${n}` };
};
const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id, ...valuesFor(id) }));
const ids = ({ collection }) => Array.from(collection.view.slots(), collection.table.idReader());

test('rows may be edited, added, moved and removed between any two steps', () => {
  const data = rowsOf(5000);
  const sorter = fc.record({
    property: fc.constantFrom('n', 's', 'any'),
    direction: fc.constantFrom('ASC', 'DESC'),
  });
  const query = fc.record({
    sorters: fc.array(sorter, { maxLength: 2 }),
    filters: fc.subarray([
      { property: 's', operator: 'like', value: '1' },
      { property: 'n', operator: '>', value: 99 },
    ]),
    locale: fc.constant('en'),
  });
  const edit = fc.tuple(fc.constantFrom('set', 'set', 'add', 'move', 'remove'), fc.nat(4999), fc.nat(4999));
  fc.assert(
    fc.property(query, query, fc.array(edit, { minLength: 30, maxLength: 30 }), (first, second, edits) => {
      const stores = [0, 1].map(() => new Store({ fields, data, ...first }));
      const steps = changeOver(stores[0].collection, stores[0].collection.view, second);
      for (let at = 0; !steps.next().done; at++) {
        const [kind, id, seed] = edits[at] ?? [];
        for (const store of kind ? stores : []) {
          const record = store.getById(id);
          if (kind === 'add') store.add({ id: 5000 + at, ...valuesFor(seed) });
          else if (kind === 'set') record?.set(valuesFor(seed));
          else if (record && kind === 'move') store.insert(seed % 100, record);
          else if (record) store.remove(record);
        }
      }
      stores[1].collection.setQuery(second);
      assert.deepEqual(ids(stores[0]), ids(stores[1]));
    }),
    { seed: 24, numRuns: 40 },
  );
});

test('a gesture on many rows leaves them as they were until it is done, and the newest change wins', async () => {
  const data = rowsOf(50_000);
  // Reading this field takes long enough that no sort by it fits in one slice.
  const slow = (value) => {
    for (const until = performance.now() + 0.002; performance.now() < until;);
    return value;
  };
  const store = new Store({ fields: [...fields, { name: 'slow', mapping: 'id', sortType: slow }], data });
  const sorters = [{ property: 'slow', direction: 'DESC' }];
  const sort = () => store.arrangement.change({ sorters }, inSlices);
  const reset = () => (store.sort([]), store.loadData(data));

  let done = sort();
  assert.deepEqual([store.getAt(0).id, store.sorters], [0, sorters]);
  void store.arrangement.change({ filters: [{ property: 'id', operator: '<', value: 10 }] }, inSlices);
  await done;
  assert.deepEqual([store.getAt(0).id, store.count, store.collection.underWay], [9, 10, undefined]);

  store.clearFilter();
  reset();
  done = sort();
  store.sort('id');
  await done;
  assert.equal(store.getAt(0).id, 0);

  reset();
  done = sort();
  store.loadData(rowsOf(3));
  await done;
  assert.deepEqual(ids(store), [2, 1, 0]);
});

test('the merge sort is stable at any length', () => {
  fc.assert(
    fc.property(fc.nat(20_000), fc.integer({ min: 1, max: 5000 }), (length, kinds) => {
      const items = Uint32Array.from({ length }, (_, at) => at);
      const compare = (a, b) => ((a * 7919) % kinds) - ((b * 7919) % kinds);
      const expected = [...items].sort(compare);
      finish(mergeSort(items, compare));
      assert.deepEqual([...items], expected);
    }),
    { seed: 25, numRuns: 25 },
  );
});

test('texts whose letters mislead, or that agree for long, sort as the collator says', () => {
  const { compare } = new Intl.Collator('en-u-kn');
  for (const prefix of ['', 'x'.repeat(80)]) {
    const texts = Array.from(
      { length: prefix ? 5000 : 120_000 },
      (_, at) => prefix + ((at * 7919) % 199_999),
    );
    const store = new Store({ fields, locale: 'en-u-kn', sorters: 's', data: texts.map((s) => ({ s })) });
    const sorted = Array.from(store.collection.view.slots(), (slot) => texts[slot]);
    assert.equal(new Set(store.collection.view.slots()).size, texts.length);
    assert.ok(sorted.every((text, at) => at === 0 || compare(sorted[at - 1], text) <= 0));
  }
});
