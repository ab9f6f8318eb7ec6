import { expect, fixture } from '@open-wc/testing';
import fc from 'fast-check';
import { html } from 'lit';
import '../../../components/dataview/index.js';
import { compilePlaceholders } from '../../../components/dataview/placeholders.js';
import { eventsOf, expectAccessible, logged, reported } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, doubleClick, focused, frames, pointOf, press } from '../../support/user.js';

const numbered = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Item ${id}` }));

async function mount(properties, children = '<template>{name}</template>', attributes = '') {
  const page = await fixture(`<div lang="en-US"><button>Before</button>
    <mu-dataview style="width: 700px; height: 300px" ${attributes}>${children}</mu-dataview></div>`);
  const view = Object.assign(page.querySelector('mu-dataview'), properties);
  await view.updateComplete;
  await frames();
  const items = () => [...view.shadowRoot.querySelectorAll('[part~=item]')];
  return { view, items, page, selected: () => view.selection.map(({ id }) => id) };
}

describe('mu-dataview', () => {
  it('fills placeholders as text, formatted for readers and plain in attributes', async () => {
    const { view, items } = await mount(
      { data: [{ id: 1000, name: '<b>{n}</b>', n: 1234.5, home: { city: 'Oslo' } }] },
      '<template><a href="/n/{n}">{name}</a> {id} {n} {home.city}{missing}</template>',
    );
    expect(items()[0].textContent).to.equal('<b>{n}</b> 1000 1,234.5 Oslo');
    expect(items()[0].querySelector('a').getAttribute('href')).to.equal('/n/1234.5');
    view.store.getAt(0).set('name', 'Ada');
    await view.updateComplete;
    expect(items()[0].querySelector('a').textContent).to.equal('Ada');
  });

  it('takes the focus at the item that code has selected', async () => {
    const { view, page } = await mount({ data: numbered(5) });
    view.selection = view.store.getAt(3);
    await view.updateComplete;
    page.querySelector('button').focus();
    await press('Tab');
    expect(focused().textContent).to.equal('Item 3');
  });

  it('writes the numbers that are names without separators, as a grid does', async () => {
    const { items } = await mount(
      { data: [{ Year: 2024, postCode: 10115, port: 8080, Sales: 2024 }] },
      '<template>{Year} {postCode} {port} {Sales}</template>',
    );
    expect(items()[0].textContent).to.equal('2024 10115 8080 2,024');
  });

  it('leaves out event handlers, scripts and script URLs', async () => {
    let items;
    const warnings = await logged('warn', async () => {
      ({ items } = await mount(
        { data: [{ url: ' Java\tScript:void 0' }] },
        '<template><a href="{url}" onclick="{url}" style="{url}">a</a><script>{url}</script></template>',
      ));
    });
    expect(items()[0].querySelector('a').attributes).to.have.length(0);
    expect(items()[0].querySelector('script')).to.equal(null);
    expect(warnings).to.have.length(3);
  });

  it('keeps any value as text, and makes no script URL from any two', () => {
    const template = document.createElement('template');
    template.innerHTML = '<a href="{a}{b}">{a}</a>';
    const stamp = compilePlaceholders(template, expect.fail)();
    const [link] = stamp.nodes;
    const piece = fc.constantFrom(
      'java',
      'SCRIPT:',
      'javascript:',
      '\t',
      '\n',
      ' ',
      '\x01',
      '<i>',
      '$&',
      '{b}',
    );
    const text = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(''));
    const holds = fc.property(text, text, (a, b) => {
      stamp.fill((name) => ({ a, b })[name]);
      return link.textContent === a && link.children.length === 0 && link.protocol !== 'javascript:';
    });
    fc.assert(holds, { seed: 5, numRuns: 500 });
  });

  it('draws a Lit template, makes room for the tallest item, and survives one that throws', async () => {
    const template = (record) => (record.id === 1 ? html`a<br />b<br />c` : record.get('name'));
    const { view, items } = await mount({ data: numbered(3), template });
    const boxes = items().map((item) => item.getBoundingClientRect());
    expect(boxes[0].height).to.be.above(55);
    expect(boxes[2].top).to.be.closeTo(boxes[1].bottom, 1);
    const errors = await reported(async () => {
      view.template = () => JSON.parse('{');
      await view.updateComplete;
    });
    expect(errors).to.have.length(1);
  });

  it('selects by mouse and fires the item events', async () => {
    const { view, items, selected, page } = await mount({ data: numbered(6), selectionMode: 'multi' });
    const events = eventsOf(view, 'mu-item-click', 'mu-item-dblclick');
    await click(items()[1]);
    await click(items()[3], 'Shift');
    await click(items()[2], 'Control');
    expect(selected()).to.eql([1, 3]);
    await doubleClick(items()[4]);
    expect(events.at(-1).type).to.equal('mu-item-dblclick');
    expect(events.at(-1).detail.record.id).to.equal(4);
    const [x, y] = pointOf(items()[5]);
    expect(view.itemAt({ x, y }).index).to.equal(5);
    await expectAccessible(page);
  });

  it('moves through 100,000 tiles by keyboard with few elements', async () => {
    const { view, items, selected, page } = await mount({ data: numbered(100_000), layout: 'tiles' });
    page.querySelector('button').focus();
    await press('Tab', 'ArrowRight', 'ArrowDown');
    expect(selected()).to.eql([4]);
    await press('End', 'ArrowUp');
    expect(focused().textContent).to.equal('Item 99996');
    expect(focused().getBoundingClientRect().bottom).to.be.within(0, view.getBoundingClientRect().bottom);
    expect(items().length).to.be.below(60);
    view.scrollToItem(50_000);
    expect(view.itemElement(50_000).textContent).to.equal('Item 50000');
    expect(focused().textContent).to.equal('Item 99996');
  });

  it('keeps the focus on its record through a sort, and nearby after a removal', async () => {
    const { view, items } = await mount({ data: numbered(4) });
    await click(items()[1]);
    view.store.sort('id', 'DESC');
    await view.updateComplete;
    expect([focused().textContent, focused().ariaPosInSet]).to.eql(['Item 1', '3']);
    view.store.remove(view.selection);
    await view.updateComplete;
    expect(focused().textContent).to.equal('Item 0');
  });

  it('shows the empty state, and loads the pages of a buffered store that it reaches', async () => {
    const { view, page } = await mount({ data: [], emptyText: 'Nothing yet' });
    expect(view.shadowRoot.querySelector('[part=empty]').textContent).to.equal('Nothing yet');
    await expectAccessible(page);
    view.store = { buffered: true, autoLoad: true, proxy: { url: '/__rows/5000' } };
    await until(() => view.itemElement(0)?.textContent === 'Row 0');
    view.scrollToItem(4000);
    await until(() => view.itemElement(4000)?.textContent === 'Row 4000');
  });
});
