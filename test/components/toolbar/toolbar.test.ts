import { expect } from '@open-wc/testing';
import { focusName, mount, partOf } from '../../support/controls.js';
import { eventsOf, expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { press } from '../../support/user.js';

const bar = (attributes = '') => `<div><mu-toolbar id=bar label=Tools ${attributes}>
  <mu-button id=a>Alpha</mu-button><mu-button id=off disabled>Off</mu-button><input id=field aria-label=Find size=5>
  <button id=b>Beta</button><mu-separator></mu-separator><mu-spacer></mu-spacer><mu-button id=c toggle>Gamma</mu-button>
  <mu-button id=d>Delta<mu-menu slot=menu><mu-menu-item id=item type=checkbox>Inner</mu-menu-item></mu-menu></mu-button>
  </mu-toolbar><button id=after>After</button></div>`;

async function names(...keys) {
  const seen = [];
  for (const key of keys) seen.push((await press(key), focusName()));
  return seen.join(' ');
}

describe('mu-toolbar', () => {
  it('is one tab stop, and leaves a text field its keys', async () => {
    const { box, a } = await mount(bar());
    a.focus();
    expect(
      await names(
        'Tab',
        'Shift+Tab',
        'ArrowRight',
        'ArrowRight',
        'Home',
        'Tab',
        'End',
        'ArrowRight',
        'ArrowLeft',
        'Tab',
        'Shift+Tab',
      ),
    ).to.equal('after a field field field b d a d after d');
    expect(await names('ArrowDown', 'Home', 'Escape')).to.equal('Inner Inner d');
    await expectAccessible(box);
  });

  it('follows its direction', async () => {
    (await mount(bar('dir=rtl'))).b.focus();
    expect(await names('ArrowLeft')).to.equal('c');
    (await mount(bar('vertical'))).b.focus();
    expect(await names('ArrowDown', 'ArrowDown', 'ArrowDown')).to.equal('c d a');
  });

  it('moves its tab stop off a button that is disabled', async () => {
    const { a, after } = await mount(bar());
    a.disabled = true;
    after.focus();
    expect(await names('Shift+Tab')).to.equal('field');
  });

  it('offers what does not fit in a menu that works the originals', async () => {
    const { box, bar: toolbar, c, d, item } = await mount(bar());
    d.focus();
    box.style.width = '300px';
    const more = partOf(toolbar, 'more');
    await until(() => !more.hidden);
    expect([c.checkVisibility(), toolbar.shadowRoot.activeElement === more]).to.eql([false, true]);
    const chosen = eventsOf(box, 'mu-select');
    await press('Enter', 'g', 'Enter', 'Enter', 'End', 'ArrowRight');
    await expectAccessible(box);
    await press('Enter');
    expect([c.pressed, item.checked, chosen.length]).to.eql([true, true, 1]);
    box.style.width = '';
    await until(() => more.hidden && d.checkVisibility());
  });
});
