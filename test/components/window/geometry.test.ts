import { expect } from '@open-wc/testing';
import { eventsOf, expectAccessible, logged } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, doubleClick, drag, frames, pointOf, press, swipe } from '../../support/user.js';
import { boxOf, focusName, mount, part, rows } from './harness.js';

const START = [200, 150, 300, 200];
const one = (attributes = '', content = '<input id="field" aria-label="Name">') =>
  `<mu-window id="win" heading="One" open x="200" y="150" width="300" height="200" ${attributes}>${content}</mu-window>`;

function dragBy(target, dx, dy, beforeRelease?) {
  const [x, y] = pointOf(target);
  return drag([x, y], [x + dx, y + dy], beforeRelease);
}

describe('the place and size of mu-window', () => {
  it('is centred at first, and is ready once it has a size', async () => {
    const { win } = await mount('<mu-window id="win" heading="One" width="300" height="200"></mu-window>');
    const ready = eventsOf(win, 'mu-box-ready');
    await win.show();
    expect(boxOf(win)).to.eql([(innerWidth - 300) / 2, (innerHeight - 200) / 2, 300, 200]);
    await until(() => ready.length === 1);
  });

  for (const kind of ['', 'modal']) {
    it(`moves by its header, and stays in the viewport ${kind}`, async () => {
      const { win } = await mount(one(kind));
      const changes = eventsOf(win, 'mu-window-change');
      await dragBy(part(win, 'heading'), 40, 30);
      expect(boxOf(win)).to.eql([240, 180, 300, 200]);
      expect(changes.map(({ detail }) => [detail.x, detail.y])).to.eql([[240, 180]]);
      await drag(part(win, 'heading'), [1, 1]);
      expect([boxOf(win), focusName()]).to.eql([[0, 0, 300, 200], 'field']);
      await expectAccessible(win);
    });
  }

  it('wraps long text when it has no width', async () => {
    const { win } = await mount(`<mu-window id="win" open>${'Many words. '.repeat(80)}</mu-window>`);
    expect(boxOf(win)[2]).to.equal(768);
    for (const [change, width] of [
      [{ maximized: true }, 800],
      [{ maximized: false, width: 790 }, 790],
    ]) {
      await Object.assign(win, change).updateComplete;
      expect(boxOf(win)[2]).to.equal(width);
    }
  });

  it('resizes on eight sides', async () => {
    const { win } = await mount(one());
    const expected = {
      tl: [220, 160, 280, 190],
      tc: [200, 160, 300, 190],
      tr: [200, 160, 320, 190],
      ml: [220, 150, 280, 200],
      mr: [200, 150, 320, 200],
      bl: [220, 150, 280, 210],
      bc: [200, 150, 300, 210],
      br: [200, 150, 320, 210],
    };
    for (const [slice, box] of Object.entries(expected)) {
      await Object.assign(win, { x: 200, y: 150, width: 300, height: 200 }).updateComplete;
      await dragBy(part(win, `frame-${slice}`), 20, 10);
      expect(boxOf(win), slice).to.eql(box);
    }
  });

  it('stops at its least size, with the far edges in place', async () => {
    const { win } = await mount(one('min-width="250" min-height="120"'));
    await dragBy(part(win, 'frame-tl'), 280, 180);
    expect(boxOf(win)).to.eql([250, 230, 250, 120]);
  });

  it('goes back on Escape during a drag, and stays open', async () => {
    const { win } = await mount(one());
    await dragBy(part(win, 'heading'), 50, 50, () => press('Escape'));
    expect([boxOf(win), win.open]).to.eql([START, true]);
  });

  it('resizes over an iframe', async () => {
    const { win } = await mount(one('', '<iframe title="Page" sandbox srcdoc="Text"></iframe>'));
    await dragBy(part(win, 'frame-br'), -80, -80);
    expect(boxOf(win)).to.eql([200, 150, 220, 120]);
  });

  it('moves and resizes by touch', async () => {
    const { win } = await mount(one());
    for (const name of ['heading', 'frame-br']) {
      const [x, y] = pointOf(part(win, name));
      await swipe([x, y], [x + 30, y + 30], [x + 60, y + 60]);
      await frames();
    }
    expect(boxOf(win)).to.eql([260, 210, 360, 260]);
  });

  it('moves and resizes by key, and says so', async () => {
    const { win } = await mount(one());
    await press('Shift+Tab', 'Shift+Tab');
    expect(focusName()).to.equal('Move or resize');
    await press('ArrowRight', 'ArrowUp', 'Shift+ArrowDown', 'Control+Shift+ArrowLeft');
    expect(boxOf(win)).to.eql([200, 134, 316, 216]);
    expect(win.shadowRoot.querySelector('[aria-live]').textContent).to.equal('316 by 216');
  });

  it('does neither when told not to', async () => {
    const { win } = await mount(one('movable="false" resizable="false"'));
    await dragBy(part(win, 'heading'), 40, 30);
    await dragBy(part(win, 'frame-mr'), 40, 30);
    expect(boxOf(win)).to.eql(START);
  });

  it('stays in a scaled, right-to-left parent, also when that shrinks', async () => {
    const { win, desk } = await mount(
      `<div id="desk" dir="rtl" style="width:1000px;height:800px;scale:.5;transform-origin:0 0">${one('constrain="parent"')}</div>`,
    );
    await dragBy(part(win, 'heading'), 20, 10);
    expect([win.x, win.y]).to.eql([240, 170]);
    await drag(part(win, 'heading'), [700, 550]);
    expect([win.x, win.y]).to.eql([700, 600]);
    desk.style.width = '400px';
    expect(boxOf(win)[0] - boxOf(desk)[0]).to.equal(50);
  });

  it('escapes a transformed and clipped ancestor', async () => {
    const { win, field } = await mount(
      `<div style="height:9px;overflow:hidden;translate:30px 30px">${one()}</div>`,
    );
    expect(boxOf(win)).to.eql(START);
    expect(document.elementFromPoint(...pointOf(field)) === field).to.equal(true);
  });

  it('maximizes, minimizes and restores, and keeps its scroll position', async () => {
    const { win, grid, other } = await mount(
      `<mu-window id="other" open minimized></mu-window>${one('maximizable minimizable', '<mu-data-grid id="grid"></mu-data-grid>')}`,
    );
    await Object.assign(grid, { data: rows(500) }).updateComplete;
    part(grid, 'scroller').scrollTop = 900;
    await frames();
    await doubleClick(part(win, 'heading'));
    expect(boxOf(win)).to.eql([0, 0, innerWidth, innerHeight]);
    await click(part(win, 'tool-minimize'));
    await frames();
    const [[x, y, , height], [otherX, otherY, otherWidth]] = [boxOf(win), boxOf(other)];
    expect([x, y, y + height, focusName()]).to.eql([
      otherX + otherWidth + 4,
      otherY,
      innerHeight - 4,
      'Restore',
    ]);
    await press('Enter');
    expect(boxOf(win)[2]).to.equal(innerWidth);
    await click(part(win, 'tool-restore'));
    await frames();
    expect([boxOf(win), part(grid, 'scroller').scrollTop]).to.eql([START, 900]);
  });

  it('warns once of each bad value, and uses the default', async () => {
    let win;
    const warnings = await logged('warn', async () => {
      ({ win } = await mount('<mu-window id="win" open width="wide" constrain="moon"></mu-window>'));
    });
    expect(warnings).to.eql([
      '<mu-window id="win">: constrain cannot be "moon". Use one of viewport, parent.',
      '<mu-window id="win">: width cannot be "wide". Use a number from 1.',
    ]);
    expect(boxOf(win)[2]).to.equal(200);
  });
});
