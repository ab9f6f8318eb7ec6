import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { eventsOf, expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, focused, press, wheel } from '../../support/user.js';
import { interactive, mount, numbered, people } from './harness.js';

describe('mu-data-grid by keyboard', () => {
  it('is one tab stop, and comes back to the cell it was left at', async () => {
    const { page, cursor } = await mount({ data: people(), checkboxes: true, selectionMode: 'multi' });
    page.querySelector('#before').focus();
    await press('Tab');
    expect(cursor()).to.eql([-1, 0]);
    await press('ArrowDown', 'ArrowDown', 'ArrowRight', 'Tab');
    expect(focused().id).to.equal('after');
    await press('Shift+Tab');
    expect(cursor()).to.eql([1, 1]);
    await press('Shift+Tab');
    expect(focused().id).to.equal('before');
  });

  it('moves with the arrows, Home, End and the page keys, and stops at the edges', async () => {
    const { grid, cursor, inSight } = await mount({ data: numbered(100) });
    grid.focus();
    const steps = [
      ['ArrowUp', -1, 0],
      ['ArrowLeft', -1, 0],
      ['ArrowDown', 0, 0],
      ['End', 0, 1],
      ['ArrowRight', 0, 1],
      ['PageDown', 10, 1],
      ['Home', 10, 0],
      ['Control+End', 99, 1],
      ['ArrowDown', 99, 1],
      ['PageUp', 89, 1],
      ['Control+Home', 0, 0],
      ['PageUp', 0, 0],
    ];
    for (const [key, row, column] of steps) {
      await press(key);
      expect(cursor(), key).to.eql([row, column]);
      if (row >= 0) expect(inSight(), key).to.include(row);
    }
  });

  it('mirrors the arrows from right to left', async () => {
    const { grid, cursor } = await mount({ data: people() }, '', 'dir="rtl"');
    grid.focus();
    await press('ArrowLeft', 'ArrowLeft', 'ArrowRight');
    expect(cursor()).to.eql([-1, 1]);
  });

  it('sorts with Enter on a header, and adds a key with Shift', async () => {
    const { grid, header, column, settled } = await mount({ data: people() });
    grid.focus();
    await press('ArrowRight', 'ArrowRight', 'Enter', 'ArrowLeft', 'Shift+Enter', 'Shift+Enter');
    await settled();
    expect(column(1)).to.eql(['Bea', 'adam', 'Zoë', 'Émile', 'Carl']);
    expect(['Team', 'Name', 'Score'].map((text) => header(text).ariaSort)).to.eql([
      'ascending',
      'descending',
      'none',
    ]);
  });

  it('resizes, fits and moves a column from its header', async () => {
    const { grid, header, headers, cursor } = await mount({
      data: people(),
      columns: [{ field: 'name', width: 200 }, 'team'],
    });
    const changes = eventsOf(grid, 'mu-column-change');
    grid.focus();
    await interactive(grid);
    await press('Alt+ArrowRight');
    expect(header('Name').offsetWidth).to.equal(216);
    await press('Alt+Enter');
    expect(header('Name').offsetWidth).to.be.within(50, 100);
    await press('Shift+ArrowRight');
    expect(headers()).to.eql(['Team', 'Name']);
    expect(cursor()).to.eql([-1, 1]);
    expect(changes).to.have.length(3);
  });

  it('opens a row with Enter', async () => {
    const { grid } = await mount({ data: people() });
    const opened = eventsOf(grid, 'mu-item-dblclick');
    grid.focus();
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect(opened.map(({ detail }) => [detail.record.id, detail.index])).to.eql([[2, 1]]);
  });

  it('goes into the controls of a cell with Enter, and out with Escape', async () => {
    const renderer = () => html`<button>One</button><button>Two</button>`;
    const { grid, cursor } = await mount({ data: people(), columns: [{ field: 'name', renderer }] });
    grid.focus();
    await interactive(grid);
    await press('ArrowDown', 'Enter', 'Tab', 'ArrowDown');
    expect(focused().textContent).to.equal('Two');
    await press('Escape');
    expect(cursor()).to.eql([0, 0]);
    await press('Tab');
    expect(focused().id).to.equal('after');
  });

  it('keeps the focus when its row scrolls away, and goes on from there', async () => {
    const { grid, cell, cursor, inSight } = await mount({ data: numbered(10_000) });
    await click(cell(2, 1));
    await wheel(grid, 6400);
    await until(() => inSight()[0] === 200);
    expect(cursor()).to.eql([2, 1]);
    await press('ArrowDown');
    expect(cursor()).to.eql([3, 1]);
    expect(inSight()).to.include(3);
  });

  it('keeps the focus on its record through a sort', async () => {
    const { grid, cell, cursor, settled } = await mount({ data: numbered(1000) });
    await click(cell(2, 1));
    grid.store.sort('id', 'DESC');
    await settled();
    expect(cursor()).to.eql([997, 1]);
    expect(focused().textContent).to.equal('Row 2');
  });

  it('passes the focus on when its row or column goes', async () => {
    const { grid, cell, cursor, settled } = await mount({ data: people() });
    await click(cell(3, 4));
    const steps = [
      [() => grid.store.remove(grid.store.getAt(3)), [3, 4]],
      [() => grid.store.filter({ property: 'team', value: 'Blue' }), [0, 4]],
      [() => grid.updateColumn('born', { hidden: true }), [0, 3]],
      [() => grid.store.removeAll(), [-1, 3]],
    ];
    for (const [change, expected] of steps) {
      change();
      await settled();
      expect(cursor(), String(change)).to.eql(expected);
    }
  });

  it('does not take the focus from elsewhere when its rows change', async () => {
    const { grid, cell, page, settled } = await mount({ data: people() });
    await click(cell(0, 0));
    page.querySelector('#after').focus();
    grid.store.removeAll();
    await settled();
    expect(focused().id).to.equal('after');
  });

  it('tells assistive technology the true size and place of everything', async () => {
    const { grid, scroller, all, settled } = await mount({
      data: numbered(5000),
      label: 'Rows',
      selectionMode: 'multi',
      checkboxes: true,
    });
    grid.scrollToRow(4000, { block: 'start' });
    await settled();
    expect([scroller.role, scroller.ariaLabel, scroller.ariaRowCount, scroller.ariaColCount]).to.eql([
      'grid',
      'Rows',
      '5001',
      '3',
    ]);
    const indices = all('[part~=row]').map((row) => Number(row.ariaRowIndex));
    expect(indices).to.eql(indices.toSorted((a, b) => a - b));
    for (const row of all('[part~=row]'))
      expect(row.lastChild.textContent).to.equal(`Row ${row.ariaRowIndex - 2}`);
    await expectAccessible(grid);
  });
});
