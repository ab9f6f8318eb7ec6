import assert from 'node:assert/strict';
import { test } from 'node:test';
import { TreeStore } from '../../../../core/index.js';

const data = [
  { id: 'oak', children: [{ id: 'oak leaf', children: [{ id: 'gall' }] }, { id: 'acorn' }] },
  { id: 'elm' },
];
const ids = (nodes) => nodes.map(({ id }) => id);

test('counts each descendant that a filter hides once', () => {
  const store = new TreeStore({ data });
  const hidden = (...names) => store.hiddenBelow(names.map((id) => store.getById(id)));
  assert.equal(hidden('oak'), 0);
  store.filter({ property: 'id', operator: 'like', value: 'oak' });
  assert.deepEqual(
    [hidden('oak'), hidden('oak leaf'), hidden('oak', 'oak leaf'), hidden('root')],
    [2, 1, 2, 3],
  );
});

test('a restored node brings back its ancestors and its descendants, and no others', () => {
  const store = new TreeStore({ data, proxy: 'memory' });
  const leaf = store.getById('oak leaf');
  store.getById('oak').remove();
  store.editor.restore([leaf]);
  assert.deepEqual(
    [leaf.parent.id, ids(leaf.children), ids(store.removedRecords)],
    ['oak', ['gall'], ['acorn']],
  );
});

test('a tree that is given a proxy later loads its branches', async () => {
  const store = new TreeStore();
  store.proxy = { type: 'direct', directFn: async ({ node }) => [{ id: `${node}.1` }] };
  await store.load();
  await store.getAt(0).expand();
  assert.deepEqual(ids([...store]), ['root.1', 'root.1.1']);
});
