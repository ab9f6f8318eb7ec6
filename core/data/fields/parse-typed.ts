import { english, type Words } from '../../language/words.js';
import { isCalendarDay, pad, toIso } from '../../values/dates.js';
import { displayText, plainText } from '../../values/display.js';
import { fieldTypes } from './field-types.js';
import { Unreadable, type Field } from './field.js';
import { parseLocalDate } from './parse-date.js';
import { signsOf } from './digits.js';
import { parseNumber, parsePercent } from './parse-number.js';
import { unreadableMessage } from './unreadable-message.js';

/** With an `error` the text was refused, and `value` is `null`. */
export interface Parsed {
  value: unknown;
  error?: string;
}

const EVERY_DIGIT: Intl.NumberFormatOptions = { maximumSignificantDigits: 21 };
const DAY: Intl.DateTimeFormatOptions = {
  calendar: 'gregory',
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
};
const BOOLEAN_MARKS = new Map([
  ['✓', true],
  ['✗', false],
]);

function read({ type, config }: Field, text: string, locale: string | undefined): unknown {
  if (type.parse) return type.parse(text, { locale });
  if (type.convert === fieldTypes.need(type.base).convert) {
    if (type.base === 'int' || type.base === 'number')
      return type.convert(parsePercent(text, locale) ?? parseNumber(text, locale), config);
    if (type.base === 'date') return parseLocalDate(text, locale);
    if (type.base === 'boolean') return BOOLEAN_MARKS.get(text.trim()) ?? type.convert(text, config);
  }
  return type.convert(text, config);
}

/** Turns typed or pasted text into a field's value. Blank text is `null`. */
export function parseTyped(field: Field, text: string, locale?: string, words: Words = english): Parsed {
  const isText = field.type.base === 'string' || field.type.base === 'auto';
  if (!(isText && !field.type.parse ? text : text.trim())) return { value: null };
  try {
    const value = read(field, text, locale) ?? null;
    if (value !== null && !Number.isNaN(value instanceof Date ? value.getTime() : value)) return { value };
  } catch {
    // A throw is one of the ways to refuse.
  }
  // People do not type in the server's date format, so the message must not ask for it.
  const typed = { config: { name: field.name, type: field.config.type } } as Field;
  return { value: null, error: unreadableMessage(typed, new Unreadable(text), words) };
}

function dateText(date: Date, locale: string | undefined): string {
  const year = date.getFullYear();
  if (year < 1700 || year >= 2400) return toIso(date);
  const day = displayText(date, { locale, options: DAY });
  if (isCalendarDay(date)) return day;
  const fraction = date.getMilliseconds() ? `.${pad(date.getMilliseconds(), 3)}` : '';
  const seconds = date.getSeconds() || fraction ? `:${pad(date.getSeconds())}${fraction}` : '';
  const text = `${day} ${pad(date.getHours())}:${pad(date.getMinutes())}${seconds}`;
  // In the hour that the clocks repeat, a local time stands for the earlier instant.
  return parseLocalDate(text, locale)?.getTime() === date.getTime() ? text : toIso(date);
}

/** A value as text to edit, with nothing rounded off: `parseTyped` reads it back. */
export function editableText({ type, config }: Field, value: unknown, locale?: string): string {
  if (value === null) return '';
  if (type.format !== displayText) return type.format(value, { locale });
  if (Array.isArray(value) && config.separator) return value.join(config.separator);
  // A type with its own `convert` and no `parse` cannot be expected to read a locale's signs.
  if (type.base === 'auto' || (!type.parse && type.convert !== fieldTypes.need(type.base).convert))
    return plainText(value);
  if (value instanceof Date) return dateText(value, locale);
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    return value.toExponential().replace('.', signsOf(locale).decimal);
  }
  return displayText(value, { locale, options: EVERY_DIGIT });
}
