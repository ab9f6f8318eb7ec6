// Gives each column of text a type, and rewrites the values that a field of that type could not read by itself.
// Whatever does not fit is left as it is.
import { DataError } from '../../base/data-error.js';
import { phrase, type Phrase } from '../../base/phrase.js';
import type { Steps } from '../../base/steps.js';
import { fieldTypes } from '../fields/field-types.js';
import type { Field, FieldConfig } from '../fields/field.js';
import { inferFields, SAMPLE_SIZE } from '../fields/infer.js';
import type { Column } from '../table/row-source.js';
import { ColumnSurvey, type ColumnType, type TextColumn } from './column-survey.js';
import { dayNumberIn, readDayNumber } from './day-numbers.js';
import { warn } from './file-notes.js';
import { isExactNumber } from './number-column.js';
import type { ReadContext } from './reader.js';
import { BOOLEAN_REWRITE, dateRewrite, habitsOf, numberRewrite, type Rewrite } from './rewrites.js';
import { isMissingMark } from './value-marks.js';

export interface Typing {
  /** Those that need no rewriting are the ones that were given. */
  columns: Map<string, Column>;
  /** For a store that declares none. */
  fields: FieldConfig[];
  rewrites: Map<string, Rewrite>;
}

const FITS: Record<ColumnType, FieldConfig['fits']> = {
  number: (raw) => (typeof raw === 'string' ? isExactNumber(raw) : typeof raw === 'number'),
  date: (raw) => typeof raw !== 'number',
  boolean: (raw) => typeof raw !== 'number' && raw !== '0' && raw !== '1',
  string: (raw) => typeof raw === 'string',
};
/** The values of a dictionary's first codes are kept once they are rewritten. */
const MOST_KEPT = 2 ** 16;

/** A field with a conversion or a format of its own gets the text as it came. */
function declaredType({ config, type }: Field): ColumnType {
  if (config.convert || config.dateFormat || type.convert !== fieldTypes.need(type.base).convert)
    return 'string';
  if (type.base === 'int' || type.base === 'number') return 'number';
  return type.base === 'date' || type.base === 'boolean' ? type.base : 'string';
}

function checkLocale(locale: string | undefined): void {
  try {
    Intl.getCanonicalLocales(locale);
  } catch (cause) {
    const message = phrase('reader.locale takes a tag such as "de-DE", not "{locale}".', {
      locale: `${locale}`,
    });
    throw new DataError('config', message, { cause });
  }
}

/** The field for a column that is empty, or has types of its own. */
function inferred(name: string, column: Column, length: number, other: unknown): FieldConfig {
  const sample = [{ value: other }];
  const step = Math.ceil(length / SAMPLE_SIZE);
  for (let slot = 0; slot < length; slot += step) sample.push({ value: column.rawAt(slot) });
  return { ...inferFields(sample, ['value'])[0], name };
}

/** The column with each value rewritten when it is asked for. */
export function rewritten(column: TextColumn, { read, decimal }: Rewrite): Column {
  const { codeAt, numberAt } = column;
  const kept: unknown[] = [];
  const rewrite = (raw: unknown): unknown => {
    if (typeof raw === 'string') return isMissingMark(raw.trim()) ? null : (read(raw.trim()) ?? raw);
    return (!decimal && typeof raw === 'number' && readDayNumber(String(raw)) && read(String(raw))) || raw;
  };
  const rawAt = (slot: number): unknown => {
    const code = codeAt ? codeAt(slot) : -1;
    if (code < 0 || code >= MOST_KEPT) return rewrite(column.rawAt(slot));
    return (kept[code] ??= rewrite(column.rawAt(slot)));
  };
  if (!decimal || !numberAt) return { rawAt, codeAt };
  return {
    rawAt: (slot) => numberAt(slot, decimal, true) ?? rawAt(slot),
    codeAt,
    asNumbers: { rawAt: (slot) => numberAt(slot, decimal, false) ?? rawAt(slot) },
  };
}

/** What is worth saying about a column of a store that declares no fields. */
function* doubtsAbout(
  name: string,
  dayNumber: string | undefined,
  hasQuotedNumbers: boolean,
): Generator<Phrase> {
  if (hasQuotedNumbers)
    yield phrase(
      'The column "{name}" has numbers in quotes, which stay text. Declare it as a number field.',
      { name },
    );
  if (dayNumber) {
    yield phrase(
      'The column "{name}" was left as it is written: {value} may be a date. If so, declare it as a date field.',
      { name, value: dayNumber },
    );
  }
}

/**
 * `format` is a CSV delimiter, `xml`, or `json` or `xlsx`, whose text is text unless it is a date or its field is
 * declared. `labels` has, by column, the slots that say nothing about its type.
 */
export function* typeColumns(
  given: ReadonlyMap<string, TextColumn>,
  length: number,
  context: ReadContext,
  format: string,
  labels?: ReadonlyMap<string, readonly number[]>,
): Steps<Typing> {
  const { schema } = context.model;
  const { declaresAll } = schema;
  const { locale, dateFormat } = context.options;
  checkLocale(locale);
  const byKey = new Map(schema.fields.toReversed().map((field) => [field.sourceKey, field]));
  const surveys: ColumnSurvey[] = [];
  for (const [name, column] of given) {
    const declared = declaresAll ? declaredType(byKey.get(name) ?? schema.field(name)) : undefined;
    const survey = new ColumnSurvey(declared, locale ?? context.locale, dateFormat);
    const done = (surveys.push(survey) - 1) / given.size;
    const steps = survey.read(column, column.length ?? length, labels?.get(name));
    while (!steps.next().done) yield done;
  }

  const habits = habitsOf(surveys);
  const hasOwnTypes = (format === 'json' || format === 'xlsx') && !declaresAll;
  const typing: Typing = { columns: new Map(given), fields: [], rewrites: new Map() };
  for (const [name, column] of given) {
    const survey = surveys[typing.fields.length];
    let { type } = survey;
    if (!declaresAll) {
      const hasDecimals = type === 'number' && Boolean(survey.numbers.decimal ?? survey.numbers.doubtful);
      const dayNumber = dayNumberIn(column, column.length ?? length, name);
      for (const doubt of doubtsAbout(name, dayNumber, format === 'json' && hasDecimals))
        warn(context, doubt);
    }
    if (hasOwnTypes && type && type !== 'date') type = 'string';
    let rewrite: Rewrite | Phrase | undefined;
    if (type === 'number') rewrite = numberRewrite(name, survey, habits, context, format);
    else if (type === 'date') rewrite = dateRewrite(name, survey, habits, context);
    else if (type === 'boolean') rewrite = BOOLEAN_REWRITE;
    if (rewrite && 'read' in rewrite) {
      typing.rewrites.set(name, rewrite);
      typing.columns.set(name, rewritten(column, rewrite));
    } else if (rewrite) {
      warn(context, rewrite);
      type = 'string';
    }
    typing.fields.push(
      type ? { name, type, fits: FITS[type] } : inferred(name, column, column.length ?? length, survey.other),
    );
    if (typing.fields.length % 100 === 0) yield 1;
  }
  return typing;
}
