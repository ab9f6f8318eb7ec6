import { expect } from '@open-wc/testing';
import { Store } from '../../../core/index.js';
import { serve } from '../../support/http.js';
import { eventsOf } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, doubleClick, press } from '../../support/user.js';
import { mount, numbered, people } from './harness.js';

const ids = (grid) => grid.selection.map(({ id }) => id);

describe('selecting in mu-data-grid', () => {
  it('selects one row by default, and follows the arrows', async () => {
    const { grid, cell, selected, row, settled } = await mount({ data: people() });
    const changes = eventsOf(document, 'mu-selection-change');
    await click(cell(1, 1));
    await click(cell(3, 1), 'Shift');
    await click(cell(3, 2));
    await press('ArrowUp');
    await settled();
    expect([ids(grid), selected()]).to.eql([[3], [2]]);
    expect([row(2).ariaSelected, row(3).ariaSelected]).to.eql(['true', 'false']);
    expect(changes).to.have.length(3);
  });

  it('selects nothing in the mode none, and still tells of clicks', async () => {
    const { grid, cell, row } = await mount({ data: people(), selectionMode: 'none' });
    const events = eventsOf(grid, 'mu-item-click', 'mu-item-dblclick');
    await doubleClick(cell(1, 2));
    expect([ids(grid), row(1).ariaSelected]).to.eql([[], null]);
    expect(events.map(({ type, detail }) => [type, detail.record.id, detail.field])).to.eql([
      ['mu-item-click', 2, 'team'],
      ['mu-item-click', 2, 'team'],
      ['mu-item-dblclick', 2, 'team'],
    ]);
  });

  it('adds with Ctrl and takes ranges with Shift', async () => {
    const { grid, cell } = await mount({ data: numbered(10), selectionMode: 'multi' });
    const steps = [
      [2, [], [2]],
      [5, ['Shift'], [2, 3, 4, 5]],
      [0, ['Shift'], [0, 1, 2]],
      [7, ['Control'], [0, 1, 2, 7]],
      [8, ['Control', 'Shift'], [0, 1, 2, 7, 8]],
      [1, ['Control'], [0, 2, 7, 8]],
      [4, [], [4]],
    ];
    for (const [index, modifiers, expected] of steps) {
      await click(cell(index, 1), ...modifiers);
      expect(ids(grid)).to.eql(expected);
    }
  });

  it('toggles with Space, and grows and shrinks a range with Shift and the arrows', async () => {
    const { grid } = await mount({ data: numbered(10), selectionMode: 'multi' });
    grid.focus();
    await press('ArrowDown', 'Space', 'ArrowDown', 'ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown');
    expect(ids(grid)).to.eql([0, 2, 3, 4]);
    await press('Shift+ArrowUp');
    expect(ids(grid)).to.eql([0, 2, 3]);
  });

  it('works by checkboxes, with one in the header for all', async () => {
    const { grid, all, settled } = await mount({ data: people(), selectionMode: 'multi', checkboxes: true });
    const boxes = all('[part~=checkbox]');
    const state = async () => (
      await settled(),
      boxes.map((box) => (box.indeterminate ? '-' : box.checked ? 'x' : ' ')).join('')
    );
    await click(boxes[1]);
    await click(boxes[3]);
    expect(await state()).to.equal('-x x  ');
    await click(boxes[5], 'Shift');
    expect(await state()).to.equal('-x xxx');
    await click(boxes[0]);
    expect(await state()).to.equal('xxxxxx');
    await click(boxes[0]);
    expect([await state(), ids(grid)]).to.eql(['      ', []]);
  });

  it('selects all of a million rows with no record made', async () => {
    const { grid, selected, settled } = await mount({ data: numbered(1_000_000), selectionMode: 'multi' });
    const changes = eventsOf(grid, 'mu-selection-change');
    grid.focus();
    await press('Control+a');
    await settled();
    expect(changes[0].detail.count).to.equal(1_000_000);
    expect(selected().length).to.be.above(9);
    expect(grid.store.collection.table.records.size).to.equal(0);
  });

  it('selects only the rows that pass the filter with select all', async () => {
    const { grid } = await mount({ data: people(), selectionMode: 'multi' });
    grid.store.filter({ property: 'team', value: 'Blue' });
    grid.selectAll();
    grid.store.clearFilter();
    expect(ids(grid)).to.eql([2, 4]);
  });

  it('follows its records through a sort and a filter', async () => {
    const { grid, selected, settled } = await mount({ data: people(), selectionMode: 'multi' });
    grid.selection = [grid.store.getById(1), grid.store.getById(2)];
    grid.store.sort('name');
    grid.store.filter({ property: 'team', value: 'Red' });
    await settled();
    expect([ids(grid), selected()]).to.eql([[1, 2], [2]]);
    grid.store.clearFilter();
    await settled();
    expect([ids(grid), selected()]).to.eql([
      [2, 1],
      [0, 4],
    ]);
  });

  it('follows its records through a reload, and lets go of those that are gone', async () => {
    const { url } = await serve({ body: people() }, { body: people().slice(1).reverse() });
    const { grid, cell, selected, settled } = await mount({ src: url, selectionMode: 'multi' });
    await click(await until(() => cell(0, 0)));
    await click(cell(1, 0), 'Control');
    const [, adam] = grid.selection;
    const changes = eventsOf(grid, 'mu-selection-change');
    await grid.store.reload();
    await settled();
    expect(selected()).to.eql([3]);
    expect(grid.selection).to.have.ordered.members([adam]);
    expect(changes.map(({ detail }) => detail.count)).to.eql([1]);
  });

  it('follows rows that have no id through a reload by their content', async () => {
    const { url } = await serve(
      { type: 'text/csv', body: 'a,b\nx,1\nx,2\ny,3' },
      { type: 'text/csv', body: 'a,b\nnew,0\nx,1\ny,3\nx,2' },
    );
    const { grid, cell, selected, settled } = await mount({ src: url });
    await until(() => cell(0, 0));
    grid.focus();
    await press('ArrowDown', 'ArrowDown');
    await grid.store.reload();
    await settled();
    expect(selected()).to.eql([3]);
  });

  it('keeps a selected row while another page is shown', async () => {
    const [first, second] = [people().slice(0, 2), people().slice(2, 4)].map((data) => ({
      body: { total: 4, data },
    }));
    const { url } = await serve(first, second, first);
    const store = new Store({ proxy: { url }, pageSize: 2, autoLoad: true });
    const { cell, selected, settled } = await mount({ store });
    await click(await until(() => cell(1, 0)));
    await store.loadPage(2);
    await settled();
    expect(selected()).to.eql([]);
    await store.loadPage(1);
    await settled();
    expect(selected()).to.eql([1]);
  });

  it('keeps the sort and the selection when it is given new data', async () => {
    const { grid, cell, column, selected, settled } = await mount({ data: people() });
    await click(cell(1, 1));
    grid.store.sort('name', 'DESC');
    grid.data = people().slice(0, 3);
    await settled();
    expect([column(1), selected()]).to.eql([['Zoë', 'Émile', 'adam'], [2]]);
  });
});
