import { eventsOf } from '../../support/observe.js';
import { press } from '../../support/user.js';
import { mountEditable } from './editing-harness.js';

export async function mountCells(properties = {}, config = {}) {
  const harness = await mountEditable({ selectionMode: 'cell', ...properties }, config);
  const { grid, page } = harness;
  // Stands for the other program.
  const outside = page.appendChild(document.createElement('textarea'));
  return {
    ...harness,
    reports: eventsOf(grid, 'mu-range-edit'),
    range: () => [grid.range.records.map(({ id }) => id), grid.range.fields],
    async paste(text) {
      outside.value = 'x';
      outside.focus();
      outside.select();
      // A textarea's own text would have its line breaks changed.
      outside.oncopy = (event) => (event.clipboardData.setData('text/plain', text), event.preventDefault());
      await press('Control+c');
      grid.focus();
      await press('Control+v');
    },
    async clipboard() {
      outside.value = '';
      outside.focus();
      await press('Control+v');
      grid.focus();
      return outside.value;
    },
  };
}
