import { MONTHS, dateFromParts, fractionToMs, parseDate, type DateParts } from '../../values/dates.js';
import { plainDigits } from './digits.js';

type Time = NonNullable<DateParts['time']>;
type Unit = 'year' | 'month' | 'day';

/** How a locale writes dates. Words are folded. */
interface Habits {
  order: Unit[];
  months: [name: string, month: number][];
  /** Words that carry no meaning, such as `de` and `年`. */
  fillers: Set<string>;
  /** The words for before and after noon. */
  halves: [string, string][];
  isGregorian: boolean;
}

/** A two-digit year is at most this far ahead; otherwise it is in the past. */
const YEARS_AHEAD = 20;
const WORDS = /[\p{L}\p{M}]+/gu;
const CLOCK = /(?<![\d:])(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,3}))?)?(?![\d:])/;
const habitsByLocale = new Map<string | undefined, Habits>();

const fold = (text: string): string =>
  plainDigits(text)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
const squeeze = (text: string): string => text.replace(/[. ,]/g, '');

function learn(locale: string | undefined): Habits {
  const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { calendar: 'gregory', ...options });
  const months: Habits['months'] = [];
  const fillers = new Set<string>();
  const styles = [{ dateStyle: 'medium' }, { dateStyle: 'long' }, { month: 'long' }] as const;
  for (const style of styles.map(format)) {
    for (let month = 1; month <= 12; month++) {
      for (const { type, value } of style.formatToParts(new Date(2024, month - 1, 15))) {
        const words = fold(value).match(WORDS) ?? [];
        if (type === 'month' && words.length && !/\d/.test(fold(value))) months.push([words.pop()!, month]);
        for (const word of words) fillers.add(word);
      }
    }
  }
  const half = (hour: number): string => {
    const parts = format({ timeStyle: 'short', hour12: true }).formatToParts(new Date(2024, 0, 1, hour));
    return squeeze(fold(parts.find(({ type }) => type === 'dayPeriod')?.value ?? '?'));
  };
  const parts = format({ year: 'numeric', month: '2-digit', day: '2-digit' }).formatToParts(0);
  return {
    order: parts.map(({ type }) => type).filter((type): type is Unit => /^(year|month|day)$/.test(type)),
    months,
    fillers,
    halves: [
      [half(9), half(21)],
      ['am', 'pm'],
      ['a', 'p'],
    ],
    isGregorian: new Intl.DateTimeFormat(locale).resolvedOptions().calendar === 'gregory',
  };
}

function habitsOf(locale: string | undefined): Habits {
  if (!habitsByLocale.has(locale)) habitsByLocale.set(locale, learn(locale));
  return habitsByLocale.get(locale)!;
}

/** The one month that a word names or begins, in the locale or else in English; or 0. */
function monthNamed(word: string, { months }: Habits): number {
  const english = MONTHS.map((name, index) => [name.toLowerCase(), index + 1] as const);
  const begun = ([name]: readonly [string, number]): boolean => word.length > 2 && name.startsWith(word);
  const found = [months.filter(([name]) => name === word), months.filter(begun), english.filter(begun)].find(
    (matches) => matches.length,
  );
  return found?.every(([, month]) => month === found[0][1]) ? found[0][1] : 0;
}

/** Reads `14:30`, `2:30 pm`, `2pm`, `14.30`, `14h30` or `1430` as hours, minutes, seconds and milliseconds. */
export function parseTime(typed: string, locale?: string): Time | null {
  const match = /^(\D*?)(\d\d?)(?:(?:[:.]| ?h ?)?(\d\d)(?:[:.](\d\d)(?:[.,](\d{1,3}))?)?)?(\D*)$/.exec(
    fold(typed),
  );
  if (!match) return null;
  const [, before, hour, minute = 0, second = 0, fraction = '', after] = match;
  const word = squeeze(before + after);
  let hours = Number(hour);
  if (word && word !== 'h' && word !== 'uhr') {
    const half = habitsOf(locale).halves.find((pair) => pair.includes(word));
    if (!half || hours > 12) return null;
    hours = (hours % 12) + half.indexOf(word) * 12;
  }
  return hours < 24 && +minute < 60 && +second < 60
    ? [hours, +minute, +second, fractionToMs(fraction)]
    : null;
}

function readDay(text: string, habits: Habits, today: Date): DateParts | null {
  if (/[^\p{L}\p{M}\d ./,'’-]|^-/u.test(text)) return null;
  const bare = text.replace(/(?<=\d)(?:st|nd|rd|th|er)\b/, '');
  const words = (bare.match(WORDS) ?? []).filter((word) => !habits.fillers.has(word));
  const named = words.length === 1 ? monthNamed(words[0], habits) : 0;
  if (words.length && !named) return null;

  const numbers: string[] = bare.match(/\d+/g) ?? [];
  let units = habits.order.filter((unit) => !(named && unit === 'month'));
  if (numbers.length === units.length - 1) units = units.filter((unit) => unit !== 'year');
  else if (numbers[0]?.length === 4 && units[0] !== 'year')
    units = named ? ['year', 'day'] : ['year', 'month', 'day'];
  else if (named && numbers[1]?.length === 4) units = ['day', 'year'];
  if (numbers.length !== units.length) return null;

  const {
    year: written,
    month = String(named),
    day,
  } = Object.fromEntries(units.map((unit, at) => [unit, numbers[at]]));
  if (day.length > 2 || month.length > 2 || (written && written.length !== 2 && written.length !== 4))
    return null;
  let year = written ? Number(written) : today.getFullYear();
  // Where another calendar is in use, a year such as 2567 or 1403 is not a Gregorian one.
  if (!habits.isGregorian && !(written && year >= 1700 && year < 2400)) return null;
  if (written?.length === 2) year += Math.floor((today.getFullYear() + YEARS_AHEAD - year) / 100) * 100;
  return { year, month: Number(month), day: Number(day) };
}

/**
 * Reads a date, with or without a time, as people write it in a locale. With no year it is in that of
 * `today`. Returns `null` for text that names no date: the parts are never swapped or carried over.
 */
export function parseLocalDate(typed: string, locale?: string, today = new Date()): Date | null {
  const text = fold(typed);
  if (/^\d{4}-\d\d-\d\d(?:$|t)/.test(text)) return parseDate(text);
  const habits = habitsOf(locale);
  const clock = CLOCK.exec(text);
  if (!clock) {
    const day = readDay(text, habits, today);
    return day && dateFromParts(day);
  }
  const before = text.slice(0, clock.index).trimEnd();
  const half = habits.halves[0].find((word) => before.endsWith(word)) ?? '';
  const day = readDay(before.slice(0, before.length - half.length), habits, today);
  const time = parseTime(half + text.slice(clock.index), locale);
  return day && time ? dateFromParts({ ...day, time }) : parseDate(text);
}
