import { expect } from '@open-wc/testing';
import { Store, defineProxy } from '../../../core/index.js';
import { withRows } from '../../../core/element/load-rows.js';
import { until } from '../../support/until.js';
import { click, press, type } from '../../support/user.js';
import { mount } from './harness.js';

/** A grid on 200 rows that the server sorts by rank. */
async function mountRanked(config, more) {
  const rows = Array.from({ length: 200 }, (_, at) => ({ id: at + 1, rank: at + 1, name: `N${at + 1}` }));
  defineProxy('ranked', () => ({
    async read({ start, limit }) {
      rows.sort((a, b) => a.rank - b.rank);
      return { rows: structuredClone(rows.slice(start, start + limit)), total: rows.length };
    },
    async write({ rows: written }) {
      for (const row of written)
        Object.assign(
          rows.find(({ id }) => id === row.id),
          row,
        );
      return { rows: written };
    },
  }));
  const store = new Store({
    proxy: { type: 'ranked' },
    pageSize: 40,
    remoteSort: true,
    sorters: 'rank',
    autoSync: true,
    ...config,
  });
  await store.load();
  const columns = ['rank', 'name'].map((field) => ({ field, editable: true }));
  const harness = await mount({ store, columns, editing: 'cell', ...more });
  await until(() => harness.cell(0, 0)?.textContent);
  return { ...harness, store, rows };
}

describe("a grid whose saves move rows between the server's pages", () => {
  it('keeps the next editor on a row that has moved, and reloads when that closes', async () => {
    const { grid, cell, store, rows } = await mountRanked({}, { selectionMode: 'multi' });
    const record = store.getAt(0);
    await click(cell(0, 0));
    await type('999');
    await press('Tab');
    await until(() => rows[0].rank === 999 && !record.dirty);
    await type('Moved');
    expect(store.indexOf(record)).to.equal(0);
    await press('Enter');
    await until(() => store.getAt(39).id === 41);
    expect(rows.at(-1)).to.eql({ id: 1, rank: 999, name: 'Moved' });
    expect(grid.selection).to.eql([record]);
  });

  it('changes nothing if the rows of a gesture move while it waits for others', async () => {
    const { grid, store, part } = await mountRanked({ buffered: true });
    const indexes = [...Array(150).keys()];
    let changes = 0;
    const change = () => withRows(grid, indexes, { failure: 'change' }, () => changes++);
    store.getAt(0).set('rank', 999);
    await store.sync();
    await change();
    expect(changes).to.equal(0);
    expect((await until(() => part('notice'))).textContent).to.contain(
      'Nothing was changed. The rows have moved',
    );
    await change();
    expect(changes).to.equal(1);
  });
});
