import { DataError } from '../../base/data-error.js';
import { plainText, type FormatContext } from '../../values/display.js';
import { fieldTypes } from '../fields/field-types.js';

export const PERIODS = ['year', 'quarter', 'month'] as const;

/** Gets a cell's values that are not missing: at least one, in no particular order. */
export type PivotAggregate = { aggregate(values: unknown[]): unknown }['aggregate'];

interface PivotEntry {
  /** The heading. Default: made from the field's name. */
  text?: string;
  /** A field type to read and show the values as, in place of the field's own. */
  type?: string;
  /** Options for `Intl.NumberFormat` or `Intl.DateTimeFormat`. */
  format?: FormatContext['options'];
}

/** One level of the rows or of the columns. */
export interface PivotDimension extends PivotEntry {
  field: string;
  /** For a date. Quarters and months are those of any year, unless a level above is by year. */
  by?: (typeof PERIODS)[number];
}

/** One figure of each cell. */
export interface PivotValue extends PivotEntry {
  /** Without one, the records are counted. */
  field?: string;
  /** `sum`, `average`, `min`, `max`, `count`, a defined name or a function. Default: `sum` for numbers, else `count`. */
  aggregate?: string | PivotAggregate;
}

export interface PivotLayout {
  rows: PivotDimension[];
  columns: PivotDimension[];
  values: PivotValue[];
}

/** Entries in an array, as JSON, or as text such as `region, year(date)` or `sum(price), count()`. */
export type PivotList<Entry> = string | readonly (Entry | string)[] | null | undefined;

const CALL = /^(\w+)\((.*)\)$/s;

function splitOutsideBrackets(text: string): string[] {
  const entries = [''];
  let depth = 0;
  for (const letter of text) {
    depth = Math.max(0, depth + Number(letter === '(') - Number(letter === ')'));
    if (letter === ',' && depth === 0) entries.push('');
    else entries[entries.length - 1] += letter;
  }
  return entries.map((entry) => entry.trim()).filter(Boolean);
}

function entriesOf<Entry>(name: string, list: PivotList<Entry>, fromText: (text: string) => Entry): Entry[] {
  let entries: unknown = list ?? [];
  if (typeof list === 'string') {
    try {
      entries = /^\s*[[{]/.test(list) ? JSON.parse(list) : splitOutsideBrackets(list);
    } catch (cause) {
      throw new DataError('config', `${name} is not valid JSON: ${list}`, { cause });
    }
  }
  return [entries].flat().map((entry) => {
    if (typeof entry === 'string') return fromText(entry);
    if (typeof entry !== 'object' || entry === null)
      throw new DataError('config', `${name} takes names of fields and objects, not ${String(entry)}.`);
    const { text, type } = entry as PivotEntry;
    if (type) fieldTypes.need(type);
    return { ...entry, ...(text !== undefined && { text: plainText(text) }) } as Entry;
  });
}

export function toDimensions(name: string, list: PivotList<PivotDimension>): PivotDimension[] {
  const dimensions = entriesOf<PivotDimension>(name, list, (text) => {
    const [, call, field] = CALL.exec(text) ?? [];
    const by = PERIODS.find((period) => period === call);
    return by ? { field: field.trim(), by } : { field: text };
  });
  for (const dimension of dimensions) {
    const { field, by } = dimension;
    if (typeof field !== 'string')
      throw new DataError('config', `An entry of ${name} has no field: ${plainText(dimension)}`);
    if (by !== undefined && !PERIODS.includes(by))
      throw new DataError('config', `"${field}" cannot go by "${by}". Use one of ${PERIODS.join(', ')}.`);
  }
  return dimensions;
}

export function toValues(list: PivotList<PivotValue>): PivotValue[] {
  const values = entriesOf<PivotValue>('values', list, (text) => {
    const [, aggregate, field] = CALL.exec(text) ?? [];
    if (!aggregate) return { field: text };
    return field.trim() ? { field: field.trim(), aggregate } : { aggregate };
  });
  for (const value of values) {
    const countsRecords = value.field === undefined && (value.aggregate ?? 'count') === 'count';
    if (typeof value.field !== 'string' && !countsRecords)
      throw new DataError('config', `An entry of values has no field: ${plainText(value)}`);
  }
  return values;
}
