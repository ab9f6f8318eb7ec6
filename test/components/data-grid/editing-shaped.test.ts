import { expect } from '@open-wc/testing';
import { TreeStore } from '../../../core/data/tree/tree-store.js';
import { currentDrag } from '../../../core/drag/manager.js';
import { until } from '../../support/until.js';
import { click, press } from '../../support/user.js';
import { mountEditable } from './editing-harness.js';
import { mount, people } from './harness.js';

describe('editing in a shaped grid', () => {
  it('keeps a message clear of the group header that sticks above its row', async () => {
    const { cell, part, editorAt } = await mountEditable({ editing: 'row' }, { groupField: 'team' });
    await click(cell(1, 0));
    await press('Enter');
    await editorAt(1, 0);
    await press('Backspace', 'Enter');
    await until(() => part('editor-message').textContent && part('edit-bar'));
    await new Promise(requestAnimationFrame);
    const { top } = part('editor-message').getBoundingClientRect();
    expect(top).to.be.at.least(part('group-row').getBoundingClientRect().bottom);
  });

  it('inserts a row into the group of the cursor', async () => {
    const { cell, store } = await mountEditable({}, { groupField: 'team' });
    await click(cell(1, 0));
    await press('Insert');
    const record = await until(() => [...store].find(({ phantom }) => phantom));
    expect([record.get('team'), store.indexOf(record)]).to.eql(['Blue', 0]);
  });

  for (const wrap of [true, false]) {
    it(`keeps the line breaks and the height of a cell that ${wrap ? 'wraps' : 'is cut off'}`, async () => {
      const { cell, row, values, editorAt } = await mountEditable(
        { columns: [{ field: 'name', editable: true, wrap }] },
        { data: [{ id: 1, name: 'a\nb\nc' }] },
      );
      const height = row(0).offsetHeight;
      await click(cell(0, 0));
      await press('Enter');
      await editorAt(0, 0);
      expect(row(0).offsetHeight).to.be.closeTo(height, 2);
      await press('Control+End', 'Shift+Enter', 'd', 'Enter');
      expect(values('name')).to.eql(['a\nb\nc\nd']);
    });
  }

  it('starts no edit for a letter typed during a drag', async () => {
    const { cell, values, editorAt } = await mountEditable({ ddGroup: 'runners' });
    const [first, second] = values('name');
    await click(cell(0, 0));
    await press('Control+m');
    await until(currentDrag);
    await press('x', 'ArrowDown', 'Enter');
    await until(() => values('name')[0] === second);
    await press('F2');
    expect((await editorAt(1, 0)).value).to.equal(first);
  });

  it('keeps the rows of a tree grid one line high beside a column that wraps', async () => {
    const heights = [];
    for (const wrap of [false, true]) {
      const store = new TreeStore({ data: [{ id: 1, text: 'Fruit', children: [] }] });
      const { row } = await mount({ store, columns: ['text', { field: 'id', wrap }] });
      heights.push(row(0).offsetHeight);
    }
    expect(heights[1]).to.equal(heights[0]);
  });

  it('has room for the header of an action column', async () => {
    const actions = [{ label: 'Delete', icon: 'trash', handler() {} }];
    const { part } = await mount({
      data: people(),
      columns: [{ text: 'Remove', actions }, 'name'],
      columnMenu: true,
    });
    expect(part('header-text').scrollWidth).to.equal(part('header-text').clientWidth);
  });
});
