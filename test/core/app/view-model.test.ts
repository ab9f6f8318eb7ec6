import { expect, fixture } from '@open-wc/testing';
import { LitElement, html } from 'lit';
import { Bindable, Renderable, Store, ViewModel, defineModel } from '../../../core/index.js';
import { reported } from '../../support/observe.js';
import { useCleanup, useViews, withShadow } from './harness.js';

const keep = useCleanup();
const mount = useViews();
const Person = defineModel('Person', { fields: ['name', 'home', { name: 'age', type: 'int' }] });
customElements.define('shows-store', class extends Bindable(Renderable) {});

describe("a view model's values", () => {
  it("are set by path without changing the caller's objects, and __proto__ is a name like any", () => {
    const data = Object.freeze({
      order: Object.freeze({ lines: Object.freeze([{ count: 1 }]) }),
      none: null,
    });
    const model = new ViewModel({ data });
    model.set({
      'order.lines[0].count': 2,
      '__proto__.x': 1,
      'constructor.prototype.y': 2,
      'order.__proto__.z': 3,
    });
    expect(
      ['order.lines[0].count', '__proto__.x', 'constructor.prototype.y', 'order.__proto__.z'].map((path) =>
        model.get(path),
      ),
    ).to.eql([2, 1, 2, 3]);
    expect([
      data.order.lines[0].count,
      {}.x,
      {}.y,
      model.get('order.z'),
      model.get('order.toString'),
      model.get('none.a'),
    ]).to.eql([1, ...Array(5).fill(undefined)]);
    expect(() => model.set('none.a', 1)).to.throw('"none.a" cannot be set: what would hold "a" is null');
    expect(() => model.get('')).to.throw('A path is text');
  });

  it('are computed on demand, and again only after a change to what was last read', () => {
    let runs = 0;
    const model = new ViewModel({
      data: { useA: true, a: 1, b: 2 },
      formulas: { pick: (get) => (runs++, get(get('useA') ? 'a' : 'b')), double: (get) => get('pick') * 2 },
    });
    const after = (values) => (model.set(values), [model.get('double'), runs]);
    expect(runs).to.equal(0);
    expect([{}, { b: 3 }, { a: 5 }, { useA: false }, { a: 6 }].map(after)).to.eql([
      [2, 1],
      [2, 1],
      [10, 2],
      [6, 3],
      [6, 3],
    ]);
    expect(() => model.set('double', 1)).to.throw('The formula "double" cannot be set');
  });

  it('name a cycle, and recover when it is broken', () => {
    const model = new ViewModel({
      data: { loop: true },
      formulas: { a: (get) => get('b'), b: (get) => (get('loop') ? get('a') : 7) },
    });
    expect(() => model.get('a')).to.throw('A formula depends on itself: a → b → a.');
    model.set('loop', false);
    expect(model.get('a')).to.equal(7);
  });

  it('follow records and stores, and let go of them', () => {
    const user = new Person({ name: 'Ann', home: { city: 'A' } });
    const people = new Store({ model: Person, data: [{ id: 1, age: 3 }] });
    const model = new ViewModel({
      data: { user },
      stores: { people },
      formulas: {
        text: (get) => `${get('user.home.city')} ${get('user.dirty')} ${get('people').sum('age')}`,
      },
    });
    const seen = [];
    model.bind('text', (text) => seen.push(text));
    for (const change of [
      () => model.set('user.home.city', 'B'),
      () => user.commit(),
      () => people.getAt(0).set('age', 4),
      () => people.add({ age: 1 }),
    ]) {
      change();
      model.notify();
    }
    expect(seen).to.eql(['A false 3', 'B true 3', 'B false 3', 'B false 4', 'B false 5']);
    model.destroy();
    expect([user.$watchers.size, people.collection.watchers.size, people.count]).to.eql([0, 0, 2]);
    expect(() => model.get('user')).to.throw('destroyed');
  });

  it('reach a listener once for many changes, and one that throws or never settles harms no other', async () => {
    const model = keep(new ViewModel({ data: { n: 0, spin: 0 } }));
    const seen = [];
    const errors = await reported(async () => {
      model.bind('n', (n) => {
        if (n) throw new Error('Bad.');
      });
      model.bind('spin', (spin) => spin && model.set('spin', spin + 1));
      const stop = model.bind('n', (n) => seen.push(n));
      for (const n of [1, 2]) model.set({ n, spin: n });
      await undefined;
      stop();
      model.set('n', 0);
      await undefined;
    });
    expect(seen).to.eql([0, 2]);
    expect(errors).to.eql([
      'Bad.',
      'The binding of "spin" keeps changing its own value, and has been stopped.',
    ]);
  });

  it('refuse a name that is given twice, and a second view model', async () => {
    expect(() => new ViewModel({ data: { a: 1 }, stores: { a: {} } })).to.throw('cannot share the name "a"');
    expect(() => new ViewModel({ formulas: { a: 1 } })).to.throw('The formula "a" is neither');
    const { view } = await mount('');
    expect(() => new ViewModel({ view })).to.throw('has a view model already');
  });
});

describe('the scope of a view model', () => {
  it('gives two copies of a view their own stores under one name, in shadow roots too', async () => {
    const global = keep(new Store({ storeId: 'people' }));
    const tag = '<shows-store store="people"></shows-store>';
    const page = await fixture(`<div><section>${tag}</section><section><p></p></section>${tag}</div>`);
    const [left, right, outside] = page.children;
    const [first, second] = [left.firstChild, withShadow(right.firstChild, tag).firstChild];
    const stores = { people: { data: [{ id: 1 }] } };
    const models = [left, right].map((view) => keep(new ViewModel({ view, stores })));
    const all = [...models.map((model) => model.getStore('people')), global];
    const shown = () => [first, second, outside].map(({ store }) => all.indexOf(store));
    all[0].add({ id: 2 });
    expect([shown(), first.store.count, second.store.count]).to.eql([[0, 1, 2], 2, 1]);
    right.append(first);
    left.append(outside);
    expect(shown()).to.eql([1, 1, 0]);
    models[1].destroy();
    expect([shown(), all[1].count]).to.eql([[2, 2, 0], 0]);
  });

  it('inherits, whichever is made first, and writes to the one that has the name', async () => {
    const page = await fixture(
      '<div><section><p data-bind="title: {a} {b} {sum} {late}"></p></section></div>',
    );
    const inner = keep(
      new ViewModel({
        view: page.firstChild,
        data: { b: 2 },
        formulas: { sum: (get) => (get('a') ?? 0) + get('b') },
      }),
    );
    const outer = keep(new ViewModel({ view: page, data: { a: 1, b: 9 }, stores: { rows: {} } }));
    const p = page.querySelector('p');
    expect([
      inner.get('sum'),
      inner.parent === outer,
      ViewModel.of(p) === inner,
      inner.getStore('rows') === outer.getStore('rows'),
    ]).to.eql([3, true, true, true]);
    inner.set({ a: 5, b: 3, own: 1 });
    outer.set('late', 'yes');
    outer.notify();
    expect([p.title, outer.get('a'), outer.get('b'), outer.get('own')]).to.eql([
      '5 3 8 yes',
      5,
      9,
      undefined,
    ]);
    outer.destroy();
    expect(inner.get('sum')).to.equal(3);
  });

  it('follows a view that is moved, and a Lit element that is put in a shadow root', async () => {
    customElements.define(
      'name-card',
      class extends LitElement {
        render() {
          return html`<p data-bind="title: {name}"></p>`;
        }
      },
    );
    const one = await mount('<section data-bind="title: {name}"></section>', { data: { name: 'one' } });
    const two = await mount('<p></p>', { data: { name: 'two' } });
    const card = one.view.appendChild(document.createElement('name-card'));
    const section = one.$('section');
    for (const view of [section, card.renderRoot]) keep(new ViewModel({ view }));
    await card.updateComplete;
    const titles = () => [section.title, card.renderRoot.querySelector('p').title];
    expect(titles()).to.eql(['one', 'one']);
    two.view.append(section);
    withShadow(two.$('p'), '').append(card);
    two.model.notify();
    expect(titles()).to.eql(['two', 'two']);
  });
});
