import { expect, fixture } from '@open-wc/testing';
import { KeyMap } from '../../../core/index.js';
import { eventsOf } from '../../support/observe.js';
import { press } from '../../support/user.js';

async function focusedTarget() {
  const target = await fixture('<div id="keys" tabindex="0">Here</div>');
  target.focus();
  return target;
}

describe('KeyMap, configured as in Ext JS', () => {
  it('takes key codes, and gives fn the code, the event and its scope', async () => {
    const scope = [];
    function fn(code, event) {
      this.push([code, event.key]);
    }
    new KeyMap({
      target: await focusedTarget(),
      binding: [
        { key: [10, 13], fn, scope },
        { key: 113, handler: fn, scope },
      ],
    });
    await press('Enter', 'a', 'F2');
    expect(scope).to.eql([
      [13, 'Enter'],
      [113, 'F2'],
    ]);
  });

  it('takes each character of a string as a key, but a name as one key', async () => {
    const hits = [];
    const handler = ({ key }) => void hits.push(key);
    const bindings = ['xyZ', '\r-', 'end', 'Home', 'MediaPlayPause'].map((key) => ({ key, handler }));
    new KeyMap({ target: await focusedTarget(), bindings, preventDefault: true });
    await press('x', 'z', 'e', 'n', 'o', 'Enter', '-', 'End', 'Home');
    expect(hits).to.eql(['x', 'z', 'Enter', '-', 'End', 'Home']);
  });

  it('heeds only the modifiers that a binding names', async () => {
    const hits = [];
    const binding = [{}, { ctrl: true }, { shift: false }].map((rules, index) => ({
      key: 'y',
      fn: () => void hits.push(index),
      ...rules,
    }));
    new KeyMap({ target: await focusedTarget(), binding, preventDefault: true });
    await press('y', 'Shift+Y', 'Control+y');
    expect(hits).to.eql([0, 2, 0, 0, 1, 2]);
  });

  it("takes one binding among the map's options, an element's id and defaultEventAction", async () => {
    const target = await focusedTarget();
    const outer = eventsOf(target.parentElement, 'keydown');
    const events = [];
    new KeyMap({
      target: 'keys',
      key: 27,
      defaultEventAction: 'stopEvent',
      fn: (_, event) => events.push(event),
    });
    await press('Escape', 'a');
    expect(events.map(({ defaultPrevented }) => defaultPrevented)).to.eql([true]);
    expect(outer.length).to.equal(1);
  });
});
