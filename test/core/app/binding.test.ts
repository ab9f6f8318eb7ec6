import { expect } from '@open-wc/testing';
import '../../../components/checkbox/index.js';
import '../../../components/data-grid/index.js';
import '../../../components/form-panel/index.js';
import '../../../components/number-field/index.js';
import '../../../components/text-field/index.js';
import '../../../components/window/index.js';
import { ViewModel, defineModel, query } from '../../../core/index.js';
import { reported } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, press, type } from '../../support/user.js';
import { useViews } from './harness.js';

const mount = useViews();
const Person = defineModel('Person', {
  fields: [{ name: 'id', type: 'int' }, 'name', { name: 'age', type: 'int' }],
});
const people = {
  model: Person,
  data: [
    { id: 1, name: 'Ann' },
    { id: 2, name: 'Bob' },
  ],
};
const cell = (grid, text) =>
  until(() => query(grid, '[role=gridcell]').find((each) => each.textContent.trim() === text));

describe('data-bind', () => {
  it('sets properties, attributes and text, which stays text', async () => {
    const { model, $ } = await mount(
      `<p lang="de" title="kept" data-bind="textContent: {name}\\; {n}; hidden: {!n}; title: {unset}; aria-busy: {on}; data-on: {on}"></p>`,
      { data: { name: '<b>', n: 1234.5, on: true } },
    );
    const p = $('p');
    const state = () => [p.textContent, p.hidden, p.title, p.getAttribute('aria-busy'), p.dataset.on];
    expect(state()).to.eql(['<b>; 1.234,5', false, 'kept', 'true', '']);
    model.set({ n: null, on: false, unset: null });
    await undefined;
    expect(state()).to.eql(['<b>; ', true, '', 'false', undefined]);
  });

  it('joins our fields and native ones in both directions', async () => {
    const { model, $ } = await mount(
      `<mu-text-field label="Name" data-bind="value: {name}"></mu-text-field><input id="name" data-bind="value: {name}" />
      <mu-number-field label="Age" data-bind="value: {age}"></mu-number-field><input id="age" type="number" data-bind="value: {age}" />
      <mu-checkbox label="On" data-bind="checked: {on}"></mu-checkbox><input id="on" type="checkbox" data-bind="checked: {on}" />`,
      { data: { name: 'A', age: 1, on: false } },
    );
    await click($('#name'));
    await press('End');
    await type('b');
    expect([model.get('name'), $('mu-text-field').value]).to.eql(['Ab', 'Ab']);
    await press('Tab');
    await type('42');
    expect([model.get('age'), $('#age').value]).to.eql([42, '42']);
    await type('e');
    expect(model.get('age')).to.equal(42);
    await press('Tab');
    await type('7');
    await press('Tab', ' ');
    expect([model.get('age'), $('mu-number-field').value, model.get('on'), $('#on').checked]).to.eql([
      7,
      7,
      true,
      true,
    ]);
    await click($('#on'));
    expect($('mu-checkbox').checked).to.equal(false);
  });

  it('binds radio buttons, dates, selects whose options come later, and a reset', async () => {
    const { model, $ } = await mount(
      `<form><input type="radio" name="r" value="a" data-bind="value: {pick}" /><input type="radio" name="r" value="b" data-bind="value: {pick}" />
      <select data-bind="value: {pick}"></select><input type="date" data-bind="value: {day}" />
      <select multiple data-bind="value: {many}"><option selected>x</option><option>y</option></select><button type="reset">Reset</button></form>`,
      { data: { pick: 'b', day: new Date(2020, 1, 3), many: ['y'] } },
    );
    $('select').innerHTML = '<option>a</option><option>b</option>';
    model.notify();
    expect([$(':checked').value, $('select').value, $('[type=date]').value, $('[multiple]').value]).to.eql([
      'b',
      'b',
      '2020-02-03',
      'y',
    ]);
    await click($('[value=a]'));
    expect([model.get('pick'), $('select').value]).to.eql(['a', 'a']);
    await click($('button'));
    await until(() => model.get('day') === null);
    expect(model.get('many')).to.eql(['x']);
  });

  it('leaves what is being typed alone, and shows what became of it when the edit ends', async () => {
    const user = new Person({ age: 1 });
    const { model, $ } = await mount(
      '<input data-bind="value: {loud}" /><input data-bind="value: {user.age}" /><input />',
      {
        data: { text: '', user },
        formulas: {
          loud: {
            get: (get) => get('text'),
            set(value) {
              this.set('text', value.toUpperCase());
            },
          },
        },
      },
    );
    await click($('input'));
    await type('ab');
    expect([$('input').value, model.get('text')]).to.eql(['ab', 'AB']);
    await press('Tab');
    await type('5');
    expect([$('input').value, user.get('age')]).to.eql(['AB', 5]);
    await type('x');
    await press('Tab');
    expect($('input + input').value).to.equal('5x');
  });

  it("joins a grid's selection to a form and a field, in both directions", async () => {
    const { model, $ } = await mount(
      `<input data-bind="value: {user.name}" />
      <mu-form-panel data-bind="record: {user}"><mu-text-field name="name" label="Name"></mu-text-field></mu-form-panel>
      <mu-data-grid store="people" data-bind="selection: {user}"></mu-data-grid>`,
      { data: { user: null }, stores: { people } },
    );
    const [grid, store] = [$('mu-data-grid'), model.getStore('people')];
    const shown = () => [grid.selection[0]?.id, $('mu-text-field').value, $('input').value];
    await click($('input'));
    await type('x');
    expect(model.get('user')).to.equal(null);
    await click(await cell(grid, 'Bob'));
    expect(shown()).to.eql([2, 'Bob', 'Bob']);
    await click($('input'));
    await press('End');
    await type('by');
    await cell(grid, 'Bobby');
    model.set('user', store.getAt(0));
    model.notify();
    expect(shown()).to.eql([1, 'Ann', 'Ann']);
    store.remove(store.getAt(0));
    await until(() => model.get('user') === null && !$('mu-form-panel').record);
    expect(shown()).to.eql([undefined, null, '']);
  });

  it('gives a multiple selection as an array, and none of it to an outer view model on destroy', async () => {
    const outer = await mount(
      '<section><mu-data-grid store="people" selection-mode="multi" data-bind="selection: {chosen}"></mu-data-grid></section>',
      { data: { chosen: [new Person()] } },
    );
    const inner = new ViewModel({ view: outer.$('section'), data: { chosen: [] }, stores: { people } });
    const grid = outer.$('mu-data-grid');
    await click(await cell(grid, 'Ann'));
    await press('Shift+ArrowDown');
    expect(inner.get('chosen').map(({ id }) => id)).to.eql([1, 2]);
    inner.destroy();
    await until(() => query(grid, '[role=gridcell]').every((each) => !each.checkVisibility()));
    expect(outer.model.get('chosen.length')).to.equal(1);
  });

  it('opens a window, and hears it close', async () => {
    const { model, $ } = await mount(
      '<mu-window heading="A" data-bind="open: {open}"><input /></mu-window>',
      { data: { open: true } },
    );
    await until(() => $('input').matches(':focus'));
    await press('Escape');
    await until(() => model.get('open') === false);
  });

  it('takes up elements that are added, changed or defined later, and drops those that go', async () => {
    const { model, view, $ } = await mount('', { data: { a: 'A', b: 'B' } });
    view.innerHTML =
      '<p><input data-bind="value: {a}" /></p><late-label data-bind="caption: {a}"></late-label>';
    const input = $('input');
    await until(() => input.value === 'A');
    customElements.define(
      'late-label',
      class extends HTMLElement {
        caption = '';
      },
    );
    input.dataset.bind = 'value: {b}';
    await until(() => input.value === 'B' && $('late-label').caption === 'A');
    $('p').remove();
    model.set('b', 'C');
    model.notify();
    expect(input.value).to.equal('B');
  });

  it('stops in both directions on destroy', async () => {
    const outer = await mount('<p><input data-bind="value: {a}" /></p>', { data: { a: 'A' } });
    new ViewModel({ view: outer.$('p') }).destroy();
    await click(outer.$('input'));
    await press('End');
    await type('x');
    expect(outer.model.get('a')).to.equal('A');
    outer.model.set('a', 'B');
    outer.model.notify();
    expect(outer.$('input').value).to.equal('Ax');
  });

  it('reports each mistake once with its element, refuses markup and code, and binds the rest', async () => {
    const mistakes = {
      'title: a': 'names no value',
      '{a}': 'does not start with a property',
      'title: {a + 1}': 'use a formula',
      'title: {a': 'stray "{"',
      'tilte: {a}': 'no property "tilte"',
      'constructor: {a}': 'no property "constructor"',
      'innerHTML: {a}': 'markup or code',
      'onclick: {a}': 'markup or code',
      'href: {url}': 'javascript: URL',
      'title: {loop}': 'loop → loop',
    };
    const markup = [...Object.keys(mistakes), 'title: {a}']
      .map((text) => `<a data-bind="${text}"></a>`)
      .join('');
    const errors = await reported(async () => {
      const { view, model } = await mount(markup, {
        data: { a: 'A', url: ' Java\tScript:go()' },
        formulas: { loop: (get) => get('loop') },
      });
      expect([view.lastChild.title, view.querySelector('[href]')]).to.eql(['A', null]);
      view.append(document.createElement('p'));
      model.notify();
    });
    expect(errors).to.have.length(Object.keys(mistakes).length);
    Object.entries(mistakes).forEach(([text, cause], at) =>
      expect(errors[at]).to.contain(`<a data-bind="${text}">`).and.contain(cause),
    );
  });
});
