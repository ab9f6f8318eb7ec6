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

describe('markup stays text', () => {
  const stage = useStage();
  beforeEach(() => void (parsed = 0));

  for (const subject of subjects) {
    it(`in each text property of ${subject.name}, and in its rows`, () =>
      quietly(async () => {
        const create = () => subject.create({ store: subject.makeStore(MARKUP), text: MARKUP });
        // One element for each, as a bad value in one property can hide another. These two name a file to fetch.
        const keys = ['id', 'name', 'value', ...subject.textProperties].filter(
          (key) => !/^(src|url)$/.test(key),
        );
        const plain = create();
        stage.append(plain);
        for (const key of new Set(keys)) {
          const element = create();
          element.setAttribute(key.replace(/[A-Z]/g, '-$&').toLowerCase(), MARKUP);
          stage.append(element);
        }
        await settled(stage);
        subject.open(plain);
        await settled(stage);
        expect(parsed).to.equal(0);
      }));

    if (!subject.isBindable) continue;
    it(`in a server's message to ${subject.name}`, () =>
      quietly(async () => {
        const { url } = await serve({ body: { success: false, message: MARKUP } });
        const store = subject.makeStore('', { data: undefined, proxy: { url } });
        const element = stage.appendChild(subject.create({ store }));
        await store.load().catch(() => {});
        await settled(stage);
        subject.open(element);
        await until(() => store.error && !store.loading);
        await settled(stage);
        expect(store.error.message).to.include(MARKUP);
        expect(parsed).to.equal(0);
      }));
  }

  it('in the headers that a grid makes from keys', async () => {
    stage.append(Object.assign(document.createElement('mu-data-grid'), { data: [{ [MARKUP]: MARKUP }] }));
    await until(() => deepText(stage).includes(MARKUP));
    expect(parsed).to.equal(0);
  });

  it('in the name of a chosen file', async () => {
    const field = stage.appendChild(document.createElement('mu-file-field'));
    await settled(stage);
    const transfer = new DataTransfer();
    transfer.items.add(new File(['a'], MARKUP));
    const input = deepElements(field).find((each) => each.type === 'file');
    input.files = transfer.files;
    input.dispatchEvent(new Event('change', { bubbles: true }));
    await until(() => deepText(stage).includes(MARKUP));
    expect(parsed).to.equal(0);
  });

  it('in the name of a file that a grid cannot read', () =>
    quietly(async () => {
      const grid = Object.assign(document.createElement('mu-data-grid'), { acceptFiles: true });
      stage.append(grid);
      await settled(stage);
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['{'], `${MARKUP}.json`));
      const target = deepElements(grid).find((each) => each.role?.endsWith('grid')) ?? grid;
      target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, composed: true }));
      await until(() => deepText(document.body).includes(`${MARKUP}.json`));
      expect(parsed).to.equal(0);
    }));

  it('in a toast', async () => {
    const toast = mullion.toast(MARKUP, { heading: MARKUP });
    await until(() => deepText(toast).includes(`${MARKUP} ${MARKUP}`));
    expect(parsed).to.equal(0);
    toast.remove();
  });
});
