import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadLanguage } from '../../../core/language/catalog.js';
import { sourceTexts } from './source-texts.js';

const { texts, untraced, byFile } = sourceTexts();
const placeholdersIn = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

test('every text that is translated can be found in the source', () => {
  // The texts of these are the page's own, or are marked where they are written.
  assert.deepEqual(untraced, [
    'editors.ts: labels',
    'failures.ts: text',
    'ranged-field.ts: this.rangeMessages',
    'text-field.ts: vtype.message',
    'unreadable-message.ts: errorMessage',
    'validators.ts: configuredMessage(given, value)',
    'validators.ts: fieldMessage',
    'validators.ts: judge()',
    'validators.ts: undefined',
    'wording.ts: name',
  ]);
  assert.ok(texts.length > 250);
});

test("a text that only one feature of the grid says is translated in that feature's folder", async () => {
  const folderOf = (path) => /^components\/data-grid\/features\/[^/]+\//.exec(path)?.[0];
  const ownersOf = (text) =>
    new Set([...byFile].filter(([, said]) => said.includes(text)).map(([path]) => folderOf(path)));
  const misplaced = [];
  for (const text of texts) {
    const [folder, ...others] = ownersOf(text);
    if (folder && others.length === 0 && !(await import(`../../../${folder}texts.ts`)).texts.de[text])
      misplaced.push(text);
  }
  assert.deepEqual(misplaced, []);
});

for (const lang of ['de', 'zh-Hans']) {
  test(`the language ${lang} has every text, no other, and their placeholders`, async () => {
    const shipped = await loadLanguage(lang);
    const missing = texts.filter((text) => !shipped[text]);
    const stale = Object.keys(shipped).filter((text) => !texts.includes(text));
    assert.deepEqual({ missing, stale }, { missing: [], stale: [] });
    for (const [text, translation] of Object.entries(shipped)) {
      for (const form of typeof translation === 'string' ? [translation] : Object.values(translation))
        assert.deepEqual(placeholdersIn(form), placeholdersIn(text), text);
    }
  });
}
