import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { Store } from '../../../core/data/store/store.js';
import { eventsOf, expectAccessible, logged } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, doubleClick, focused, press, type, typeAhead } from '../../support/user.js';
import { lazyConfig, mount, pantry } from './harness.js';

const ariaOf = (row) => [row.ariaLevel, row.ariaPosInSet, row.ariaSetSize, row.ariaExpanded];

for (const tag of ['mu-tree-view', 'mu-data-grid']) {
  describe(`${tag} on a TreeStore`, () => {
    it('opens and closes by toggle and by arrows, and describes each node', async () => {
      const { tree, row, part, shown, cursor } = await mount('', undefined, tag);
      expect([ariaOf(row('Pear')), ariaOf(row('Grain'))]).to.eql([
        ['2', '2', '2', null],
        ['1', '2', '3', 'false'],
      ]);
      await click(part('Grain', 'toggle'));
      expect([await shown(), tree.selection]).to.eql(['Fruit Apple Pear Grain Oats Rye Salt', []]);
      await press('ArrowUp', 'ArrowLeft');
      expect(cursor()).to.equal('Fruit');
      await press('ArrowLeft');
      expect(await shown()).to.equal('Fruit Grain Oats Rye Salt');
      await press('ArrowRight');
      expect(await shown()).to.contain('Apple');
      await expectAccessible(tree);
    });

    it('shows a failed load on its node, and tries again by click and by key', async () => {
      const branches = {};
      const { tree, part, shown } = await mount('', lazyConfig(branches), tag);
      await click(part('Far', 'toggle'));
      await until(() => part('Far', 'node-error'));
      expect(tree.shadowRoot.querySelector('.announcer').textContent).to.contain('Away');
      branches.Far = [{ id: 'Near', text: 'Near' }];
      await click(part('Far', 'node-retry'));
      await until(async () => (await shown()) === 'Far Near');
      await press('ArrowDown', 'ArrowRight');
      await until(() => part('Near', 'node-error'));
      branches.Near = [{ text: 'Here', leaf: true }];
      await press('Enter');
      await until(async () => (await shown()) === 'Far Near Here');
    });
  });
}

describe('mu-tree-view', () => {
  it('has type-ahead, ranges and *, and moves the focus out of a branch that closes', async () => {
    const { tree, store, shown, cursor } = await mount('selection-mode="multi"');
    tree.focus();
    await press('*');
    await typeAhead('ry');
    await press('Shift+ArrowUp');
    expect(tree.selection.map(({ id }) => id)).to.eql(['Oats', 'Rye']);
    store.getById('Grain').collapse();
    expect([await shown(), cursor()]).to.eql(['Fruit Apple Pear Grain Salt', 'Grain']);
  });

  it('checks in three states', async () => {
    const { tree, row, part } = await mount('checkboxes');
    const events = eventsOf(tree, 'mu-check-change');
    const states = async () => (
      await tree.updateComplete,
      ['Fruit', 'Apple', 'Pear'].map((text) => row(text).ariaChecked).join()
    );
    await click(part('Apple', 'checkbox'));
    expect(await states()).to.equal('mixed,true,false');
    await press('Home', 'Space');
    expect([await states(), events.length]).to.eql(['true,true,true', 2]);
    await expectAccessible(tree);
  });

  it('renames in place, and refuses an empty name', async () => {
    const { tree, part, shown, cursor } = await mount('editable');
    const events = eventsOf(tree, 'mu-edit');
    await doubleClick(part('Pear', 'label'));
    await press('Backspace', 'Enter');
    expect(focused().ariaInvalid).to.equal('true');
    await type('Red plum');
    await press('Enter', 'F2', 'x', 'Escape');
    expect([await shown(), cursor()]).to.eql(['Fruit Apple Red plum Grain Salt', 'Red plum']);
    expect(events.map(({ detail }) => [detail.oldValues.text, detail.values.text])).to.eql([
      ['Pear', 'Red plum'],
    ]);
    await tree.startEdit(tree.store.getById('Rye'));
    await type('Rice');
    await click(part('Fruit', 'label'));
    expect(await shown()).to.contain('Oats Rice');
  });

  it('takes data, icons and a renderer, and says what it cannot show', async () => {
    const { tree, part, shown } = await mount('icon-field="icon"');
    tree.renderer = (_, node, { text }) => html`${text}<b>${node.depth}</b>`;
    tree.data = [{ name: '<i>', icon: 'user' }];
    expect([await shown(), part('<i>1', 'icon').name]).to.eql(['<i>1', 'user']);
    const message = async () => (
      await tree.updateComplete,
      tree.shadowRoot.querySelector('[part=error-message]').textContent
    );
    await logged('error', () => (tree.data = [{ id: 7 }, { id: 7 }]));
    expect([await message(), await shown()]).to.satisfy(
      ([text, rows]) => text.includes('"7"') && rows === '<i>1',
    );
    tree.store = new Store({ data: pantry() });
    expect(await message()).to.contain('needs a TreeStore');
    tree.store = { data: pantry(), sorters: { property: 'text', direction: 'DESC' } };
    expect(await shown()).to.match(/^Salt1 Grain1 Fruit1 Pear2/);
  });

  it('draws a few rows of 100,000, and keeps a deep node in sight', async () => {
    const data = Array.from({ length: 100_000 }, (_, id) => ({
      id,
      text: `n${id}`,
      parentId: id % 10_000 ? id - 1 : null,
    }));
    const { tree, store, rows, part } = await mount('', { data });
    await store.expandAll();
    tree.focus();
    await press('End');
    expect([focused().ariaLevel, rows().length < 20, store.collection.table.records.size < 5]).to.eql([
      '10000',
      true,
      true,
    ]);
    expect(part('n99999', 'label').getBoundingClientRect().right).to.be.below(
      tree.getBoundingClientRect().right,
    );
  });
});

it('takes the focus at the node that code has selected, and then leaves it to the user', async () => {
  const { tree, store, cursor } = await mount();
  tree.selection = store.getById('Pear');
  await tree.updateComplete;
  tree.focus();
  expect(cursor()).to.equal('Pear');
  tree.selection = store.getById('Salt');
  await tree.updateComplete;
  expect(cursor()).to.equal('Pear');
});
