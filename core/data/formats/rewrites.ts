// How the text of a typed column becomes a value that a field of that type can read.
import { phrase, type Phrase } from '../../base/phrase.js';
import { parseFormatted } from '../../values/date-format.js';
import { parseDate, toIso } from '../../values/dates.js';
import { signsOf } from '../fields/digits.js';
import type { ColumnSurvey } from './column-survey.js';
import { dateOrderIn, isPlainIso, readDate, type DateOrder } from './date-column.js';
import { readDayNumber } from './day-numbers.js';
import { isExactNumber, readNumber, type DecimalSign } from './number-column.js';
import type { ReadContext } from './reader.js';
import { booleanIn } from './value-marks.js';

export interface Rewrite {
  /** Gives nothing for text that does not fit. */
  read(text: string): unknown;
  /** For numbers. */
  decimal?: DecimalSign;
}

/** What a file's columns say, where they agree. */
export interface Habits {
  decimal: DecimalSign | undefined;
  order: DateOrder | undefined;
}

function consensus<Answer>(answers: (Answer | null | undefined)[]): Answer | undefined {
  const given = new Set(answers.filter(Boolean) as Answer[]);
  return given.size === 1 ? [...given][0] : undefined;
}

export const habitsOf = (surveys: readonly ColumnSurvey[]): Habits => ({
  decimal: consensus(surveys.map(({ type, numbers }) => (type === 'number' ? numbers.decimal : null))),
  order: consensus(surveys.map(({ type, dates }) => (type === 'date' ? dates.order : null))),
});

/** What a locale answers. The file's notes then say that it was asked. */
function askLocale<Answer>(
  locale: string | undefined,
  ask: (locale: string) => Answer | undefined,
  { notes }: ReadContext,
): Answer | undefined {
  const answer = locale ? ask(locale) : undefined;
  if (answer) notes.locale = locale;
  return answer;
}

const decimalIn = (locale: string): DecimalSign => (signsOf(locale).decimal === ',' ? ',' : '.');

export const BOOLEAN_REWRITE: Rewrite = {
  read: (text) => (/^(true|false|yes|no|on|off)$/i.test(text) ? text : booleanIn(text)),
};

/** Returns a warning instead if nothing settles the decimal sign. */
export function numberRewrite(
  name: string,
  { numbers }: ColumnSurvey,
  habits: Habits,
  context: ReadContext,
  format: string,
): Rewrite | Phrase {
  const { doubtful = '' } = numbers;
  // Where commas or tags part the values, `1.234` is as a program writes it, whatever the page's language.
  const hasPoint = doubtful.includes('.');
  const decimal =
    numbers.decimal ??
    (doubtful ? askLocale(context.options.locale, decimalIn, context) : '.') ??
    habits.decimal ??
    (hasPoint && format !== ';' && format !== '\t' ? '.' : askLocale(context.locale, decimalIn, context)) ??
    (hasPoint && format !== ';' ? '.' : undefined);
  if (!decimal) {
    return phrase(
      'The column "{name}" was left as it is written: "{value}" may have a decimal sign or a thousands separator. Set reader.locale.',
      { name, value: doubtful },
    );
  }
  const read = (text: string): unknown => {
    const value = readNumber(text, decimal);
    // `1.50` keeps its spelling, for a view that states that the column is text.
    return value === Number(text) && String(value) !== text && isExactNumber(text) ? text : value;
  };
  return { read, decimal };
}

/** Returns a warning instead if nothing settles whether the day or the month comes first. */
export function dateRewrite(
  name: string,
  { dates }: ColumnSurvey,
  habits: Habits,
  context: ReadContext,
): Rewrite | Phrase {
  const { locale, dateFormat } = context.options;
  const { doubtful } = dates;
  if (dates.order === null && doubtful) {
    return phrase(
      'The column "{name}" was left as it is written: some dates have the day first and some the month. Set reader.dateFormat.',
      { name },
    );
  }
  const order = !doubtful
    ? (dates.order ?? undefined)
    : (dates.order ??
      askLocale(locale, dateOrderIn, context) ??
      habits.order ??
      askLocale(context.locale, dateOrderIn, context));
  if (!order && doubtful) {
    return phrase(
      'The column "{name}" was left as it is written: "{value}" may have the day or the month first. Set reader.locale or reader.dateFormat.',
      { name, value: doubtful },
    );
  }
  const { declaresAll } = context.model.schema;
  const isMixed = dates.order === null;
  const language = dates.locale;
  const known = new Map<string, string | null>();
  const read = (text: string): unknown => {
    let iso = known.get(text);
    if (iso !== undefined) return iso;
    const formatted = dateFormat ? parseFormatted(text, dateFormat) : null;
    if (!formatted && (isPlainIso(text) || parseDate(text))) return text;
    const date =
      formatted ??
      (declaresAll ? readDayNumber(text) : null) ??
      (isMixed
        ? (readDate(text, 'day', language) ?? readDate(text, 'month', language))
        : readDate(text, order, language));
    iso = date && toIso(date);
    if (known.size < 50_000) known.set(text, iso);
    return iso;
  };
  return { read };
}
