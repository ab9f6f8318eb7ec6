import { expect } from '@open-wc/testing';
import { serve } from '../../support/http.js';
import { logged, reported } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { deepElements, deepText, mullion, settled, subjects, useStage } from './elements.js';

const MARKUP = `"'><x-markup></x-markup>`;

// Counts the markup wherever it is parsed: in a closed root, outside the element, or only for a moment.
let parsed = 0;
customElements.define(
  'x-markup',
  class extends HTMLElement {
    constructor() {
      super();
      parsed++;
    }
  },
);

/** Markup is a bad value for many properties, and the element says so. */
const quietly = (act) => logged('warn', () => logged('error', () => reported(act)));

/** An element that has one of these puts it before the user. */
const ALWAYS_SHOWN = ['label', 'heading', 'hint', 'text', 'placeholder'];

/** Whether the markup is there in full, to be seen or to be heard. */
const shows = (element) =>
  deepText(element).includes(MARKUP) ||
  [element, ...deepElements(element)].some((each) => each.ariaLabel?.includes(MARKUP)) ||
  deepElements(element).some((each) => each.matches('input, textarea') && each.placeholder === MARKUP);

function choose(input, file) {
  const transfer = new DataTransfer();
  transfer.items.add(file);
  input.files = transfer.files;
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

describe('markup stays text', () => {
  const stage = useStage();
  beforeEach(() => void (parsed = 0));

  for (const subject of subjects) {
    it(`in each text property of ${subject.name}, and in its rows`, () =>
      quietly(async () => {
        const store = subject.makeStore(MARKUP);
        const plain = stage.appendChild(subject.create({ store, text: MARKUP }));
        // One element for each, as a bad value in one property can hide another. Addresses are tested below.
        const keys = [...new Set(['id', 'name', 'value', ...subject.textProperties])];
        const marked = keys
          .filter((key) => key !== 'src' && key !== 'url')
          .map((key) => {
            const element = stage.appendChild(subject.create({ store: subject.makeStore() }));
            element.setAttribute(key.replace(/[A-Z]/g, '-$&').toLowerCase(), MARKUP);
            return [key, element];
          });
        await settled(stage);
        for (const open of subject.openers) {
          await open(plain);
          await settled(plain);
        }
        const expected = marked.filter(([key]) => ALWAYS_SHOWN.includes(key));
        if (subject.showsText) expected.push(['rows', plain]);
        await until(() => expected.every(([, element]) => shows(element)));
        expect(parsed).to.equal(0);
      }));

    if (!subject.isBindable) continue;
    it(`in the src of ${subject.name}, and in a server's message to it`, () =>
      quietly(async () => {
        const { url } = await serve({ type: 'application/json', body: `{"a": ${MARKUP}` });
        const named = Object.assign(subject.create(), { src: `${url}?${MARKUP}` });
        const refusal = await serve({ body: { success: false, message: MARKUP } });
        const store = subject.makeStore('', { data: undefined, proxy: { url: refusal.url } });
        for (const element of [named, subject.create({ store })]) {
          stage.append(element);
          await element.store.load().catch(() => {});
          await settled(element);
          // A grid with no rows has nothing to open.
          if (subject.tag !== 'mu-data-grid') for (const open of subject.openers) await open(element);
          if (subject.showsRows) await until(() => deepText(element).includes(MARKUP));
          expect(element.store.error.message).to.include(MARKUP);
        }
        expect(parsed).to.equal(0);
      }));
  }

  it('in the url of a form, and of a store that a grid shows', () =>
    quietly(async () => {
      const url = `${(await serve({ status: 500, body: '' })).url}?${MARKUP}`;
      const [form, store, grid] = ['mu-form-panel', 'mu-store', 'mu-data-grid'].map((tag) =>
        document.createElement(tag),
      );
      stage.append(
        Object.assign(form, { url }),
        Object.assign(store, { url, id: 'marked', autoLoad: true }),
        Object.assign(grid, { store: 'marked' }),
      );
      await form.load().catch(() => {});
      await until(() => [form, grid].every((element) => deepText(element).includes(MARKUP)));
      expect(parsed).to.equal(0);
    }));

  it('in the headers that a grid makes from keys', async () => {
    stage.append(Object.assign(document.createElement('mu-data-grid'), { data: [{ [MARKUP]: MARKUP }] }));
    await until(() => deepText(stage).includes(MARKUP));
    expect(parsed).to.equal(0);
  });

  it('in the name of a chosen file', async () => {
    const field = stage.appendChild(document.createElement('mu-file-field'));
    await settled(stage);
    choose(
      deepElements(field).find((each) => each.type === 'file'),
      new File(['a'], MARKUP),
    );
    await until(() => deepText(stage).includes(MARKUP));
    expect(parsed).to.equal(0);
  });

  it('in the name and the warnings of a file that a grid reads, asks about or cannot read', async () => {
    const grid = Object.assign(document.createElement('mu-data-grid'), { acceptFiles: true });
    stage.append(grid);
    const partOf = (name) => grid.shadowRoot.querySelector(`[part=${name}]`);
    const picker = await until(() => partOf('file-bar')?.querySelector('input'));
    choose(picker, new File([JSON.stringify([{ [MARKUP]: '1.5' }])], `${MARKUP}.json`));
    await until(() => partOf('file-warning')?.textContent.includes(MARKUP));
    expect(partOf('file-status').textContent).to.include(`${MARKUP}.json`);

    grid.store.add({});
    choose(picker, new File(['{'], `${MARKUP}2.json`));
    const question = await until(() => document.querySelector('mu-message-box'));
    await until(() => deepText(question).includes(`${MARKUP}2.json`));
    deepElements(question)
      .find((each) => each.localName === 'mu-button' && each.textContent.includes('Discard'))
      .click();
    await until(
      () => partOf('error-message')?.textContent.includes(`${MARKUP}2.json`) && !question.isConnected,
    );
    expect(parsed).to.equal(0);
  });

  it('in a toast', async () => {
    const toast = mullion.toast(MARKUP, { heading: MARKUP });
    await until(() => deepText(toast).includes(`${MARKUP} ${MARKUP}`));
    expect(parsed).to.equal(0);
    toast.remove();
  });
});
