import { expect, fixture, oneEvent } from '@open-wc/testing';
import '../../../components/pivot-grid/index.js';
import { Store } from '../../../core/index.js';
import { holdSlices, outlastSlice } from '../../support/held-slices.js';
import { until } from '../../support/until.js';
import { click, frames, press } from '../../support/user.js';
import { interactive, mount } from './harness.js';

/** 100,002 rows. One takes more than a slice to read, so no pass over them ends in its first. */
function slowStore() {
  const slowly = (read) => (row) => {
    if (row.id === 1000) outlastSlice();
    return read(row);
  };
  const fields = [
    'id',
    { name: 'team', type: 'string', mapping: slowly(({ id }) => (id % 2 ? 'Odd' : 'Even')) },
    { name: 'points', type: 'int', mapping: slowly(() => 1) },
  ];
  return new Store({ fields, data: Array.from({ length: 100_002 }, (_, id) => ({ id })) });
}

describe('a grid of more than 100,000 rows', () => {
  const columns = ['team', { field: 'points', summary: 'sum' }];
  /** Each summary's text, with a question mark if it is marked as not current. */
  const figuresIn = (all) =>
    all('[part~=cell-summary]').map(
      (cell) => cell.textContent + (cell.querySelector('[aria-busy]') ? '?' : ''),
    );

  it('marks a total as busy from an edit until it has been worked out again', async () => {
    const { grid, all, scroller, settled } = await mount({ store: slowStore(), columns });
    const figures = () => figuresIn(all).filter(Boolean);
    expect([figures(), scroller.ariaBusy]).to.eql([['100,002'], null]);
    const release = holdSlices();
    grid.store.getById(0).set('points', 11);
    await until(() => scroller.ariaBusy === 'true');
    expect([figures(), grid.store.sum('points')]).to.eql([['100,002?'], 100_012]);
    // The first row has been added up by now, so the work must start over.
    grid.store.getById(0).set('points', 21);
    release();
    await settled();
    expect([figures(), scroller.ariaBusy]).to.eql([['100,022'], null]);
  });

  it('shows a true total now and then under changes that never stop', async () => {
    const { grid, all } = await mount({ store: slowStore(), columns });
    holdSlices();
    const record = grid.store.getById(0);
    do {
      record.set('points', record.get('points') + 1);
      await frames();
    } while (figuresIn(all).at(-1).endsWith('?'));
    expect(figuresIn(all).at(-1)).to.equal(grid.store.sum('points').toLocaleString('en-US'));
  });

  it('keeps the old rows until they are grouped, and then tells', async () => {
    const { grid, all, part, header, column, scroller, settled } = await mount({
      store: slowStore(),
      columns,
      columnMenu: true,
    });
    grid.focus();
    await interactive(grid);
    header('Team').focus();
    await press('Alt+ArrowDown');
    const item = await until(() =>
      all('mu-menu-item').find((each) => each.textContent.includes('Group by this')),
    );
    const release = holdSlices();
    await click(item);
    await until(() => scroller.ariaBusy === 'true');
    expect([column(0).slice(0, 2), part('group-row'), grid.store.groups]).to.eql([
      ['Even', 'Odd'],
      undefined,
      [],
    ]);
    const changed = oneEvent(grid, 'mu-group-change');
    release();
    expect([(await changed).detail.fields, grid.store.groups.length]).to.eql([['team'], 2]);
    await settled();
    expect([part('group-count').textContent, figuresIn(all).filter(Boolean)]).to.eql([
      '(50,001)',
      ['50,001', '100,002'],
    ]);
  });

  it('prints summaries that it has not yet drawn', async () => {
    const { grid, scroller } = await mount({ store: slowStore(), columns });
    holdSlices();
    grid.store.getById(0).set('points', 11);
    grid.store.filter({ property: 'id', operator: '<', value: 3000 });
    await until(() => scroller.ariaBusy === 'true');
    window.dispatchEvent(new Event('beforeprint'));
    const last = [...grid.shadowRoot.querySelectorAll('table td')].at(-1)?.textContent;
    window.dispatchEvent(new Event('afterprint'));
    expect(last).to.equal('3,010');
  });
});

describe('a pivot of more than 100,000 records', () => {
  it('keeps its old figures, marked as busy, until those of a new layout or an edit are ready', async () => {
    const pivot = await fixture(
      '<mu-pivot-grid lang="en-US" style="height: 300px" values="sum(points)"></mu-pivot-grid>',
    );
    const shown = () => {
      const grid = pivot.shadowRoot.querySelector('mu-data-grid');
      const figures = [...grid.shadowRoot.querySelectorAll('[part~=figure]')].map((each) => each.textContent);
      return [figures.join(' '), Boolean(grid.closest('[aria-busy=true]'))];
    };
    let release = holdSlices();
    pivot.store = slowStore();
    await until(() => pivot.shadowRoot.querySelector('[part=message]')?.textContent === 'Loading…');
    release();
    await pivot.updateComplete;
    expect(shown()).to.eql(['100,002', false]);

    for (const [change, before, after] of [
      [() => (pivot.rows = 'team'), '100,002', '50,001 50,001'],
      [() => pivot.store.getById(1).set('points', 10), '50,001 50,001', '50,001 50,010'],
    ]) {
      release = holdSlices();
      change();
      await until(() => shown()[1]);
      await frames();
      expect(shown()).to.eql([before, true]);
      release();
      await pivot.updateComplete;
      expect(shown()).to.eql([after, false]);
    }
  });
});
