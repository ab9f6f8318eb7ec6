import { expect, fixture, oneEvent } from '@open-wc/testing';
import '../../../components/panel/index.js';
import '../../../components/window/index.js';
import { Controller, Store, ViewModel, down, query, up } from '../../../core/index.js';
import { reported } from '../../support/observe.js';
import { click, press } from '../../support/user.js';
import { useCleanup, withShadow } from './harness.js';

const keep = useCleanup();
const ping = (element, options) => element.dispatchEvent(new Event('ping', options));

describe('a controller', () => {
  it('handles clicks on present and future elements, as itself, until it is destroyed', async () => {
    const view = await fixture('<div><button class="go"><b>A</b></button><button>B</button></div>');
    const controller = keep(new Controller());
    const calls = [];
    controller.control({
      '.go': {
        click(event, element) {
          calls.push([element.textContent, this === controller, event.currentTarget === element]);
        },
      },
    });
    view.insertAdjacentHTML('beforeend', '<button class="go">C</button>');
    for (const button of view.children) await click(button);
    controller.destroy();
    controller.control({ '.go': { click: () => calls.push('late') } });
    await click(view.firstChild);
    expect(calls).to.eql([
      ['A', true, true],
      ['C', true, true],
    ]);
  });

  it('hears an event that does not bubble at its target only, and keeps to its view', async () => {
    const page = await fixture('<div><section><p><input id="a" /></p></section><input id="b" /></div>');
    const calls = [];
    const note = (event, element) => calls.push(`${event.type} ${element.id || element.localName}`);
    keep(new Controller({ view: page.firstChild })).control({
      'input, p, section, div': { focus: note, focusin: note },
    });
    await click(page.querySelector('#a'));
    await click(page.querySelector('#b'));
    expect(calls).to.eql(['focus a', 'focusin a', 'focusin p', 'focusin section']);
  });

  it('obeys stopPropagation, can cancel, and hears a nested or repeated event once', async () => {
    const view = await fixture('<div><p><i></i><b></b></p></div>');
    const [i, b] = view.firstChild.children;
    const calls = [];
    const stop = keep(new Controller({ view })).control({
      i: { ping: () => ping(b, { bubbles: true }) },
      b: { ping: (event) => event.cancelable && (event.stopPropagation(), event.preventDefault()) },
      p: { ping: (event) => calls.push(event.target.localName) },
    });
    const event = new Event('ping', { bubbles: true });
    i.dispatchEvent(event);
    i.dispatchEvent(event);
    expect(ping(b, { bubbles: true, cancelable: true })).to.equal(false);
    stop();
    ping(b, { bubbles: true });
    expect(calls).to.eql(['b', 'i', 'b', 'i']);
  });

  it('hears the mu-close of what closing removes', async () => {
    const view = await fixture(
      '<div><mu-window id="a" open close-action="remove" heading="A"></mu-window></div>',
    );
    const closed = [];
    keep(new Controller({ view })).control({
      'mu-window, mu-panel': { 'mu-close': (_, { id }) => closed.push(id) },
    });
    view.insertAdjacentHTML(
      'beforeend',
      '<mu-panel id="b" close-action="remove"></mu-panel><mu-panel id="c"></mu-panel>',
    );
    const [dialog, ...panels] = view.children;
    await dialog.show();
    for (const panel of panels) panel.close();
    const gone = oneEvent(dialog, 'mu-close');
    await press('Escape');
    await gone;
    expect(closed).to.eql(['b', 'c', 'a']);
  });

  it('goes into a shadow root only by >>>, or with that root as its view', async () => {
    const view = await fixture('<div><section></section></div>');
    const root = withShadow(view.firstChild, '<p></p>');
    const inner = withShadow(root.firstChild, '<button>Go</button>');
    const calls = [];
    const controller = keep(new Controller({ view }));
    for (const selector of [
      'button',
      'p >>> button',
      'section >>> button',
      'section >>> p >>> button',
      'section',
    ])
      controller.control({
        [selector]: { click: () => calls.push(selector), ping: () => calls.push('leaked') },
      });
    keep(new Controller({ view: inner })).control({ button: { ping: () => calls.push('own') } });
    await click(inner.firstChild);
    ping(inner.firstChild, { bubbles: true });
    expect(calls).to.eql(['section >>> button', 'section >>> p >>> button', 'section', 'own']);
    const refs = controller.addRefs({ plain: 'button', deep: 'section >>> button' });
    expect([refs.plain, refs.deep === inner.firstChild]).to.eql([null, true]);
  });

  it('reports a handler that throws or rejects, and goes on calling all', async () => {
    const view = await fixture('<p></p>');
    let count = 0;
    const errors = await reported(async () => {
      keep(new Controller({ view })).control({
        p: {
          ping: () => {
            throw new Error('now');
          },
        },
        ':is(p)': { ping: () => Promise.reject(new Error('later')) },
        '*': { ping: () => count++ },
      });
      ping(view);
      ping(view);
      await undefined;
    });
    expect([errors, count]).to.eql([['now', 'now', 'later', 'later'], 2]);
  });

  it('refuses a bad selector, handler or view, and then adds nothing', async () => {
    const view = await fixture('<p></p>');
    const controller = keep(new Controller({ view }));
    let count = 0;
    const good = { ping: () => count++ };
    for (const bad of ['p!', '', 'p >>>', 'p,', '>>> p'])
      expect(() => controller.control({ p: good, [bad]: good })).to.throw(`"${bad}" is not a valid selector`);
    expect(() => controller.control({ p: good, a: { click: undefined } })).to.throw(
      '"click" of "a" is not a function',
    );
    expect(() => controller.control({ p: () => {} })).to.throw('{ event: handler }');
    expect(() => controller.addRefs({ a: '#' })).to.throw('"#" is not a valid selector');
    expect(() => controller.listen({ users: {} })).to.throw('not "users"');
    expect(() => new Controller({ view: null })).to.throw('not null');
    ping(view);
    expect(count).to.equal(0);
  });

  it('has refs that follow the page', async () => {
    const view = await fixture('<div></div>');
    const refs = keep(new Controller({ view })).addRefs({ note: 'p' });
    expect(refs.note).to.equal(null);
    for (const text of ['one', 'two']) {
      view.innerHTML = `<p>${text}</p>`;
      expect(refs.note.textContent).to.equal(text);
    }
  });

  it('listens to whichever store has the name, with a veto, until it is destroyed', async () => {
    const view = await fixture('<div></div>');
    const controller = keep(new Controller({ view }));
    const heard = [];
    controller.listen({ store: { pets: { add: (_, store) => heard.push(store), beforesync: () => false } } });
    const global = keep(new Store({ storeId: 'pets', fields: ['name'] }));
    global.add({ name: 'a' });
    const scoped = keep(new ViewModel({ view, stores: { pets: { fields: ['name'] } } })).getStore('pets');
    for (const store of [global, scoped]) store.add({ name: 'b' });
    expect(heard.map((store) => [global, scoped].indexOf(store))).to.eql([0, 1]);
    expect(scoped.emit('beforesync', {})).to.equal(false);
    controller.destroy();
    expect(
      [global, scoped, keep(new Store({ storeId: 'pets' }))].some((store) => store.hasListener('add')),
    ).to.equal(false);
  });
});

describe('up, down and query', () => {
  it('cross shadow roots, the nearer tree first', async () => {
    const view = await fixture('<div id="top"><section id="host"></section><i id="light"></i></div>');
    const root = withShadow(view.firstChild, '<p id="p"><i id="shadow"></i></p>');
    const deep = withShadow(root.firstChild, '<i id="deep"></i>').firstChild;
    expect(query(view, 'i').map(({ id }) => id)).to.eql(['light', 'shadow', 'deep']);
    const found = [
      down(view, 'i'),
      down(view.firstChild, 'i'),
      down(document, 'p >>> i'),
      up(deep, 'div'),
      up(root, '*'),
      up(deep, 'i, section >>> p'),
    ];
    expect(found.map(({ id }) => id)).to.eql(['light', 'shadow', 'deep', 'top', 'host', 'p']);
    expect([down(view, 'div'), up(deep, 'i')]).to.eql([null, null]);
    expect(() => up(deep, 'a b!')).to.throw('not a valid selector');
    expect(() => down(null, 'i')).to.throw('down() needs an element');
  });
});
