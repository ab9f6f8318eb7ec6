// A server has one form for a field's dates, and refuses a day where it keeps a time, or a time where it keeps a day.
import { formatDate } from '../../values/date-format.js';
import { isCalendarDay, toIso } from '../../values/dates.js';
import { isObject } from '../../values/own-keys.js';
import { fieldTypes } from '../fields/field-types.js';
import type { Field } from '../fields/field.js';
import type { Model } from '../model/model.js';
import type { Schema } from '../model/schema.js';
import type { Table } from '../table/table.js';

type DateForm = 'day' | 'instant' | 'local' | 'local-spaced' | 'epoch';

/** How many rows of a reply or a store are looked at. */
const SAMPLE = 1000;
const ISO = /^\d{4}-\d\d-\d\d(?:([T ])\d\d:[\d:.,]+ ?(Z|[+-][\d:]+)?)?$/i;

const formsSeen = new WeakMap<Field, DateForm>();
const tablesSeen = new WeakMap<Field, WeakSet<Table>>();

function formOf(raw: unknown): DateForm | undefined {
  if (typeof raw === 'number') return 'epoch';
  const [isIso, separator, zone] = (typeof raw === 'string' && ISO.exec(raw)) || [];
  if (!isIso) return undefined;
  if (!separator) return 'day';
  if (zone) return 'instant';
  return separator === ' ' ? 'local-spaced' : 'local';
}

/** One value with a time shows that the field can hold times. */
function note(field: Field, row: object): void {
  const form = formOf(field.read(row));
  if (form && (form !== 'day' || !formsSeen.has(field))) formsSeen.set(field, form);
}

/** Learns from a reply, for the sake of records that are in no store or on a page with no dates. */
export function noteDateForms(schema: Schema, rows: readonly object[]): void {
  for (const field of schema.fields) {
    if (field.type.base !== 'date' || field.derived) continue;
    for (const row of rows.slice(0, SAMPLE)) if (isObject(row)) note(field, row);
  }
}

/** The row of a record that was made here is in the program's form, which says nothing about the server's. */
const isMadeHere = (record: Model | undefined): boolean =>
  Boolean(record?.phantom || record?.$state.createdAt);

function noteStoresOf(record: Model, field: Field): void {
  const seen = tablesSeen.get(field) ?? new WeakSet();
  tablesSeen.set(field, seen);
  for (const { table } of record.$owners as readonly { table?: Table }[]) {
    if (!table || seen.has(table)) continue;
    seen.add(table);
    for (let slot = 0; slot < Math.min(table.size, SAMPLE); slot++)
      if (!isMadeHere(table.records.get(slot))) note(field, table.rowAt(slot));
  }
}

function formFor(record: Model, field: Field, date: Date): DateForm | undefined {
  noteStoresOf(record, field);
  const own = isMadeHere(record) ? undefined : formOf(field.read(record.$values.source));
  // A time is cut off only where no value has one.
  if (own === 'day' && !isCalendarDay(date)) return formsSeen.get(field) ?? own;
  return own ?? formsSeen.get(field);
}

/** A date in the form that the record's value came in, or else the other values of its field. */
export function inFormOfField(record: Model, field: Field, date: Date): string | number {
  // Numbers and text that the field's own code has read are in a form that is not known here.
  const { convert, dateReadFormat } = field.config;
  const isPlain = !convert && !dateReadFormat && field.type.convert === fieldTypes.need('date').convert;
  const form = isPlain ? formFor(record, field, date) : undefined;
  if (form === undefined) return toIso(date);
  if (form === 'epoch') return date.getTime();
  if (form === 'instant') return date.toISOString();
  const day = formatDate(date, 'Y-m-d');
  if (form === 'day') return day;
  const time = formatDate(date, date.getMilliseconds() ? 'H:i:s.u' : 'H:i:s');
  return `${day}${form === 'local' ? 'T' : ' '}${time}`;
}
