import { expect, fixture } from '@open-wc/testing';
import '../../../components/index.js';
import { eventsOf } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { frames, press } from '../../support/user.js';

const INPUTS = '<mu-text-field name=a></mu-text-field><input name=b>';

/** Presses Enter in each input, and counts the submits. */
async function submitsIn(page) {
  const [panel, form] = [page.querySelector('mu-form-panel'), page.querySelector('form')];
  form?.addEventListener('submit', (event) => event.preventDefault());
  const events = form ? eventsOf(form, 'submit') : eventsOf(panel, 'mu-submit');
  for (const input of page.querySelectorAll('[name]')) {
    input.focus();
    await press('Enter');
    await frames();
  }
  return events.length;
}

describe('Enter, with a submit button that is disabled', () => {
  for (const [where, markup] of Object.entries({
    "in a panel's footer": `<mu-form-panel>${INPUTS}<mu-button slot=footer type=submit disabled>Go</mu-button></mu-form-panel>`,
    'deep in a panel': `<mu-form-panel>${INPUTS}<p><button type=submit disabled>Go</button></p></mu-form-panel>`,
    'by a field set': `<mu-form-panel>${INPUTS}<mu-field-set disabled><mu-button type=submit>Go</mu-button></mu-field-set></mu-form-panel>`,
    'in a native form': `<form>${INPUTS}<mu-button type=submit disabled>Go</mu-button></form>`,
    'outside a native form, as its input is': `<form id=f></form><input form=f name=b><mu-button form=f type=submit disabled>Go</mu-button>`,
  })) {
    it(`${where}, submits only once that is enabled`, async () => {
      const page = await fixture(`<div>${markup}</div>`);
      expect(await submitsIn(page)).to.equal(0);
      page.querySelector('[disabled]').disabled = false;
      expect(await submitsIn(page)).to.equal(page.querySelectorAll('[name]').length);
    });
  }

  it('by form-bind, waits for the validator that it is disabled for', async () => {
    const form = await fixture(
      '<mu-form-panel><mu-text-field name=a></mu-text-field><mu-button type=submit form-bind>Go</mu-button></mu-form-panel>',
    );
    const [field, button] = form.children;
    const events = eventsOf(form, 'mu-submit');
    let accept;
    field.validators = (_value) => new Promise((resolve) => (accept = resolve));
    await until(() => button.disabled);
    field.focus();
    await press('Enter');
    expect(events.length).to.equal(0);
    accept(true);
    expect(await until(() => events.length)).to.equal(1);
  });
});
