import { expect } from '@open-wc/testing';
import { boxOf, isReachable, mount } from '../../support/controls.js';
import { until } from '../../support/until.js';
import { click, frames, press } from '../../support/user.js';
import { pushLayer } from '../../../core/element/layers.js';
import { Overlay } from '../../../core/element/overlay.js';

const overlayOf = (popup) => new Overlay({ addController() {} }, { popup: () => popup });

describe('layers', () => {
  it('close one for each Escape, and then the modal dialog beneath', async () => {
    const { box } = await mount('<dialog><input></dialog>');
    box.showModal();
    const closed = [];
    for (const name of ['low', 'high']) {
      const remove = pushLayer({ element: box.firstChild, onEscape: () => (closed.push(name), remove()) });
    }
    await press('Escape');
    expect(closed).to.eql(['high']);
    await press('Escape');
    expect([closed, box.open]).to.eql([['high', 'low'], true]);
    await press('Escape');
    expect(box.open).to.be.false;
  });

  it('leave an Escape that was used, or that is for a dialog above', async () => {
    const { box, field, dialog } = await mount(
      '<div><input id=field><dialog id=dialog><input></dialog></div>',
    );
    let calls = 0;
    const remove = pushLayer({ element: box, onEscape: () => calls++ });
    field.focus();
    field.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    await press('Escape');
    dialog.showModal();
    await press('Escape');
    remove();
    expect([calls, dialog.open]).to.eql([0, false]);
  });
});

describe('an overlay', () => {
  it('escapes a transformed and clipped ancestor, and goes with its anchor', async () => {
    const { anchor, popup } =
      await mount(`<div style="transform: translate(50px, 40px); overflow: hidden; height: 25px">
      <button id=anchor>A</button><div id=popup popover>Popup</div></div>`);
    const overlay = overlayOf(popup);
    overlay.show(anchor);
    await frames();
    expect(boxOf(popup).left).to.be.closeTo(boxOf(anchor).left, 1);
    expect(boxOf(popup).top).to.be.closeTo(boxOf(anchor).bottom + 4, 1);
    await click(popup);
    expect([overlay.open, isReachable(popup)]).to.eql([true, true]);
    anchor.remove();
    await until(() => !overlay.open);
  });

  it('stays inside the viewport, and closes at a press elsewhere, in an iframe too', async () => {
    const { popup, frame } = await mount(`<div><iframe id=frame></iframe>
      <div id=popup popover style="box-sizing: border-box"><div style="height: 3000px; width: 200px"></div></div></div>`);
    const overlay = overlayOf(popup);
    for (const elsewhere of [[5, 400], frame]) {
      overlay.show({ x: innerWidth - 5, y: innerHeight - 5 });
      await frames();
      const { top, right, bottom } = boxOf(popup);
      expect([top >= 0, right <= innerWidth, bottom <= innerHeight]).to.eql([true, true, true]);
      await click(elsewhere);
      await until(() => !overlay.open);
    }
  });
});
