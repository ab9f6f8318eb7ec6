import { expect, oneEvent } from '@open-wc/testing';
import { until } from '../../support/until.js';
import { click, press, type } from '../../support/user.js';
import { interactive, mount, numbered } from './harness.js';

const { postMessage } = MessagePort.prototype;
afterEach(() => (MessagePort.prototype.postMessage = postMessage));

/** Many rows, one of which takes a whole slice to read. The next slice waits until `release` is called. */
async function slowGrid(attributes) {
  let held;
  const read = ({ id, name }) => {
    for (const end = performance.now() + 30; held && id === 1000 && performance.now() < end;);
    return name;
  };
  const store = { fields: ['id', { name: 'name', type: 'string', mapping: read }], data: numbered(50_000) };
  const harness = await mount({ store }, '', attributes);
  harness.grid.focus();
  await interactive(harness.grid);
  held = [];
  MessagePort.prototype.postMessage = function (message) {
    held.push(() => postMessage.call(this, message));
  };
  return {
    ...harness,
    isWorking: () =>
      harness.scroller.ariaBusy === 'true' &&
      getComputedStyle(harness.part('header'), '::after').content !== 'none',
    release() {
      MessagePort.prototype.postMessage = postMessage;
      for (const post of held) post();
    },
  };
}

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
});
