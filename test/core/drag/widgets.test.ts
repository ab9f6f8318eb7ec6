import { expect, fixture } from '@open-wc/testing';
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import '../../../components/panel/index.js';
import '../../../components/tab-panel/index.js';
import { Store } from '../../../core/index.js';
import { numbered, read } from '../../components/data-grid/harness.js';
import { eventsOf } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, drag, focused, frames, moveTo, press } from '../../support/user.js';
import { above, below, heard, touchDrag, within } from './harness.js';

const cards = (names) =>
  [...names].map((name) => `<div heading="${name}" style="height: 50px">${name}</div>`).join('');
const order = (panel) => [...panel.children].map((child) => child.getAttribute('heading')).join('');

async function mount(markup) {
  const page = await fixture(
    `<div style="display: grid; grid: 450px / 1fr 1fr; gap: 20px; translate: 5px 5px">${markup}</div>`,
  );
  await Promise.all([...page.querySelectorAll('*')].map((each) => each.updateComplete));
  await frames();
  const drops = eventsOf(page, 'mu-drop');
  return {
    page,
    panels: [...page.children],
    drops,
    dropped: (count = 1) => until(() => drops.length === count).then(() => frames()),
  };
}

const pair = (left, right, attributes = 'dd-group="w"') =>
  mount(
    `<mu-panel heading="Left" ${attributes}>${left}</mu-panel><mu-panel heading="Right" dd-group="w">${right}</mu-panel>`,
  );

describe('dragging widgets', () => {
  it('reorders by mouse and moves by touch, changing the DOM only on the drop', async () => {
    const {
      panels: [left, right],
      dropped,
      drops,
    } = await pair(cards('abc'), '');
    const [a, b, c] = left.children;
    const before = left.innerHTML;
    await drag(a, below(c), () => press('Escape'));
    expect(left.innerHTML).to.equal(before);
    await drag(a, below(b), () => expect(order(left)).to.equal('abc'));
    await dropped();
    expect(drops[0].detail).to.include({
      kind: 'widget',
      oldIndex: 0,
      index: 1,
      position: 'after',
      copy: false,
    });
    await touchDrag(c, right);
    await dropped(2);
    expect([order(left), order(right)]).to.eql(['ba', 'c']);
    const clicks = eventsOf(a, 'click');
    await click(a);
    expect(clicks.length).to.equal(1);
  });

  it('moves a panel by its header only, and its grid keeps its sort, selection and scroll', async () => {
    const {
      panels: [left, right],
      dropped,
    } = await pair(
      '<mu-panel heading="g" style="height: 250px"><mu-data-grid></mu-data-grid></mu-panel>',
      cards('x'),
    );
    const grid = Object.assign(left.querySelector('mu-data-grid'), { data: numbered(500) });
    grid.store.sort('id', 'DESC');
    await grid.updateComplete;
    grid.selection = grid.store.getAt(101);
    grid.scrollToRow(100, { block: 'start' });
    const view = read(grid);
    await drag(view.row(102), right);
    expect(order(right)).to.equal('x');
    await drag(within(left.firstChild, 0.5, 0.05), above(right.firstChild));
    await dropped();
    await view.settled();
    expect([order(right), view.inSight()[0], view.selected(), view.texts(100)[0]]).to.eql([
      'gx',
      100,
      [101],
      '399',
    ]);
  });

  it('clones a widget with its properties and store, and with ids of its own', async () => {
    const {
      page,
      panels: [left, right],
      dropped,
    } = await pair(
      `<div id="card"><label for="box" data-drag-handle>Name</label><input id="box"><input type="radio" name="r" checked>
       <mu-data-grid></mu-data-grid><mu-data-grid></mu-data-grid></div>`,
      '',
      'drag-group="w" drag-mode="clone"',
    );
    const [shared, own] = left.querySelectorAll('mu-data-grid');
    Object.assign(shared, {
      store: new Store({ data: numbered(1) }),
      columns: [{ field: 'name', renderer: (name) => `${name}!` }],
    });
    own.data = numbered(2);
    for (const count of [1, 2]) {
      await drag(left.querySelector('label'), within(right, 0.5, 0.95));
      await dropped(count);
    }
    expect([...page.querySelectorAll('[id]')].map(({ id }) => id)).to.eql([
      'card',
      'box',
      'card-2',
      'box-2',
      'card-3',
      'box-3',
    ]);
    expect(right.querySelector('label').control.id).to.equal('box-2');
    expect(page.querySelectorAll(':checked').length).to.equal(3);
    const copies = right.querySelectorAll('mu-data-grid');
    expect([copies[0].store === shared.store, copies[1].store === own.store]).to.eql([true, false]);
    expect([read(copies[0]).texts(0), copies[1].store.count]).to.eql([['Row 0!'], 2]);
  });

  it('leaves the move to a page that renders the children with Lit', async () => {
    const {
      panels: [left],
      drops,
    } = await pair('', '');
    const state = [...'abc'];
    const draw = () =>
      render(
        repeat(
          state,
          (name) => name,
          (name) => html`<p heading=${name}>${name}</p>`,
        ),
        left,
      );
    draw();
    left.addEventListener('mu-before-drop', (event) => {
      event.preventDefault();
      state.splice(event.detail.index, 0, ...state.splice(event.detail.oldIndex, 1));
      draw();
    });
    await drag(left.children[0], below(left.children[2]));
    await until(() => order(left) === 'bca');
    left.children[0].focus();
    await press('Control+m', 'ArrowDown', 'Enter');
    await heard(/^Dropped b/);
    expect([order(left), focused().textContent, drops.length]).to.eql(['cba', 'b', 0]);
    state.pop();
    draw();
    expect(order(left)).to.equal('cb');
  });

  it('moves by keyboard, but never into itself', async () => {
    const {
      panels: [left, right],
      dropped,
    } = await pair('<mu-panel heading="n" dd-group="w"></mu-panel>', cards('x'));
    const inner = left.firstChild;
    inner.focus();
    await press('Control+m', 'Tab');
    await heard(/^Right\. Before x\.$/);
    await press('ArrowDown', 'Enter');
    await dropped();
    expect([order(right), document.activeElement === inner]).to.eql(['xn', true]);
  });

  it('reorders tabs and moves them between tab panels, by mouse and by keyboard', async () => {
    const {
      panels: [left, right],
      dropped,
    } = await mount(
      ['abc', 'x'].map((names) => `<mu-tab-panel dd-group="t">${cards(names)}</mu-tab-panel>`).join(''),
    );
    const tabs = (panel) => [...panel.shadowRoot.querySelectorAll('[role=tab]')];
    await click(tabs(left)[1]);
    expect(left.activeTab.textContent).to.equal('b');
    await drag(tabs(left)[0], within(tabs(left)[2], 0.8, 0.5));
    await dropped();
    expect(tabs(left).map((tab) => tab.textContent.trim())).to.eql([...'bca']);
    tabs(left)[2].focus();
    await press('Control+m', 'Tab', 'End', 'Enter');
    await dropped(2);
    expect([order(left), order(right), right.activeTab.textContent]).to.eql(['bc', 'xa', 'a']);
    expect(focused() === tabs(right)[1]).to.equal(true);
  });

  it('neither scrolls a grid that it passes over nor selects text', async () => {
    const {
      panels: [left, right],
      dropped,
    } = await pair(cards('ab'), `<mu-data-grid style="height: 200px"></mu-data-grid>${cards('x')}`);
    const grid = Object.assign(right.firstChild, { data: numbered(500) });
    await grid.updateComplete;
    await drag(within(left.firstChild, 0.005, 0.2), left.lastChild, async () => {
      await moveTo(within(grid, 0.5, 0.97));
      await frames(4);
    });
    await dropped();
    expect([read(grid).scroller.scrollTop, String(getSelection())]).to.eql([0, '']);
  });
});
