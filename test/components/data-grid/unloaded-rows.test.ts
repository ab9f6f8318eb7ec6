import { expect } from '@open-wc/testing';
import { Store, defineProxy, limits } from '../../../core/index.js';
import { until } from '../../support/until.js';
import { click, press } from '../../support/user.js';
import { mountCells } from './cells-harness.js';
import { mount, numbered } from './harness.js';

const linesOf = async (blob) => (await blob.text()).trim().split('\r\n').slice(1);
const namesOf = (first, last) =>
  numbered(last + 1)
    .slice(first)
    .map(({ name }) => name);
const buffered = (url, more) => ({
  proxy: { url },
  buffered: true,
  pageSize: 20,
  maxPages: 3,
  autoLoad: true,
  ...more,
});

async function mountRows(config, more) {
  const store = new Store(config);
  const harness = await mount({
    store,
    columns: ['name'],
    selectionMode: 'multi',
    checkboxes: true,
    ...more,
  });
  const show = async (index) => {
    harness.grid.scrollToRow(index);
    return until(() => harness.cell(index, 1)?.textContent && harness.cell(index, 1));
  };
  await show(0);
  return { ...harness, store, show };
}

/** Has only its first page until `open` is called. */
function stalledProxy() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  defineProxy('stalled', () => ({
    async read({ start, limit }) {
      if (start > 0) await opened;
      return { rows: numbered(200).slice(start, start + limit), total: 200 };
    },
  }));
  return { proxy: { type: 'stalled' }, open };
}

describe('a grid on rows that are not all loaded', () => {
  it('selects, exports and deletes a range whose start has been evicted', async () => {
    const { grid, store, show } = await mountRows(buffered('/__rows/1000'), { editing: 'cell' });
    await click(await show(2));
    for (const index of [100, 200, 300]) await show(index);
    await click(await show(400), 'Shift');
    await until(() => grid.selection.length === 399);
    for (const index of [600, 700, 800]) await show(index);
    expect(await linesOf(await grid.export('csv', { selection: true }))).to.eql(namesOf(2, 400));
    await press('Delete');
    await until(() => store.count === 601);
    expect(store.removedRecords.length).to.equal(399);
  });

  it('selects and deselects all rows of the server by the header', async () => {
    const { grid, part, show } = await mountRows(buffered('/__rows/500'));
    await click(part('checkbox'));
    await until(() => grid.selection.length === 500);
    await show(490);
    await until(() => part('checkbox').checked);
    await click(part('checkbox'));
    expect(grid.selection).to.eql([]);
  });

  for (const [how, cancel] of [
    ['Cancel', (part) => click(part('cancel'))],
    ['Escape', () => press('Escape')],
  ]) {
    it(`shows progress, and after ${how} says that only a part is selected`, async () => {
      const { proxy, open } = stalledProxy();
      const { grid, part, cell, scroller } = await mountRows(buffered('', { proxy }));
      await click(cell(0, 1));
      await press('Control+a');
      await until(() => part('loading')?.querySelector('progress') && scroller.ariaBusy);
      await cancel(part);
      open();
      expect((await until(() => part('notice'))).textContent).to.contain('Only the rows that are loaded');
      expect([grid.selection.length, part('checkbox').indeterminate]).to.eql([20, true]);
    });
  }

  it('names the limit of a selection that is too large', async () => {
    const { part } = await mountRows(buffered(`/__rows/${limits.gestureRows + 1}`));
    await click(part('checkbox'));
    expect((await until(() => part('notice'))).textContent).to.contain('The limit is 250,000 rows');
  });

  it('copies and clears cells of more pages than the store keeps', async () => {
    const { cell, store, clipboard, all, grid, reports } = await mountCells(
      {},
      buffered('/__rows/150', { data: undefined }),
    );
    await click(await until(() => cell(0, 0)));
    await press('Control+Space', 'Control+c');
    await until(() => all('.announcer')[0].textContent === 'Copied');
    expect((await clipboard()).split('\n')).to.eql(namesOf(0, 149));
    grid.focus();
    await press('Control+d');
    await until(() => reports.length > 0);
    expect(store.updatedRecords.length).to.equal(149);
  });

  it('exports one page, all pages, or what is selected on any, and says that a total is of one', async () => {
    const columns = ['name', { field: 'id', summary: 'sum', hidden: true }];
    const { grid, store, cell, part, settled } = await mountRows(
      { proxy: { url: '/__rows/12' }, pageSize: 5, autoLoad: true },
      { columns },
    );
    await click(cell(1, 1));
    await store.loadPage(2);
    await settled();
    await click(part('checkbox'));
    expect(await linesOf(await grid.export('csv'))).to.eql(namesOf(5, 9));
    expect(await linesOf(await grid.export('csv', { all: true }))).to.eql(namesOf(0, 11));
    expect(await linesOf(await grid.export('csv', { selection: true }))).to.eql(['Row 1', ...namesOf(5, 9)]);
    await click(part('checkbox'));
    expect(grid.selection.map(({ id }) => id)).to.eql([1]);
    grid.updateColumn('id', { hidden: false });
    expect((await until(() => part('summary-row'))).textContent).to.equal('Total of this page35');
  });
});
