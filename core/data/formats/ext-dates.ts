// Ext JS gives a date with no format to the browser's parser, so its servers send all that that reads.
import { parseFormatted } from '../../values/date-format.js';
import { asInstant, parseDate } from '../../values/dates.js';
import type { Field } from '../fields/field.js';
import { Schema } from '../model/schema.js';
import { isObject, listOf, readKey, writeKey } from '../../values/own-keys.js';
import { pathReader, writePath } from '../../values/path.js';
import type { ResultSet } from './result-set.js';

/** `Date.parse` makes a date of nearly anything, such as "Room 12", so it is given only what has a whole day. */
const WHOLE_DAY =
  /^(?:[a-z]{3,9},? )?(?:\d{4}\/\d\d?\/\d\d?|\d\d?\/\d\d?\/\d{4}|(?:[a-z]{3,9}\.? \d\d?,?|\d\d?[ -][a-z]{3,9}\.?)[ -](?:[\d:]{8} (?:[a-z]{3} )?)?\d{4})(?!\d)/i;
const MONTH = /\/|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;

export function parseExtDate(text: string): Date | null {
  // What Ext JS 5 writes, and a server may echo.
  if (/^\d{9,10}$/.test(text)) return parseFormatted(text, 'timestamp');
  const spaced = text.replace(/\s+/g, ' ');
  const date = new Date(WHOLE_DAY.test(spaced) && MONTH.test(spaced) ? Date.parse(spaced) : NaN);
  if (Number.isNaN(date.getTime())) return null;
  return text.includes(':') ? asInstant(date) : date;
}

const lacksFormat = ({ type, config, derived }: Field): boolean =>
  type.base === 'date' &&
  !derived &&
  !(config.dateReadFormat ?? config.dateFormat) &&
  !config.convert &&
  !config.fits;

/** The row, or a copy of it if it has such a date. */
function withDates(row: object, schema: Schema): object {
  let copy: object | undefined;
  const own = (): object => (copy ??= Array.isArray(row) ? [...row] : { ...row });
  schema.fields.forEach((field, position) => {
    const raw = lacksFormat(field) && field.read(row);
    const date = typeof raw === 'string' && !parseDate(raw.trim()) && parseExtDate(raw.trim());
    const { mapping = Array.isArray(row) ? position : field.name } = field.config;
    if (!date || typeof mapping === 'function') return;
    const path = pathReader(String(mapping))(row) === raw ? String(mapping) : field.name;
    (Object.hasOwn(row, path) ? writeKey : writePath)(own(), path, date);
  });
  for (const link of schema.links) {
    const nested = link.nestedKey === undefined ? undefined : readKey(row, link.nestedKey);
    const inner = isObject(nested) && link.nestedSchema?.();
    if (!inner) continue;
    const read = (each: unknown): unknown => (isObject(each) ? withDates(each, inner) : each);
    const rows = listOf(nested).map(read);
    if (listOf(nested).some((each, index) => each !== rows[index]))
      writeKey(own(), link.nestedKey!, Array.isArray(nested) ? rows : rows[0]);
  }
  return copy ?? row;
}

/** Turns such texts into dates, in the rows and in the records nested in them. */
export function readExtDates(result: ResultSet, declared: Schema): ResultSet {
  let schema = declared;
  if (result.fields) {
    schema = Object.assign(new Schema(declared.name), { base: declared });
    schema.setFields(declared.declaresAll ? declared.fields.map((field) => field.config) : []);
    schema.addFields(result.fields);
  }
  if (!Array.isArray(result.rows) || (schema.links.length === 0 && !schema.fields.some(lacksFormat)))
    return result;
  return { ...result, rows: result.rows.map((row) => (isObject(row) ? withDates(row, schema) : row)) };
}
