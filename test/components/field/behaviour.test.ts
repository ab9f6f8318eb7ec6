import { expect } from '@open-wc/testing';
import { createFieldFor } from '../../../components/field/field-for.js';
import { defineValidationType } from '../../../components/text-field/index.js';
import { Field } from '../../../core/data/fields/field.js';
import { defineFieldType } from '../../../core/index.js';
import { eventsOf, logged } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, frames, press } from '../../support/user.js';
import { errorOf, inForm, inside, retype, textOf } from './harness.js';

defineFieldType('pace', {
  extend: 'int',
  format: (seconds) => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`,
  parse: (text) => (/^\d+:[0-5]\d$/.test(text) ? text.split(':')[0] * 60 + Number(text.split(':')[1]) : null),
  validators: [(seconds) => seconds >= 60 || 'Too fast'],
});

describe('fields', () => {
  it('keep unreadable text, and say so only after a blur', async () => {
    const { a, data } = await inForm('<mu-number-field id=a name=a></mu-number-field><input>', 'de');
    await a.updateComplete;
    await retype(a, '1.5');
    expect([a.value, errorOf(a)]).to.eql([null, '']);
    await press('Tab');
    expect([textOf(a), errorOf(a), a.validity.badInput]).to.eql(['1.5', '„1.5“ ist keine Zahl', true]);
    await retype(a, '1234,5 €');
    await press('Tab');
    expect([textOf(a), data()]).to.eql(['1.234,5', 'a=1234.5']);
  });

  it('leave the text alone when each input is written back', async () => {
    const { a } = await inForm('<mu-number-field id=a></mu-number-field>');
    a.addEventListener('input', ({ target }) => (a.value = target.value));
    await retype(a, '-1000.05');
    expect(textOf(a)).to.equal('-1000.05');
  });

  it('do not lose a click to the error that the blur shows', async () => {
    const { a, b } = await inForm('<mu-text-field id=a required></mu-text-field><input type=checkbox id=b>');
    a.focus();
    await click(b);
    await until(() => errorOf(a));
    expect(b.checked).to.equal(true);
  });

  it('step numbers and times within their bounds', async () => {
    const { a, b } = await inForm(`<mu-number-field id=a value=0.1 step=0.2 max=0.4></mu-number-field>
      <mu-time-field id=b value=09:05 min=09:00></mu-time-field>`);
    a.focus();
    await press('ArrowUp');
    expect(a.value).to.equal(0.3);
    await press('ArrowUp', 'Tab', 'ArrowDown', 'ArrowDown');
    expect([a.value, b.value]).to.eql([0.4, '09:00']);
    a.value = 1;
    expect(a.validationMessage).to.equal('Must be at most 0.4');
  });

  it('format, parse and validate a custom type', async () => {
    const { form, a, data } = await inForm('<mu-text-field id=a name=a value=150 type=pace></mu-text-field>');
    expect([textOf(a), a.value]).to.eql(['2:30', 150]);
    await retype(a, '0:35');
    expect([data(), a.validationMessage]).to.eql(['a=35', 'Too fast']);
    const made = await createFieldFor(new Field({ name: 'bestPace', type: 'pace', allowBlank: false }));
    form.append(made);
    made.resetTo('n/a');
    await made.updateComplete;
    expect([made.label, made.required, textOf(made), made.dirty]).to.eql(['Best pace', true, 'n/a', false]);
  });

  it('are made for each type of model field', async () => {
    const types = ['string', 'int', 'boolean', 'date', 'array'];
    const made = await Promise.all(types.map((type) => createFieldFor(new Field({ name: 'x', type }))));
    expect(made.map(({ localName }) => localName.split('-')[1])).to.eql([
      'text',
      'number',
      'checkbox',
      'date',
      'combo',
    ]);
  });

  it('mask keys, and leave pasted text to the test', async () => {
    defineValidationType('digits', { test: /^\d+$/, mask: /\d/, message: 'Digits only' });
    const { a } = await inForm('<mu-text-field id=a vtype=digits></mu-text-field><input value="x-y">');
    await retype(a, '1a2');
    await press('Tab', 'Control+c', 'Shift+Tab', 'End', 'Control+v');
    expect([a.value, a.validationMessage]).to.eql(['12x-y', 'Digits only']);
  });

  it('have validation types built in, and warn of an unknown one', async () => {
    const { a } = await inForm('<mu-text-field id=a></mu-text-field>');
    const passes = (vtype, value) => Object.assign(a, { vtype, value }).validity.valid;
    for (const [vtype, good, bad] of [
      ['alpha', 'Zoë', 'R2'],
      ['alphanum', 'R2', 'R 2'],
      ['email', 'a@b.org', 'a@b'],
      ['url', 'https://a.org', 'a.org'],
    ])
      expect([passes(vtype, good), passes(vtype, bad)]).to.eql([true, false]);
    const [warning] = await logged('warn', () => Object.assign(a, { vtype: 'zip' }).updateComplete);
    expect(warning).to.contain('no validation type "zip"');
  });

  it('warn of a bad length with the name and the text of its attribute', async () => {
    const warnings = await logged('warn', () => inForm('<mu-text-field minlength=few></mu-text-field>'));
    expect(warnings).to.eql(['<mu-text-field>: minlength cannot be "few". Use a number from 0.']);
  });

  it("take a native input's kinds of text as their type", async () => {
    const { a, b } = await inForm(
      '<mu-text-field id=a type=password></mu-text-field><mu-text-field id=b type=email value=x></mu-text-field>',
    );
    expect([inside(a, 'input').type, inside(b, 'input').inputMode, b.validity.valid]).to.eql([
      'password',
      'email',
      false,
    ]);
  });

  it('take the newest async answer, and submit on Enter once it comes', async () => {
    const { a, sent } = await inForm('<mu-text-field id=a name=a></mu-text-field>');
    const asked = [];
    a.validators = (value) => value && new Promise((answer) => asked.push(answer));
    await retype(a, 'xy');
    await press('Enter');
    expect([asked.length, a.pending, sent, errorOf(a)]).to.eql([2, true, [], '']);
    asked[1](true);
    await until(() => sent.length);
    asked[0]('Taken');
    expect(await a.validate()).to.equal(true);
  });

  for (const tag of ['button', 'mu-button']) {
    it(`put off a click on a submit ${tag} until an async validator answers`, async () => {
      const { a, save, sent } = await inForm(
        `<${tag} id=save type=submit name=via value=save>Save</${tag}><mu-text-field id=a name=a></mu-text-field>`,
      );
      let answer;
      let clicks = 0;
      save.addEventListener('click', () => clicks++);
      a.validators = (value) => value && new Promise((resolve) => (answer = resolve));
      const settle = (verdict) => (answer(verdict), frames());
      await retype(a, 'x');
      await click(save);
      await settle('Taken');
      expect([sent, errorOf(a), document.activeElement.id]).to.eql([[], 'Taken', 'a']);
      await retype(a, 'y');
      await click(save);
      await click(save);
      await settle(true);
      expect([sent.length, clicks]).to.eql([1, 2]);
      await retype(a, 'z');
      await click(save);
      await retype(a, 'half');
      await settle(true);
      expect(sent).to.have.length(1);
    });
  }

  it('show no error for having had the focus in a window that closed', async () => {
    const { box, a } = await inForm(
      '<mu-window id=box modal><mu-text-field id=a required></mu-text-field></mu-window>',
    );
    await box.show();
    await press('Escape');
    await box.show();
    await frames();
    expect([document.activeElement.id, errorOf(a)]).to.eql(['a', '']);
  });

  for (const kind of ['modal', '']) {
    it(`show no error in a ${kind || 'plain'} window that closes and opens again within one frame`, async () => {
      const { box, a } = await inForm(
        `<mu-window id=box ${kind}><mu-text-field id=a required></mu-text-field></mu-window>`,
      );
      await box.show();
      box.close();
      await box.show();
      await frames();
      expect([document.activeElement.id, errorOf(a)]).to.eql(['a', '']);
    });
  }

  it('keep the sign before a number in right-to-left', async () => {
    const { a } = await inForm('<mu-number-field id=a dir=rtl value=-5></mu-number-field>');
    const input = inside(a, 'input');
    const { left, top, height } = input.getBoundingClientRect();
    await click([Math.round(left + 20), Math.round(top + height / 2)]);
    await press('1');
    expect(textOf(a)).to.equal('1-5');
  });

  it('ask again after an async validator fails', async () => {
    const { a } = await inForm('<mu-text-field id=a value=x></mu-text-field>');
    let calls = 0;
    a.validators = async () => {
      if (calls++ === 0) throw new Error('Offline');
    };
    expect([await a.validate(), a.validationMessage]).to.eql([false, 'Could not be checked: Offline']);
    expect(await a.validate()).to.equal(true);
  });

  it('check again when another field that a validator reads changes', async () => {
    const { form, a, b } = await inForm(
      '<mu-text-field id=a value=x></mu-text-field><mu-text-field id=b value=x></mu-text-field>',
    );
    b.validators = (value) => value === a.value;
    await retype(a, 'y');
    expect(form.checkValidity()).to.equal(false);
  });

  it('keep the types of option values, and refuse the wrong kind of file', async () => {
    const { a, b, c, data } = await inForm(`<mu-radio-group id=a name=a value=2></mu-radio-group>
      <mu-checkbox-group id=b name=b><option selected>x<option>y<option selected>z</mu-checkbox-group>
      <mu-file-field id=c accept=".csv, image/*"></mu-file-field>`);
    a.options = [1, 2];
    b.focus();
    await press('Space', 'Space');
    expect([a.value, data(), b.dirty]).to.eql([2, 'a=2&b=x&b=z', false]);
    c.value = new File([''], 'a.txt');
    expect(c.validity.typeMismatch).to.equal(true);
  });
});

describe('mu-field-set', () => {
  it('leaves each control its own `disabled`', async () => {
    const { data, sent, set, a, b, c, d, save } = await inForm(`<mu-field-set id=set disabled><mu-field-set>
      <mu-text-field id=a name=a></mu-text-field><mu-text-field id=b name=b disabled></mu-text-field>
      <input id=c name=c><input id=d name=d disabled>
      <mu-button id=save type=submit>Save</mu-button></mu-field-set></mu-field-set>`);
    const clicks = eventsOf(set, 'click');
    a.toggleAttribute('disabled', true);
    c.disabled = true;
    b.disabled = d.disabled = false;
    await click(save);
    expect([data(), sent, clicks.length, inside(b, 'input').disabled]).to.eql(['', [], 0, true]);
    set.disabled = false;
    await frames(1);
    await click(save);
    expect(sent).to.eql(['b=&d=']);
  });

  it('disables what is inside, and expands to show an error', async () => {
    const { form, data, set, a, b } = await inForm(`<mu-field-set id=set heading=More collapsible disabled>
      <mu-text-field id=a name=a required></mu-text-field><input id=b name=b disabled><input name=c></mu-field-set>`);
    expect(data()).to.equal('');
    set.disabled = false;
    await click(inside(set, 'button'));
    expect([data(), b.disabled, a.checkValidity(), set.collapsed]).to.eql(['a=&c=', true, false, true]);
    form.requestSubmit();
    await frames(1);
    expect([set.collapsed, document.activeElement.id]).to.eql([false, 'a']);
  });
});
