import type { Model } from '../../core/data/model/model.js';
import type { Sorter } from '../../core/data/query/sorters.js';
import type { ColumnConfig } from './columns/column-config.js';

export type { ItemEventDetail, SelectionChangeDetail } from '../../core/element/item-events.js';

export interface SortChangeDetail {
  sorters: readonly Sorter[];
}

export interface ColumnChangeDetail {
  /** The column that was resized or moved, and all columns as they are now. */
  column: ColumnConfig;
  columns: readonly ColumnConfig[];
}

export interface DetailToggleDetail {
  record: Model;
  open: boolean;
}

declare global {
  interface HTMLElementEventMap {
    'mu-detail-toggle': CustomEvent<DetailToggleDetail>;
    'mu-sort-change': CustomEvent<SortChangeDetail>;
    'mu-column-change': CustomEvent<ColumnChangeDetail>;
  }
}
