import type { Model } from '../../../core/data/model/model.js';
import type { Filter } from '../../../core/data/query/filters.js';
import type { Sorter } from '../../../core/data/query/sorters.js';
import type { EditSource } from '../../../core/element/edit-events.js';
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

export interface DetailToggleDetail {
  record: Model;
  open: boolean;
}

export interface BeforeDeleteDetail {
  records: readonly Model[];
  /** Holds the deletion back until the promise settles. `false`, or a rejection, stops it. */
  waitUntil(answer: PromiseLike<unknown>): void;
}

export interface CellRange {
  /** Those that are loaded, from the top. */
  readonly records: Model[];
  readonly fields: string[];
}

export interface RefusedCell {
  /** Missing for a cell beyond the last row or column, and the record for a row that is not loaded. */
  record: Model | undefined;
  field: string | undefined;
  /** Its place in the block that was written, from 0. */
  row: number;
  column: number;
  text: string;
  reason: 'read-only' | 'invalid' | 'outside' | 'not-loaded';
  message: string;
}

export interface RangeEditDetail {
  source: Exclude<EditSource, 'editor'>;
  /** How many cells took their value. */
  written: number;
  refused: readonly RefusedCell[];
  /** Why nothing at all was tried. */
  error?: string;
}

declare global {
  interface HTMLElementEventMap {
    'mu-filter-change': CustomEvent<{ filters: readonly Filter[] }>;
    /** Set `values`, to a list or a promise of one, to give a set filter its choices. */
    'mu-filter-values': CustomEvent<{
      field: string;
      values?: Iterable<unknown> | Promise<Iterable<unknown>>;
    }>;
    'mu-group-change': CustomEvent<{ fields: string[] }>;
    'mu-before-insert': CustomEvent<{ record: Model; index: number }>;
    'mu-before-delete': CustomEvent<BeforeDeleteDetail>;
    'mu-delete': CustomEvent<{ records: readonly Model[] }>;
    'mu-history-change': CustomEvent<{ canUndo: boolean; canRedo: boolean }>;
    'mu-range-change': CustomEvent<{ range: CellRange | undefined }>;
    'mu-range-edit': CustomEvent<RangeEditDetail>;
    'mu-detail-toggle': CustomEvent<DetailToggleDetail>;
    'mu-sort-change': CustomEvent<SortChangeDetail>;
    'mu-column-change': CustomEvent<ColumnChangeDetail>;
  }
}
