import type { Model } from '../data/model/model.js';

export interface ItemEventDetail {
  record: Model;
  /** The record's index in the store. */
  index: number;
  /** In a grid, the field of the cell. */
  field?: string;
  originalEvent: MouseEvent | KeyboardEvent;
}

export interface SelectionChangeDetail {
  /** Reading this makes a record for each selected row; `count` does not. */
  readonly selection: Model[];
  count: number;
}

declare global {
  interface HTMLElementEventMap {
    'mu-item-click': CustomEvent<ItemEventDetail>;
    'mu-item-dblclick': CustomEvent<ItemEventDetail>;
    'mu-selection-change': CustomEvent<SelectionChangeDetail>;
  }
}
