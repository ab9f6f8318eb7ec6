import type { Store } from '../store/store.js';
import { sequenceOf } from '../table/sequence.js';
import { rowsIn, type LoadedRows } from './rows.js';

/** Up to so many of the rows that were loaded first, whatever the filters: a sample of what the fields hold. */
export function firstRows({ collection: { table } }: Store, most: number): LoadedRows {
  return rowsIn(table, sequenceOf(Math.min(table.size, most)));
}
