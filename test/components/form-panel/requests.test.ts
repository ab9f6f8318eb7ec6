import { expect } from '@open-wc/testing';
import '../../../components/date-field/index.js';
import { defineModel, RemotingProvider } from '../../../core/index.js';
import { serve } from '../../support/http.js';
import { eventsOf } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { doubleClick } from '../../support/user.js';
import { failureOf, mount } from './harness.js';

const Pet = defineModel('Pet', { fields: ['name', { name: 'born', type: 'date' }] });
const FIELDS = `<mu-text-field name="name" label="Name" value="Rex"></mu-text-field>
  <mu-text-field name="kind" label="Kind" placeholder="Dog"></mu-text-field>
  <input name="born" type="date" value="2020-03-04"><mu-checkbox name="fed" checked></mu-checkbox>
  <mu-checkbox name="ill"></mu-checkbox><input name="off" disabled>`;

async function start(attributes, ...replies) {
  const server = await serve(...replies);
  const harness = await mount(FIELDS, `model="Pet" url="${server.url}" ${attributes}`);
  return { ...harness, server, last: async () => (await server.requests()).at(-1) };
}

describe('mu-form-panel with a server', () => {
  it('loads with GET and submits JSON by default', async () => {
    const { form, last } = await start('', { body: { name: 'Bo' } }, { body: { id: 1, name: 'Saved' } });
    await form.load({ params: { id: 7 } });
    expect([(await last()).method, (await last()).url.split('?')[1], form.dirty]).to.eql([
      'GET',
      'id=7',
      false,
    ]);
    form.values = { kind: 'Cat' };
    await form.submit({ method: 'PUT', headers: { 'X-Token': 't' }, params: { v: 2 } });
    const { method, headers, body } = await last();
    expect([method, headers['x-token']]).to.eql(['PUT', 't']);
    expect(JSON.parse(body)).to.eql({
      name: 'Bo',
      kind: 'Cat',
      born: '2020-03-04',
      fed: true,
      ill: false,
      v: 2,
    });
    expect([form.values.name, form.values.kind, form.dirty]).to.eql(['Saved', 'Cat', false]);
  });

  it('sends and reads what Ext JS does with a dialect', async () => {
    const data = [{ id: 'born', value: '05/06/2021' }];
    const replies = [{ success: true, data }, { success: 'false' }, '', {}].map((body) => ({ body }));
    const { form, last } = await start('dialect="ext5"', ...replies);
    await form.load({ params: { id: 7 } });
    expect(await last()).to.include({ method: 'POST', body: 'id=7' });
    form.request = { baseParams: { a: 1 } };
    await form.submit({ params: { a: 2, name: 'P' } });
    expect((await last()).body).to.equal('name=Rex&kind=Dog&born=05%2F06%2F2021&fed=on&a=2');
    expect((await last()).headers['x-requested-with']).to.equal('XMLHttpRequest');
    await form.submit({ encoding: 'json' });
    expect(JSON.parse((await last()).body)).to.include({ born: '2021-05-06T00:00:00', ill: false });
    expect((await failureOf(form.submit())).type).to.equal('server');
  });

  it("reads and sends a date in its field's submitFormat, given as a property", async () => {
    const server = await serve({ body: { success: true, data: { day: '05.06.2021' } } }, { body: '' });
    const { form, field } = await mount('<mu-date-field name=day></mu-date-field>', 'dialect="ext5"');
    field('day').submitFormat = 'd.m.Y';
    await form.load({ url: server.url });
    expect(field('day').value).to.eql(new Date(2021, 5, 5));
    await form.submit({ url: server.url });
    expect((await server.requests()).at(-1).body).to.equal('day=05.06.2021');
  });

  it('uploads a file as multipart, and reads a reply made for a frame', async () => {
    const body = '<html><body><textarea>{"success":true,"note":"a &amp; b"}</textarea></body></html>';
    const { form, last } = await start('', { type: 'text/html', body });
    const filesOf = () => {
      const chosen = new DataTransfer();
      chosen.items.add(new File(['woof'], 'a.txt'));
      return chosen.files;
    };
    form.append(
      Object.assign(document.createElement('input'), { type: 'file', name: 'doc', files: filesOf() }),
    );
    expect((await form.submit()).note).to.equal('a & b');
    expect((await last()).body).to.match(/name="name"\s+Rex[^]*filename="a.txt"[^]*woof/);

    form.url = undefined;
    form.record = new (defineModel('Scan', { proxy: { type: 'memory' } }))();
    form.querySelector('[name=doc]').files = filesOf();
    expect((await failureOf(form.submit())).message).to.include('cannot upload a file');
  });

  it('loads and submits over Ext Direct', async () => {
    const results = [
      { success: true, data: { name: 'Bo' } },
      { success: false, errors: { name: 'Taken' } },
    ];
    const { form, server, last, errorOf } = await start(
      '',
      ...results.map((result, at) => ({ body: { type: 'rpc', tid: at + 1, result } })),
    );
    const actions = {
      Pet: [
        { name: 'get', len: 1 },
        { name: 'save', len: 0, formHandler: true },
      ],
    };
    const provider = new RemotingProvider({ url: server.url, actions });
    form.request = { api: { load: 'Pet.get', submit: 'Pet.save' }, paramOrder: 'id' };
    await form.load({ params: { id: 7 } });
    expect(JSON.parse((await last()).body).data).to.eql([7]);
    expect((await failureOf(form.submit())).type).to.equal('server');
    expect((await last()).body).to.match(
      /^name=Bo&.*extTID=2&extAction=Pet&extMethod=save&extType=rpc&extUpload=false$/,
    );
    expect(errorOf('name')).to.equal('Taken');
    provider.destroy();
  });

  it('reads XML through readers', async () => {
    const { form, errorOf } = await start(
      '',
      { body: '<reply success="true"><pet><name>Bo</name></pet></reply>' },
      { body: '<reply success="false"><field><id>name</id><msg>Required</msg></field></reply>' },
    );
    const xml = { type: 'xml', successProperty: '@success' };
    form.request = { reader: { ...xml, record: 'pet' }, errorReader: { ...xml, record: 'field' } };
    await form.load();
    await failureOf(form.submit());
    expect([form.values.name, errorOf('name')]).to.eql(['Bo', 'Required']);
  });

  it('puts server errors on their fields or on the form, and keeps what was typed', async () => {
    const body = { errors: { plan: 'Expired', kind: ['Too odd.', 'Too long.'] } };
    const { form, field, retype, errorOf, notice } = await start('', { status: 422, body });
    await retype('name', 'Typed');
    const error = await failureOf(form.submit());
    expect([error.type, error.status, error.reply]).to.eql(['server', 422, body]);
    expect([errorOf('kind'), notice(), form.values.name]).to.eql([
      'Too odd. Too long.',
      'plan: Expired',
      'Typed',
    ]);
    expect(document.activeElement).to.equal(field('kind'));
    await retype('kind', 'x');
    expect(errorOf('kind')).to.equal('');
  });

  it('types each failure', async () => {
    const { form, notice, server } = await start(
      '',
      { status: 500 },
      { body: '{' },
      { body: { success: true } },
      { hold: true },
    );
    const events = eventsOf(form, 'mu-form-error');
    await failureOf(form.submit());
    expect(notice()).to.include('500');
    await failureOf(form.submit());
    await failureOf(form.load());
    await failureOf(form.submit({ timeout: 20 }));
    expect(events.map(({ detail }) => detail.error.type)).to.eql(['connect', 'server', 'load', 'connect']);
    await server.release();
  });

  it('submits once for a double click, waits with a message, and resets on success', async () => {
    const { form, server, button, retype } = await start('wait-text="Sending" reset-on-success', {
      hold: true,
    });
    const events = eventsOf(form, 'mu-submit');
    await retype('name', 'Bo');
    await doubleClick(button('submit'));
    await until(async () => (await server.requests()).length);
    expect(form.shadowRoot.querySelector('mu-load-mask').shadowRoot.textContent).to.include('Sending');
    const again = form.submit();
    await server.release();
    await again;
    expect([(await server.requests()).length, events.length, form.values.name]).to.eql([1, 1, 'Rex']);
  });

  it('leaves a newer load or record alone when an older reply comes', async () => {
    const replies = [
      { hold: true, body: { name: 'Old' } },
      { body: { name: 'New' } },
      { hold: true, body: { id: 1, name: 'Late' } },
    ];
    const { form, server, notice } = await start('', ...replies);
    const older = form.load();
    await until(async () => (await server.requests()).length === 1);
    await Promise.all([form.load(), older]);
    expect([form.values.name, notice()]).to.eql(['New', '']);
    const sent = form.submit();
    await until(async () => (await server.requests()).length === 3);
    form.loadRecord(new Pet({ name: 'Other' }));
    await server.release();
    await sent;
    expect(form.values.name).to.equal('Other');
  });
});
