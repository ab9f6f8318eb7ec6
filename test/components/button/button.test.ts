import { expect } from '@open-wc/testing';
import { focusName, mount } from '../../support/controls.js';
import { eventsOf, expectAccessible, logged } from '../../support/observe.js';
import { click, focused, press, type } from '../../support/user.js';

describe('mu-button', () => {
  it('toggles by mouse and keys', async () => {
    const { box } = await mount('<mu-button toggle icon="pin" label="Pin"></mu-button>');
    const changes = eventsOf(box, 'mu-press-change');
    await click(box);
    await press('Space', 'Enter');
    expect(changes.map(({ detail }) => detail.pressed)).to.eql([true, false, true]);
    expect(focused().ariaPressed).to.equal('true');
    await expectAccessible(box);
  });

  it('ignores clicks while disabled, in a disabled fieldset or loading, and works again after', async () => {
    const { box, a, b, c, set } = await mount(`<div><mu-button id=a disabled>A</mu-button>
      <fieldset id=set disabled><mu-button id=b>B</mu-button></fieldset><mu-button id=c loading>C</mu-button></div>`);
    const clicks = eventsOf(box, 'click');
    for (const each of [a, b, c]) await click(each);
    await press('Enter');
    expect([clicks.length, focusName()]).to.eql([0, 'c']);
    a.disabled = set.disabled = c.loading = false;
    for (const each of [a, b, c]) await click(each);
    expect(clicks).to.have.length(3);
  });

  it('submits and resets a plain form, as a native button does', async () => {
    const { box, name, save, reset } = await mount(`<form><input id=name name=n required><input name=m>
      <mu-button id=save type=submit name=do value=save>Save</mu-button><mu-button id=reset type=reset>Reset</mu-button></form>`);
    const sent = [];
    box.addEventListener(
      'submit',
      (event) => (event.preventDefault(), sent.push(String(new URLSearchParams(new FormData(box))))),
    );
    await click(save);
    expect([sent, focusName()]).to.eql([[], 'name']);
    await type('x');
    await press('Enter');
    await click(save);
    box.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click(save);
    expect(sent).to.eql(['n=x&m=&do=save', 'n=x&m=&do=save']);
    await click(reset);
    expect(name.value).to.equal('');
  });

  it('warns once of a bad variant, and uses the default', async () => {
    const { box } = await mount('<mu-button>A</mu-button>');
    const warnings = await logged('warn', () => ((box.variant = 'loud'), box.updateComplete));
    expect([warnings.length, box.variant]).to.eql([1, 'default']);
  });
});
