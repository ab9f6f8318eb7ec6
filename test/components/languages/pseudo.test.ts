// In a language that puts every text in brackets, and with data that has no letters, no word is left outside.
import { expect } from '@open-wc/testing';
import { deepElements, mullion, settled, subjects, useStage } from '../every-element/elements.js';

const NAMING = [
  'aria-label',
  'aria-description',
  'aria-roledescription',
  'aria-valuetext',
  'title',
  'placeholder',
  'alt',
];
/** Headings that are made from the names of the fields in the test's data. */
const FIELDS = /\b(id|name|kind|size)\b/gi;

const english = Object.keys(await mullion.loadLanguage('de'));
// Chinese, so that `Intl` writes dates and times with no Latin letters.
mullion.defineLanguage('zh-Hant', Object.fromEntries(english.map((text) => [text, `⟦${text}⟧`])));

/** A grid writes its column menu anew each time it opens, so a closed one may be in any language. */
function closedColumnMenus(root) {
  return [...root.querySelectorAll('mu-data-grid')]
    .flatMap((grid) => [...grid.shadowRoot.querySelectorAll('mu-menu:not(mu-menu *)')])
    .filter((menu) => !menu.open)
    .flatMap((menu) => [menu, ...deepElements(menu)]);
}

function textsUnder(root) {
  const unseen = closedColumnMenus(root);
  return deepElements(root)
    .filter((each) => each.localName !== 'style' && !unseen.includes(each))
    .flatMap((each) => [
      ...NAMING.map((name) => each.getAttribute(name)),
      ...[...each.childNodes, ...(each.shadowRoot?.childNodes ?? [])].map(
        (node) => node instanceof Text && node.data,
      ),
    ])
    .filter(Boolean);
}

function isUntranslated(text) {
  const outside = text.replace(/⟦[^⟦⟧]*⟧/g, '');
  return outside === text ? /[a-z]/i.test(text.replace(FIELDS, '')) : isUntranslated(outside);
}

describe('no text bypasses translation', () => {
  const stage = useStage();

  async function show(subject) {
    const element = subject.create({ store: subject.makeStore('#'), text: '#' });
    if ('required' in element) element.required = true;
    stage.append(element);
    await settled(stage);
    element.showErrors?.();
    return element;
  }

  it('and a text that does is found', () => {
    expect(['⟦Of ⟦Sum⟧⟧ 1', '⟦Sum⟧ of ⟦All⟧'].map(isUntranslated)).to.eql([false, true]);
  });

  // Drawn in English first, so that this also finds text that is made only once.
  for (const subject of subjects) {
    it(subject.name, async () => {
      stage.lang = 'en';
      const element = await show(subject);
      for (const open of subject.openers.length > 0 ? subject.openers : [() => {}]) {
        stage.lang = 'en';
        await settled(stage);
        await open(element);
        await settled(stage);
        stage.lang = 'zh-TW';
        await settled(stage);
        expect([...new Set(textsUnder(stage).filter(isUntranslated))]).to.eql([]);
      }
    });
  }
});
