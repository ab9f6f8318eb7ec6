// Writes a date in the form that its field's other values came in.
import { formatDate } from '../../values/date-format.js';
import { isCalendarDay, toIso } from '../../values/dates.js';
import { fieldTypes } from '../fields/field-types.js';
import type { Field } from '../fields/field.js';
import type { Model } from '../model/model.js';
import type { Table } from '../table/table.js';
import { formOf, formsSeen, note, SAMPLE, type DateForm } from './date-forms.js';

const tablesSeen = new WeakMap<Field, WeakSet<Table>>();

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
