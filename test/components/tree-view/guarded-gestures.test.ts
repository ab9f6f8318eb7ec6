import { expect } from '@open-wc/testing';
import { defineProxy } from '../../../core/data/proxies/proxy.js';
import { serve } from '../../support/http.js';
import { eventsOf } from '../../support/observe.js';
import { awaited, until } from '../../support/until.js';
import {
  click,
  doubleClick,
  drag,
  focused,
  frames,
  mouseDown,
  mouseUp,
  moveTo,
  press,
  type,
} from '../../support/user.js';
import { mount, pantry, shapeOf } from './harness.js';

const leaf = (text, more = {}) => ({ id: text, text, leaf: true, ...more });
const becomes = async (store, shape) => expect(await awaited(() => shapeOf(store), shape)).to.equal(shape);
const checkedIn = (store) => store.checked.map(({ id }) => id).join(' ');

/** Answers the open question, and returns what it said. */
async function answer(text) {
  const box = await until(() => document.querySelector('mu-message-box'));
  const buttons = () => [...(box.shadowRoot?.querySelectorAll('mu-button') ?? [])];
  const button = await until(() =>
    buttons().find((each) => each.textContent.trim() === text && each.offsetWidth),
  );
  const { message } = box.content;
  await click(button);
  await until(() => !box.isConnected);
  return message;
}

for (const tag of ['mu-tree-view', 'mu-data-grid']) {
  describe(`allowDrag and allowDrop in ${tag}`, () => {
    const START = 'Vault(Deed) Nail Note Box';
    async function guarded() {
      const data = [
        { id: 'Vault', text: 'Vault', allowDrop: false, expanded: true, children: [leaf('Deed')] },
        leaf('Nail', { allowDrag: false }),
        leaf('Note'),
        { id: 'Box', text: 'Box', children: [] },
      ];
      await import('../../../components/data-grid/features/tree/dragging.js');
      return mount('dd-group="things" selection-mode="multi"', { data }, tag);
    }

    it('takes no drop into the node or among its children, but one beside it', async () => {
      const { store, at } = await guarded();
      await drag(at('Note'), at('Vault'));
      await drag(at('Note'), at('Deed', 0.2));
      expect(shapeOf(store)).to.equal(START);
      await drag(at('Note'), at('Vault', 0.1));
      await becomes(store, 'Note Vault(Deed) Nail Box');
    });

    it('passes over those places by keyboard', async () => {
      const { store, at } = await guarded();
      await click(at('Note'));
      await press('Control+m', 'ArrowUp', 'ArrowUp', 'Enter');
      await becomes(store, 'Note Vault(Deed) Nail Box');
    });

    it('leaves a fixed node where it is, alone or in a selection', async () => {
      const { store, at } = await guarded();
      await drag(at('Nail'), at('Box'));
      await click(at('Nail'));
      await press('Control+m', 'ArrowDown', 'ArrowDown', 'Enter');
      expect(shapeOf(store)).to.equal(START);
      await click(at('Nail'));
      await click(at('Note'), 'Control');
      await drag(at('Note'), at('Box'));
      await becomes(store, 'Vault(Deed) Nail Box(Note)');
    });
  });
}

describe('a filtered tree', () => {
  it('checks and unchecks only what it shows of a branch', async () => {
    const { store, part, shown } = await mount('checkboxes');
    store.filter({ property: 'text', value: 'Pear' });
    await shown();
    await click(part('Fruit', 'checkbox'));
    expect([checkedIn(store), store.getById('Fruit').checked]).to.eql(['Pear', 'mixed']);
    await click(part('Fruit', 'checkbox'));
    expect(checkedIn(store)).to.equal('');
  });

  it('asks before it checks a node whose children are all hidden', async () => {
    const { store, part, shown } = await mount('checkboxes');
    store.filter({ property: 'text', value: 'Fruit' });
    await shown();
    await click(part('Fruit', 'checkbox'));
    expect([await answer('Cancel'), checkedIn(store)]).to.eql([
      'This also changes nodes that a filter hides (2).',
      '',
    ]);
    await click(part('Fruit', 'checkbox'));
    await answer('OK');
    expect(await awaited(() => checkedIn(store), 'Fruit Apple Pear')).to.equal('Fruit Apple Pear');
  });

  it('asks before a drag takes hidden children out of their store', async () => {
    const from = await mount('dd-group="food"');
    const to = await mount('dd-group="food"', { data: [leaf('Tea')] });
    from.store.filter({ property: 'text', value: 'Pear' });
    await from.shown();
    await drag(from.at('Fruit'), to.at('Tea', 0.9));
    expect(await answer('Cancel')).to.equal('This also moves nodes that a filter hides (1).');
    expect([from.store.total, shapeOf(to.store)]).to.eql([7, 'Tea']);
    await drag(from.at('Fruit'), to.at('Tea', 0.9));
    await answer('OK');
    await becomes(to.store, 'Tea Fruit(Apple Pear)');
  });
});

describe('a rename', () => {
  async function sorted() {
    const data = ['Ash', 'Bay', 'Cob', 'Dew', 'Elm'].map((text) => leaf(text));
    const page = await mount('editable checkboxes', { data, sorters: 'text' });
    await page.tree.startEdit(page.store.getById('Ash'));
    await type('Yew');
    return page;
  }
  const pressOn = async (target) => (await moveTo(target), await mouseDown(), await frames(), mouseUp());

  it('that sorts the nodes leaves a click with the node that was pressed', async () => {
    const { tree, at, shown, cursor } = await sorted();
    const clicks = eventsOf(tree, 'mu-item-click');
    await pressOn(at('Cob'));
    expect([await shown(), cursor(), tree.selection[0].id, clicks.length]).to.eql([
      'Bay Cob Dew Elm Yew',
      'Cob',
      'Cob',
      1,
    ]);
  });

  it('that sorts the nodes leaves a tick, and a double click, with the node that was pressed', async () => {
    const first = await sorted();
    await pressOn(first.part('Cob', 'checkbox'));
    expect(checkedIn(first.store)).to.equal('Cob');
    const second = await sorted();
    const { left, top } = second.part('Cob', 'label').getBoundingClientRect();
    await doubleClick([left + 8, top + 8]);
    expect(focused().value).to.equal('Cob');
  });

  async function loaded(config = {}) {
    const server = { rows: pantry() };
    defineProxy('pantry', () => ({ read: async () => ({ rows: structuredClone(server.rows) }) }));
    const page = await mount('editable', { proxy: 'pantry', lazy: false, ...config });
    await page.store.load();
    await page.tree.startEdit(page.store.getById('Pear'));
    return { ...page, server };
  }

  it('keeps its text and caret through a reload that moves the node', async () => {
    const { store, server, shown } = await loaded();
    await type('Plm');
    await press('ArrowLeft');
    server.rows.reverse()[2].children.reverse();
    await store.reload();
    await shown();
    await type('u');
    await press('Enter');
    expect(store.getById('Pear').get('text')).to.equal('Plum');
  });

  it("takes a reply's name while it is untouched, still selected", async () => {
    const { store, server, shown } = await loaded();
    server.rows[0].children[1].text = 'Quince';
    await store.reload();
    await shown();
    expect([focused().value, focused().selectionStart, focused().selectionEnd]).to.eql(['Quince', 0, 6]);
  });

  it('is saved when a reply moves its node out of sight', async () => {
    const { store, server, shown } = await loaded();
    await type('Plum');
    server.rows[1].children.push(server.rows[0].children.pop());
    await store.reload();
    await shown();
    expect(shapeOf(store)).to.equal('Fruit(Apple) Grain(Oats Rye Plum) Salt');
  });

  it("that is refused shows the server's words on the node", async () => {
    const server = await serve({ body: pantry() }, { status: 400, body: { text: ['That name is taken.'] } });
    const { tree, store, part } = await mount('editable', { proxy: { url: server.url }, autoSync: true });
    await store.load();
    await tree.startEdit(store.getById('Pear'));
    await type('Plum');
    await press('Enter');
    expect((await until(() => part('Plum', 'node-error'))).textContent).to.equal('That name is taken.');
  });
});
