// What only Chromium can be made to do or tell. For files named *.chromium.test.ts.
import { executeServerCommand } from '@web/test-runner-commands';

export const devtools = (method, params = {}) => executeServerCommand('devtools', { method, params });

/** Has an input method offer each of the texts in turn, and confirm none. */
export async function compose(...steps) {
  for (const text of steps) {
    const end = text.length;
    await devtools('Input.imeSetComposition', { text, selectionStart: end, selectionEnd: end });
  }
}

export const confirmComposition = (text) => devtools('Input.insertText', { text });
