import { expect, oneEvent } from '@open-wc/testing';
import '../../../components/pivot-grid/index.js';
import { holdSlices, outlastSlice } from '../../support/held-slices.js';
import { until } from '../../support/until.js';
import { click, drag, pointOf, press, type } from '../../support/user.js';
import { interactive, mount, numbered } from './harness.js';

/** Many rows, one of which takes a whole slice to read. The next slice waits until `release` is called. */
async function slowGrid(attributes, columns) {
  let isSlow = false;
  const read = ({ id, name }) => {
    if (isSlow && id === 1000) outlastSlice();
    return name;
  };
  const fields = [
    'id',
    { name: 'name', type: 'string', mapping: read },
    { name: 'note', type: 'string' },
    { name: 'odd', mapping: ({ id }) => id % 2 },
  ];
  const store = { fields, data: numbered(50_000) };
  const harness = await mount({ store, columns }, '', attributes);
  harness.grid.focus();
  await interactive(harness.grid);
  isSlow = true;
  return {
    ...harness,
    isWorking: () =>
      harness.scroller.ariaBusy === 'true' &&
      getComputedStyle(harness.part('header'), '::after').content !== 'none',
    release: holdSlices(),
  };
}

const editable = ['id', 'name', { field: 'note', editable: true }];

describe('a grid of very many rows', () => {
  it('shows that it is sorting, takes a second click meanwhile, and tells when it is done', async () => {
    const { grid, header, texts, isWorking, release, settled } = await slowGrid();
    const told = [];
    grid.addEventListener('mu-sort-change', ({ detail }) =>
      told.push([detail.sorters[0].direction, grid.store.getAt(0).id]),
    );
    await click(header('Name'));
    await until(isWorking);
    await press('Enter');
    await until(() => header('Name').ariaSort === 'descending');
    expect([texts(0)[1], told, isWorking()]).to.eql(['Row 0', [], true]);
    release();
    await until(() => told.length > 0);
    await settled();
    expect([texts(0)[1], told, isWorking()]).to.eql(['Row 9999', [['DESC', 9999]], false]);
  });

  it('tells of a search although code has added a filter meanwhile', async () => {
    const { grid, part, isWorking, release } = await slowGrid('quick-search');
    await click(part('quick-search'));
    await type('7');
    await until(isWorking);
    const changed = oneEvent(grid, 'mu-filter-change');
    grid.store.filter({ property: 'id', operator: '<', value: 20 });
    release();
    expect([(await changed).detail.filters.length, grid.store.count]).to.eql([2, 2]);
  });

  it('keeps what is typed while an earlier search is still worked out', async () => {
    const { grid, part, column, isWorking, release, settled } = await slowGrid('quick-search');
    await click(part('quick-search'));
    await type('row 3999');
    await until(isWorking);
    await type('7');
    await until(() => grid.store.filters[0].value === 'row 39997');
    const changed = oneEvent(grid, 'mu-filter-change');
    release();
    await changed;
    await settled();
    expect([part('quick-search').text, column(1), isWorking()]).to.eql(['row 39997', ['Row 39997'], false]);
  });

  it('keeps its groups, summaries and pivot with the rows, and exports what was asked for', async () => {
    const { grid, page, part, texts, isWorking, release, settled } = await slowGrid('quick-search', [
      'name',
      { field: 'id', summary: 'max' },
    ]);
    const { store } = grid;
    const pivot = page.appendChild(Object.assign(document.createElement('mu-pivot-grid'), { store }));
    await store.group('odd');
    async function figures() {
      await settled();
      await pivot.updateComplete;
      const count = pivot.shadowRoot.querySelector('mu-data-grid').shadowRoot.querySelector('[part=figure]');
      return [part('group-count').textContent, texts(0).at(-1), count.textContent];
    }
    await click(part('quick-search'));
    await type('row 3999');
    await until(() => isWorking() && grid.state.search === 'row 3999');
    expect(await figures()).to.eql(['(25,000)', '49998', '50,000']);
    const text = grid.export('csv').then((blob) => blob.text());
    await import('../../../components/data-grid/features/export/export.js');
    release();
    expect((await text).trim().split('\n').length).to.equal(12);
    expect(await figures()).to.eql(['(5)', '39998', '11']);
  });

  it('edits the rows as they are shown, and gives up a fill when they change under it', async () => {
    const { grid, header, cell, part, isWorking, release } = await slowGrid(
      'editing="cell" selection-mode="cell"',
      editable,
    );
    await click(header('Name'));
    await until(isWorking);
    await click(cell(0, 2));
    await type('first');
    await until(() => part('editor')?.text === 'first');
    await press('Enter');
    await until(() => part('fill-handle')?.checkVisibility());
    await drag(part('fill-handle'), pointOf(cell(3, 2)), async () => {
      release();
      await until(() => !isWorking());
    });
    expect(grid.store.updatedRecords.map((record) => [record.id, record.get('note')])).to.eql([[0, 'first']]);
  });

  it('goes down from the filter row to the first row that passes', async () => {
    const { grid, isWorking } = await slowGrid('filter-row');
    await press('ArrowRight', 'ArrowDown');
    await type('row 39997');
    await until(() => isWorking() && grid.store.filters[0]?.value === 'row 39997');
    await press('ArrowDown');
    expect(grid.selection.map(({ id }) => id)).to.eql([39_997]);
  });

  it('says that no rows match until a filter has been cleared', async () => {
    const { grid, part, isWorking, settled } = await slowGrid('quick-search');
    await grid.store.filter({ property: 'id', value: -1 });
    await grid.store.sort('name');
    // Drops what the sort has worked out, so that it is slow again.
    grid.store.getById(1).set('name', 'Other');
    await settled();
    await click(part('clear-filters'));
    await until(isWorking);
    await settled();
    expect([grid.store.filters, part('empty').textContent.trim()]).to.eql([[], 'No rows match']);
  });

  it('refuses a new row that a filter on its way would hide', async () => {
    const { grid, part, isWorking } = await slowGrid('editing="row" quick-search', editable);
    await click(part('quick-search'));
    await type('row');
    await until(isWorking);
    expect([await grid.insertRow(), grid.store.newRecords]).to.eql([undefined, []]);
  });
});
