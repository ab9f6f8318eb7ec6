import { expect } from '@open-wc/testing';
import { Store, defineFilterOperator } from '../../../core/index.js';
import { until } from '../../support/until.js';
import { click, press, type } from '../../support/user.js';
import { mount, people } from './harness.js';

defineFilterOperator('between', (value, [low, high]) => value >= low && value <= high);

describe("a grid and the application's trees and operators", () => {
  it('neither shows, saves nor clears them, and filters on top of them', async () => {
    const filters = [
      { id: 'tree', not: { property: 'name', value: 'Bea' } },
      { property: 'score', operator: 'between', value: [1, 100] },
      { property: 'name', operator: 'endswith', value: '' },
    ];
    const store = new Store({ data: people(), filters });
    const columns = [{ field: 'name' }, { field: 'score' }, { id: 'note', text: 'Note', renderer: () => '' }];
    const { grid, all } = await mount({ store, columns, filterRow: true });
    const names = () => [...store].map((record) => record.get('name')).join();
    const chips = () => all('[part=filter-chip]');
    const box = await until(() => all('[part=filter-cell][aria-colindex="1"] > *')[0]);
    expect([names(), chips().length, grid.state.filters]).to.eql(['adam,Carl', 0, []]);

    await click(box);
    await type('car');
    await press('Enter');
    await until(() => names() === 'Carl' && chips().length === 1);
    expect(grid.state.filters).to.eql([{ property: 'name', operator: 'like', value: 'car' }]);

    await click(chips()[0]);
    await until(() => names() === 'adam,Carl');
    expect(store.filters).to.eql(filters);
  });
});
