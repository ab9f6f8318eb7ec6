import { expect } from '@open-wc/testing';
import { Store } from '../../../core/index.js';
import { serve } from '../../support/http.js';
import { until } from '../../support/until.js';
import { click, frames, press, type } from '../../support/user.js';
import { errorOf, inForm, inside, retype, textOf } from '../field/harness.js';

const [lyon, lille, nice] = ['Lyon', 'Lille', 'Nice'].map((name, at) => ({
  id: at + 11,
  name,
  code: `c${at}`,
}));
const tagsOf = (box) =>
  [...box.shadowRoot.querySelectorAll('[part=tag]')].map((tag) => tag.textContent.trim());
const asked = (server, count = 1) => until(async () => (await server.requests()).length >= count);
const urlsOf = async (server) =>
  (await server.requests()).map(({ url }) => decodeURIComponent(url.slice(server.url.length)));

async function combo(attributes, store) {
  const page = await inForm(
    `<input id=other><mu-combo-box id=box name=c label=Town display-field=name ${attributes} value-field=id remote query-delay=600000></mu-combo-box>
    <input>`,
  );
  page.box.store = store instanceof Store ? store : new Store({ proxy: store });
  await page.box.updateComplete;
  return page;
}

describe('a remote combo box, given a value', () => {
  it('loads its name by id, once for all boxes, and leaves the store and itself unchanged', async () => {
    const server = await serve({ body: nice });
    const store = new Store({
      proxy: { type: 'rest', url: server.url, reader: { rootProperty: 'results' } },
    });
    const { box } = await combo('value=13', store);
    await until(() => textOf(box) === 'Nice');
    const second = await combo('value=13', store);
    await until(() => textOf(second.box) === 'Nice');
    expect([await urlsOf(server), store.count, box.value, box.dirty]).to.eql([['/13'], 0, 13, false]);
  });

  it('asks with a filter when the server ignores the id, and takes no other row for it', async () => {
    const server = await serve({ body: [lyon] }, { body: [lille, nice] });
    const { box } = await combo('value=13', { url: server.url });
    await until(() => textOf(box) === 'Nice');
    expect(await urlsOf(server)).to.eql([
      '?id=13',
      '?filter=[{"property":"id","value":"13","exactMatch":true}]',
    ]);
  });

  it('asks by value-param', async () => {
    const server = await serve({ body: [lille] });
    const { box } = await combo('value-field=code value-param=code value=c1', { url: server.url });
    await until(() => textOf(box) === 'Lille');
    expect(await urlsOf(server)).to.eql(['?code=c1']);
  });

  it('names each tag through Ext Direct, and shows a value that has no row as it is', async () => {
    const directFn = async ({ id }) => [lyon, nice].filter((town) => town.id === id);
    const { box } = await combo('multiple', { type: 'direct', directFn });
    box.value = [11, 99, 13];
    await until(() => tagsOf(box).join() === 'Lyon,99,Nice');
    expect([box.value, box.validity.valid]).to.eql([[11, 99, 13], true]);
  });

  it('shows the newer value, though the reply for the older comes last', async () => {
    const replies = new Map();
    const directFn = ({ id }) => new Promise((resolve) => replies.set(Number(id), resolve));
    const { box } = await combo('value=11', { type: 'direct', directFn });
    await until(() => replies.has(11));
    box.value = 13;
    (await until(() => replies.get(13)))([nice]);
    await until(() => textOf(box) === 'Nice');
    replies.get(11)([lyon]);
    await frames();
    expect([box.value, textOf(box)]).to.eql([13, 'Nice']);
  });

  it('keeps the text selected when the name comes', async () => {
    const server = await serve({ body: [nice], hold: true });
    const { box } = await combo('value=13', { url: server.url });
    box.focus();
    box.select();
    await asked(server);
    await server.release();
    await until(() => textOf(box) === 'Nice');
    await type('L');
    expect(textOf(box)).to.equal('L');
  });

  it('keeps what was typed before the name came, and the caret', async () => {
    let reply;
    const directFn = () => new Promise((resolve) => (reply = resolve));
    const { box } = await combo('value=13', { type: 'direct', directFn });
    await retype(box, 'Ln');
    await press('ArrowLeft');
    (await until(() => reply))([nice]);
    await frames();
    expect([textOf(box), inside(box, 'input').selectionStart]).to.eql(['Ln', 1]);
  });
});

describe('a remote combo box that is left before its reply', () => {
  async function left(attributes, text, reply, leave = (page) => click(page.other)) {
    const server = await serve({ ...reply, hold: true }, { body: [lyon] });
    const page = await combo(attributes, { url: server.url });
    const changes = [];
    page.box.addEventListener('change', () => changes.push(page.box.value));
    await retype(page.box, text);
    await leave(page);
    await asked(server);
    expect([page.box.pending, errorOf(page.box), page.sent]).to.eql([true, '', []]);
    const verdict = page.box.validate();
    await server.release();
    const isValid = await verdict;
    await frames();
    return { ...page, changes, isValid };
  }

  for (const [attributes, value] of [
    ['force-selection', 11],
    ['', 11],
    ['multiple', [11]],
    ['multiple force-selection', [11]],
  ]) {
    it(`takes the typed option, in one change (${attributes || 'free text'})`, async () => {
      const { box, changes, isValid } = await left(attributes, 'lyon', { body: [lyon] });
      expect([isValid, box.value, changes]).to.eql([true, value, [value]]);
    });
  }

  it('takes the only match after Tab, and does not guess between two', async () => {
    const one = await left('force-selection', 'Ly', { body: [lyon] }, () => press('Tab'));
    expect([one.box.value, textOf(one.box)]).to.eql([11, 'Lyon']);
    const two = await left('force-selection', 'L', { body: [lyon, lille] }, () => press('Tab'));
    expect([two.isValid, textOf(two.box), errorOf(two.box)]).to.eql([
      false,
      'L',
      'Choose an option from the list',
    ]);
  });

  it('holds back the submit that Enter asked for', async () => {
    const { sent } = await left('force-selection', 'Lyon', { body: [lyon] }, () => press('Enter'));
    expect(sent).to.eql(['c=11']);
  });

  it('says that the server failed, and asks again when it is next validated', async () => {
    const { box, isValid } = await left('force-selection', 'Lyon', { status: 500 });
    expect([isValid, textOf(box)]).to.eql([false, 'Lyon']);
    expect(errorOf(box)).to.equal('Could not be checked: The server answered with error 500.');
    expect([await box.validate(), box.value]).to.eql([true, 11]);
  });
});
