import { expect, fixture } from '@open-wc/testing';
import '../../../components/data-grid/index.js';
import { defineFieldType, defineModel, Store } from '../../../core/index.js';
import { eventsOf, expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, focused, frames, press } from '../../support/user.js';
import { read } from '../data-grid/harness.js';
import { failureOf, mount } from './harness.js';

const User = defineModel('User', {
  fields: [
    { name: 'id', type: 'int' },
    { name: 'name', type: 'string', unique: true },
    { name: 'nick', type: 'string' },
    { name: 'age', type: 'int' },
    { name: 'born', type: 'date' },
    { name: 'admin', type: 'boolean' },
    { name: 'shout', calculate: (data) => data.name.toUpperCase() },
  ],
  validators: {
    name: 'presence',
    age: { type: 'range', min: 18 },
    nick: (nick, user) => nick !== user.get('name') || 'Must differ from the name',
  },
});
const ada = () =>
  new User({ id: 1, name: 'Ada', nick: '', age: 36, born: '1990-03-05', size: 'm', home: { city: 'Oslo' } });
const FIELDS = `<div><mu-text-field name="name" label="Name"></mu-text-field></div>
  <mu-text-field name="nick" label="Nick"></mu-text-field>
  <label>Age <input name="age" type="number"></label>`;

describe('mu-form-panel with a record', () => {
  it('loads, edits, writes back only the edits, and resets', async () => {
    const { form, retype, button } = await mount(`${FIELDS}
      <input name="born" type="date"><input name="admin" type="checkbox"><input name="home.city">
      <input name="size" type="radio" value="s"><input name="size" type="radio" value="m">
      <mu-form-panel><input name="inner"></mu-form-panel>`);
    const user = ada();
    const events = eventsOf(form, 'mu-dirty-change');
    form.loadRecord(user);
    const first = {
      name: 'Ada',
      nick: null,
      age: 36,
      born: new Date(1990, 2, 5),
      admin: false,
      'home.city': 'Oslo',
      size: 'm',
    };
    expect(form.values).to.eql(first);
    await retype('age', '40');
    form.values = { size: 's', 'home.city': 'Rome' };
    expect(user.dirty).to.equal(false);
    form.updateRecord();
    expect(user.modified).to.eql({ age: 36, size: 'm', home: { city: 'Oslo' } });
    expect([user.get('age'), user.get('home.city')]).to.eql([40, 'Rome']);
    await click(button('reset'));
    expect(form.values).to.eql(first);
    expect(events.map(({ detail }) => detail.dirty)).to.eql([true, false]);
    expect(form.updateRecord().get('age')).to.equal(36);
  });

  it("applies the model's validators to what is typed, and binds buttons to the result", async () => {
    const { form, field, retype, errorOf, notice } = await mount(
      `${FIELDS}<button form-bind>Go</button>`,
      'label="User"',
    );
    const store = new Store({ model: User, data: [ada(), { id: 2, name: 'Bea' }] });
    form.loadRecord(store.getAt(0));
    const bound = form.querySelector('[form-bind]');
    expect([field('name').required, bound.disabled]).to.eql([true, false]);
    form.values = { nick: 'Al' };
    await retype('name', 'Al');
    expect([field('nick').validationMessage, bound.disabled]).to.eql(['Must differ from the name', true]);
    await retype('name', 'Bea');
    await retype('age', '3');
    const error = await failureOf(form.submit());
    expect([error.type, error.errors.map(({ field }) => field)]).to.eql(['client', ['name', 'age']]);
    expect([errorOf('name'), notice()]).to.eql(['Must be unique', 'Age: Must be at least 18']);
    expect(document.activeElement).to.equal(field('name'));
    await expectAccessible(form);
    await retype('name', 'Cy');
    await retype('age', '30');
    expect([form.valid, bound.disabled, notice()]).to.eql([true, false, '']);
    await press('Enter');
    await until(() => store.getAt(0).get('name') === 'Cy' && !form.dirty);
  });

  it('takes in a field that comes later, and lets go of one that leaves', async () => {
    const { form, field } = await mount('<div></div>');
    form.loadRecord(new User({ age: 3 }));
    form.firstElementChild.innerHTML = '<mu-text-field name="age"></mu-text-field>';
    expect([form.values, form.valid]).to.eql([{ age: 3 }, false]);
    field('age').remove();
    expect(form.valid).to.equal(true);
  });

  it('builds its fields from a model, and keeps calculated ones current', async () => {
    const { form, field, retype } = await mount('<input name="nick">', 'model="User" auto-fields');
    await form.updateComplete;
    expect(Object.keys(form.values)).to.eql(['nick', 'name', 'age', 'born', 'admin', 'shout']);
    form.record = ada();
    await retype('name', 'Bo');
    expect(field('shout').value).to.equal('BO');
    form.record = null;
    expect([field('name').value, form.dirty]).to.eql([null, false]);
  });

  it('has as many columns as fit, with labels above or beside', async () => {
    const { form, field } = await mount(FIELDS, 'columns="2" style="width: 760px"');
    const top = (element) => element.getBoundingClientRect().top;
    expect(top(field('nick'))).to.equal(top(field('name')));
    expect(top(field('age'))).to.be.above(top(field('name')) + 30);
    const above = field('name').offsetHeight;
    form.labelAlign = 'side';
    form.style.width = '400px';
    await frames();
    expect(top(field('nick'))).to.be.above(top(field('name')));
    expect(field('name').offsetHeight).to.be.below(above);
  });

  it('gets a custom type right in a form, a grid, a sort and a sum', async () => {
    const format = (seconds) => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
    defineFieldType('pace', {
      extend: 'int',
      format,
      convert(raw) {
        const [, minutes, seconds] = /^(\d+):([0-5]\d)$/.exec(raw) ?? [];
        return minutes ? minutes * 60 + Number(seconds) : Number.isInteger(raw) ? raw : null;
      },
    });
    const store = new Store({
      fields: [{ name: 'pace', type: 'pace' }],
      data: [{ pace: '10:05' }, { pace: '2:30' }],
    });
    const grid = Object.assign(await fixture('<mu-data-grid></mu-data-grid>'), { store });
    const { form, field, retype } = await mount('', 'auto-fields');
    form.record = store.getAt(0);
    await grid.updateComplete;
    const { header, column, settled } = read(grid);
    await click(header('Pace'));
    await settled();
    expect(column(0)).to.eql(['2:30', '10:05']);

    (await until(() => field('pace'))).focus();
    expect([focused().value, field('pace').value]).to.eql(['10:05', 605]);
    await retype('pace', '2:75');
    expect(form.valid).to.equal(false);
    await retype('pace', '2:35');
    await form.submit();
    await settled();
    expect(column(0)).to.eql(['2:30', '2:35']);
    expect([store.min('pace'), format(store.sum('pace'))]).to.eql([150, '5:05']);
  });
});
