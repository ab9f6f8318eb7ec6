import { expect } from '@open-wc/testing';
import { click, press, type } from '../../support/user.js';
import { inForm, inside } from './harness.js';

describe('a field', () => {
  it('leaves keys and text to a control in one of its slots', async () => {
    const { weight, unit, day, zone, code, suffix } = await inForm(`
      <mu-number-field id=weight value=5><select id=unit slot=end><option>kg<option>lb</select></mu-number-field>
      <mu-date-field id=day><input id=zone slot=end></mu-date-field>
      <mu-text-field id=code vtype=alpha><input id=suffix slot=end></mu-text-field>`);
    unit.focus();
    await press('ArrowDown');
    expect(weight.value).to.equal(5);
    suffix.focus();
    await type('7');
    expect([code.value, suffix.value]).to.eql([null, '7']);
    zone.focus();
    await press('Alt+ArrowDown');
    expect(inside(day, '[part=trigger]').ariaExpanded).to.equal('false');
  });

  it('waits for an async validator while it is not in the page', async () => {
    const field = document.createElement('mu-text-field');
    field.validators = async (name) => name === 'free' || 'Taken';
    field.value = 'free';
    expect(await field.validate()).to.equal(true);
    field.value = 'ada';
    expect([field.validity.valid, field.pending]).to.eql([false, true]);
    expect([await field.validate(), field.validationMessage]).to.eql([false, 'Taken']);
  });
});

describe('mu-checkbox', () => {
  it('is not ticked through its label in a disabled field set', async () => {
    const { box, label } = await inForm(`<label id=label for=box>Fed</label>
      <mu-field-set disabled><mu-checkbox id=box></mu-checkbox></mu-field-set>`);
    await click(label);
    expect(box.checked).to.equal(false);
  });

  it('stays unticked when it loses its input-value', async () => {
    const { box } = await inForm('<mu-checkbox id=box input-value=yes></mu-checkbox>');
    box.removeAttribute('input-value');
    expect(box.checked).to.equal(false);
  });
});
