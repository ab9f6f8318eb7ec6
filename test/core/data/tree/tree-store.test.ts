import assert from 'node:assert/strict';
import { test } from 'node:test';
import { TreeStore } from '../../../../core/data/tree/tree-store.js';
import { defineModel } from '../../../../core/index.js';
import { reportedIn } from '../../../support/reported.js';

const nested = () => [
  {
    id: 'b',
    text: 'b',
    children: [
      { id: 'b2', text: 'b2', children: [{ id: 'x', text: 'x' }] },
      { id: 'b1', text: 'b1', leaf: true },
    ],
  },
  { id: 'a', text: 'a', expanded: true, children: [{ id: 'a1', text: 'a1' }] },
];
const shown = (store) => [...store].map((node) => node.get('text')).join(' ');
const ids = (nodes) => nodes.map((node) => node.id).join(' ');

test('shows nested rows as their open nodes, and changes none of them', async () => {
  const data = nested();
  const store = new TreeStore({ data });
  assert.equal(shown(store), 'b a a1');
  const x = store.getById('x');
  assert.deepEqual(
    [x.parent.id, x.depth, x.get('parentId'), x.dirty, store.total],
    ['b2', 3, 'b2', false, 6],
  );
  assert.equal(store.getById('b').parent, store.root);
  assert.equal('children' in store.getById('b').data, false);
  await store.expandPath(x);
  assert.equal(shown(store), 'b b2 x b1 a a1');
  store.collapseAll();
  assert.equal(shown(store), 'b a');
  store.getById('a').appendChild(x);
  assert.deepEqual(data, nested());
});

test('assembles flat rows in any order, and orders siblings by index', () => {
  const data = [{ id: 3, up: 1, index: 1 }, { id: 2, up: '1', index: 0 }, { id: 1 }];
  const store = new TreeStore({ data, parentIdProperty: 'up' });
  assert.equal(ids(store.getById(1).children), '2 3');
});

test('names duplicate ids, cycles and missing parents', (t) => {
  const store = new TreeStore({ data: nested() });
  assert.throws(() => store.loadData([{ id: 1, children: [{ id: '1' }] }]), /more than once: "1"/);
  assert.throws(
    () =>
      store.loadData([
        { id: 1, parentId: 2 },
        { id: 2, parentId: 1 },
      ]),
    /cycle through "1", "2"/,
  );
  const loop = { id: 'loop', children: [] };
  loop.children.push({ children: [loop] });
  assert.throws(() => store.loadData([loop]), /cycle/);
  assert.throws(() => store.loadData([{ children: [7] }]), /Row 1 is a number/);
  assert.throws(() => store.getById('x').appendChild(store.getById('b')), /"b" cannot go inside "x"/);
  assert.throws(() => store.getById('b').set('parentId', 'b2'), /cycle/);
  assert.throws(() => store.getById('b').set('parentId', 'z'), /no node "z"/);
  assert.throws(() => store.root.appendChild({ children: [{ id: 'a1' }] }), /"a1"/);
  assert.throws(() => store.root.insertBefore({}, store.getById('x')), /not a child/);
  assert.deepEqual([shown(store), store.total, store.updatedRecords], ['b a a1', 6, []]);

  const reports = reportedIn(t);
  store.loadData([{ id: 1 }, { id: 2, parentId: 9 }]);
  assert.equal(ids(store.root.children), '1 2');
  assert.match(reports[0], /"2" \(parent "9"\)/);
});

test('sorts each level, and a filter opens the ancestors of its matches until it is cleared', async () => {
  const store = new TreeStore({ data: nested(), sorters: 'text' });
  await store.filter({ property: 'text', value: 'x' });
  assert.equal(shown(store), 'b b2 x');
  store.getById('b1').set('text', 'x');
  assert.equal(shown(store), 'b b2 x x');
  store.getById('b').collapse();
  assert.equal(shown(store), 'b');
  await store.clearFilter();
  assert.equal(shown(store), 'a a1 b');
  store.rejectChanges();
  await store.expandAll();
  assert.equal(shown(store), 'a a1 b b1 b2 x');
  assert.equal(ids(store.getById('b').children), 'b1 b2');
});

test('a removed branch can be put back, and a node of another tree moves over', () => {
  const [store, other] = [new TreeStore({ data: nested() }), new TreeStore()];
  const b = store.getById('b');
  b.remove();
  assert.deepEqual([store.getById('x'), b.parent, ids(store.removedRecords)], [undefined, null, 'b1 x b2 b']);
  store.getById('a1').appendChild(b);
  assert.equal(store.getById('x').depth, 5);
  other.root.appendChild(b);
  assert.deepEqual([store.total, other.total, other.getById('x').parent.id], [2, 4, 'b2']);
});

test('nodes are records of the given model, which is left as it was', () => {
  const Base = defineModel('Task', { fields: ['id', { name: 'hours', type: 'int' }] });
  class Task extends Base {
    get days() {
      return this.get('hours') / 8;
    }
  }
  const store = new TreeStore({ model: Task, data: [{ id: 1, hours: '16' }] });
  const task = new Task({ hours: 8 });
  assert.equal(store.getById(1).appendChild(task), task);
  assert.deepEqual([task.parent.days, task.parent instanceof Task, 'parent' in new Task()], [2, true, false]);
});

test('checks cascade down, and parents follow their children', () => {
  const store = new TreeStore({ data: nested() });
  store.getById('b2').checked = true;
  assert.deepEqual([store.getById('b').checked, ids(store.checked)], ['mixed', 'b2 x']);
  store.getById('b1').remove();
  assert.equal(store.getById('b').checked, true);
  assert.deepEqual(store.updatedRecords, []);
});

test('new data keeps the records and open state of the nodes that stay', () => {
  const store = new TreeStore({ data: nested() });
  const b = store.getById('b');
  void b.expand();
  store.loadData([
    { id: 'c', text: 'c' },
    { id: 'b', text: 'B', children: [{ id: 'a1', text: 'a1' }] },
  ]);
  assert.deepEqual([shown(store), store.total, store.getById('b') === b], ['c B a1', 3, true]);
  for (let round = 1; round < 4; round++)
    store.loadData([
      { id: 'b', text: 'b', children: Array.from({ length: 1500 }, (_, n) => ({ id: round * 1e4 + n })) },
    ]);
  assert.deepEqual([store.count, b.children[0].id, store.collection.table.size < 4000], [1501, 30_000, true]);
});

test('a chain 10,000 deep is loaded, opened, filtered, copied and removed without a record each', async () => {
  let top = { id: 10_000 };
  for (let id = 9999; id > 0; id--) top = { id, children: [top] };
  const store = new TreeStore({ data: [top], sorters: 'id' });
  await store.expandAll();
  await store.filter({ property: 'id', value: 10_000 });
  assert.deepEqual([store.count, store.collection.table.records.size], [10_000, 0]);
  store.loadData([top]);
  store.getById(10_000).checked = true;
  assert.equal(store.getById(1).checked, true);
  const other = new TreeStore();
  other.root.appendChild(store.getById(1));
  assert.deepEqual([store.total, other.getById(10_000).depth], [0, 10_000]);
});

test('finishes a load that a listener starts while another is being taken in', async () => {
  const store = new TreeStore({ proxy: { type: 'memory', data: [{ id: 1, parentId: 9 }] } });
  let again;
  store.on('exception', () => {
    store.proxy.data = [{ id: 9 }, { id: 1, parentId: 9 }];
    again = store.reload();
  });
  await store.load();
  await again;
  assert.deepEqual([store.getById(1).parent.id, store.loading], [9, false]);
});
