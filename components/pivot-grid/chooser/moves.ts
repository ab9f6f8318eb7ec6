import type { Field } from '../../../core/data/fields/field.js';
import { aggregateOf, aggregatesFor } from '../../../core/data/pivot/aggregates.js';
import { PERIODS, type PivotDimension, type PivotValue } from '../../../core/data/pivot/layout.js';

export const AREAS = ['fields', 'rows', 'columns', 'values'] as const;

export type Area = (typeof AREAS)[number];
export type Entry = PivotValue & Pick<PivotDimension, 'by'>;
export type Lists = Record<Area, Entry[]>;

export interface Place {
  area: Area;
  index: number;
}

/** The count of records has no field, and so can only be a value. */
export const canGo = (entry: Entry, area: Area): boolean =>
  entry.field !== undefined || area === 'values' || area === 'fields';

/** What a field becomes in an area: it takes the first aggregate, or the first period, that it has not got yet. */
function converted(
  { field: name, type, format }: Entry,
  field: Field | undefined,
  area: Area,
  lists: Lists,
): Entry {
  if (!field) return { aggregate: 'count' };
  const entry: Entry = { field: name, ...(type && { type }), ...(format && { format }) };
  const twinsIn = (...areas: Area[]): Entry[] =>
    areas.flatMap((each) => lists[each]).filter((other) => other.field === name);
  if (area === 'values') {
    const used = twinsIn('values').map((other) => aggregateOf(other, field));
    const choices = [aggregateOf(entry, field), ...aggregatesFor(field)];
    return { ...entry, aggregate: choices.find((choice) => !used.includes(choice)) ?? choices[0] };
  }
  if (field.type.base !== 'date') return entry;
  const by = PERIODS.find((period) => !twinsIn('rows', 'columns').some((other) => other.by === period));
  return by ? { field: name, ...(type && { type }), by } : entry;
}

/**
 * The lists once an entry has been put before the one now at `to`, and what it has become there. The list of
 * fields never changes: to move from it adds, and to move to it removes.
 */
export function moved(lists: Lists, from: Place, to: Place, field: Field | undefined): [Lists, Entry] {
  const source = lists[from.area][from.index];
  const isAxis = ({ area }: Place): boolean => area === 'rows' || area === 'columns';
  const keepsForm = from.area === to.area || to.area === 'fields' || (isAxis(from) && isAxis(to));
  const entry =
    keepsForm || (source.by && isAxis(to)) ? { ...source } : converted(source, field, to.area, lists);
  if (from.area === 'fields' && isAxis(to) && source.text && entry.by === source.by) entry.text = source.text;
  const isTwin = (other: Entry, area: Area): boolean =>
    other.field === entry.field &&
    (area === 'values'
      ? from.area !== area && to.area === area && aggregateOf(other, field) === entry.aggregate
      : isAxis(to) && other.by === entry.by);
  const next = { ...lists };
  for (const area of AREAS.slice(1)) {
    const list = area === to.area ? lists[area].toSpliced(to.index, 0, entry) : lists[area];
    next[area] = list.filter((other) => other === entry || (other !== source && !isTwin(other, area)));
  }
  return [next, entry];
}
