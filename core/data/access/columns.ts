// Reading one field of very many rows, faster than a cell at a time. A column is valid until the next change.
import type { Cell, Field } from '../fields/field.js';
import type { Store } from '../store/store.js';

export interface Column {
  readonly count: number;
  cellAt(index: number): Cell;
}

/** Of the loaded rows that the store shows, in their order. */
export function shownColumn({ collection }: Store, field: Field): Column {
  const slots = collection.view.slots();
  const cellIn = collection.table.cells(field);
  return { count: slots.length, cellAt: (index) => cellIn(slots[index]) };
}

/** Of all the rows that are kept here, be they shown, filtered out or removed. The order is the same for each field. */
export function keptColumn({ collection: { table } }: Store, field: Field): Column {
  return { count: table.size, cellAt: table.cells(field) };
}
