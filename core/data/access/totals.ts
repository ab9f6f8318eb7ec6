// Totals over a run of the rows that a store shows: `count` of them from the index `start`. The rows must not
// change between the steps.
import { inChunks, type Steps } from '../../base/steps.js';
import { valueOf, type Field } from '../fields/field.js';
import { extremeOf, totalOf, type Aggregates } from '../query/aggregates.js';
import type { Store } from '../store/store.js';
import { sequenceOf } from '../table/sequence.js';

export interface Run {
  start: number;
  count: number;
}

function eachValue(store: Store, field: Field, slots: Uint32Array, take: (value: unknown) => void): Steps {
  const cellAt = store.collection.table.cells(field);
  return inChunks(0, slots.length, (index, end) => {
    for (; index < end; index++) {
      const value = valueOf(cellAt(slots[index]));
      if (value !== null) take(value);
    }
  });
}

const slotsOf = ({ collection }: Store, { start, count }: Run): Uint32Array =>
  collection.view.slots().subarray(start, start + count);

/** `count` is of the values that are not missing. */
export function* aggregateOver(
  store: Store,
  field: Field,
  aggregate: keyof Aggregates | 'count',
  run: Run,
): Steps<unknown> {
  const { table, locale } = store.collection;
  // Rows are read far faster in the order in which they lie in memory, and the order does not matter here.
  const slots = table.isPlain && run.count === table.size ? sequenceOf(run.count) : slotsOf(store, run);
  if (aggregate === 'sum' || aggregate === 'average')
    return (yield* totalOf(table, slots, field.name))[aggregate];
  if (aggregate !== 'count')
    return yield* extremeOf(table, slots, field.name, aggregate === 'min' ? -1 : 1, locale);
  let count = 0;
  yield* eachValue(store, field, slots, () => count++);
  return count;
}

/** The values that are not missing, in order. */
export function* valuesOver(store: Store, field: Field, run: Run): Steps<unknown[]> {
  const values: unknown[] = [];
  yield* eachValue(store, field, slotsOf(store, run), (value) => values.push(value));
  return values;
}
