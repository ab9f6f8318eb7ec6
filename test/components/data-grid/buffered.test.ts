import { expect } from '@open-wc/testing';
import { Store } from '../../../core/index.js';
import { until } from '../../support/until.js';
import { focused, frames, press } from '../../support/user.js';
import { mount } from './harness.js';

async function mountHuge() {
  const pages = [];
  const store = new Store({ proxy: { url: '/__rows/10000000' }, buffered: true, autoLoad: true });
  const observer = new PerformanceObserver((list) => {
    for (const { name } of list.getEntries())
      if (name.includes('__rows')) pages.push(Number(new URL(name).searchParams.get('page')));
  });
  observer.observe({ type: 'resource' });
  const harness = await mount({ store });
  await until(() => harness.cell(0, 0));
  return { ...harness, pages };
}

describe('mu-data-grid on a buffered store', () => {
  it('shows placeholders, then the last of ten million rows, and keeps the focus', async () => {
    const { grid, scroller, row } = await mountHuge();
    expect(scroller.ariaRowCount).to.equal('10000001');
    grid.scrollToRow(5_000_000);
    expect([row(5_000_000).part.value, row(5_000_000).ariaBusy]).to.eql(['row row-loading', 'true']);
    grid.focus();
    await press('Control+End');
    await until(() => focused().textContent === 'Row 9999999');
  });

  it('does not ask for pages that it only flies past', async () => {
    const { grid, cell, pages } = await mountHuge();
    for (let index = 100_050; index <= 3_000_050; index += 100_000) {
      grid.scrollToRow(index, { block: 'start' });
      await Promise.resolve();
    }
    await until(() => cell(3_000_050, 1).textContent === 'Row 3000050');
    await frames();
    expect(pages).to.eql([1, 30_001]);
  });
});
