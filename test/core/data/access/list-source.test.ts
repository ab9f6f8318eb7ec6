import assert from 'node:assert/strict';
import { test } from 'node:test';
import { keptColumn, shownColumn } from '../../../../core/data/access/columns.js';
import { sourceOf } from '../../../../core/data/access/list-source.js';
import { treeOf } from '../../../../core/data/access/tree-source.js';
import { Store, TreeStore } from '../../../../core/index.js';

const trees = () => ['Oak', 'Ash', 'Yew', 'Elm'].map((name, at) => ({ id: at + 1, name }));
const cellsOf = (rows, field) => Array.from({ length: rows.count }, (_, index) => rows.cellAt(index, field));

test('reads cells in the order shown, and makes no record for it', () => {
  const store = new Store({ data: trees(), sorters: 'name' });
  const [source, name] = [sourceOf(store), store.model.schema.field('name')];
  assert.deepEqual(cellsOf(source, name), ['Ash', 'Elm', 'Oak', 'Yew']);
  assert.deepEqual(cellsOf(source.loaded(), name), ['Ash', 'Elm', 'Oak', 'Yew']);
  assert.equal(source.madeRecordAt(1), undefined);
  const elm = source.recordAt(1);
  assert.equal(source.madeRecordAt(1), elm);
  assert.equal(source.keyAt(1), elm.key);
  assert.deepEqual([source.keyAt(4), source.keyAt(-1), source.cellAt(4, name)], [undefined, undefined, null]);
});

test('follows a key through a sort, a filter and a removal', () => {
  const store = new Store({ data: trees() });
  const source = sourceOf(store);
  const oak = source.keyAt(0);
  const where = () => [source.indexOfKey(oak), source.has(oak)];
  store.sort('name');
  assert.deepEqual(where(), [2, true]);
  store.filter({ property: 'name', operator: '=', value: 'Yew' });
  assert.deepEqual(where(), [-1, true]);
  store.remove(source.recordOfKey(oak));
  assert.deepEqual(where(), [-1, false]);
});

test('tells an edit from a new order', () => {
  const store = new Store({ data: trees() });
  const source = sourceOf(store);
  const { version, orderVersion } = source;
  store.getAt(0).set('name', 'Fir');
  assert.deepEqual([source.version > version, source.orderVersion], [true, orderVersion]);
  store.sort('name');
  assert.ok(source.orderVersion > orderVersion);
});

test('stops telling a watcher that has let go', () => {
  const store = new Store({ data: trees() });
  let calls = 0;
  const stop = sourceOf(store).watch(() => calls++);
  store.sort('name');
  stop();
  store.sort('id');
  assert.equal(calls, 1);
});

test('keeps the key of a wanted row through a load', () => {
  const store = new Store({ data: trees() });
  const source = sourceOf(store);
  const ash = source.keyAt(1);
  source.keepAlive((key) => key === ash);
  store.loadData(trees().reverse());
  assert.equal(source.indexOfKey(ash), 2);
});

test('gives a column of the rows shown, or of all', () => {
  const store = new Store({
    data: trees(),
    sorters: 'name',
    filters: { property: 'id', operator: '>', value: 2 },
  });
  const name = store.model.schema.field('name');
  assert.deepEqual(cellsOf(shownColumn(store, name)), ['Elm', 'Yew']);
  assert.deepEqual(cellsOf(keptColumn(store, name)), ['Oak', 'Ash', 'Yew', 'Elm']);
});

test('describes the nodes of a tree by their keys', () => {
  const store = new TreeStore({
    data: [{ id: 'oak', children: [{ id: 'leaf' }, { id: 'acorn' }] }, { id: 'elm' }],
  });
  const tree = treeOf(store);
  const oak = tree.keyAt(0);
  const [, acorn] = tree.childrenOf(oak);
  assert.deepEqual(
    [tree.opennessOf(oak), tree.opennessOf(acorn), tree.indexOfKey(acorn)],
    [false, undefined, -1],
  );
  tree.setOpen(oak, true);
  assert.deepEqual(
    [tree.indexOfKey(acorn), tree.levelOf(acorn), tree.placeOf(acorn), tree.sizeOf(oak)],
    [2, 2, 2, 2],
  );
  assert.deepEqual(
    [tree.parentOf(acorn), tree.parentOf(oak), tree.parentOf(tree.rootKey)],
    [oak, tree.rootKey, undefined],
  );
  assert.equal(tree.madeRecordOfKey(acorn), undefined);
  assert.equal(treeOf(new Store()), undefined);
});
