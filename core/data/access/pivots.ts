import type { Steps } from '../../base/steps.js';
import type { PivotLayout } from '../pivot/layout.js';
import { Pivot, type PivotOptions } from '../pivot/pivot.js';
import type { Store } from '../store/store.js';
import { sequenceOf } from '../table/sequence.js';
import { hasManyRows } from './sliced-results.js';

/** Crosses the loaded rows that pass the store's filters. They must not change between the steps. */
export function* pivotOf(store: Store, layout: PivotLayout, options: PivotOptions): Steps<Pivot> {
  const { table, view } = store.collection;
  if (!hasManyRows(store)) return yield* Pivot.of(table, view.slots(), layout, options);
  // Rows are read far faster in the order in which they lie in memory.
  const slots = table.isPlain && view.count === table.size ? sequenceOf(table.size) : view.slots();
  const pivot = yield* Pivot.of(table, slots, layout, options);
  yield* pivot.prepare();
  return pivot;
}
