// A server has one form for a field's dates, and refuses a day where it keeps a time, or a time where it keeps a day.
import { isObject } from '../../values/own-keys.js';
import type { Field } from '../fields/field.js';
import type { Schema } from '../model/schema.js';

export type DateForm = 'day' | 'instant' | 'local' | 'local-spaced' | 'epoch';

/** How many rows of a reply or a store are looked at. */
export const SAMPLE = 1000;
const ISO = /^\d{4}-\d\d-\d\d(?:([T ])\d\d:[\d:.,]+ ?(Z|[+-][\d:]+)?)?$/i;

export const formsSeen = new WeakMap<Field, DateForm>();

export function formOf(raw: unknown): DateForm | undefined {
  if (typeof raw === 'number') return 'epoch';
  const [isIso, separator, zone] = (typeof raw === 'string' && ISO.exec(raw)) || [];
  if (!isIso) return undefined;
  if (!separator) return 'day';
  if (zone) return 'instant';
  return separator === ' ' ? 'local-spaced' : 'local';
}

/** One value with a time shows that the field can hold times. */
export function note(field: Field, row: object): void {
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
