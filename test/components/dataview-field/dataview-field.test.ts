import { expect, fixture } from '@open-wc/testing';
import '../../../components/dataview-field/index.js';
import { defineModel } from '../../../core/index.js';
import { serve } from '../../support/http.js';
import { eventsOf, expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, doubleClick, focused, frames, press, type } from '../../support/user.js';
import { failureOf, mount } from '../form-panel/harness.js';

function owner(
  proxy,
  addressProxy,
  addresses = [
    { id: 1, city: 'Oslo' },
    { id: 2, city: 'Rome' },
  ],
) {
  defineModel('Address', {
    fields: ['id', 'userId', 'city'],
    validators: { city: 'presence' },
    proxy: addressProxy,
  });
  const User = defineModel('User', { fields: ['id'], hasMany: 'Address', proxy });
  return new User({ id: 7, ...(!addressProxy && { addresses }) });
}
const cities = (rows) => [...rows].map((row) => (row.data ?? row).city);

async function start(user, attributes = '', children = '') {
  const harness = await mount(
    `<mu-dataview-field name="addresses" label="Addresses" ${attributes}><template>{city}</template>${children}</mu-dataview-field>`,
  );
  const field = harness.field('addresses');
  harness.form.loadRecord(user);
  await frames();
  const inner = (selector) => field.shadowRoot.querySelector(selector);
  return {
    ...harness,
    field,
    inner,
    item: (index) => inner('mu-dataview').itemElement(index),
    action: (name) => inner(`[part~=action-${name}]`),
    async answer(text, key) {
      await until(() => inner('mu-window') && focused().localName === 'input');
      await press('Control+a');
      await type(text);
      await press(key);
      await until(() => !inner('mu-window'));
      await frames();
    },
  };
}

describe('mu-dataview-field', () => {
  it('adds, edits and deletes on copies, and a reset undoes it all', async () => {
    const user = owner();
    const { form, field, item, action, answer, button } = await start(user);
    const heard = eventsOf(form, 'change', 'mu-before-submit');
    await click(action('add'));
    await answer('Lima', 'Enter');
    expect(focused().textContent).to.equal('Lima');
    await doubleClick(item(0));
    await answer('Bern', 'Enter');
    await press('ArrowDown', 'Delete');
    expect([cities(form.values.addresses), form.dirty, heard.length]).to.eql([['Bern', 'Lima'], true, 3]);
    expect(cities(user.addresses())).to.eql(['Oslo', 'Rome']);
    await expectAccessible(form);
    await click(button('reset'));
    expect([cities(field.value), form.dirty]).to.eql([['Oslo', 'Rome'], false]);
  });

  it('leaves no trace when the popup is cancelled, and gives the focus back', async () => {
    const { form, item, action, answer } = await start(
      owner(),
      '',
      '<template slot="editor"><input name="city" aria-label="Town"></template>',
    );
    const heard = eventsOf(form, 'input', 'change', 'mu-dirty-change');
    await click(action('add'));
    await answer('Lima', 'Escape');
    await click(item(1));
    await press('Enter');
    await answer('Bern', 'Escape');
    expect([cities(form.values.addresses), form.dirty, heard]).to.eql([['Oslo', 'Rome'], false, []]);
    expect(focused()).to.equal(item(1));
  });

  it('changes the association once, however often it is told to, and can change it back', async () => {
    const user = owner();
    const { form, field } = await start(user);
    const addresses = user.addresses();
    const pending = () =>
      [addresses.newRecords, addresses.updatedRecords, addresses.removedRecords].map(cities);
    field.store.getAt(1).set('city', 'Bern');
    field.store.remove(field.store.getAt(0));
    field.store.add({ city: 'Lima' });
    form.updateRecord();
    form.updateRecord();
    expect(pending()).to.eql([['Lima'], ['Bern'], ['Oslo']]);
    expect(addresses.getAt(1).get('userId')).to.equal(7);
    form.reset();
    form.updateRecord();
    expect([cities(addresses), pending()]).to.eql([
      ['Oslo', 'Rome'],
      [[], [], []],
    ]);
  });

  it('is invalid with too few, too many, or an invalid record', async () => {
    const { form, field, action, errorOf } = await start(owner(), 'min="1" max="2"');
    expect([form.valid, action('add').disabled]).to.eql([true, true]);
    field.store.getAt(1).set('city', '');
    expect(field.validationMessage).to.equal('Item 2, city: Must be present');
    field.value = [{ city: 'a' }, { city: 'b' }, { city: 'c' }];
    expect(field.validationMessage).to.equal('Keep at most 2');
    field.value = [];
    expect((await failureOf(form.submit())).type).to.equal('client');
    expect([errorOf('addresses'), document.activeElement]).to.eql(['Add at least 1', field]);
  });

  it('is saved inside its record, and a reset takes back what the server refused', async () => {
    const refusal = { status: 422, body: { errors: { 'addresses[2].city': 'Unknown' } } };
    const server = await serve(refusal, { body: { id: 7, addresses: [{ id: 1 }, { id: 2 }, { id: 9 }] } });
    const user = owner({ type: 'rest', url: server.url, writer: { writeAssociations: true } });
    const { form, field, errorOf } = await start(user);
    field.store.add({ city: 'Atlantis' });
    await failureOf(form.submit());
    expect([errorOf('addresses'), field.value.length]).to.eql(['Addresses, item 3, City: Unknown', 3]);
    form.reset();
    expect(cities(user.addresses())).to.eql(['Oslo', 'Rome']);
    field.store.add({ city: 'Lima' });
    await form.submit();
    expect([field.value[2], form.dirty]).to.eql([{ id: 9, userId: 7, city: 'Lima' }, false]);
  });

  it('waits for an association that is loading, and never submits one that failed to', async () => {
    const server = await serve({ status: 500 }, { body: [{ id: 1, userId: 7, city: 'Oslo' }] });
    const target = await serve({});
    const { form, inner } = await start(owner(undefined, { url: server.url }));
    expect((await failureOf(form.submit({ url: target.url }))).type).to.equal('client');
    await click(await until(() => inner('mu-dataview').shadowRoot.querySelector('[part=retry]')));
    await form.submit({ url: target.url });
    expect((await target.requests()).map(({ body }) => body)).to.eql([
      '{"addresses":[{"id":1,"userId":7,"city":"Oslo"}]}',
    ]);
  });

  it('works in a plain form', async () => {
    owner();
    const form = await fixture(
      `<form><mu-dataview-field name="a" model="Address" required value='[{"city":"Oslo"}]'></mu-dataview-field></form>`,
    );
    const field = form.firstElementChild;
    await field.updateComplete;
    expect(JSON.parse(new FormData(form).get('a'))).to.eql([{ userId: null, city: 'Oslo' }]);
    field.store.removeAll();
    expect(form.checkValidity()).to.equal(false);
    form.reset();
    expect([cities(field.value), form.checkValidity()]).to.eql([['Oslo'], true]);
  });
});
