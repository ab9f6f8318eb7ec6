import { expect } from '@open-wc/testing';
import { eventsOf, expectAccessible } from '../../support/observe.js';
import { click, focused, frames, press, type } from '../../support/user.js';
import { errorOf, inForm, inside } from './harness.js';
import './own-fields.js';

const options = '<option value=a>Ant</option><option value=b>Bee</option>';
const file = new File(['x'], 'a.txt');
const typing = (text) => ({ enter: () => type(text), isTyped: true });
const ticking = { enter: () => press('Space') };

function pickFile(field) {
  const transfer = new DataTransfer();
  transfer.items.add(file);
  const input = Object.assign(inside(field, 'input'), { files: transfer.files });
  for (const name of ['input', 'change']) input.dispatchEvent(new Event(name, { bubbles: true }));
}

const FIELDS = {
  'mu-text-field': { ...typing('a'), value: 'a', sends: 'a' },
  'mu-textarea-field': { ...typing('a'), value: 'a', sends: 'a', keepsEnter: true },
  'mu-number-field': { ...typing('1,200'), value: 1200, sends: '1200' },
  'mu-date-field': { ...typing('3/4/24'), value: new Date(2024, 2, 4), sends: '2024-03-04' },
  'mu-time-field': { ...typing('2pm'), value: '14:00', sends: '14:00' },
  'mu-combo-box': { ...typing('bee'), value: 'b', sends: 'b', options },
  'mu-checkbox': { ...ticking, value: true, sends: 'on' },
  'mu-switch': { ...ticking, value: true, sends: 'on' },
  'mu-radio-group': { ...ticking, value: 'a', sends: 'a', options },
  'mu-checkbox-group': { ...ticking, value: ['a'], sends: 'a', options },
  'mu-file-field': { enter: pickFile, value: file, sends: 'a.txt', keepsEnter: true },
  'star-rating': { ...ticking, value: 1, sends: '1' },
  'duration-field': { ...typing('1:30'), value: 90, sends: '90' },
};

for (const [tag, { enter, value, sends, options = '', isTyped, keepsEnter }] of Object.entries(FIELDS)) {
  const markup = (attributes) => `<${tag} id=field name=n ${attributes}>${options}</${tag}>`;

  describe(`${tag} in a plain form`, () => {
    it('is required, edited, submitted and reset', async () => {
      const { form, field, data, sent, save } = await inForm(
        `${markup('label=L hint=H required autocomplete=email')}<mu-button id=save type=submit>Save</mu-button>`,
      );
      const empty = data();
      expect([field.form, field.validity.valueMissing, field.checkValidity()]).to.eql([form, true, false]);
      await frames(1);
      expect(errorOf(field)).to.equal('');
      save.click();
      await frames(1);
      expect([sent, errorOf(field), document.activeElement === field]).to.eql([
        [],
        'This field is required',
        true,
      ]);
      expect(inside(field, '#control').ariaInvalid).to.equal('true');
      await expectAccessible(field);
      if (isTyped) expect(focused().autocomplete).to.equal('email');

      const events = eventsOf(form, 'input', 'change');
      await enter(field);
      await (keepsEnter ? click(save) : press('Enter'));
      // The first Enter chose the option.
      if (tag === 'mu-combo-box') await press('Enter');
      expect([field.value, field.dirty, sent, errorOf(field)]).to.eql([value, true, [`n=${sends}`], '']);
      expect(events.map((event) => event.type).join(' ')).to.match(/^(input )+change$/);

      form.reset();
      expect([data(), field.dirty]).to.eql([empty, false]);
      field.resetTo(value);
      field.value = null;
      form.reset();
      expect([data(), field.dirty]).to.eql([`n=${sends}`, false]);
    });

    it('takes its name and focus from a label, and obeys fieldsets, readonly and outside errors', async () => {
      const { form, field, data, set, label } = await inForm(
        `<label id=label for=field>Outer</label><fieldset id=set>${markup('readonly')}</fieldset>`,
      );
      await click(label);
      expect([document.activeElement === field, inside(field, '#control').ariaLabel]).to.eql([true, 'Outer']);
      if (tag !== 'mu-file-field') await enter(field);
      expect(field.dirty).to.equal(false);

      Object.assign(field, { readonly: false, error: 'Taken' });
      await field.updateComplete;
      expect(errorOf(field)).to.equal('Taken');
      await enter(field);
      await field.updateComplete;
      expect(errorOf(field)).to.equal('');

      field.setCustomValidity('No');
      expect([form.checkValidity(), field.validationMessage]).to.eql([false, 'No']);
      set.disabled = true;
      await field.updateComplete;
      expect([data(), form.checkValidity(), inside(field, 'input, textarea').disabled]).to.eql([
        '',
        true,
        true,
      ]);
    });
  });
}

it('sends a hidden field and not a display field, and neither blocks the form', async () => {
  const { form, data, shown, hidden } =
    await inForm(`<mu-hidden-field id=hidden name=id type=int value=7></mu-hidden-field>
    <mu-display-field id=shown name=sum label=Sum type=number value=1234.5></mu-display-field>`);
  expect([hidden.value, data(), inside(shown, 'output').textContent]).to.eql([7, 'id=7', '1,234.5']);
  await expectAccessible(form);
  hidden.value = shown.value = 'junk';
  expect([data(), form.checkValidity()]).to.eql(['id=junk', true]);
  form.reset();
  expect(data()).to.equal('id=7');
});
