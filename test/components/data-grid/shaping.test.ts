import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { Store, defineModel } from '../../../core/index.js';
import { eventsOf, expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, focused, press, wheel } from '../../support/user.js';
import { mount, numbered, people, read } from './harness.js';

const box = (element) => element.getBoundingClientRect();

describe('pinned columns', () => {
  for (const [dir, start, end] of [
    ['ltr', 'left', 'right'],
    ['rtl', 'right', 'left'],
  ]) {
    it(`stay at their sides, and never cover the cursor, ${dir}`, async () => {
      const columns = Array.from({ length: 40 }, (_, at) => ({
        id: `c${at}`,
        field: 'name',
        width: 100,
        pinned: { 5: 'start', 6: 'end' }[at],
      }));
      const { grid, cell, scroller, settled } = await mount(
        { data: people(), columns, checkboxes: true },
        '',
        `dir="${dir}"`,
      );
      await wheel(grid, 0, dir === 'ltr' ? 1500 : -1500);
      await until(() => cell(0, 20));
      await settled();
      expect(Math.abs(box(cell(0, 1))[start] - box(scroller)[start])).to.equal(40);
      expect(box(cell(-1, 40))[end]).to.equal(box(scroller)[end]);
      expect(cell(0, 1).part.contains('cell-pinned')).to.be.true;
      await click(cell(0, 1));
      await press(dir === 'ltr' ? 'ArrowRight' : 'ArrowLeft');
      expect(box(focused())[start]).to.equal(box(cell(0, 1))[end]);
      for (const id of ['c5', 'c6']) grid.updateColumn(id, { pinned: undefined });
      await settled();
      expect([getComputedStyle(cell(0, 1)).position, focused().role]).to.eql(['static', 'gridcell']);
    });
  }
});

describe('grouped headers', () => {
  it('span their columns on each level, and follow a move', async () => {
    const columns = [
      { field: 'id' },
      { field: 'name', group: ['Person', 'Called'] },
      { field: 'born', group: 'Person' },
    ];
    const { grid, all, header, scroller, settled } = await mount({ data: people(), columns });
    const headings = () =>
      all('[part=header-group]').map(
        (each) => `${each.textContent} ${each.ariaColIndex}+${each.ariaColSpan}`,
      );
    expect(headings()).to.eql(['Person 2+2', 'Called 2+1']);
    expect(box(all('[part=header-group]')[0]).right).to.equal(box(header('Born')).right);
    expect([
      scroller.ariaRowCount,
      header('ID').parentElement.ariaRowIndex,
      all('[part~=row]')[0].ariaRowIndex,
    ]).to.eql(['8', '3', '4']);
    await expectAccessible(grid);
    grid.moveColumn('id', 1);
    await settled();
    expect(headings()).to.eql(['Person 1+1', 'Person 3+1', 'Called 1+1']);
  });
});

describe('action columns', () => {
  it('run their handlers by mouse and keys, without selecting', async () => {
    const done = [];
    const actions = [
      {
        label: 'Edit',
        icon: 'edit',
        handler: ({ id }) => done.push(`edit ${id}`),
        disabled: ({ id }) => id === 3,
      },
      { label: 'Delete', handler: ({ id }) => done.push(`delete ${id}`) },
    ];
    const { grid, cell } = await mount({ data: people(), columns: ['name', { actions }] });
    await click(cell(1, 1).querySelector('button'));
    expect(grid.selection).to.eql([]);
    await press('Escape', 'ArrowDown', 'Enter', 'Enter');
    expect(done).to.eql(['edit 2', 'delete 3']);
    await expectAccessible(grid);
  });
});

describe('detail rows', () => {
  it('show a nested grid on an association, by keyboard', async () => {
    const Team = defineModel('Team', { fields: ['id', 'name'], hasMany: 'Player' });
    defineModel('Player', { fields: ['id', 'name'] });
    const store = new Store({
      model: Team,
      data: [
        { id: 1, name: 'Red', players: people() },
        { id: 2, name: 'Blue' },
      ],
    });
    const { grid, row, all, cursor } = await mount({ store, detail: 'players' });
    const events = eventsOf(grid, 'mu-detail-toggle', 'mu-selection-change');
    grid.focus();
    await press('ArrowDown', 'Enter');
    const nested = read(
      await until(() => all('mu-data-grid').find((each) => each.shadowRoot.querySelector('[part~=cell]'))),
    );
    await until(() => Math.abs(box(row(2)).top - box(row(1)).bottom) < 1 && box(row(1)).height > 190);
    expect([row(0).ariaExpanded, nested.column(1)]).to.eql(['true', people().map(({ name }) => name)]);
    await expectAccessible(grid);
    await press('ArrowDown', 'Enter', 'ArrowDown', 'ArrowDown', 'ArrowRight');
    expect([focused().textContent, events.map(({ type }) => type)]).to.eql([
      'adam',
      ['mu-selection-change', 'mu-detail-toggle'],
    ]);
    await press('Escape', 'ArrowDown');
    expect(cursor()).to.eql([2, 0]);
    nested.grid.detail = () => 'More';
    await nested.settled();
    await click(nested.cell(0, 0));
    await until(() => nested.part('detail'));
    expect(events.filter(({ type }) => type === 'mu-detail-toggle').length).to.equal(1);
  });

  it('follow their record through a sort, within groups, and keep their content out of view', async () => {
    const store = new Store({
      data: numbered(500).map((each) => ({ ...each, odd: each.id % 2 })),
      groupField: 'odd',
    });
    const { grid, cell, part, settled } = await mount({
      store,
      detail: (record) => html`<input aria-label="Note" placeholder=${record.get('name')} />`,
    });
    await click(cell(2, 0));
    await settled();
    const input = part('detail').querySelector('input');
    expect([input.placeholder, part('detail-row').ariaRowIndex]).to.eql(['Row 2', '5']);
    store.sort('id', 'DESC');
    grid.scrollToRow(store.indexOf(store.getById(2)), { block: 'start' });
    await settled();
    expect([part('detail').querySelector('input') === input, part('detail-row').ariaRowIndex]).to.eql([
      true,
      '252',
    ]);
  });
});

describe('wrapped rows', () => {
  it('are as high as their text, meet edge to edge, and can all be reached', async () => {
    const data = Array.from({ length: 200_000 }, (_, id) => ({ id, text: 'line\n'.repeat(id % 4) + 'end' }));
    const { grid, all, row, scroller, inSight, settled } = await mount({
      data,
      columns: ['id', { field: 'text', wrap: true }],
    });
    function expectNoGaps() {
      const rows = all('[part~=row]').filter((each) => inSight().includes(each.ariaRowIndex - 2));
      rows.slice(1).forEach((each, at) => expect(box(each).top).to.be.closeTo(box(rows[at]).bottom, 0.6));
      for (const each of rows) expect(each.lastChild.scrollHeight).to.equal(each.lastChild.clientHeight);
    }
    expect(box(row(3)).height).to.be.above(box(row(0)).height * 2.5);
    expectNoGaps();
    grid.scrollToRow(100_001, { block: 'start' });
    await settled();
    expect(inSight()[0]).to.equal(100_001);
    const { top } = box(row(100_001));
    await wheel(grid, -100);
    await until(() => Math.abs(box(row(100_001)).top - top - 100) < 1.5);
    grid.focus();
    await press('Control+End');
    await settled();
    expect(box(row(199_999)).bottom).to.be.closeTo(box(scroller).bottom, 1.5);
    expectNoGaps();
  });
});
