import { expect } from '@open-wc/testing';
import { DataError } from '../../../core/base/data-error.js';
import { defineProxy } from '../../../core/data/proxies/proxy.js';
import { Store } from '../../../core/data/store/store.js';
import { TreeStore } from '../../../core/data/tree/tree-store.js';
import { eventsOf } from '../../support/observe.js';
import { awaited, until } from '../../support/until.js';
import { click, drag, holding, press, touchEnd, touchMove, touchStart } from '../../support/user.js';
import { lazyConfig, mount, pantry, shapeOf } from './harness.js';

const START = 'Fruit(Apple Pear) Grain(Oats Rye) Salt';
const becomes = async (store, shape) => {
  expect(await awaited(() => shapeOf(store), shape)).to.equal(shape);
};
const belowRows = (tree) => [
  tree.getBoundingClientRect().left + 100,
  tree.getBoundingClientRect().bottom - 12,
];

describe('dragging nodes', () => {
  for (const tag of ['mu-tree-view', 'mu-data-grid']) {
    it(`drops before, after and into, several at once, but not into itself, in ${tag}`, async () => {
      const { tree, store, at, row } = await mount('dd-group="food" selection-mode="multi"', undefined, tag);
      // A tree grid's dragging arrives after its first paint.
      await import('../../../components/data-grid/features/tree/dragging.js');
      await drag(at('Fruit'), at('Pear', 0.9));
      await drag(at('Salt'), at('Apple', 0.2));
      await becomes(store, 'Fruit(Salt Apple Pear) Grain(Oats Rye)');
      await click(at('Apple'), 'Control');
      await drag(at('Apple'), at('Grain', 0.9));
      await becomes(store, 'Fruit(Pear) Grain(Oats Rye) Salt Apple');
      await drag(at('Salt'), at('Grain'));
      await becomes(store, 'Fruit(Pear) Grain(Oats Rye Salt Apple)');
      expect([tree.selection.length, row('Salt').ariaLevel]).to.eql([2, '2']);
    });

    it(`honours append-only, container drops and parent inserts in ${tag}`, async () => {
      const { tree, store, at } = await mount('dd-group="food"', undefined, tag);
      await drag(at('Apple'), belowRows(tree));
      expect(shapeOf(store)).to.equal(START);
      await drag(at('Salt'), at('Fruit', 0.9));
      await becomes(store, 'Fruit(Salt Apple Pear) Grain(Oats Rye)');
      for (const name of ['allow-parent-inserts', 'allow-container-drops']) tree.toggleAttribute(name);
      await drag(at('Pear'), at('Fruit', 0.9));
      await drag(at('Apple'), belowRows(tree));
      await becomes(store, 'Fruit(Salt) Pear Grain(Oats Rye) Apple');
      tree.toggleAttribute('append-only');
      await drag(at('Apple'), at('Fruit', 0.1));
      await becomes(store, 'Fruit(Salt Apple) Pear Grain(Oats Rye)');
    });

    it(`opens a node that a drag rests on, and Escape changes nothing, in ${tag}`, async () => {
      const { store, at, row } = await mount('dd-group="food" expand-delay="20"', undefined, tag);
      await drag(at('Apple'), at('Grain'), async () => {
        await until(() => row('Oats'));
        await press('Escape');
      });
      expect(shapeOf(store)).to.equal(START);
    });
  }

  for (const [tag, Kind] of [
    ['mu-tree-view', TreeStore],
    ['mu-data-grid', Store],
  ]) {
    it(`destroys a branch only once ${tag} has created all of it, or else takes it back`, async () => {
      const log = [];
      let refused = 'Rye';
      defineProxy('logging', () => ({
        read: async () => ({ rows: [] }),
        async write({ action, rows, ids }) {
          if (action === 'create' && rows.some(({ text }) => text === refused))
            throw new DataError('validation', 'No room');
          const names = action === 'create' ? rows.map(({ text }) => text) : ids;
          log.push(...names.map((name) => `${action} ${name}`));
          return { rows: names.map((id) => ({ id })) };
        },
      }));
      const config = { proxy: 'logging', autoSync: true, fields: ['id', 'text'] };
      const from = await mount('dd-group="food"', { ...config, data: pantry() });
      const to = await mount('dd-group="food"', new Kind({ ...config, data: [] }), tag);
      const failures = [];
      to.store.on('exception', (failure) => failures.push(failure));
      await drag(from.at('Grain'), belowRows(to.tree));
      await until(() => failures.length);
      await becomes(from.store, START);
      await Promise.all([from.store.sync(), to.store.sync(), from.tree.updateComplete]);
      expect([to.store.count, log.includes('destroy Rye'), from.store.newRecords]).to.eql([0, false, []]);

      [refused, log.length] = [undefined, 0];
      await drag(from.at('Grain'), belowRows(to.tree));
      await until(() => log.includes('destroy Grain'));
      expect(log.map((entry) => entry[0]).join('')).to.equal('cccddd');
    });
  }

  it('moves and copies branches between trees, one way only, once mu-before-drop agrees', async () => {
    const from = await mount('drag-group="food"');
    const to = await mount('drop-group="food" allow-container-drops', {});
    const events = eventsOf(to.tree, 'mu-before-drop', 'mu-drop');
    const { promise, resolve } = Promise.withResolvers();
    to.tree.addEventListener('mu-before-drop', ({ detail }) => detail.waitUntil(promise), { once: true });
    await drag(from.at('Grain'), belowRows(to.tree));
    expect([events.length, to.store.total]).to.eql([1, 0]);
    resolve(true);
    await becomes(to.store, 'Grain(Oats Rye)');
    await holding(['Control'], () => drag(from.at('Fruit'), to.at('Grain', 0.1)));
    await becomes(to.store, 'Fruit(Apple Pear) Grain(Oats Rye)');
    expect(events.at(-1).detail).to.include({
      position: 'before',
      copy: true,
      target: to.store.getById('Grain'),
    });
    to.tree.addEventListener('mu-before-drop', (event) => event.preventDefault());
    await drag(from.at('Salt'), to.at('Grain'));
    await drag(to.at('Grain'), from.at('Fruit'));
    expect([shapeOf(from.store), to.store.total]).to.eql(['Fruit(Apple Pear) Salt', 6]);
  });

  it('loads a branch before it leaves, and keeps it if that fails', async () => {
    const branches = {};
    const from = await mount('dd-group="food"', lazyConfig(branches));
    const to = await mount('dd-group="food"', {});
    await drag(from.at('Far'), belowRows(to.tree));
    await until(() => from.part('Far', 'node-error'));
    expect(to.store.total).to.equal(0);
    branches.Far = [{ text: 'Near', leaf: true }];
    await drag(from.at('Far'), belowRows(to.tree));
    await becomes(to.store, 'Far(Near)');
  });

  it('trades records with a grid by keyboard, and the focus follows', async () => {
    const { tree, store, cursor } = await mount('dd-group="food"');
    const grid = await mount('dd-group="food"', new Store({ fields: ['id', 'text'] }), 'mu-data-grid');
    tree.focus();
    await press('Control+m', 'Tab', 'Enter');
    await becomes(store, 'Grain(Oats Rye) Salt');
    expect([await grid.shown(), grid.cursor()]).to.eql(['Fruit Apple Pear', 'Fruit']);
    await click(grid.at('Pear'));
    await press('Control+m', 'Tab', 'ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'Enter');
    await becomes(store, 'Grain(Oats Pear Rye) Salt');
    expect([cursor(), grid.store.count]).to.eql(['Pear', 2]);
    await press('Control+m', 'ArrowUp', 'Enter');
    await becomes(store, 'Grain(Pear Oats Rye) Salt');
  });

  it('drags by touch after a long press', async () => {
    const { store, at } = await mount('dd-group="food"');
    const { currentDrag } = await import('../../../core/drag/manager.js');
    await touchStart(at('Salt'));
    await until(currentDrag);
    for (const text of ['Grain', 'Apple', 'Fruit']) await touchMove(at(text));
    await until(() => currentDrag().place?.target.target.id === 'Fruit');
    await touchEnd();
    await becomes(store, 'Fruit(Apple Pear Salt) Grain(Oats Rye)');
  });
});
