import { expect } from '@open-wc/testing';
import { expectAccessible } from '../../support/observe.js';
import { click, focused, press } from '../../support/user.js';
import { errorOf, inForm, inside, retype, textOf } from '../field/harness.js';

const dateField = (attributes, lang) =>
  inForm(`<mu-date-field id=a name=a label=Day ${attributes}></mu-date-field>`, lang);

describe('mu-date-field', () => {
  it('picks a day by keyboard, and sends it in its format', async () => {
    const { a, data, sent } = await dateField('value=2024-01-31 submit-format=m/d/Y', 'en-GB');
    a.focus();
    await press('Alt+ArrowDown');
    await expectAccessible(a);
    const visited = [];
    for (const key of ['PageDown', 'Shift+PageUp', 'ArrowRight', 'ArrowDown', 'Home', 'End']) {
      await press(key);
      visited.push(focused().textContent.trim());
    }
    expect(visited).to.eql(['29', '28', '1', '8', '6', '12']);
    await press('Enter');
    expect([textOf(a), data(), focused().id, sent]).to.eql(['12/03/2023', 'a=03/12/2023', 'control', []]);
  });

  it('keeps Tab in the calendar, and gives the focus back on Escape', async () => {
    const { a } = await dateField('value=2024-01-31');
    await click(inside(a, '[part=trigger]'));
    await press('Tab', 'Tab', 'Enter');
    expect([focused().ariaLabel, inside(a, '#month').textContent]).to.eql(['Previous year', 'January 2023']);
    await press('Escape');
    expect([focused().id, a.dirty, inside(a, ':popover-open')]).to.eql(['control', false, null]);
  });

  it('refuses days out of bounds, and keeps the time of day', async () => {
    const { a } = await dateField('value=2024-03-04T15:30 max=2024-03-05');
    await click(inside(a, '[part=trigger]'));
    await click(inside(a, '[aria-label*="March 6"]'));
    expect(a.dirty).to.equal(false);
    await click(inside(a, '[aria-label*="March 5"]'));
    expect([a.value, a.validity.valid]).to.eql([new Date(2024, 2, 5, 15, 30), true]);
    await retype(a, '2/30/24');
    await press('Enter');
    expect([a.value, textOf(a)]).to.eql([null, '2/30/24']);
    expect(errorOf(a)).to.contain('is not a date, such as 12/31/');
  });
});
