import { Recycler } from '../../../core/element/recycler.js';
import { CellView } from './cell-view.js';
import type { GridColumn } from './columns/column.js';
import type { ExtraLine } from './lines.js';

export class RowView {
  readonly element = document.createElement('div');
  cells!: Recycler<string, CellView>;
  line = -1;
  /** The record's index in the store; -1 for an extra line. */
  index = -1;
  /** False for an extra line, and for the placeholder of a row that is not loaded. */
  hasRecord = false;
  key: number | string = 0;
  extra: ExtraLine | undefined;
  /** Where it goes in the canvas, and its parts. A feature's `drawRow` may change both. */
  offset = 0;
  part = '';
  /** What the DOM has been given. */
  drawn = {
    hasRecord: false,
    offset: NaN,
    span: 0,
    filled: '',
    columns: [] as readonly GridColumn[],
  };

  constructor() {
    this.element.role = 'row';
    this.renewCells();
  }

  renewCells(): void {
    this.element.replaceChildren();
    this.cells = new Recycler(this.element, () => new CellView());
  }
}

export interface Place {
  row: RowView;
  cell: CellView | undefined;
  /** Where the row belongs now, which may not be where it is drawn; -1 if it is no longer shown. */
  line: number;
  index: number;
}
