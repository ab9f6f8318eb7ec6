import type { GridColumn } from './columns/column.js';
import type { GridEngine } from './engine.js';
import { keyOfLine, lineOfKey } from './line-keys.js';

export const HEADER = -1;

/** The grid's one tab stop. It holds the key of a line and the id of a column, and so follows them. */
export class Cursor {
  /** Where it is as of the last paint: a line or `HEADER`, and a column. */
  row = HEADER;
  column: GridColumn | undefined;
  key: number | string | undefined;
  element: HTMLElement | undefined;
  readonly #grid: GridEngine;

  constructor(grid: GridEngine) {
    this.#grid = grid;
  }

  /** The index in the store of its record, or -1. */
  get index(): number {
    return this.row === HEADER ? -1 : this.#grid.lines.indexAt(this.row);
  }

  set(row: number, column = this.column): void {
    const { lines } = this.#grid;
    this.row = Math.max(HEADER, Math.min(lines.count - 1, row));
    this.column = column;
    this.key = keyOfLine(this.#grid, this.row);
  }

  /** Finds its line and column again. If either has gone, it takes the one now in that place. */
  resolve(): void {
    const grid = this.#grid;
    const { columns } = grid;
    const { column: old, key } = this;
    if (!old || columns.visible[old.index] !== old) {
      this.column =
        columns.visible.find(({ id }) => id === old?.id) ??
        columns.visible[Math.min(old?.index ?? 0, columns.visible.length - 1)];
    }
    const line = key === undefined || key === keyOfLine(grid, this.row) ? -1 : lineOfKey(grid, key);
    this.set(line < 0 ? this.row : line);
  }

  /** After a paint: makes its cell the tab stop, and with `takeFocus` the focused element too. */
  mark(takeFocus: boolean): void {
    const { header, body, parts, root } = this.#grid;
    const cell =
      this.column && (this.row === HEADER ? header.cellAt(this.column) : body.cellAt(this.row, this.column));
    const element = cell?.element;
    if (element !== this.element) {
      if (this.element) this.element.tabIndex = -1;
      if (element) element.tabIndex = 0;
      this.element = element;
    }
    if (takeFocus && !element?.contains(root.activeElement))
      (element ?? parts.scroller).focus({ preventScroll: true });
  }
}
