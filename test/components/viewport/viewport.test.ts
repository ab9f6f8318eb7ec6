import { expect } from '@open-wc/testing';
import { isReachable, mount, partOf } from '../../support/controls.js';
import { eventsOf, expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, drag, focused, pointOf, press, swipe } from '../../support/user.js';

const layout = (attributes = '') => `<mu-viewport style="height: 500px; width: 700px" ${attributes}>
  <mu-region id=west slot=west heading=Folders size=200 min-size=100 split collapsible><button id=inside>In</button></mu-region>
  <iframe id=center title=Center sandbox srcdoc="Text"></iframe>
  <mu-region id=south slot=south label=Log size=100 max-size=180 split collapsible>Log</mu-region></mu-viewport>`;
const moved = (element, dx, dy = 0) => pointOf(element).map((at, axis) => at + [dx, dy][axis]);

describe('mu-viewport', () => {
  it('resizes by mouse over an iframe, keeps room for the center, and cancels at Escape', async () => {
    const { box, west, center } = await mount(layout());
    const changes = eventsOf(box, 'mu-region-change');
    const bar = partOf(west, 'splitter');
    await drag(bar, moved(bar, 100));
    expect([west.offsetWidth, center.offsetWidth, center.offsetHeight]).to.eql([300, 400, 400]);
    await drag(bar, moved(bar, 50), () => press('Escape'));
    expect(west.offsetWidth).to.equal(300);
    await drag(bar, moved(bar, 390));
    expect(changes.map(({ detail }) => detail.size)).to.eql([300, 540]);
  });

  it('resizes by touch', async () => {
    const { west } = await mount(layout());
    const [x, y] = pointOf(partOf(west, 'splitter'));
    await swipe([x, y], [x + 30, y], [x + 60, y]);
    await until(() => west.offsetWidth === 260);
  });

  it('resizes and collapses by keys, in right-to-left too', async () => {
    const { box, west, south } = await mount(layout('dir=rtl'));
    partOf(west, 'splitter').focus();
    await press('ArrowLeft', 'Shift+ArrowLeft');
    await until(() => focused().ariaValueNow === '260');
    await press('Home', 'Enter');
    expect([west.size, west.collapsed, focused().part.value]).to.eql([100, true, 'rail']);
    await expectAccessible(partOf(west, 'rail'));
    await press('Enter');
    expect([west.offsetWidth, focused().ariaLabel]).to.eql([100, 'Collapse Folders']);
    partOf(south, 'splitter').focus();
    await press('ArrowUp');
    expect(south.offsetHeight).to.equal(110);
    await press('End');
    expect(south.offsetHeight).to.equal(180);
    box.querySelector('iframe').remove();
    await expectAccessible(box);
  });

  it('makes a side region a drawer while it is narrow', async () => {
    const { box, west, center, inside } = await mount(layout());
    box.style.width = '360px';
    await until(() => center.offsetWidth > 320);
    await click(partOf(west, 'rail'));
    expect([isReachable(inside), center.offsetWidth > 320]).to.eql([true, true]);
    inside.focus();
    await press('Escape');
    expect([inside.checkVisibility(), focused().part.value]).to.eql([false, 'rail']);
    box.style.width = '700px';
    await until(() => west.offsetWidth === 200);
  });
});
