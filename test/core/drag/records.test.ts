import { expect, fixture } from '@open-wc/testing';
import '../../../components/dataview/index.js';
import { MessageBox } from '../../../components/message-box/index.js';
import '../../../components/window/index.js';
import { defineModel, Store } from '../../../core/index.js';
import { numbered, read } from '../../components/data-grid/harness.js';
import { serve } from '../../support/http.js';
import { eventsOf, reported } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { drag, focused, frames, holding, moveTo, press } from '../../support/user.js';
import { above, below, heard, shown, touchDrag, within } from './harness.js';

const named = (names, options) =>
  new Store({ data: [...names].map((name, at) => ({ id: at + 1, name })), ...options });
const names = ({ store }) => [...store].map((record) => record.get('name')).join('');

async function mount(first = named('abcde'), second = named('xy'), third = named('pqr')) {
  const page =
    await fixture(`<div lang="en" style="display: grid; grid: 300px / 220px 220px 300px; gap: 10px">
    <mu-data-grid label="Left" dd-group="g" selection-mode="multi"></mu-data-grid>
    <mu-data-grid label="Right" dd-group="g" selection-mode="multi"></mu-data-grid>
    <mu-dataview label="Tiles" dd-group="g" layout="tiles" style="--mu-tile-width: 80px"><template>{name}</template></mu-dataview>
  </div>`);
  const [left, right, view] = page.children;
  [left.store, right.store, view.store] = [first, second, third];
  await Promise.all([...page.children].map((each) => each.updateComplete));
  await frames();
  const drops = eventsOf(page, 'mu-drop');
  return {
    page,
    left,
    right,
    view,
    a: read(left),
    b: read(right),
    drops,
    dropped: (count = 1) => until(() => drops.length === count).then(() => frames()),
  };
}

describe('dragging records', () => {
  it('reorders the selected rows, and has nothing to sync', async () => {
    const { left, a, dropped, drops } = await mount(named('abcde', { proxy: { type: 'memory' } }));
    left.selection = [left.store.getAt(0), left.store.getAt(2)];
    await drag(a.row(0), below(a.row(3)), () => expect(shown('ghost-count').textContent).to.equal('2'));
    await dropped();
    expect([names(left), a.selected()]).to.eql(['bdace', [2, 3]]);
    expect([drops[0].detail.target.get('name'), drops[0].detail.position]).to.eql(['d', 'after']);
    expect([...left.store.newRecords, ...left.store.updatedRecords, ...left.store.removedRecords]).to.eql([]);
  });

  it('moves to another grid, copies with Ctrl, and never repeats an id', async () => {
    const { left, right, a, b, dropped } = await mount();
    await drag(a.row(0), above(b.row(1)));
    await dropped();
    await holding(['Control'], () => drag(a.row(3), within(right, 0.5, 0.8)));
    await dropped(2);
    expect([names(left), names(right)]).to.eql(['bcde', 'xaye']);
    expect([...right.store].map(({ id }) => id)).to.eql([1, null, 2, 5]);
  });

  it('trades with a dataview, by mouse and by touch', async () => {
    const { left, view, a, dropped } = await mount();
    await drag(a.row(1), within(view.itemElement(0), 0.8, 0.3));
    await dropped();
    await touchDrag(view.itemElement(0), above(a.row(2)));
    await dropped(2);
    expect([names(left), names(view)]).to.eql(['acpde', 'bqr']);
  });

  it('creates a record behind another proxy and destroys it behind its own', async () => {
    const served = (text) => named(text, { proxy: { type: 'memory' } });
    const { left, right, a, b, dropped } = await mount(served('abc'), served('x'));
    await drag(a.row(2), above(b.row(0)));
    await dropped();
    expect(right.store.newRecords.map((record) => [record.id, record.get('name')])).to.eql([[null, 'c']]);
    expect(left.store.removedRecords.map(({ id }) => id)).to.eql([3]);
    await Promise.all([left, right].map(({ store }) => store.sync().then(() => store.reload())));
    expect([names(left), [...names(right)].sort()]).to.eql(['ab', ['c', 'x']]);
  });

  it('gives a record back to its source when it cannot be created', async () => {
    const options = { proxy: { type: 'memory' }, autoSync: true };
    const model = defineModel('Strict', {
      fields: ['id', 'name', 'owner'],
      validators: { owner: [{ type: 'presence' }] },
    });
    const { left, right, a, b, dropped } = await mount(
      named('abc', options),
      named('x', { ...options, model }),
    );
    const failures = [];
    right.store.on('exception', ({ error }) => failures.push(error.kind));
    await drag(a.row(1), above(b.row(0)));
    await dropped();
    await until(() => names(left) === 'abc');
    await left.store.sync();
    await left.store.reload();
    expect([names(left), names(right), failures]).to.eql(['abc', 'x', ['validation']]);
  });

  it('lets mu-before-drop veto, or defer to a promise', async () => {
    const { page, left, right, a, b, dropped, drops } = await mount();
    const attempt = async (listener) => {
      page.addEventListener('mu-before-drop', listener, { once: true });
      await drag(a.row(0), above(b.row(0)));
      await frames();
      expect([names(left), names(right), drops.length]).to.eql(['abcde', 'xy', 0]);
    };
    await attempt((event) => event.preventDefault());
    await attempt(({ detail }) => detail.waitUntil(Promise.resolve(false)));
    expect(
      await reported(() => attempt(({ detail }) => detail.waitUntil(Promise.reject(new Error('No'))))),
    ).to.eql(['No']);
    let allow;
    await attempt(({ detail }) => detail.waitUntil(new Promise((resolve) => (allow = resolve))));
    right.store.insert(0, { name: 'w' });
    allow(true);
    await dropped();
    expect([names(left), names(right)]).to.eql(['bcde', 'waxy']);
  });

  it('refuses a reorder in a sorted store, and sorts what comes from elsewhere', async () => {
    const { left, a, b, dropped } = await mount(named('az', { sorters: 'name' }));
    await drag(a.row(0), below(a.row(1)), () =>
      expect(shown('ghost-hint').textContent).to.equal('Sorted rows cannot be reordered'),
    );
    await drag(b.row(0), above(a.row(0)));
    await dropped();
    expect(names(left)).to.equal('axz');
  });

  it('scrolls, and still drops the record whose row was recycled', async () => {
    const { left, a, dropped, drops } = await mount(new Store({ data: numbered(5000) }));
    const record = left.store.getAt(1);
    await drag(a.row(1), within(left, 0.4, 0.98), async () => {
      document.activeElement.blur();
      await until(() => a.scroller.scrollTop > 600);
      await moveTo(left);
    });
    await dropped();
    expect(drops[0].detail.records[0] === record).to.equal(true);
    expect(left.store.indexOf(record)).to.be.above(18);
  });

  it('reorders and moves by keyboard, and the focus ends on the record', async () => {
    const { left, right, view, a, dropped } = await mount();
    a.cell(0, 1).focus();
    await press('Control+m', 'ArrowDown');
    await heard(/^Before c, 3 of 5\.$/);
    await press('Enter');
    await dropped();
    expect([names(left), focused().textContent]).to.eql(['bacde', 'a']);
    await press('Control+m', 'Tab');
    await heard(/^Right\. Before x/);
    await press('Escape', 'Control+m', 'Shift+Tab', 'End', 'Control+Enter');
    await dropped(2);
    expect([names(left), names(right), names(view)]).to.eql(['bacde', 'xy', 'pqra']);
    expect(focused() === view.itemElement(3)).to.equal(true);
  });

  it('follows its attributes: clone, drag only, and off', async () => {
    const { left, right, a, b, dropped, drops } = await mount();
    Object.assign(left, { ddGroup: undefined, dragGroup: 'g', dragMode: 'clone' });
    await left.updateComplete;
    await drag(b.row(0), above(a.row(0)));
    await drag(a.row(0), above(b.row(0)));
    await dropped();
    left.dragGroup = undefined;
    await left.updateComplete;
    await drag(a.row(0), above(b.row(0)));
    expect([names(left), names(right), drops.length]).to.eql(['abcde', 'axy', 1]);
  });

  it('destroys on one server only after the other has created', async () => {
    const [old, fresh] = [await serve({ body: {} }), await serve({ body: { id: 9, name: 'b' }, hold: true })];
    const rest = (text, { url }) => named(text, { proxy: { type: 'rest', url }, autoSync: true });
    const { left, right, a, b } = await mount(rest('abc', old), rest('x', fresh));
    await drag(a.row(1), above(b.row(0)));
    const [create] = await until(async () => (await fresh.requests()).length && fresh.requests());
    await left.store.sync();
    expect([create.method, JSON.parse(create.body).name, await old.requests()]).to.eql(['POST', 'b', []]);
    await fresh.release();
    const [destroy] = await until(async () => (await old.requests()).length && old.requests());
    expect([destroy.method, destroy.url, right.store.getAt(0).id]).to.eql(['DELETE', `${old.url}/2`, 9]);
  });

  it('moves the record itself between stores of one model and proxy', async () => {
    const model = defineModel('Shared', {
      fields: ['id', 'name'],
      proxy: { type: 'rest', url: (await serve({})).url },
    });
    const { left, right, a, dropped } = await mount(named('abc', { model }), named('', { model }));
    const record = left.store.getAt(1);
    await drag(a.row(1), right);
    await dropped();
    expect([names(left), right.store.getAt(0) === record]).to.eql(['ac', true]);
    expect([...left.store.removedRecords, ...right.store.newRecords]).to.eql([]);
  });

  it('stays in a modal window by keyboard, is heard there, and waits for a confirm box', async () => {
    const { left, right } = await mount();
    const frame = await fixture('<mu-window modal heading="Sort" width="400" height="300"></mu-window>');
    frame.append(left);
    frame.show();
    await frame.updateComplete;
    await read(left).settled();
    left.addEventListener('mu-before-drop', ({ detail }) => detail.waitUntil(MessageBox.confirm('Move it?')));
    read(left).cell(0, 1).focus();
    await press('Control+m', 'Tab', 'End');
    await heard(/^After e/);
    expect(shown('ghost').getRootNode().host.parentNode.matches('dialog:modal')).to.equal(true);
    await press('Enter');
    await until(() => focused().getRootNode() !== left.shadowRoot);
    expect(names(left)).to.equal('abcde');
    await press('Enter');
    await until(() => names(left) === 'bcdea' && focused().textContent === 'a');
    expect([names(right), frame.open]).to.eql(['xy', true]);
  });
});
