import { expect } from '@open-wc/testing';
import { Store } from '../../../core/index.js';
import { serve } from '../../support/http.js';
import { expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, frames, press, type } from '../../support/user.js';
import { errorOf, inForm, inside, retype, textOf } from '../field/harness.js';

const cities = ['Oslo', 'Malmö', 'Zürich', 'Zug', 'Lima (Peru)'].map((name, index) => ({
  id: index + 1,
  name,
}));
const optionsOf = (box) =>
  [...box.shadowRoot.querySelectorAll('[role=option]')].filter((each) => each.offsetParent);
const listed = (box) => optionsOf(box).map((option) => option.textContent.trim());
const json = (body) => ({ type: 'application/json', body: JSON.stringify(body) });

async function combo(attributes, config = { data: cities }) {
  const page = await inForm(
    `<mu-combo-box id=box name=c label=City display-field=name value-field=id ${attributes}></mu-combo-box><input>`,
  );
  page.box.store = new Store(config);
  await page.box.updateComplete;
  return page;
}

describe('mu-combo-box', () => {
  it('shows the text of its value, and chooses by keys and mouse', async () => {
    const { box } = await combo('value=2');
    expect([box.value, textOf(box)]).to.eql([2, 'Malmö']);
    box.focus();
    await press('ArrowDown', 'ArrowDown');
    await expectAccessible(box);
    await press('Enter');
    expect([box.value, textOf(box), listed(box)]).to.eql([3, 'Zürich', []]);
    await press('ArrowDown', 'ArrowDown', 'Escape');
    expect([box.value, listed(box)]).to.eql([3, []]);
    await click(inside(box, '[part=trigger]'));
    await frames();
    await click(optionsOf(box)[0]);
    expect(box.value).to.equal(1);
  });

  it('filters regardless of case and accents, and leaves the store alone', async () => {
    const { box } = await combo('value=1', {
      data: cities,
      filters: { property: 'id', operator: '>', value: 1 },
    });
    expect(textOf(box)).to.equal('Oslo');
    await retype(box, 'zu');
    expect([listed(box), box.store.count, box.store.filters.length]).to.eql([['Zürich', 'Zug'], 4, 1]);
    await retype(box, '(');
    expect([listed(box), box.value]).to.eql([['Lima (Peru)'], '(']);
  });

  it('keeps and refuses text that is no option, with force-selection', async () => {
    const { box } = await combo('force-selection');
    await retype(box, 'x');
    await press('Tab');
    expect([box.value, textOf(box), errorOf(box)]).to.eql([null, 'x', 'Choose an option from the list']);
    await retype(box, 'mal');
    await press('Tab');
    expect([box.value, textOf(box), errorOf(box)]).to.eql([2, 'Malmö', '']);
  });

  it('types ahead, and lets the completion be deleted', async () => {
    const { box } = await combo('type-ahead');
    await retype(box, 'zu');
    expect([textOf(box), inside(box, 'input').selectionStart, box.value]).to.eql(['zurich', 2, 3]);
    await press('Backspace');
    expect([textOf(box), box.value]).to.eql(['zu', 'zu']);
    await type('r');
    await press('Tab');
    expect([textOf(box), box.value]).to.eql(['Zürich', 3]);
  });

  it('holds several values as tags', async () => {
    const { box, data, form } = await combo('multiple force-selection value=1,2');
    await retype(box, 'zug');
    await press('Enter');
    expect([data(), textOf(box)]).to.eql(['c=1&c=2&c=4', '']);
    await expectAccessible(box);
    await press('ArrowLeft', 'ArrowLeft', 'Delete', 'Backspace');
    expect(box.value).to.eql([1]);
    await type('q');
    expect(box.validity.badInput).to.equal(true);
    form.reset();
    expect([box.value, box.validity.valid]).to.eql([[1, 2], true]);
  });

  it('draws few of 100,000 options, and makes no records', async () => {
    const data = Array.from({ length: 100_000 }, (_, id) => ({ id, name: `Item ${id}` }));
    const { box } = await combo('', { data });
    box.focus();
    await press('ArrowUp');
    await until(() => listed(box).includes('Item 99998'));
    expect(optionsOf(box).length).to.be.below(20);
    await press('Enter');
    expect([box.value, box.store.collection.table.records.size]).to.eql([99_999, 0]);
  });

  it('queries a server without loading the store, and keeps the chosen text', async () => {
    const server = await serve(json(cities.slice(2, 4)), { status: 500 }, json([cities[0]]));
    const { box } = await combo('remote multiple min-chars=2 query-delay=0', { proxy: { url: server.url } });
    await retype(box, 'z');
    expect(inside(box, '[part=status]').textContent).to.contain('at least 2');
    await type('u');
    await until(() => listed(box).length === 2);
    await press('ArrowDown', 'Enter');
    await type('os');
    await until(() => inside(box, '[part=status]').textContent.includes('500'));
    await type('l');
    await until(() => listed(box)[0] === 'Oslo');
    expect([inside(box, '[part=tag]').textContent.trim(), box.store.count]).to.eql(['Zürich', 0]);
    expect((await server.requests())[0].url).to.contain('query=zu');
  });

  it('types ahead from a reply', async () => {
    const server = await serve(json([cities[0]]));
    const { box } = await combo('remote type-ahead query-delay=0', { proxy: { url: server.url } });
    await retype(box, 'O');
    await until(() => box.value === 1);
    expect([textOf(box), inside(box, 'input').selectionStart]).to.eql(['Oslo', 1]);
  });

  it('takes up a typed option whose reply comes after the blur', async () => {
    const server = await serve({ ...json([cities[0]]), hold: true });
    const { box } = await combo('remote force-selection min-chars=4 query-delay=0', {
      proxy: { url: server.url },
    });
    await retype(box, 'oslo');
    await press('Tab');
    await until(async () => (await server.requests()).length);
    await server.release();
    await until(() => box.value === 1);
    expect(textOf(box)).to.equal('Oslo');
  });
});
