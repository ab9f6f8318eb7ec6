// Totals over a run of the rows that a store shows: `count` of them from the index `start`.
import { valueOf, type Field } from '../fields/field.js';
import { aggregatesOf, type Aggregates } from '../query/aggregates.js';
import type { Store } from '../store/store.js';
import { sequenceOf } from '../table/sequence.js';

export function aggregatesOver({ collection }: Store, start: number, count: number): Aggregates {
  // Rows are read far faster in the order in which they lie in memory, and the order does not matter here.
  const isAll = collection.table.isPlain && count === collection.table.size;
  const slots = isAll ? sequenceOf(count) : collection.view.slots().subarray(start, start + count);
  return aggregatesOf(collection.table, slots, collection.locale);
}

/** The values that are not missing, in order. */
export function valuesOver({ collection }: Store, field: Field, start: number, count: number): unknown[] {
  return Array.from(collection.view.slots().subarray(start, start + count), collection.table.cells(field))
    .map(valueOf)
    .filter((value) => value !== null);
}
