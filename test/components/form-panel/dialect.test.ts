import { expect } from '@open-wc/testing';
import '../../../components/index.js';
import { serve } from '../../support/http.js';
import { failureOf, mount } from './harness.js';

const FIELDS = `<mu-text-field name=town value=Ely></mu-text-field><mu-checkbox name=paid></mu-checkbox>
  <mu-time-field name=at value=14:30></mu-time-field><mu-time-field name=to value=16:05 submit-format=Hi></mu-time-field>`;

async function start(attributes, ...replies) {
  const server = await serve(...replies);
  const page = await mount(FIELDS, `url="${server.url}" ${attributes}`);
  return { ...page, last: async () => (await server.requests()).at(-1) };
}
const OPTIONS = { params: { town: 'Rye', paid: 'no', n: 1 }, baseParams: { n: 2 } };

describe('a form with a dialect', () => {
  it('lets fields beat params, which beat baseParams, and sends times as Ext JS does', async () => {
    const { form, last } = await start('dialect=ext4', { body: { success: true } });
    await form.submit(OPTIONS);
    const sent = { town: 'Ely', at: '2:30 PM', to: '1605' };
    expect(Object.fromEntries(new URLSearchParams((await last()).body))).to.eql({
      ...sent,
      paid: 'no',
      n: '1',
    });
    await form.submit({ ...OPTIONS, jsonSubmit: true });
    expect(JSON.parse((await last()).body)).to.eql({ ...sent, paid: false, n: 1 });
  });

  it('sends a date parameter in local time, and can do without X-Requested-With', async () => {
    const { form, last } = await start('dialect=ext5', { body: { success: true, data: {} } });
    await form.load({ params: { on: new Date(2021, 2, 9, 15) }, useDefaultXhrHeader: false });
    const { body, headers } = await last();
    expect([decodeURIComponent(body), headers['x-requested-with']]).to.eql([
      'on=2021-03-09T15:00:00',
      undefined,
    ]);
  });

  it('has another precedence and time format than one without', async () => {
    const { form, last } = await start('', { status: 204 });
    await form.submit(OPTIONS);
    expect(JSON.parse((await last()).body)).to.eql({
      town: 'Rye',
      paid: 'no',
      at: '14:30',
      to: '1605',
      n: 2,
    });
  });

  it('calls an error status a failure to connect, and still shows its words', async () => {
    const { form, errorOf } = await start('dialect=ext5', {
      status: 422,
      body: { errors: { town: 'Gone' } },
    });
    expect([(await failureOf(form.submit())).type, errorOf('town')]).to.eql(['connect', 'Gone']);
  });

  it('shows the errorMessage of a load or a submit that failed', async () => {
    const { form, notice } = await start('dialect=ext5', {
      body: { success: false, errorMessage: 'No such town' },
    });
    expect([(await failureOf(form.load())).type, notice()]).to.eql(['load', 'No such town']);
    expect((await failureOf(form.submit())).message).to.equal('No such town');
  });
});
