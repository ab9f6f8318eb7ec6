import type { PivotLayout } from '../pivot/layout.js';
import { Pivot, type PivotOptions } from '../pivot/pivot.js';
import type { Store } from '../store/store.js';

/** Crosses the loaded rows that pass the store's filters. */
export function pivotOf({ collection }: Store, layout: PivotLayout, options: PivotOptions): Pivot {
  return new Pivot(collection.table, collection.view.slots(), layout, options);
}
