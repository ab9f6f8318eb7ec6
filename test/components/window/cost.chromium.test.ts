import { expect } from '@open-wc/testing';
import { devtools } from '../../support/chromium.js';
import { frames, mouseDown, mouseUp, moveTo, pointOf } from '../../support/user.js';
import { mount, part } from './harness.js';

async function counters() {
  await frames();
  for (let pass = 0; pass < 2; pass++) await devtools('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await devtools('Memory.getDOMCounters');
  return { nodes, jsEventListeners };
}

async function openAndClose(count) {
  for (let index = 0; index < count; index++) {
    const win = document.createElement('mu-window');
    Object.assign(win, { heading: 'Brief', modal: index % 2 === 0, closeAction: 'remove' });
    win.append(document.createElement('input'));
    await win.show();
    win.close();
  }
}

async function layouts() {
  const { metrics } = await devtools('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'LayoutCount').value;
}

describe('the cost of mu-window', () => {
  it('leaves no nodes or listeners after 1,000 have opened and closed', async () => {
    await openAndClose(4);
    const before = await counters();
    await openAndClose(1000);
    const after = await counters();
    expect(after.nodes).to.be.at.most(before.nodes);
    expect(after.jsEventListeners).to.be.at.most(before.jsEventListeners);
  });

  it('causes no layout while one of 50 is dragged', async () => {
    const windows = Array.from(
      { length: 50 },
      (_, at) =>
        `<mu-window id="w${at}" heading="Window ${at}" open x="${at * 6}" y="${at * 5}">Text</mu-window>`,
    );
    const { w49 } = await mount(windows.join(''));
    await devtools('Performance.enable');
    const [x, y] = pointOf(part(w49, 'heading'));
    await moveTo([x, y]);
    await mouseDown();
    await frames();
    const before = await layouts();
    for (let step = 1; step <= 10; step++) await moveTo([x - step * 20, y - step * 10]);
    await frames();
    const after = await layouts();
    await mouseUp();
    expect([w49.x, after - before]).to.eql([49 * 6 - 200, 0]);
    w49.width = 300;
    await frames();
    expect(await layouts()).to.be.above(after);
  });
});
