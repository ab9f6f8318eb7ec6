import { expect } from '@open-wc/testing';
import { defineValidationType } from '../../../components/text-field/index.js';
import { defineModel } from '../../../core/index.js';
import { eventsOf } from '../../support/observe.js';
import { frames } from '../../support/user.js';
import { inForm, inside, retype, textOf } from './harness.js';

describe('autofill that fires only change', () => {
  for (const [tag, text, sent, content = ''] of [
    ['text-field', 'Ada', 'Ada'],
    ['textarea-field', 'a\nb', 'a\nb'],
    ['number-field', '1,200', '1200'],
    ['date-field', '3/4/2024', '2024-03-04'],
    ['time-field', '2pm', '14:00'],
    ['combo-box', 'Norway', 'no', '<option value=no>Norway</option>'],
  ]) {
    it(`gives mu-${tag} its value, and fires its events once`, async () => {
      const { field, data } = await inForm(`<mu-${tag} id=field name=f>${content}</mu-${tag}>`);
      const events = [eventsOf(field, 'input'), eventsOf(field, 'change')];
      const control = inside(field, '#control');
      control.value = text;
      control.dispatchEvent(new Event('change', { bubbles: true, composed: true }));
      await frames();
      expect([data(), ...events.map(({ length }) => length)]).to.eql([`f=${sent}`, 1, 1]);
    });
  }

  it('sets a checkbox, and does not toggle it', async () => {
    const { field } = await inForm('<mu-checkbox id=field></mu-checkbox>');
    for (let turn = 0; turn < 2; turn++)
      Object.assign(inside(field, 'input'), { checked: true }).dispatchEvent(new Event('change'));
    expect(field.checked).to.equal(true);
  });
});

describe('a loaded value', () => {
  for (const [markup, given, text] of [
    ['<mu-date-field id=field>', '3/19/1984', '03/19/1984'],
    ['<mu-date-field id=field submit-format=d/m/Y>', '04/03/2024', '03/04/2024'],
    ['<mu-number-field id=field>', '$1,200.50', '1,200.5'],
    ['<mu-time-field id=field submit-format=His>', '143000', '2:30 PM'],
  ]) {
    it(`is taken as "${given}" by ${markup}`, async () => {
      const { field } = await inForm(markup);
      field.resetTo(given);
      await field.updateComplete;
      expect([textOf(field).replace(/\s/, ' '), field.validationMessage, field.dirty]).to.eql([
        text,
        '',
        false,
      ]);
    });
  }

  it('is still refused if it would be when typed', async () => {
    const { field } = await inForm('<mu-date-field id=field value="13/13/2024">');
    expect([field.unreadable, textOf(field)]).to.eql([true, '13/13/2024']);
  });
});

describe('a number field', () => {
  it('reads a percentage as a fraction', async () => {
    const { field } = await inForm('<mu-number-field id=field></mu-number-field>');
    await retype(field, '35%');
    expect([field.value, field.validationMessage]).to.eql([0.35, '']);
  });
});

describe('errorMessage', () => {
  it("is the message of a validation type, and of a model's field", async () => {
    defineValidationType('pin', { test: /^\d{4}$/, errorMessage: 'Four digits' });
    const { pin, age, panel } = await inForm(
      '<mu-text-field id=pin vtype=pin></mu-text-field><mu-form-panel id=panel><mu-number-field id=age name=age>',
    );
    const fields = [{ name: 'age', type: 'int', allowNull: false, errorMessage: 'Give an age' }];
    panel.loadRecord(new (defineModel('Aged', { fields }))());
    await retype(pin, '1');
    expect([pin.validationMessage, age.validationMessage]).to.eql(['Four digits', 'Give an age']);
    await retype(age, 'x');
    expect(age.validationMessage).to.equal('Give an age');
  });
});
