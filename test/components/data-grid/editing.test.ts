import { expect } from '@open-wc/testing';
import '../../../components/combo-box/index.js';
import { TreeStore } from '../../../core/data/tree/tree-store.js';
import { serve } from '../../support/http.js';
import { eventsOf, expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, doubleClick, focused, press, type } from '../../support/user.js';
import { mountEditable } from './editing-harness.js';
import { numbered, people } from './harness.js';

const button = ({ all }, text) => all('mu-button').find((each) => each.textContent.trim() === text);

describe('mu-data-grid editing cells', () => {
  it('starts on Enter, F2 or a double-click, commits on Enter and cancels on Escape', async () => {
    const { grid, cell, editorAt, values, cursor } = await mountEditable();
    const events = eventsOf(grid, 'mu-edit', 'input', 'change');
    await doubleClick(cell(0, 0));
    expect((await editorAt(0, 0)).value).to.equal('Zoë');
    await expectAccessible(grid);
    await type('Zed');
    await press('Enter');
    expect([cell(0, 0).textContent, cell(0, 0).part.value, cursor()]).to.eql([
      'Zed',
      'cell cell-dirty',
      [0, 0],
    ]);
    await press('ArrowDown', 'F2');
    await editorAt(1, 0);
    await type('Nobody');
    await press('Escape', 'Enter');
    expect((await editorAt(1, 0)).value).to.equal('adam');
    await press('Enter');
    expect(values('name').slice(0, 2)).to.eql(['Zed', 'adam']);
    expect(events.map(({ detail }) => [detail.values, detail.oldValues])).to.eql([
      [{ name: 'Zed' }, { name: 'Zoë' }],
    ]);
  });

  it('starts on typing, and Tab goes through every type to the next row', async () => {
    const { cell, editorAt, store } = await mountEditable();
    await click(cell(0, 0));
    await type('Ann Lee');
    for (const text of ['Green', '-1,000.25', '12/31/1999', '4:05']) {
      await press('Tab');
      await type(text);
    }
    await press('Tab');
    await editorAt(1, 0);
    expect(store.getAt(0).data).to.eql({
      id: 1,
      name: 'Ann Lee',
      team: 'Green',
      score: -1000.25,
      born: new Date(1999, 11, 31),
      pace: 245,
    });
    await press('Shift+Tab');
    expect((await editorAt(0, 4)).value).to.equal('4:05');
  });

  it('keeps keys that come faster than editors open, as from a scanner', async () => {
    const { cell, values } = await mountEditable();
    await click(cell(0, 1));
    for (const key of ['a', 'x', 'Backspace', 'b', 'Enter', 'ArrowDown', 'c', 'Enter'])
      focused().dispatchEvent(
        new KeyboardEvent('keydown', { key, bubbles: true, composed: true, cancelable: true }),
      );
    await until(() => values('team')[1] === 'c');
    expect(values('team')[0]).to.equal('ab');
  });

  it("shows a validator's or a type's message at the cell, and stays", async () => {
    const { cell, editorAt, part, store } = await mountEditable();
    await click(cell(0, 0));
    await press('Enter');
    await editorAt(0, 0);
    await press('Backspace', 'Tab');
    expect([part('editor-message').textContent, (await editorAt(0, 0)).ariaInvalid]).to.eql([
      'Needs a name',
      'true',
    ]);
    await press('Escape');
    await click(cell(0, 4));
    await type('fast');
    await press('Enter');
    await until(() => part('editor-message')?.textContent === '"fast" is not a valid pace');
    expect(store.getAt(0).dirty).to.equal(false);
  });

  it("waits for an editor's own async validator, and edits a boolean with a checkbox", async () => {
    const validators = async (value) => value !== 'Taken' || 'Is taken';
    const editor = () => Object.assign(document.createElement('mu-text-field'), { validators });
    const { grid, store, part, editorAt } = await mountEditable(
      {
        columns: [
          { field: 'name', editor },
          { field: 'active', editable: true },
        ],
      },
      { model: undefined, data: [{ id: 1, name: 'Ann', active: false }] },
    );
    await grid.startEdit(0);
    await type('Taken');
    await press('Enter');
    await until(() => part('editor-message').textContent === 'Is taken');
    await type('Free');
    await press('Tab');
    await editorAt(0, 1);
    await press('Space', 'Enter');
    expect(store.getAt(0).data).to.eql({ id: 1, name: 'Free', active: true });
  });

  it('commits when the focus leaves, before the click that took it', async () => {
    const { cell, editorAt, page, values } = await mountEditable();
    let seen;
    page.querySelector('#after').onclick = () => (seen = values('team')[0]);
    await click(cell(0, 1));
    await type('Gold');
    await editorAt(0, 1);
    await click(page.querySelector('#after'));
    expect([seen, focused().id]).to.eql(['Gold', 'after']);
  });

  it("obeys editable, mu-before-edit and a column's own editor", async () => {
    const editor = () =>
      Object.assign(document.createElement('mu-combo-box'), {
        forceSelection: true,
        options: ['Red', 'Blue', 'Green'],
      });
    const columns = [
      { field: 'name', editable: (record) => record.id > 1 },
      { field: 'team', editor },
      { field: 'score', editor: 'no-field' },
      'id',
    ];
    const { grid, cell, editorAt, values, all } = await mountEditable({ columns });
    grid.addEventListener(
      'mu-before-edit',
      (event) => event.detail.record.id === 3 && event.preventDefault(),
    );
    expect([await grid.startEdit(0, 'name'), await grid.startEdit(2), await grid.startEdit(1, 'id')]).to.eql([
      false,
      false,
      false,
    ]);
    expect([cell(0, 0).ariaReadOnly, cell(1, 0).ariaReadOnly]).to.eql(['true', null]);
    expect(await grid.startEdit(0, 'nope').catch(String)).to.contain(
      'no column on show has the field "nope"',
    );
    expect(await grid.startEdit(0, 'score').catch(String)).to.contain('<no-field>, is not a field');
    await click(cell(0, 1));
    await type('Gre');
    await editorAt(0, 1);
    await until(() => focused().getAttribute('aria-activedescendant'));
    await press('Enter', 'Enter');
    expect([values('team')[0], all('[part=editor]').length]).to.eql(['Green', 0]);
  });

  it('keeps a draft with its record through scrolling, sorting, filtering and a reload', async () => {
    const { grid, store, cell, editorAt, scroller, settled, all } = await mountEditable(
      {},
      { data: numbered(500) },
    );
    await click(cell(2, 0));
    await type('Dra');
    await editorAt(2, 0);
    scroller.scrollTop = 9000;
    await settled();
    await type('f');
    store.sort('id', 'DESC');
    store.loadData(numbered(500));
    await settled();
    await type('t');
    store.filter({ property: 'id', operator: '>', value: 100 });
    await settled();
    await type('!');
    expect(all('[part=editor]')).to.eql([]);
    store.clearFilter();
    await grid.startEdit(store.getById(2), 'name');
    expect((await editorAt(497, 0)).value).to.equal('Draft');
    await press('Enter');
    expect(store.updatedRecords.map(({ id, data }) => [id, data.name])).to.eql([[2, 'Draft']]);
  });

  it('keeps a draft, and the history, for a record on another page', async () => {
    const { grid, store, editorAt, settled } = await mountEditable(
      { editing: 'row' },
      { data: undefined, proxy: { type: 'memory', data: people() }, pageSize: 2, autoSync: true },
    );
    await store.load();
    await grid.startEdit(0, 'team');
    await type('Gold');
    await store.loadPage(2);
    await settled();
    await grid.startEdit(0, 'team');
    await type('Pink');
    await press('Enter');
    await until(() => store.updatedRecords.length === 0);
    await store.loadPage(1);
    await grid.startEdit(0, 'team');
    expect((await editorAt(0, 1)).value).to.equal('Gold');
    grid.undo();
    expect(store.updatedRecords.map(({ id, data }) => [id, data.team])).to.eql([[3, 'Red']]);
  });

  it('edits the right record among group headers and details, and follows it to its new group', async () => {
    const { grid, store, cell, editorAt, cursor, settled } = await mountEditable(
      { detail: () => 'More' },
      { groupField: 'team' },
    );
    await grid.toggleDetail(store.getById(2));
    await settled();
    await click(cell(3, 2));
    await type('Red');
    await editorAt(3, 2);
    await press('Enter');
    expect([store.getById(4).get('team'), cursor()]).to.eql(['Red', [6, 2]]);
  });
});

describe('mu-data-grid editing rows', () => {
  it('saves all editors as one change, and refuses to leave unsaved ones', async () => {
    const harness = await mountEditable({ editing: 'row' });
    const { grid, cell, editorAt, store, part, cursor, all } = harness;
    await doubleClick(cell(1, 5));
    await editorAt(1, 0);
    await type('Adam');
    await press('Tab');
    await type('Gold');
    await expectAccessible(grid);
    await doubleClick(cell(4, 0));
    await editorAt(1, 0);
    expect([part('edit-bar').textContent.includes('Save or cancel'), store.getAt(1).dirty]).to.eql([
      true,
      false,
    ]);
    await press('Shift+Tab', 'Shift+Tab');
    expect(grid.shadowRoot.activeElement).to.equal(button(harness, 'Save'));
    await press('Enter');
    expect([store.getAt(1).modified, cursor()[0], all('[part=editor]')]).to.eql([
      { name: 'adam', team: 'Blue' },
      1,
      [],
    ]);
    await press('Control+z');
    expect(store.getAt(1).dirty).to.equal(false);
    await press('Control+y');
    expect(store.getAt(1).data).to.include({ name: 'Adam', team: 'Gold' });
  });

  it('lets untouched editors follow the record', async () => {
    const { grid, store, cell, settled } = await mountEditable({ editing: 'row' });
    await grid.startEdit(0);
    await type('Mine');
    store.getAt(0).set({ name: 'Theirs', team: 'Gold' });
    await settled();
    expect(cell(0, 1).querySelector('[part=editor]').value).to.equal('Gold');
    expect(await grid.completeEdit()).to.equal(true);
    expect(store.getAt(0).data).to.include({ name: 'Mine', team: 'Gold' });
  });

  it('sends a new row only once it is saved, and removes a cancelled one', async () => {
    const server = await serve({ body: { id: 5 } }, { body: { id: 6 } });
    const harness = await mountEditable({}, { proxy: { type: 'rest', url: server.url }, autoSync: true });
    const { store, cell, editorAt, part } = harness;
    const methods = async () => (await server.requests()).map(({ method }) => method);
    await click(cell(1, 0));
    await press('Insert');
    await editorAt(1, 0);
    await click(button(harness, 'Cancel'));
    expect(store.count).to.equal(5);
    await harness.grid.insertRow({ name: 'Valid' }, 1);
    store.getById(5).set('team', 'Gold');
    await until(() => !store.getById(5).dirty);
    await press('Backspace', 'Enter');
    expect([part('editor-message').textContent, await methods()]).to.eql(['Needs a name', ['PUT']]);
    await type('New');
    await press('Enter');
    await until(() => store.getAt(1).id === 6);
    await press('Control+z');
    await until(async () => (await methods()).join() === 'PUT,POST,DELETE');
  });

  it('deletes the selected rows once the page agrees, and creates them again on undo', async () => {
    const { grid, store, cell, values } = await mountEditable(
      { selectionMode: 'multi' },
      { proxy: { type: 'memory' }, autoSync: true },
    );
    const writes = [];
    store.on('write', ({ action, records }) => writes.push(`${action} ${records.length}`));
    let answer;
    grid.addEventListener('mu-before-delete', ({ detail }) =>
      detail.waitUntil(new Promise((resolve) => (answer = resolve))),
    );
    store.sort('score');
    await grid.updateComplete;
    await click(cell(0, 0));
    await click(cell(3, 0), 'Control');
    await press('Delete');
    answer(false);
    await press('Delete');
    expect(store.count).to.equal(5);
    answer(true);
    await until(() => writes.length === 1);
    expect(values('id')).to.eql([2, 5, 3]);
    await store.reload();
    await press('Control+z');
    await until(() => writes.length === 2);
    store.sort([]);
    expect([writes, values('id')]).to.eql([
      ['destroy 2', 'create 2'],
      [1, 2, 3, 4, 5],
    ]);
    await press('Control+Shift+z');
    expect(values('id')).to.eql([2, 3, 5]);
  });

  it('shows a failed save under its row, and retries it by keyboard', async () => {
    const server = await serve({ status: 500, body: { message: 'The disk is full' } }, { body: { id: 1 } });
    const { grid, store, cell, part, cursor } = await mountEditable(
      {},
      { proxy: { type: 'rest', url: server.url }, autoSync: true },
    );
    store.on('exception', () => {});
    await click(cell(0, 1));
    await type('Gold');
    await press('Enter');
    expect((await until(() => part('error-bar'))).textContent).to.contain('The disk is full');
    await expectAccessible(grid);
    await press('ArrowDown', 'Enter', 'Enter');
    await until(() => !part('error-bar'));
    expect([store.getAt(0).dirty, cursor()[0]]).to.eql([false, 0]);
  });

  it('puts a deleted branch of a tree back under its parent, and inserts beside a node', async () => {
    const children = [
      { id: 2, name: 'B', children: [{ id: 3, name: 'C' }] },
      { id: 4, name: 'D' },
    ];
    const store = new TreeStore({ data: [{ id: 1, name: 'A', expanded: true, children }] });
    const { grid } = await mountEditable({ store, columns: [{ field: 'name', editable: true }] });
    const names = (id) => store.getById(id).children.map((node) => node.get('name'));
    await grid.deleteRows(store.getById(2));
    grid.undo();
    expect([names(1), names(2)]).to.eql([['B', 'D'], ['C']]);
    await grid.insertRow({}, 2);
    await type('New');
    await press('Enter');
    grid.undo();
    expect(names(1)).to.eql(['B', 'D']);
    grid.redo();
    expect(names(1)).to.eql(['B', 'New', 'D']);
  });

  it('says so when a filter would hide a new row', async () => {
    const { grid, store, part } = await mountEditable({}, { filters: { property: 'team', value: 'Red' } });
    expect([await grid.insertRow(), store.total]).to.eql([undefined, 5]);
    expect(part('notice').textContent).to.contain('Clear the filters');
    expect((await grid.insertRow({ team: 'Red' })).phantom).to.equal(true);
  });
});
