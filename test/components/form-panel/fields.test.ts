import { expect } from '@open-wc/testing';
import '../../../components/index.js';
import { defineModel } from '../../../core/index.js';
import { eventsOf } from '../../support/observe.js';
import { frames } from '../../support/user.js';
import { mount } from './harness.js';

let calculations = 0;
const Member = defineModel('Member', {
  fields: ['id', 'name', 'city', { name: 'serial', calculate: () => calculations++ }],
});

describe('the fields of mu-form-panel', () => {
  it('make it dirty when code sets their values', async () => {
    const { form, field } =
      await mount(`<mu-text-field name=name></mu-text-field><mu-switch name=on></mu-switch>
      <mu-combo-box name=city></mu-combo-box><mu-display-field name=serial></mu-display-field>`);
    form.loadRecord(new Member({ id: 1, name: 'Ada' }));
    const changes = eventsOf(form, 'mu-dirty-change');
    for (const [name, value] of Object.entries({ name: 'Bo', on: true, city: 'Oslo' })) {
      field(name).value = value;
      await frames(1);
      field(name).reset();
      await frames(1);
    }
    expect(changes.map(({ detail }) => detail.dirty)).to.eql([true, false, true, false, true, false]);
  });

  it('go with the model that they were made for, however fast that changes', async () => {
    const { form } = await mount('', 'auto-fields');
    const Tag = defineModel('Tag', { fields: ['text'] });
    for (const model of [Member, Tag, Member]) {
      form.model = model;
      form.performUpdate();
    }
    await form.updateComplete;
    form.model = Tag;
    await form.updateComplete;
    expect(Object.keys(form.values)).to.eql(['text']);
  });

  it('carry nothing that was submitted for one record over to the next', async () => {
    const { form, field, retype } =
      await mount(`<mu-file-field name=photo></mu-file-field><input name=password>
      <mu-text-field name=reason value=None></mu-text-field><mu-text-field name=extra></mu-text-field>`);
    form.loadRecord(new Member({ id: 1, extra: 'Only hers' }));
    field('photo').value = new File([''], 'ada.png');
    await retype('password', 'secret');
    await retype('reason', 'Moved');
    await form.submit({
      api: { submit: Object.assign(async () => ({}), { descriptor: { formHandler: true } }) },
    });
    form.loadRecord(new Member({ id: 2 }));
    expect(form.values).to.eql({ photo: null, password: null, reason: 'None', extra: null });
  });

  it('ask an async validator once for a value, unless it takes the record', async () => {
    const { form, field, retype } = await mount(
      '<mu-text-field name=name></mu-text-field><mu-text-field name=city></mu-text-field>',
    );
    form.loadRecord(new Member({ id: 1, name: 'Ada' }));
    const asked = [];
    field('name').validators = [
      async (name) => void asked.push(name),
      async (name, record) => record.get('city') !== name || 'The same',
    ];
    await retype('name', 'Bo');
    await retype('city', 'Bo');
    expect([await form.validate(), asked]).to.eql([false, ['Ada', null, 'B', 'Bo']]);
  });

  it('are left out in a disabled field set, where a bound button stays disabled', async () => {
    const { form, field } =
      await mount(`<mu-field-set disabled><mu-text-field name=name required></mu-text-field>
      <button name=go form-bind>Go</button></mu-field-set>`);
    expect([form.valid, field('go').disabled]).to.eql([true, true]);
    expect(form.updateRecord(new Member({ name: 'Ada' })).get('name')).to.equal('Ada');
    form.querySelector('mu-field-set').disabled = false;
    await frames(1);
    expect([form.valid, field('go').disabled]).to.eql([false, true]);
    field('name').value = 'Bo';
    await frames(1);
    expect(field('go').disabled).to.equal(false);
  });
});
