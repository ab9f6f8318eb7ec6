import type { Sorter } from '../../../core/data/query/sorters.js';
import type { ColumnConfig } from './columns/column-config.js';

export type { BeforeEditDetail, EditDetail, EditSource } from '../../../core/element/edit-events.js';
export type { ItemEventDetail, SelectionChangeDetail } from '../../../core/element/item-events.js';

export interface SortChangeDetail {
  sorters: readonly Sorter[];
}

export interface ColumnChangeDetail {
  /** The column that was resized or moved, and all columns as they are now. */
  column: ColumnConfig;
  columns: readonly ColumnConfig[];
}

export const KERNEL_EVENTS = [
  'mu-item-click',
  'mu-item-dblclick',
  'mu-selection-change',
  'mu-sort-change',
  'mu-column-change',
];

declare global {
  interface HTMLElementEventMap {
    'mu-sort-change': CustomEvent<SortChangeDetail>;
    'mu-column-change': CustomEvent<ColumnChangeDetail>;
  }
}
