import { expect } from '@open-wc/testing';
import { focusManager } from '../../../core/keyboard/focus-manager.js';
import { boxOf, mount, rows } from '../../components/window/harness.js';
import { eventsOf } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, focused, press } from '../../support/user.js';

/** The id of the focused widget after each key. */
async function trail(...keys) {
  const ids = [];
  for (const key of keys) {
    await press(key);
    ids.push(focusManager.focused?.id);
  }
  return ids.join(' ');
}

const BUTTONS =
  '<mu-button id="a">A</mu-button><p><button id="b">B</button><button disabled>-</button></p><a id="c" href="#c">C</a>';

async function subscribed(markup, options?) {
  const elements = await mount(markup);
  focusManager.enable(options);
  return { ...elements, unsubscribe: focusManager.subscribe(elements.root) };
}

describe('the focus manager', () => {
  afterEach(() => focusManager.disable());

  it('does nothing until it is enabled', async () => {
    const { root, b } = await mount(BUTTONS);
    const events = eventsOf(root, 'mu-focus');
    focusManager.subscribe(root);
    b.focus();
    await press('ArrowDown');
    expect([focused().id, focusManager.focused, events.length]).to.eql(['b', null, 0]);
  });

  it('reports each widget once, also within a shadow root', async () => {
    const { root, host, grid } = await subscribed(
      '<div id="host"></div><mu-data-grid id="grid"></mu-data-grid>',
    );
    await Object.assign(grid, { data: rows(3) }).updateComplete;
    const fields = ['x', 'y'].map((id) => Object.assign(document.createElement('input'), { id }));
    host.attachShadow({ mode: 'open' }).append(...fields);
    const events = eventsOf(root, 'mu-focus');
    fields[0].focus();
    await press('Tab', 'Tab', 'ArrowDown', 'ArrowDown');
    expect(events.map(({ detail }) => `${detail.previous?.id}>${detail.widget.id}`)).to.eql([
      'undefined>x',
      'x>y',
      'y>grid',
    ]);
  });

  it('lets a listener refuse a click, Tab or an arrow', async () => {
    const { root, a, b } = await subscribed(BUTTONS);
    a.focus();
    const [events, asked] = [eventsOf(root, 'mu-focus'), eventsOf(b, 'mu-before-focus')];
    b.addEventListener('mu-before-focus', (event) => event.preventDefault());
    await click(b);
    expect([await trail('Tab', 'ArrowDown'), events.length, asked.length]).to.eql(['a a', 0, 3]);
  });

  it('moves among siblings with arrows, until unsubscribed', async () => {
    const { root, a, unsubscribe } = await subscribed(BUTTONS);
    a.focus();
    expect(await trail('ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowUp', 'ArrowLeft')).to.equal('b c a c b');
    root.dir = 'rtl';
    expect(await trail('ArrowLeft')).to.equal('c');
    unsubscribe();
    expect(await trail('ArrowUp')).to.equal('c');
  });

  it('goes in with Enter and out with Escape', async () => {
    const { root, one } = await subscribed(
      `<mu-panel id="one" collapsible>${BUTTONS}</mu-panel><mu-panel id="two"><input id="field"></mu-panel>`,
    );
    root.id = 'root';
    one.focus();
    expect(
      await trail('Enter', 'ArrowDown', 'Escape', 'ArrowDown', 'Enter', 'Escape', 'Escape', 'Enter'),
    ).to.equal('a b one two field two root one');
    expect(root.hasAttribute('tabindex')).to.equal(false);
  });

  it('leaves their keys to inputs, grids and what is on the list', async () => {
    const { field, grid, own } = await subscribed(
      '<input id="field"><mu-data-grid id="grid"></mu-data-grid><div id="own" class="map" tabindex="0">Map</div>',
      { keepKeys: ['.map'] },
    );
    await Object.assign(grid, { data: rows(1) }).updateComplete;
    for (const each of [field, grid, own]) {
      each.focus();
      expect(await trail('ArrowDown', 'ArrowDown', 'ArrowLeft')).to.equal(`${each.id} ${each.id} ${each.id}`);
    }
    expect(() => focusManager.enable({ keepKeys: ['..'] })).to.throw(
      '".." in keepKeys is not a CSS selector',
    );
  });

  it('goes round panels and windows with F6, but not out of a modal window', async () => {
    const { modal } = await subscribed(`
      <mu-panel id="one">1</mu-panel><mu-panel hidden></mu-panel><mu-panel id="two">2</mu-panel>
      <mu-window id="win" open><input></mu-window><mu-window id="modal" modal><mu-panel id="inner">3</mu-panel></mu-window>`);
    expect(await trail('F6', 'F6', 'F6', 'Shift+F6')).to.equal('one two win two');
    await modal.show();
    expect(await trail('F6', 'F6', 'F6')).to.equal('inner modal inner');
  });

  it('goes out of a panel before Escape closes the window round it', async () => {
    const { win } = await mount(
      '<mu-window id="win" open><mu-panel id="panel"><input></mu-panel></mu-window>',
    );
    focusManager.enable();
    focusManager.subscribe(win);
    expect([await trail('Escape'), win.open]).to.eql(['panel', true]);
    await press('Escape');
    expect(win.open).to.equal(false);
  });

  it('takes true for the frame', async () => {
    const { b } = await subscribed(BUTTONS, true);
    b.focus();
    await until(() => document.querySelector('.mu-focus-frame'));
  });

  it('draws a frame that follows the widget', async () => {
    const { b } = await subscribed(BUTTONS, { focusFrame: true });
    const ring = () => document.querySelector('.mu-focus-frame');
    const fits = () =>
      ring() &&
      boxOf(ring()).join() ===
        boxOf(b)
          .map((length, at) => length + (at < 2 ? -2 : 4))
          .join();
    b.focus();
    await until(fits);
    b.style.marginLeft = '90px';
    await until(fits);
    b.blur();
    expect(ring()).to.equal(null);
  });
});
