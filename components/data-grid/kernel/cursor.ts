import type { GridColumn } from './columns/column.js';
import type { GridContext, GridCursor } from './context.js';
import { HEADER, keyOfLine, lineOfKey } from './lines.js';

export class Cursor implements GridCursor {
  row = HEADER;
  column: GridColumn | undefined;
  key: number | string | undefined;
  element: HTMLElement | undefined;
  readonly #grid: GridContext;

  constructor(grid: GridContext) {
    this.#grid = grid;
  }

  get index(): number {
    return this.row === HEADER ? -1 : this.#grid.lines.indexAt(this.row);
  }

  set(row: number, column = this.column): void {
    const { lines } = this.#grid;
    this.row = Math.max(HEADER, Math.min(lines.count - 1, row));
    this.column = column;
    this.key = keyOfLine(this.#grid, this.row);
  }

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

  /** After a paint: makes its cell the tab stop. */
  mark(): void {
    const { header, body } = this.#grid;
    const cell =
      this.column && (this.row === HEADER ? header.cellAt(this.column) : body.cellAt(this.row, this.column));
    const element = cell?.element;
    if (element !== this.element) {
      if (this.element) this.element.tabIndex = -1;
      if (element) element.tabIndex = 0;
      this.element = element;
    }
  }
}
