// Dates in a column of text, where the values together say whether the day or the month comes first.
import { parseDate } from '../../values/dates.js';
import { parseLocalDate } from '../fields/parse-date.js';

export type DateOrder = 'day' | 'month';

/** A short year needs slashes or full digits, which keeps out versions (`1.2.10`) and codes (`12-05-33`). */
const YEAR_LAST =
  /^(?=\S+?[./-] ?\d{4}\b|\d+\/|\d\d\.\d\d\.|\d+\. )(\d\d?)([./-]) ?(\d\d?)\2 ?(?:\d{4}|\d\d)(?:$|,? )/;
const YEAR_FIRST = /^[12]\d{3}(?:([./-]) ?\d\d?\1 ?\d\d?\.?|[年년] ?\d\d?[月월] ?\d\d?[日일])(?:$|,? )/;
const WITH_MONTH_NAME =
  /^(?:\d\d?(?:st|nd|rd|th|er|\.)?[ /-]?[\p{L} .]{3,20}[ /-]?(?:\d{4}|\d\d)|\p{L}{3,12}\.?[ -]\d\d?(?:st|nd|rd|th)?(?:,? |-)\d{4})(?:$|,? )/u;
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? /i;
const MAIL_DATE = /^\d\d? [a-z]{3} \d{4} \d\d:\d\d(?::\d\d)? (?:GMT|UTC|[+-]\d{4})$/i;
const PLAIN_ISO =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])(?:[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?$/;
const LOCALE_WITH = { day: 'en-GB', month: 'en-US' };
/** Whose names of months are known without being asked for. */
const LANGUAGES = ['en-GB', 'de', 'fr', 'es', 'it', 'pt', 'nl'];

/** A quick test that most ISO dates pass, and nothing else does. */
export const isPlainIso = (text: string): boolean => PLAIN_ISO.test(text);

/** `undefined` for plain `en`, which is written both ways. */
export function dateOrderIn(locale: string | undefined): DateOrder | undefined {
  if (!locale || locale === 'en') return undefined;
  const types = new Intl.DateTimeFormat(locale).formatToParts(0).map(({ type }) => type);
  return types.indexOf('day') < types.indexOf('month') ? 'day' : 'month';
}

/** Returns `null` for text that is no date, or that needs an order and has none. */
export function readDate(given: string, order: DateOrder | undefined, locale?: string): Date | null {
  if (given.length > 60) return null;
  const text = given.replace(WEEKDAY, '').replace(/\s+/g, ' ');
  const known = parseDate(text.replace(/(?<=^\d{4}-.*) (?:UTC|GMT)$/, 'Z'));
  if (known) return known;
  if (YEAR_FIRST.test(text)) return parseLocalDate(text, 'ja');
  const [, first, , second] = YEAR_LAST.exec(text) ?? [];
  if (first) {
    const settled = order ?? (+first === +second ? 'day' : undefined);
    return settled ? parseLocalDate(text, LOCALE_WITH[settled]) : null;
  }
  if (MAIL_DATE.test(text)) return Number.isNaN(Date.parse(text)) ? null : new Date(text);
  if (!WITH_MONTH_NAME.test(text)) return null;
  // The locale comes last, since one that puts the year first would take the day of `05-Mar-24` for it.
  for (const language of locale ? [...LANGUAGES, locale] : LANGUAGES) {
    const date = parseLocalDate(text, language);
    if (date) return date;
  }
  return null;
}

export class DateSurvey {
  /** How many values can be read in one order only. */
  readonly votes = { day: 0, month: 0 };
  /** A value that each order reads differently, such as `01/02/2024`. */
  doubtful: string | undefined;
  misses = 0;
  /** Parsing is slow, and a column has few distinct days. */
  readonly #known = new Map<string, boolean>();

  constructor(readonly locale: string | undefined) {}

  /** `null` if the values contradict each other. */
  get order(): DateOrder | null | undefined {
    const { day, month } = this.votes;
    if (Math.min(day, month) * 20 > Math.max(day, month)) return null;
    if (day !== month) return day > month ? 'day' : 'month';
    return this.doubtful?.match(/^\d+\./) ? 'day' : undefined;
  }

  add(text: string, count = 1): void {
    const [, first, , second] = YEAR_LAST.exec(text) ?? [];
    const order = +second > 12 ? 'month' : 'day';
    let isDate = this.#known.get(text);
    if (isDate === undefined) {
      isDate = readDate(text, order, this.locale) !== null;
      if (this.#known.size < 50_000) this.#known.set(text, isDate);
    }
    if (!isDate) this.misses += count;
    else if (+first > 12 || +second > 12) this.votes[order] += count;
    else if (first && +first !== +second) this.doubtful ??= text;
  }
}
