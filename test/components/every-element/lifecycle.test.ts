import { expect } from '@open-wc/testing';
import { until } from '../../support/until.js';
import { deepText, mullion, settled, subjects, useStage } from './elements.js';

/** The names of all that can be set on an element, apart from what any HTML element has. */
function settable({ prototype }) {
  const names = new Set();
  for (let each = prototype; each !== HTMLElement.prototype; each = Object.getPrototypeOf(each)) {
    for (const [name, { set }] of Object.entries(Object.getOwnPropertyDescriptors(each)))
      if (set) names.add(name);
  }
  return [...names];
}

const isPlain = (value) => value === null || !['object', 'function'].includes(typeof value);

function stateOf(subject, element) {
  const values = settable(subject).map((name) => [name, element[name]]);
  return {
    ...Object.fromEntries(values.filter(([, value]) => isPlain(value))),
    selected: element.selection?.length,
    shown: deepText(element),
  };
}

/** Gives the texts that most elements have, and turns on what a user could have. */
function personalize(subject, element) {
  const given = { label: 'Label', heading: 'Heading', hint: 'Hint', collapsible: true, checked: true };
  for (const name of settable(subject)) if (name in given) element[name] = given[name];
  return element;
}

describe('every element', () => {
  const stage = useStage();

  /** Parts that load on demand may come late, so the state is given time to become what is expected. */
  async function expectSame(actual, expected) {
    await settled(stage);
    await until(() => JSON.stringify(actual()) === JSON.stringify(expected())).catch(() => {});
    expect(actual()).to.eql(expected());
  }

  for (const subject of subjects) {
    it(`${subject.name} keeps its state when it is moved`, async () => {
      const store = subject.makeStore();
      // The second stays where it is.
      const pair = [0, 1].map(() => personalize(subject, subject.create({ store })));
      const [element] = pair;
      const [here, there] = [0, 1].map(() => stage.appendChild(document.createElement('div')));
      here.append(...pair);
      await settled(stage);
      for (const each of pair) {
        if (settable(subject).includes('selection')) each.selection = [store.getAt(1)];
        const input = each.shadowRoot.querySelector('textarea, input:is(:not([type]), [type=text])');
        if (!input || subject.tag === 'mu-data-grid') continue;
        input.value = '12';
        input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
        input.dispatchEvent(new Event('change', { bubbles: true }));
      }
      await settled(stage);
      const expectTwins = () => expectSame(...pair.map((each) => () => stateOf(subject, each)));
      there.append(element);
      await expectTwins();

      element.remove();
      await settled(stage);
      here.append(element);
      store.getAt(0).set('name', 'Grace');
      await expectTwins();
    });

    it(`${subject.name} takes the properties that were set before it was defined`, async () => {
      const store = subject.makeStore();
      const owner = document.implementation.createHTMLDocument();
      const early = personalize(subject, subject.create({ store, owner }));
      const usual = personalize(subject, subject.create({ store }));
      const blank = owner.createElement(subject.tag);
      const defaults = document.createElement(subject.tag);
      for (const name of settable(subject)) blank[name] = defaults[name];
      expect(early).not.to.be.instanceOf(mullion.Renderable);

      stage.append(early, usual, blank);
      await expectSame(...[early, usual].map((each) => () => stateOf(subject, each)));
      // One left on the instance would hide the class's setter for good.
      expect(
        settable(subject)
          .filter((name) => Object.hasOwn(blank, name))
          .join(),
      ).to.equal('');
    });
  }
});
