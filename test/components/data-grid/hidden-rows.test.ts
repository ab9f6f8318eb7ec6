import { expect } from '@open-wc/testing';
import { TreeStore } from '../../../core/index.js';
import { until } from '../../support/until.js';
import { click, focused, press, type } from '../../support/user.js';
import { mountEditable } from './editing-harness.js';
import { mount } from './harness.js';

const question = () =>
  until(
    () =>
      focused()?.getRootNode().host?.textContent.trim() === 'Cancel' &&
      document.querySelector('mu-message-box'),
  );
const closed = () => until(() => !document.querySelector('mu-message-box'));

describe('rows that a grid hides', () => {
  it('are passed over by a range, and by Delete if their group closes later', async () => {
    const { grid, cell, part, values } = await mountEditable(
      { selectionMode: 'multi' },
      { groupField: 'score' },
    );
    // Bea has 3, adam and Carl 20, Zoë 1234.5 and Émile none.
    await click(cell(2, 0));
    await click(cell(1, 0));
    await click(cell(6, 0), 'Shift');
    expect(grid.selection.map(({ id }) => id)).to.eql([4, 1, 3]);
    await click(cell(0, 0));
    await click(cell(3, 0), 'Control');
    await click(cell(3, 0), 'Control');
    await press('Delete');
    expect(values('name')).to.eql(['Bea', 'adam', 'Carl']);
    expect((await until(() => part('notice'))).textContent).to.equal(
      'Selected rows that are hidden were not deleted: 1',
    );
  });

  it('are deleted with their parent in a filtered tree only if the user agrees', async () => {
    const store = new TreeStore({
      data: [
        {
          id: 1,
          text: 'Trees',
          children: [
            { id: 2, text: 'Oak' },
            { id: 3, text: 'Elm' },
          ],
        },
      ],
    });
    store.filter({ property: 'text', value: 'Oak' });
    const { grid, cell } = await mount({ store, columns: ['text'], editing: 'cell' });
    expect(await (await grid.export('csv', { all: true })).text()).to.equal('Text\r\nTrees\r\nOak\r\n');
    await click(cell(0, 0));
    await press('Delete');
    expect((await question()).shadowRoot.textContent).to.contain('the filter hides would be deleted too: 1');
    await press('Escape');
    await closed();
    expect(store.total).to.equal(3);
    await press('Delete');
    await question();
    await press('Tab', 'Enter');
    await until(() => store.total === 0);
    await closed();
  });

  it('are changed by undo without a question only if the step itself hid them', async () => {
    const filters = { property: 'team', value: 'Red' };
    const { grid, store, settled, cell } = await mountEditable({}, { filters });
    await grid.startEdit(0, 'team');
    await type('Blue');
    await press('Enter', 'Control+z');
    expect(store.getById(1).get('team')).to.equal('Red');
    store.filter({ property: 'team', value: 'Blue' });
    await settled();
    await click(cell(0, 0));
    await press('Control+y');
    await question();
    await press('Escape');
    await closed();
    expect(store.getById(1).get('team')).to.equal('Red');
  });
});
