// Firefox's driver has no pen, cannot cancel a touch, and does not scroll by one.
import { expect } from '@open-wc/testing';
import { devtools } from '../../support/chromium.js';
import { until } from '../../support/until.js';
import { pointOf, swipe } from '../../support/user.js';
import { shown, within } from './harness.js';
import { grip, mount } from './zones-harness.js';

describe('a drag zone', () => {
  it('drags by pen', async () => {
    const { items, bins, ended } = await mount();
    for (const [type, target] of [
      ['Pressed', grip(items[0])],
      ['Moved', bins[0]],
      ['Released', bins[0]],
    ]) {
      const [x, y] = pointOf(target);
      const buttons = type === 'Released' ? 0 : 1;
      await devtools('Input.dispatchMouseEvent', {
        type: `mouse${type}`,
        x,
        y,
        button: 'left',
        buttons,
        pointerType: 'pen',
      });
    }
    expect(await ended()).to.equal('dropped');
  });

  it('lets a swipe scroll', async () => {
    const { list, log } = await mount({ touchDelay: 60_000 });
    await swipe(...[0.9, 0.7, 0.5, 0.2].map((down) => within(list, 0.1, down)));
    await until(() => list.scrollTop > 20);
    expect(log).to.eql([]);
  });

  it('gives up if the touch is cancelled', async () => {
    const { items, bins, ended } = await mount();
    const touch = (type, ...targets) =>
      devtools('Input.dispatchTouchEvent', {
        type,
        touchPoints: targets.map(pointOf).map(([x, y]) => ({ x, y })),
      });
    await until(() => !shown('ghost'));
    await touch('touchStart', grip(items[0]));
    await until(() => shown('ghost'));
    await touch('touchMove', bins[0]);
    await touch('touchCancel');
    expect(await ended()).to.equal('failed');
  });
});
