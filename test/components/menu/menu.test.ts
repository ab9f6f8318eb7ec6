import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { boxOf, focusName, mount, partOf } from '../../support/controls.js';
import { eventsOf, expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, mouseDown, mouseUp, moveTo, pointOf, press, typeAhead } from '../../support/user.js';

const MENU = `<mu-button id=button>File<mu-menu id=menu slot=menu>
  <mu-menu-item id=first value=new icon=plus shortcut=Ctrl+N>New</mu-menu-item>
  <mu-menu-item id=off disabled>Print</mu-menu-item><mu-separator></mu-separator>
  <mu-menu-item id=wrap type=checkbox>Wrap</mu-menu-item>
  <mu-menu-item id=size>Size<mu-menu id=sub slot=submenu>
    <mu-menu-item id=small type=radio checked>Small</mu-menu-item><mu-menu-item id=large type=radio>Large</mu-menu-item>
  </mu-menu></mu-menu-item>
  <mu-menu-item>Sélect all</mu-menu-item></mu-menu></mu-button><button id=after>After</button>`;

async function names(...keys) {
  const seen = [];
  for (const key of keys) seen.push((await press(key), focusName()));
  return seen;
}

describe('mu-menu', () => {
  it('is walked by arrows, Home, End and first letters, and left by Tab', async () => {
    const { button, menu } = await mount(`<div>${MENU}</div>`);
    button.focus();
    expect(await names('ArrowUp', 'ArrowDown', 'ArrowDown', 'End', 'Home', 's', 'ArrowUp')).to.eql([
      'Sélect all',
      'New',
      'Print',
      'Sélect all',
      'New',
      'Size',
      'Wrap',
    ]);
    await typeAhead('se');
    expect(focusName()).to.equal('Sélect all');
    expect([await names('Tab'), menu.open]).to.eql([['after'], false]);
  });

  it('closes one level for each Escape, inside a modal dialog', async () => {
    const { box } = await mount(`<dialog>${MENU}</dialog>`);
    box.showModal();
    expect(await names('Enter', 's', 'ArrowRight')).to.eql(['New', 'Size', 'Small']);
    await expectAccessible(box);
    expect([await names('Escape', 'Escape'), box.open]).to.eql([['Size', 'button'], true]);
  });

  it('opens submenus to the left in right-to-left', async () => {
    const { button, size, small } = await mount(`<div dir=rtl>${MENU}</div>`);
    button.focus();
    await press('Enter', 's', 'ArrowLeft');
    expect(boxOf(small).right).to.be.below(boxOf(size).left);
    expect(await names('ArrowRight')).to.eql(['Size']);
  });

  it('checks items, staying open for Space', async () => {
    const { box, button, menu, wrap, small } = await mount(`<div>${MENU}</div>`);
    const chosen = eventsOf(box, 'mu-select');
    button.focus();
    await press('Enter', 'w', 'Home', 'ArrowDown', 'Enter', 'ArrowDown', 'Space');
    expect([wrap.checked, menu.open]).to.eql([true, true]);
    await press('ArrowDown', 'Enter', 'ArrowDown', 'Enter');
    expect(chosen.map(({ detail }) => [detail.value, detail.checked])).to.eql([
      ['Wrap', true],
      ['Large', true],
    ]);
    expect([small.checked, menu.open, focusName()]).to.eql([false, false, 'button']);
  });

  it('works by mouse, with the focus back before the item hears the click', async () => {
    const { button, menu, sub, size, large, off } = await mount(`<div>${MENU}</div>`);
    await click(button);
    await click(button);
    expect(menu.open).to.be.false;
    await click(button);
    const clicks = eventsOf(button, 'click');
    await click(off);
    await moveTo(size);
    await until(() => sub.open);
    let seen;
    large.addEventListener('click', () => (seen = focusName()));
    await click(large);
    expect([seen, large.checked, menu.open, clicks.length]).to.eql(['button', true, false, 0]);
  });

  it('is a context menu by mouse and keys, the innermost target winning', async () => {
    const items = ['Cut', 'Copy'].map((text) => html`<mu-menu-item>${text}</mu-menu-item>`);
    const { cell, inner, outer } = await mount(
      html`<div id="all">
        <button id="cell">Cell</button> <mu-menu id="outer" for="page"></mu-menu
        ><mu-menu id="inner" for="cell">${items}</mu-menu>
      </div>`,
    );
    outer.for = cell.parentElement;
    await moveTo(cell);
    await mouseDown('right');
    await mouseUp('right');
    expect([inner.open, outer.open]).to.eql([true, false]);
    expect(boxOf(partOf(inner, 'menu')).left).to.be.closeTo(pointOf(cell)[0], 2);
    expect(await names('ArrowDown', 'Escape', 'Shift+F10', 'Enter')).to.eql(['Cut', 'cell', 'Cut', 'cell']);
  });
});
