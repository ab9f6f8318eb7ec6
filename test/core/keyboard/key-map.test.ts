import { expect, fixture } from '@open-wc/testing';
import { Emitter, KeyMap } from '../../../core/index.js';
import { eventsOf, reported } from '../../support/observe.js';
import { press, type } from '../../support/user.js';

async function mapped(bindings, config) {
  const target = await fixture('<div><button>Here</button><input /><span></span></div>');
  const hits = [];
  const handled = bindings.map((binding, index) => ({ handler: () => void hits.push(index), ...binding }));
  const map = new KeyMap({ target, bindings: handled, ...config });
  target.querySelector('button').focus();
  return { target, map, hits, handled };
}

describe('KeyMap', () => {
  it('takes several keys a binding, and Mod for the platform', async () => {
    const { hits } = await mapped([{ key: ['a', 'Space'] }, { key: 'Mod+S' }, { key: 'Ctrl++' }], {
      preventDefault: true,
    });
    await press('a', 'Space', 'b', 's', 'Control+s', 'Control++');
    expect(hits).to.eql([0, 0, 1, 2]);
  });

  it('requires, forbids or ignores each modifier', async () => {
    const { hits } = await mapped([
      { key: 'x', shift: true },
      { key: 'x' },
      { key: 'x', shift: 'any', alt: 'any' },
      { key: 'x', meta: true },
    ]);
    await press('x', 'Shift+X', 'Alt+x', 'Meta+x', 'Control+x');
    expect(hits).to.eql([1, 2, 0, 2, 2, 3]);
  });

  it('matches a sign whether or not it takes Shift', async () => {
    const { hits } = await mapped([{ key: '?' }]);
    await press('Shift+?');
    expect(hits).to.eql([0]);
  });

  it('can leave input fields alone, inside shadow roots too', async () => {
    const { target, hits } = await mapped([{ key: 'a' }, { key: 'Escape', ignoreInputFields: false }], {
      ignoreInputFields: true,
    });
    target
      .querySelector('span')
      .attachShadow({ mode: 'open' })
      .appendChild(document.createElement('textarea'))
      .focus();
    await press('a', 'Escape');
    expect(hits).to.eql([1]);
  });

  it('prevents the default and stops propagation when asked', async () => {
    const { target } = await mapped([
      { key: 'a', preventDefault: true },
      { key: 'b', stopPropagation: true },
    ]);
    const escaped = eventsOf(target.parentNode, 'keydown');
    target.querySelector('input').focus();
    await type('abc');
    expect([target.querySelector('input').value, escaped.map(({ key }) => key)]).to.eql(['bc', ['a', 'c']]);
  });

  it('can be disabled, enabled, added to, taken from and destroyed', async () => {
    const { map, hits, handled } = await mapped([{ key: 'a' }]);
    const steps = [
      () => map.disable(),
      () => map.enable(),
      () => map.remove(handled[0]),
      () => map.add(handled[0]),
      () => map.destroy(),
    ];
    const counts = [];
    for (const step of steps) {
      step();
      await press('a');
      counts.push(hits.length);
    }
    expect(counts).to.eql([0, 1, 1, 2, 2]);
  });

  it('listens to another event, or to an emitter through a processor', async () => {
    const { target, hits, handled } = await mapped([{ key: 'a' }], { eventName: 'keyup' });
    const emitter = new Emitter();
    target.addEventListener('keydown', (event) => emitter.emit('cellkey', { event }));
    new KeyMap({
      target: emitter,
      eventName: 'cellkey',
      processEvent: ({ event }) => event,
      bindings: handled,
    });
    await press('a');
    expect(hits).to.eql([0, 0]);
  });

  it('goes on after a handler that throws, and stops at one that returns false', async () => {
    const { hits } = await mapped([
      { key: 'a', handler: () => expect.fail('Broken') },
      { key: 'a' },
      { key: 'a', handler: () => false },
      { key: 'a' },
    ]);
    expect(await reported(() => press('a'))).to.eql(['Broken']);
    expect(hits).to.eql([1]);
  });

  it('names what is wrong with a key', () => {
    expect(() => new KeyMap({ target: document, bindings: { key: 'Crtl+S', handler() {} } })).to.throw(
      '"crtl" in the key "Crtl+S"',
    );
  });
});
