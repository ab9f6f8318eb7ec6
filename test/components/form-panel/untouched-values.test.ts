import { expect } from '@open-wc/testing';
import '../../../components/index.js';
import { defineModel } from '../../../core/index.js';
import { serve } from '../../support/http.js';
import { until } from '../../support/until.js';
import { focused, press, type } from '../../support/user.js';
import { mount } from './harness.js';

const ROW = {
  id: 1,
  title: 'Old',
  amount: '1234567890.1234567891',
  due: '2024-03-05T14:07:09.123456+05:30',
  born: '3/19/1984',
  made: '2024-03-05T14:07:09',
  at: '14:30:00.250000',
  blank: '',
  notes: 'a\r\nb',
  paid: null,
  size: 'huge',
  tags: ['z', 'b', 'a'],
  lines: [{ item: 'Nut', price: '1.50' }],
};
const FIELDS = `<mu-hidden-field name=id></mu-hidden-field><mu-text-field name=title></mu-text-field>
  <mu-number-field name=amount></mu-number-field><mu-date-field name=due></mu-date-field>
  <mu-date-field name=born></mu-date-field><input type=date name=made><mu-time-field name=at></mu-time-field>
  <mu-text-field name=blank></mu-text-field><mu-textarea-field name=notes></mu-textarea-field>
  <mu-checkbox name=paid></mu-checkbox><select name=size><option>small</option></select>
  <mu-checkbox-group name=tags><option>a</option><option>b</option></mu-checkbox-group>
  <mu-dataview-field name=lines model=KeptLine></mu-dataview-field>`;
const TYPES = { amount: 'number', due: 'date', born: 'date', made: 'date', paid: 'boolean', blank: 'string' };
defineModel('KeptLine', { fields: ['item', { name: 'price', type: 'number' }] });

const modelAt = (url, fields = Object.keys(ROW).map((name) => ({ name, type: TYPES[name] }))) =>
  defineModel('Kept', { fields, proxy: { type: 'rest', url, writer: { writeAllFields: true } } });
const sentTo = async (server) => JSON.parse((await server.requests()).at(-1).body);

describe('values that the user did not edit', () => {
  for (const route of ['record', 'url']) {
    it(`go from a record back to its ${route} as they came`, async () => {
      const server = await serve({ status: 204 });
      const { form, retype, field } = await mount(FIELDS, route === 'url' ? `url="${server.url}"` : '');
      form.loadRecord(modelAt(server.url).fromRow(ROW));
      field('notes').focus();
      await type('x');
      await press('Backspace');
      expect([form.dirty, form.valid]).to.eql([false, true]);
      await retype('title', 'New');
      await form.submit();
      expect(await sentTo(server)).to.eql({ ...ROW, title: 'New' });
    });
  }

  it('go from load() back as they came, also URL-encoded, and beside an edited item', async () => {
    const server = await serve({ body: ROW }, { status: 204 });
    const { form, field } = await mount(FIELDS, `url="${server.url}"`);
    await form.load();
    field('lines').store.getAt(0).set('item', 'Bolt');
    await form.submit();
    expect(await sentTo(server)).to.eql({ ...ROW, lines: [{ item: 'Bolt', price: '1.50' }] });
    await form.submit({ encoding: 'urlencoded' });
    const pairs = new URLSearchParams((await server.requests()).at(-1).body);
    expect([pairs.get('amount'), pairs.get('due'), pairs.getAll('tags')]).to.eql([
      ROW.amount,
      ROW.due,
      ROW.tags,
    ]);
  });

  it('return to the record as they were, when an edit is reset', async () => {
    const { form, retype } = await mount(FIELDS);
    const record = modelAt('/unused').fromRow(ROW);
    form.loadRecord(record);
    await retype('blank', 'x');
    form.updateRecord();
    form.reset();
    form.updateRecord();
    expect([record.get('blank'), record.dirty]).to.eql(['', false]);
  });
});

describe('an emptied field', () => {
  for (const route of ['record', 'url']) {
    it(`sends the model's emptyValue to the form's ${route}`, async () => {
      const server = await serve({ status: 204 });
      const markup =
        '<mu-text-field name=a></mu-text-field><mu-text-field name=b></mu-text-field><input name=c>';
      const { form, retype } = await mount(markup, route === 'url' ? `url="${server.url}"` : '');
      const fields = [{ name: 'a', emptyValue: '' }, { name: 'b', emptyValue: '', allowNull: false }, 'c'];
      form.loadRecord(modelAt(server.url, ['id', ...fields]).fromRow({ id: 1, a: 'x', b: 'x', c: 'x' }));
      for (const name of 'abc') await retype(name, '');
      await form.submit();
      expect(await sentTo(server)).to.include({ a: '', b: '', c: null });
    });
  }
});

describe('the reply to a submit', () => {
  for (const tag of ['mu-text-field', 'input']) {
    it(`leaves the caret of ${tag} where it was, though it changes the text`, async () => {
      const server = await serve({ body: { id: 1, title: 'ABCD' } });
      const { form, retype } = await mount(`<${tag} name=title></${tag}>`, `url="${server.url}"`);
      await retype('title', 'abcd');
      await press('ArrowLeft', 'ArrowLeft', 'Enter');
      await until(() => focused().value === 'ABCD');
      await type('x');
      expect(form.values.title).to.equal('ABxCD');
    });
  }

  it('leaves what was entered meanwhile, as an edit', async () => {
    const server = await serve({ body: { id: 1, title: 'Saved', amount: 5 }, hold: true });
    const { form, field } = await mount(FIELDS, `url="${server.url}"`);
    const sent = form.submit();
    await until(async () => (await server.requests()).length);
    field('amount').text = '7x';
    field('blank').text = 'Later';
    await server.release();
    await sent;
    expect([form.values.title, field('amount').text, form.values.blank]).to.eql(['Saved', '7x', 'Later']);
    form.reset();
    expect([form.values.amount, form.values.blank]).to.eql([5, null]);
  });
});
