import { english, type Words } from '../../language/words.js';
import { plainText } from '../../values/display.js';
import type { Field, Unreadable } from './field.js';

const UNREADABLE = new Map([
  ['string', '"{text}" is not text'],
  ['int', '"{text}" is not a whole number'],
  ['number', '"{text}" is not a number'],
  ['boolean', '"{text}" is not true or false'],
  ['date', '"{text}" is not a date'],
  ['value', '"{text}" is not a valid value'],
]);

/** Tells a user why a value does not suit its field. */
export function unreadableMessage(
  { config: { type = 'value', dateFormat = '', dateReadFormat: format = dateFormat, errorMessage } }: Field,
  { raw }: Unreadable,
  words: Words = english,
): string {
  const text = format
    ? '"{text}" is not a date in the format {format}'
    : (UNREADABLE.get(type) ?? '"{text}" is not a valid {type}');
  return words(errorMessage ?? text, { text: plainText(raw), type, format });
}
