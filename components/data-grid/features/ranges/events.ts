import type { Model } from '../../../../core/data/model/model.js';
import type { EditSource } from '../../../../core/element/edit-events.js';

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
    'mu-range-change': CustomEvent<{ range: CellRange | undefined }>;
    'mu-range-edit': CustomEvent<RangeEditDetail>;
  }
}
