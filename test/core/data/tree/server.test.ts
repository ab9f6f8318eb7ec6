import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { TreeStore } from '../../../../core/data/tree/tree-store.js';
import { gate, loopback } from '../../../support/loopback.js';
import { until } from '../../../support/until.js';

const shown = (store) => [...store].map((node) => node.id).join(' ');

async function lazyTree(t, config = {}) {
  const branches = {
    root: [{ id: 'a' }, { id: 'b', expanded: true }],
    a: { children: [{ id: 'a1' }, { id: 'a2', leaf: true }] },
    a1: [{ id: 'deep', loaded: true }],
    b: [{ id: 'b1', children: [] }],
  };
  const server = await loopback(t, async ({ method, query }, response) => {
    if (method !== 'GET') return { success: true };
    return (await branches[query.node]) ?? void response.writeHead(500).end();
  });
  const store = new TreeStore({ proxy: { url: server.url, ...config } });
  await store.load();
  await until(() => store.getById('b1'));
  return { store, branches, ...server };
}

for (const dialect of [undefined, 'ext4', 'ext5']) {
  test(`asks once for each node that came without children (${dialect ?? 'no dialect'})`, async (t) => {
    const { store, requests } = await lazyTree(t, { dialect, noCache: false });
    await Promise.all([store.getById('a').expand(), store.expandAll()]);
    assert.equal(shown(store), 'a a1 deep a2 b b1');
    assert.deepEqual(
      requests.map(({ query }) => query),
      ['root', 'b', 'a', 'a1'].map((node) => ({ node })),
    );
  });
}

test('with a dialect, a move sends the parent id alone', async (t) => {
  const { store, requests } = await lazyTree(t, { dialect: 'ext5' });
  store.root.insertBefore(store.getById('b1'), store.getById('a'));
  await store.sync();
  assert.deepEqual(requests.at(-1).json, { id: 'b1', parentId: 'root' });
});

test('a failed branch keeps its error, and loads when it is expanded again', async (t) => {
  const { store, branches } = await lazyTree(t);
  const { a } = branches;
  branches.a = undefined;
  await assert.rejects(store.expandPath('/a/a1'), { status: 500 });
  assert.deepEqual([store.getById('a').loadError.status, store.error], [500, null]);
  branches.a = [{ id: 'b1' }];
  await assert.rejects(store.getById('a').expand(), /more than once: "b1"/);
  branches.a = a;
  assert.equal((await store.expandPath('/root/a/a1/deep')).depth, 3);
  assert.equal(store.getById('a').loadError, null);
  await assert.rejects(store.expandPath(['a', 'b1']), /"a" has no child "b1"/);
});

test('a reload keeps unsynced work and open branches, and the newest reply wins', async (t) => {
  const { store, branches, requests } = await lazyTree(t);
  await store.expandAll();
  const a = store.getById('a');
  a.appendChild({ id: 'new' });
  store.getById('b').appendChild(store.getById('deep'));
  const held = gate();
  branches.a = held.opened;
  const count = requests.length;
  const slow = a.reload();
  await until(() => requests.length > count);
  branches.a = [{ id: 'a3', leaf: true }, { id: 'a1' }];
  await Promise.all([a.reload(), slow]);
  held.open([{ id: 'stale' }]);
  await store.expandAll();
  assert.equal(shown(store), 'a a3 a1 new b b1 deep');
});

test('a parent is not destroyed while the move of its child has failed', async (t) => {
  const { url, requests } = await loopback(t, () => ({ success: false }));
  const store = new TreeStore({ proxy: { type: 'rest', url }, data: [{ id: 1, children: [{ id: 2 }] }] });
  store.root.appendChild(store.getById(2));
  store.getById(1).remove();
  await assert.rejects(store.sync());
  assert.deepEqual(
    requests.map(({ method }) => method),
    ['PUT'],
  );
  assert.match(store.removedRecords[0].error.message, /a move out of it is not saved/);
});

for (const type of ['rest', 'ajax']) {
  test(`a parent is not destroyed while its child's destroy is refused, and is with it later (${type})`, async (t) => {
    let refuses = true;
    const { url, requests } = await loopback(t, ({ path }) => ({ success: !refuses || path.endsWith('/4') }));
    const data = [{ id: 1, children: [{ id: 2, children: [{ id: 3 }] }, { id: 4 }] }];
    const store = new TreeStore({ proxy: { type, url }, data });
    store.getById(1).remove();
    await assert.rejects(store.sync());
    if (type === 'rest') {
      assert.deepEqual(requests.map(({ path }) => path.at(-1)).sort(), ['3', '4']);
      assert.match(store.removedRecords.at(-1).error.message, /one of its children could not be/);
    }
    refuses = false;
    await store.sync();
    assert.deepEqual(store.removedRecords, []);
  });
}

const edits = fc.array(
  fc.tuple(
    fc.constantFrom('add', 'move', 'move', 'remove', 'sync', 'reject', 'load'),
    fc.nat(),
    fc.nat(),
    fc.nat(),
  ),
  { maxLength: 25, size: 'max' },
);
const shapeOf = (node) => `${node.get('text') ?? ''}(${node.children.map(shapeOf).join('')})`;

test('after any edits, a sync gives the server the same tree, and a reject gives back the saved one', async (t) => {
  let rows, lastId;
  const faults = [];
  const nest = (parentId) =>
    [...rows.values()]
      .filter((row) => (row.parentId ?? null) === parentId)
      .map(({ parentId: _, ...row }) => ({ ...row, children: nest(row.id) }));
  const { url } = await loopback(t, ({ method, path, json }) => {
    if (method === 'GET') return path === '/flat' ? [...rows.values()] : nest(null);
    return [json].flat().map((row) => {
      if (path === '/destroy') {
        if ([...rows.values()].some(({ parentId }) => parentId === row.id))
          faults.push('destroyed a parent first');
        return (rows.delete(row.id), row);
      }
      if (row.parentId && !rows.has(row.parentId)) faults.push('no such parent');
      const id = row.id ?? ++lastId;
      return rows.set(id, { ...rows.get(id), ...row, id }).get(id);
    });
  });

  const property = fc.asyncProperty(edits, fc.boolean(), async (steps, isFlat) => {
    rows = new Map(
      [null, 1, 1, 2, null, 1].map((parentId, at) => [at + 1, { id: at + 1, text: `n${at}`, parentId }]),
    );
    lastId = 6;
    faults.length = 0;
    const proxy = { url, api: { read: `${url}/${isFlat ? 'flat' : 'nested'}`, destroy: `${url}/destroy` } };
    const store = new TreeStore({ proxy, lazy: false });
    await store.load();
    let saved = shapeOf(store.root);
    for (const [at, [action, a, b, c]] of [...steps, ['sync', 0, 0, 0]].entries()) {
      await store.expandAll();
      const [node, parent] = [store.getAt(a % store.count), store.getAt(b % (store.count + 1)) ?? store.root];
      const before = parent.children[c % (parent.children.length + 1)] ?? null;
      const shape = shapeOf(store.root);
      if (action === 'add')
        parent.insertBefore({ text: `a${at}`, children: c % 2 ? [{ text: `c${at}` }] : [] }, before);
      else if (action === 'move' && node && !node.contains(parent) && node !== before) {
        parent.insertBefore(node, before);
        assert.equal(parent.children[parent.children.indexOf(node) + 1] ?? null, before);
      } else if (action === 'remove') node?.remove();
      else if (action === 'reject') {
        store.rejectChanges();
        assert.equal(shapeOf(store.root), saved);
      } else if (action === 'load') {
        await store.load();
        assert.equal(shapeOf(store.root), shape);
      } else if (action === 'sync') {
        await store.sync();
        const fresh = new TreeStore({ proxy, lazy: false });
        await fresh.load();
        assert.deepEqual(
          [shapeOf(fresh.root), shapeOf(store.root), fresh.total, store.updatedRecords.length, faults],
          [shape, shape, rows.size, 0, []],
        );
        saved = shape;
      }
    }
  });
  await fc.assert(property, { seed: 6, numRuns: 60 });
});
