// Gives each column of a format that has only text a type, and rewrites the values that a field of that type
// could not read by itself. Whatever does not fit is left as it is.
import { DataError } from '../../base/data-error.js';
import { parseFormatted } from '../../values/date-format.js';
import { parseDate, toIso } from '../../values/dates.js';
import { fieldTypes } from '../fields/field-types.js';
import type { FieldConfig } from '../fields/field.js';
import { inferFields } from '../fields/infer.js';
import { signsOf } from '../fields/parse-number.js';
import type { Schema } from '../model/schema.js';
import { readKey, writeKey, type Row } from '../../values/own-keys.js';
import type { Steps } from '../../base/steps.js';
import { DateSurvey, dateOrderIn, readDate } from './date-column.js';
import { dayNumberIn, readDayNumber } from './day-numbers.js';
import { NumberSurvey, isExactNumber, readNumber, type DecimalSign } from './number-column.js';
import type { ReadContext } from './reader.js';

type Type = 'number' | 'date' | 'boolean' | 'string';
type Rewrite = (text: string) => unknown;

interface Column {
  name: string;
  /** `undefined` if it is empty, or holds more than text. */
  type: Type | undefined;
  numbers: NumberSurvey;
  dates: DateSurvey;
}

/** How many rows make one step. Reading a date is slow. */
const BLOCK = 1000;

/** How many of a column's values may be odd without making it text. */
const mostOdd = (count: number): number => (count < 5 ? 0 : Math.max(1, count / 20));
const NO_VALUE = /^(?:#?n\/?a|n\.a\.|null|nan|none|[-–—?]+|#[A-Z/0]+[!?])$/i;
export const isNoValue = (text: string): boolean => text.length < 9 && NO_VALUE.test(text);
const BOOLEANS = new Map<string, boolean>([
  ...'true yes y t on wahr ja vrai oui verdadero verdadeiro vero waar sí sì si sim'
    .split(' ')
    .map((word) => [word, true] as const),
  ...'false no n f off falsch nein nee nej faux non falso onwaar não'
    .split(' ')
    .map((word) => [word, false] as const),
]);
const FITS: Record<Type, FieldConfig['fits']> = {
  number: (raw) => (typeof raw === 'string' ? isExactNumber(raw) : typeof raw === 'number'),
  date: (raw) => typeof raw !== 'number',
  boolean: (raw) => typeof raw !== 'number' && raw !== '0' && raw !== '1',
  string: (raw) => typeof raw === 'string',
};

/** A field with a conversion or a format of its own gets the text as it came. */
function declaredType(name: string, schema: Schema): Type {
  const field = schema.fields.find((each) => each.sourceKey === name) ?? schema.field(name);
  const { config, type } = field;
  if (config.convert || config.dateFormat || type.convert !== fieldTypes.need(type.base).convert)
    return 'string';
  if (type.base === 'int' || type.base === 'number') return 'number';
  return type.base === 'date' || type.base === 'boolean' ? type.base : 'string';
}

function* survey(rows: Row[], name: string, context: ReadContext, progress: number): Steps<Column> {
  const { schema } = context.model;
  const { locale = context.locale, dateFormat } = context.options;
  const declared = schema.declaresAll ? declaredType(name, schema) : undefined;
  const [numbers, dates] = [new NumberSurvey(), new DateSurvey(locale)];
  const column = { name, type: declared, numbers, dates };
  if (declared === 'string' || declared === 'boolean') return column;

  const mostMisses = declared ? Infinity : mostOdd(rows.length);
  const words = new Set<string>();
  let [count, blanks, otherWords] = [0, 0, 0];
  for (let index = 0; index < rows.length; index++) {
    if (index % BLOCK === 0) yield progress;
    const raw = readKey(rows[index], name) ?? '';
    if (typeof raw !== 'string') return column;
    const text = raw.trim();
    if (!text) continue;
    if (isNoValue(text)) {
      blanks++;
      continue;
    }
    count++;
    if (declared !== 'date' && numbers.misses <= mostMisses) numbers.add(text);
    const isFormatted = dateFormat && parseFormatted(text, dateFormat);
    if (declared !== 'number' && dates.misses <= mostMisses && !isFormatted) dates.add(text);
    if (otherWords > mostMisses) {
      if (Math.min(numbers.misses, dates.misses) > mostMisses) break;
    } else if (BOOLEANS.has(text.toLowerCase())) words.add(text.toLowerCase());
    else otherWords++;
  }
  if (declared || count + blanks === 0) return column;

  const suits = (misses: number): boolean => misses <= mostOdd(count) && count > Math.min(blanks, 1);
  // `NO` or `F` alone may be a country or a sex.
  const isTwoSided = new Set([...words].map((word) => BOOLEANS.get(word))).size === 2;
  if (suits(dates.misses)) column.type = 'date';
  else if (suits(numbers.misses) && !numbers.isLossy) column.type = 'number';
  else if (suits(otherWords) && (isTwoSided || words.has('true') || words.has('false')))
    column.type = 'boolean';
  return { ...column, type: column.type ?? 'string' };
}

/** What the file's other columns say, if they agree. */
function consensus<Answer>(answers: (Answer | null | undefined)[]): Answer | undefined {
  const given = new Set(answers.filter(Boolean) as Answer[]);
  return given.size === 1 ? [...given][0] : undefined;
}

const decimalIn = (locale: string | undefined): DecimalSign | undefined =>
  locale ? (signsOf(locale).decimal === ',' ? ',' : '.') : undefined;

/** Returns the warning instead if nothing settles how the column is to be read. */
function rewriteFor(column: Column, all: Column[], context: ReadContext, format: string): Rewrite | string {
  const { type, numbers, dates } = column;
  const { locale, dateFormat } = context.options;
  const alike = all.filter((other) => other.type === type);
  if (type === 'boolean') {
    return (text) => (/^(true|false|yes|no|on|off)$/i.test(text) ? text : BOOLEANS.get(text.toLowerCase()));
  }
  if (type === 'number') {
    // Where commas or tags part the values, `1.234` is as a program writes it, whatever the page's language.
    const hasPoint = numbers.doubtful?.includes('.');
    const decimal =
      numbers.decimal ??
      (numbers.doubtful ? decimalIn(locale) : '.') ??
      consensus(alike.map((other) => other.numbers.decimal)) ??
      (hasPoint && format !== ';' && format !== '\t' ? '.' : decimalIn(context.locale)) ??
      (hasPoint && format !== ';' ? '.' : undefined);
    if (!decimal)
      return `"${numbers.doubtful}" may have a decimal sign or a thousands separator. Set reader.locale`;
    return (text) => {
      const value = readNumber(text, decimal);
      // `1.50` keeps its spelling, for a view that states that the column is text.
      return value === Number(text) && String(value) !== text && isExactNumber(text) ? text : value;
    };
  }
  if (dates.order === null && dates.doubtful)
    return 'some dates have the day first and some the month. Set reader.dateFormat';
  const order =
    dates.order ??
    dateOrderIn(locale) ??
    consensus(alike.map((other) => other.dates.order)) ??
    dateOrderIn(context.locale);
  if (!order && dates.doubtful)
    return `"${dates.doubtful}" may have the day or the month first. Set reader.locale or reader.dateFormat`;
  const known = new Map<string, string | null>();
  return (text) => {
    let iso = known.get(text);
    if (iso !== undefined) return iso;
    const formatted = dateFormat ? parseFormatted(text, dateFormat) : null;
    if (!formatted && parseDate(text)) iso = text;
    else {
      const date =
        formatted ??
        (context.model.schema.declaresAll ? readDayNumber(text) : null) ??
        (dates.order === null
          ? (readDate(text, 'day', dates.locale) ?? readDate(text, 'month', dates.locale))
          : readDate(text, order, dates.locale));
      iso = date && toIso(date);
    }
    if (known.size < 50_000) known.set(text, iso);
    return iso;
  };
}

function checkLocale(locale: string | undefined): void {
  try {
    Intl.getCanonicalLocales(locale);
  } catch (cause) {
    throw new DataError('config', `reader.locale takes a tag such as "de-DE", not "${locale}".`, { cause });
  }
}

/**
 * Changes the rows, which must be the reader's own, and returns the fields for a store that declares none.
 * `format` is `xml`, a CSV delimiter, or `json`, which has numbers and booleans of its own but no dates.
 */
export function* readColumns(
  rows: Row[],
  names: readonly string[],
  context: ReadContext,
  format: string,
): Steps<FieldConfig[]> {
  const { locale, onWarning = console.warn } = context.options;
  checkLocale(locale);
  const columns: Column[] = [];
  for (const name of names)
    columns.push(yield* survey(rows, name, context, columns.length / names.length / 2));

  const fields: FieldConfig[] = [];
  const { declaresAll } = context.model.schema;
  for (const [position, column] of columns.entries()) {
    const { name, numbers } = column;
    let { type } = column;
    if (!declaresAll && type === 'number' && format === 'json' && (numbers.decimal ?? numbers.doubtful))
      onWarning(`The column "${name}" has numbers in quotes, which stay text. Declare it as a number field.`);
    const dayNumber = declaresAll ? undefined : dayNumberIn(rows, name);
    if (dayNumber)
      onWarning(
        `The column "${name}" was left as it is written: ${dayNumber} may be a date. If so, declare it as a date field.`,
      );
    if (format === 'json' && !declaresAll && type !== 'date') continue;
    const rewrite = type && type !== 'string' && rewriteFor(column, columns, context, format);
    if (typeof rewrite === 'string') {
      onWarning(`The column "${name}" was left as it is written: ${rewrite}.`);
      type = 'string';
    } else if (rewrite) {
      for (let index = 0; index < rows.length; index++) {
        if (index % BLOCK === 0) yield (1 + (position + index / rows.length) / names.length) / 2;
        const raw = readKey(rows[index], name);
        if (typeof raw === 'string') writeKey(rows[index], name, rewrite(raw.trim()) ?? raw);
        else if (typeof raw === 'number' && type === 'date' && readDayNumber(String(raw)))
          writeKey(rows[index], name, rewrite(String(raw)) ?? raw);
      }
    }
    fields.push(type ? { name, type, fits: FITS[type] } : inferFields(rows, [name])[0]);
  }
  return fields;
}
