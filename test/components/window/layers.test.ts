import { expect, fixture } from '@open-wc/testing';
import '../../../components/button/index.js';
import '../../../components/toolbar/index.js';
import { tabStops } from '../../../core/keyboard/focus-order.js';
import '../../../components/menu/index.js';
import { toast } from '../../../components/toast/index.js';
import { eventsOf, logged } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, focused, frames, pointOf, press } from '../../support/user.js';
import { boxOf, focusName, mount, part, rows } from './harness.js';

const pair = (attributes = '', first = '<input id="inA"><div style="height:900px"></div>') => `
  <mu-window id="a" heading="A" open x="20" y="20" width="300" height="200" ${attributes}>${first}</mu-window>
  <mu-window id="b" heading="B" open x="200" y="120" width="300" height="200" ${attributes}><input id="inB"></mu-window>`;
const inFront = () => document.elementFromPoint(260, 180).closest('mu-window').id;

describe('the focus and order of mu-window', () => {
  it('takes the focus to its first control, or to the one that asks', async () => {
    const { a, b } = await mount(`
      <mu-window id="a"><mu-button disabled>No</mu-button><mu-button id="first">Yes</mu-button></mu-window>
      <mu-window id="b"><input><mu-button id="asks" autofocus>Yes</mu-button></mu-window>`);
    await a.show();
    expect(focusName()).to.equal('first');
    await b.show();
    expect(focusName()).to.equal('asks');
  });

  it('focuses only its first control each time that it opens as a modal', async () => {
    const { a, last } = await mount(
      '<mu-window id="a" modal><mu-button id="first">Yes</mu-button><input id="last"></mu-window>',
    );
    const visits = eventsOf(last, 'focus');
    for (let time = 0; time < 2; time++) {
      await a.show();
      expect([focusName(), visits.length]).to.eql(['first', 0]);
      await press('Escape');
    }
  });

  it('keeps Tab inside when modal', async () => {
    await mount(
      '<input><mu-window open modal heading="M"><input id="one"><mu-button id="two" slot="footer">OK</mu-button></mu-window>',
    );
    const visited = [];
    for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab']) {
      await press(key);
      visited.push(focusName());
    }
    expect(visited).to.eql(['two', 'Move or resize', 'Close', 'Move or resize', 'two']);
  });

  it('lets Tab reach a toast, and come round, when modal', async () => {
    await mount('<mu-window open modal heading="M"><input></mu-window>');
    const note = toast('Saved', { duration: 0 });
    await frames();
    await press('Tab');
    expect(note.matches(':focus-within')).to.equal(true);
    await press('Tab');
    expect(focusName()).to.equal('Move or resize');
    note.close();
  });

  it('keeps the focus when modal with nothing to focus', async () => {
    const { win } = await mount(
      '<input><mu-window id="win" open modal closable="false" movable="false" resizable="false">Wait</mu-window>',
    );
    await press('Tab', 'Shift+Tab', 'Escape', 'Escape', 'Escape');
    expect([win.open, focused() === win.dialog]).to.eql([true, true]);
  });

  it('closes one layer for each Escape, and returns the focus each time', async () => {
    const { opener, outer, more, inner, menuButton, item, menu } = await mount(`
      <mu-button id="opener">Open</mu-button>
      <mu-window id="outer" modal><input><mu-button id="more">More</mu-button>
        <mu-window id="inner"><mu-button id="menuButton">Menu<mu-menu id="menu" slot="menu">
          <mu-menu-item>A</mu-menu-item><mu-menu-item>B</mu-menu-item><mu-menu-item id="item">C</mu-menu-item>
        </mu-menu></mu-button></mu-window>
      </mu-window>`);
    opener.onclick = () => outer.show();
    more.onclick = () => inner.show();
    for (const button of [opener, more, menuButton]) {
      await click(button);
      await frames();
    }
    expect(pointOf(item)[1]).to.be.above(boxOf(inner)[1] + boxOf(inner)[3]);
    expect(document.elementFromPoint(...pointOf(item)).id).to.equal('item');
    const states = [];
    for (let count = 0; count < 3; count++) {
      await press('Escape');
      states.push([menu.open, inner.open, outer.open, focusName()]);
    }
    expect(states).to.eql([
      [false, true, true, 'menuButton'],
      [false, false, true, 'more'],
      [false, false, false, 'opener'],
    ]);
  });

  it('returns the focus to the button of the menu that opened it', async () => {
    const { button, menu, win } = await mount(`
      <mu-button id="button">File<mu-menu id="menu" slot="menu"><mu-menu-item>Open</mu-menu-item></mu-menu></mu-button>
      <mu-window id="win" modal><input id="field"></mu-window>`);
    menu.addEventListener('mu-select', () => win.show());
    button.focus();
    await press('Enter', 'Enter');
    await until(() => focusName() === 'field');
    await press('Escape');
    expect(focusName()).to.equal('button');
  });

  it('returns the focus to the first opener when the window between has closed', async () => {
    const { opener, a, b } = await mount(
      '<input id="opener"><mu-window id="a"><input></mu-window><mu-window id="b"><input></mu-window>',
    );
    opener.focus();
    await a.show();
    await b.show();
    a.close();
    b.close();
    expect(focusName()).to.equal('opener');
  });

  it('returns the focus to a cell of a grid', async () => {
    const { grid, win } = await mount(
      '<mu-data-grid id="grid"></mu-data-grid><mu-window id="win" modal></mu-window>',
    );
    await Object.assign(grid, { data: rows(5) }).updateComplete;
    grid.focus();
    await press('ArrowDown', 'ArrowDown', 'ArrowRight');
    await win.show();
    await press('Escape');
    expect(focused().textContent).to.equal('Row 1');
  });

  it('can be kept open by a listener, however often Escape is pressed', async () => {
    const { win } = await mount('<mu-window id="win" open modal><input></mu-window>');
    const events = eventsOf(win, 'mu-before-close', 'mu-close');
    win.addEventListener('mu-before-close', (event) => event.preventDefault());
    await press('Escape', 'Escape', 'Escape');
    await click(part(win, 'tool-close'));
    expect([win.close(), win.dialog.open, events.length]).to.eql([false, true, 5]);
    await Object.assign(win, { open: false }).updateComplete;
    expect([win.dialog.open, events.length, events[5].type]).to.eql([false, 6, 'mu-close']);
  });

  it('ignores Escape, when modeless, if the focus is elsewhere', async () => {
    const { win, outside } = await mount('<input id="outside"><mu-window id="win" open></mu-window>');
    await click(outside);
    await press('Escape');
    expect(win.open).to.equal(true);
  });

  for (const attributes of ['', 'constrain="parent"']) {
    it(`comes to the front on a click or on focus, as it was ${attributes}`, async () => {
      const { a, inA, inB } = await mount(`<div style="height:400px">${pair(attributes)}</div>`);
      const clicks = eventsOf(inA, 'click');
      part(a, 'body').scrollTop = 5;
      expect(inFront()).to.equal('b');
      await click(inA);
      expect([inFront(), focusName(), clicks.length, part(a, 'body').scrollTop]).to.eql(['a', 'inA', 1, 5]);
      inB.focus();
      expect([inFront(), focusName()]).to.eql(['b', 'inB']);
      await click(part(a, 'heading'));
      expect([inFront(), focusName()]).to.eql(['a', 'inA']);
    });
  }

  it('comes to the front on a click in an iframe', async () => {
    await mount(pair('', '<div><iframe title="Page" srcdoc="Text"></iframe></div>'));
    await click([80, 100]);
    await until(() => inFront() === 'a');
  });

  it('is usable when it opens outside a modal window', async () => {
    const { win } = await mount(
      '<mu-window open modal></mu-window><mu-window id="win"><input id="field"></mu-window>',
    );
    await win.show();
    expect(focusName()).to.equal('field');
  });

  it('closes the windows inside it, and refuses to block the page unseen', async () => {
    const { outer, inner, field } = await mount(
      '<input id="field"><mu-window id="outer" open><mu-window id="inner" modal></mu-window></mu-window>',
    );
    await inner.show();
    outer.close();
    expect(inner.open).to.equal(false);
    expect((await logged('warn', () => inner.show())).join()).to.contain('inside a hidden element');
    await click(field);
    expect([inner.open, focusName()]).to.eql([false, 'field']);
  });

  it('stays open and modal when it is moved in the page', async () => {
    const { win, root } = await mount('<mu-window id="win" open modal><input id="field"></mu-window><p></p>');
    const events = eventsOf(win, 'mu-open', 'mu-close');
    root.append(win);
    await frames();
    expect([win.dialog.matches(':modal'), focusName(), events.length]).to.eql([true, 'field', 0]);
  });
});

describe('the tab stops of a window', () => {
  it('count a toolbar once, as the browser does', async () => {
    const toolbar = await fixture(
      '<mu-toolbar label="Tools"><mu-button>One</mu-button><mu-button>Two</mu-button></mu-toolbar>',
    );
    await until(() => toolbar.lastChild.getAttribute('tabindex') === '-1');
    expect(tabStops(toolbar)).to.have.length(1);
  });
});
