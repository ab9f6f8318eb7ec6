import { expect } from '@open-wc/testing';
import '../../../components/text-field/index.js';
import { until } from '../../support/until.js';
import {
  click,
  doubleClick,
  focused,
  mouseDown,
  mouseUp,
  moveTo,
  pointOf,
  press,
  type,
} from '../../support/user.js';
import { mountEditable } from './editing-harness.js';

/** Sorted as adam, Bea, Carl, Émile, Zoë, with the first being renamed so that its save moves all the others up. */
async function mountMidEdit(properties = {}) {
  const harness = await mountEditable(properties, { sorters: 'name' });
  await harness.grid.startEdit(0, 'name');
  await type('Zzz');
  return harness;
}

describe('a press in a grid whose rows move under it', () => {
  it('selects the record that was under the pointer', async () => {
    const { grid, cell, values } = await mountMidEdit();
    await moveTo(cell(2, 1));
    await mouseDown();
    await mouseUp();
    expect(values('name').at(-1)).to.equal('Zzz');
    expect(grid.selection.map((record) => record.get('name'))).to.eql(['Carl']);
    await until(() => focused() === cell(1, 1));
  });

  it('edits the record of the first click of a double click', async () => {
    const { cell, editorAt } = await mountMidEdit();
    await doubleClick(pointOf(cell(2, 0)));
    expect((await editorAt(1, 0)).value).to.equal('Carl');
  });

  it('runs the action of the button that was pressed', async () => {
    const pressed = [];
    const actions = [{ label: 'Open', handler: (record) => pressed.push(record.get('name')) }];
    const { cell } = await mountMidEdit({ columns: [{ field: 'name', editable: true }, { actions }] });
    await moveTo(cell(2, 1).querySelector('[part~=action]'));
    await mouseDown();
    await mouseUp();
    expect(pressed).to.eql(['Carl']);
  });

  it('keeps to its record when a reply removes a row above', async () => {
    const { grid, cell, store } = await mountEditable();
    await moveTo(cell(2, 0));
    await mouseDown();
    store.remove(store.getAt(0));
    await mouseUp();
    expect(grid.selection.map(({ id }) => id)).to.eql([3]);
  });

  it('extends a range from the edited cell to the record that was Shift-clicked', async () => {
    const { grid, cell } = await mountMidEdit({ selectionMode: 'cell' });
    await click(cell(3, 0), 'Shift');
    expect(grid.range.records.map((record) => record.get('name'))).to.eql(['Émile', 'Zoë', 'Zzz']);
  });

  it('keeps a range on its records when rows come above it', async () => {
    const { grid, cell, store, settled } = await mountEditable({ selectionMode: 'cell' });
    await click(cell(1, 0));
    await press('Shift+ArrowDown');
    store.insert(0, { name: 'New' });
    await settled();
    expect(grid.range.records.map(({ id }) => id)).to.eql([2, 3]);
  });
});

describe('an editor in a grid', () => {
  it('hands what is typed after Tab to the next cell, however long its validator takes', async () => {
    let answer;
    const answered = new Promise((resolve) => (answer = resolve));
    const editor = () =>
      Object.assign(document.createElement('mu-text-field'), { validators: [() => answered] });
    const { grid, editorAt, store } = await mountEditable({
      columns: [
        { field: 'name', editor },
        { field: 'team', editable: true },
      ],
    });
    await grid.startEdit(0);
    await type('Ann');
    await press('Tab');
    await type('Gold');
    answer(true);
    const input = await editorAt(0, 1);
    expect([store.getAt(0).get('name'), input.value]).to.eql(['Ann', 'Gold']);
  });

  it('keeps its text and caret through a load', async () => {
    const { grid, store, settled, editorAt } = await mountEditable();
    await grid.startEdit(1, 'name');
    await type('Adm');
    await press('ArrowLeft');
    store.loadData([
      { id: 7, name: 'New' },
      { id: 8, name: 'Newer' },
      { id: 2, name: 'Other' },
    ]);
    await settled();
    await type('a');
    expect((await editorAt(2, 0)).value).to.equal('Adam');
  });
});
