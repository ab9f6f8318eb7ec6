import { expect } from '@open-wc/testing';
import { Store, defineFieldType } from '../../../core/index.js';
import { serve } from '../../support/http.js';
import { expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, focused, press } from '../../support/user.js';
import { mount, people } from './harness.js';

const tidy = (element) => element.textContent.replace(/\s+/g, ' ').trim();
const lines = ({ part }) => [...part('body').children].map((row) => [...row.children].map(tidy).join('|'));
const grouped = (groupField, summary = 'sum', more = {}) =>
  mount({
    store: new Store({ data: people(), groupField }),
    columns: ['name', { field: 'score', summary }],
    ...more,
  });

describe('grouping in mu-data-grid', () => {
  it('heads each group with its count and summaries, and ends with the total', async () => {
    const harness = await grouped('team');
    expect(lines(harness)).to.eql([
      'Team: Blue (2)|23',
      'adam|20',
      'Bea|3',
      'Team: Red (3)|1,254.5',
      'Zoë|1,234.5',
      'Émile|',
      'Carl|20',
      'Total|1,277.5',
    ]);
    expect([harness.scroller.role, harness.scroller.ariaRowCount, harness.row(1).ariaLevel]).to.eql([
      'treegrid',
      '9',
      '2',
    ]);
    await expectAccessible(harness.grid);
  });

  it('has each kind of summary, with or without groups', async () => {
    const kinds = [
      ['average', '319.38'],
      ['min', '3'],
      ['max', '1,234.5'],
      ['count', '4'],
      [(values) => new Set(values).size, '3'],
    ];
    for (const [summary, expected] of kinds)
      expect(lines(await grouped(undefined, summary)).at(-1)).to.equal(`Total|${expected}`);
  });

  it('sums a custom type in its own format', async () => {
    defineFieldType('pace', {
      extend: 'int',
      format: (seconds) => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`,
    });
    const columns = ['sum', 'average'].map((summary) => ({ field: 'p', type: 'pace', summary }));
    expect(lines(await mount({ data: [{ p: 150 }, { p: 155 }], columns })).at(-1)).to.equal('5:05|2:33');
  });

  it('stays right as records change, move, come, go and are filtered', async () => {
    const harness = await grouped('team');
    const { store } = harness.grid;
    store.getById(2).set({ team: 'Red', score: 100 });
    store.add({ name: 'New', score: 1 });
    store.remove(store.getById(1));
    store.filter({ property: 'name', operator: '!=', value: 'Bea' });
    await harness.settled();
    expect(lines(harness)).to.eql([
      'Team: Red (3)|120',
      'adam|100',
      'Émile|',
      'Carl|20',
      'Team: (Blank) (1)|1',
      'New|1',
      'Total|121',
    ]);
    store.group(null);
    await harness.settled();
    expect([lines(harness).length, harness.row(0).ariaLevel]).to.eql([5, null]);
  });

  it('opens and closes on several levels, by mouse and keys, and remembers through a sort', async () => {
    const harness = await grouped(['team', 'score'], undefined, { columns: ['name'], groupsCollapsed: true });
    const { grid, row, settled } = harness;
    expect(lines(harness)).to.eql(['Team: Blue (2)', 'Team: Red (3)']);
    await click(row(0));
    await press('ArrowDown', 'ArrowRight', 'ArrowDown', 'Space');
    expect(grid.selection.map(({ id }) => id)).to.eql([]);
    grid.store.sort('team', 'DESC');
    await settled();
    expect(lines(harness)).to.eql([
      'Team: Red (3)',
      'Team: Blue (2)',
      'Score: 3 (1)',
      'Bea',
      'Score: 20 (1)',
    ]);
    expect(tidy(focused())).to.equal('Bea');
    await press('ArrowUp', 'ArrowLeft', 'ArrowLeft', 'Enter');
    expect([lines(harness).length, focused().parentElement.ariaExpanded]).to.eql([2, 'false']);
  });

  it('sticks the headers of the groups in view to the top, and keeps the cursor clear of them', async () => {
    const data = Array.from({ length: 400_000 }, (_, id) => ({
      id,
      a: Math.floor(id / 100_000),
      b: Math.floor(id / 1000),
    }));
    const store = new Store({ data, groupField: ['a', 'b'] });
    const { grid, part, settled } = await mount({
      store,
      columns: ['id', { field: 'b', summary: 'max' }],
      groupsCollapsed: true,
    });
    grid.scrollToRow(250_500, { block: 'start' });
    grid.groupsCollapsed = false;
    await settled();
    grid.scrollToRow(250_500, { block: 'start' });
    await settled();
    const { left, bottom } = part('header').getBoundingClientRect();
    const shownAt = (line) =>
      grid.shadowRoot.elementFromPoint(left + 20, bottom + line * 32 + 16).closest('[role=gridcell]');
    expect([0, 1, 2, 9].map((line) => tidy(shownAt(line)))).to.eql([
      'A: 2 (100,000)',
      'B: 250 (1,000)',
      '250500',
      'Total',
    ]);
    await click(shownAt(2));
    await press('ArrowUp');
    expect([tidy(shownAt(2)), shownAt(2) === focused()]).to.eql(['250499', true]);
  });

  it('groups the page of a remote store', async () => {
    const server = await serve({
      body: { total: 50, data: people().sort((a, b) => a.team.localeCompare(b.team)) },
    });
    const store = new Store({
      proxy: { url: server.url },
      remoteSort: true,
      pageSize: 5,
      groupField: 'team',
      autoLoad: true,
    });
    const harness = await mount({ store, columns: ['name'] });
    await until(() => lines(harness).length === 7);
    expect(decodeURIComponent((await server.requests())[0].url)).to.contain(
      'group={"property":"team","direction":"ASC"}',
    );
  });

  it('has room for the label and the summary when the first column has one', async () => {
    const columns = [{ field: 'score', summary: 'sum' }, 'name'];
    const harness = await grouped('team', 'sum', { columns, checkboxes: true });
    const label = harness.part('group-label');
    expect([lines(harness)[0], lines(harness).at(-1)]).to.eql(['Team: Blue (2) Score: 23', '|1,277.5|']);
    expect(label.clientWidth).to.be.above(40).and.equal(label.scrollWidth);
  });
});
