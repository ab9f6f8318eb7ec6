import type { Matches } from './matches.js';

/** Adds the rest of the first option that begins with the text, selected. Returns whether it did. */
export function completeInput(input: HTMLInputElement, matches: Matches): boolean {
  const { value: typed, selectionEnd } = input;
  const { length } = typed;
  const text = matches.at(matches.begins)?.text;
  if (!text || matches.exact >= 0 || selectionEnd !== length) return false;
  if (text.slice(0, length).localeCompare(typed, 'en', { sensitivity: 'base' }) !== 0) return false;
  // What was typed keeps its case and accents, in case it goes on to be no option.
  input.value = typed + text.slice(length);
  input.setSelectionRange(length, text.length);
  return true;
}
