import type { GridColumn } from './columns/column.js';
import type { GridEngine } from './engine.js';

export const HEADER = -1;

/** The grid's one tab stop. It holds a record's key and a column's id, and so follows them. */
export class Cursor {
  /** Where it is as of the last paint: a row's index or `HEADER`, and a column. */
  row = HEADER;
  column: GridColumn | undefined;
  key: number | undefined;
  readonly #grid: GridEngine;
  #element: HTMLElement | undefined;
  #version = -1;

  constructor(grid: GridEngine) {
    this.#grid = grid;
  }

  get element(): HTMLElement | undefined {
    return this.#element;
  }

  set(row: number, column = this.column): void {
    const collection = this.#grid.host.store?.rows;
    this.row = Math.max(HEADER, Math.min((collection?.view.count ?? 0) - 1, row));
    this.column = column;
    const slot = collection?.view.slotAt(this.row) ?? -1;
    this.key = slot < 0 ? undefined : collection?.table.keyAt(slot);
    this.#version = collection?.version ?? -1;
  }

  /** Finds its record and column again. If either has gone, it takes the one now in that place. */
  resolve(): void {
    const { visible } = this.#grid.columns;
    const old = this.column;
    if (visible[old?.index ?? -1] !== old || !old) {
      this.column =
        visible.find(({ id }) => id === old?.id) ?? visible[Math.min(old?.index ?? 0, visible.length - 1)];
    }
    const collection = this.#grid.host.store?.rows;
    if (this.row === HEADER || collection?.version === this.#version) return;
    const index =
      this.key === undefined ? -1 : (collection?.view.indexOf(collection.table.slotOfKey(this.key)) ?? -1);
    this.set(index < 0 ? this.row : index);
  }

  /** After a paint: makes its cell the tab stop, and with `takeFocus` the focused element too. */
  mark(takeFocus: boolean): void {
    const { header, body, parts, root } = this.#grid;
    const cell =
      this.column && (this.row === HEADER ? header.cellAt(this.column) : body.cellAt(this.row, this.column));
    const element = cell?.element;
    if (element !== this.#element) {
      if (this.#element) this.#element.tabIndex = -1;
      if (element) element.tabIndex = 0;
      this.#element = element;
    }
    if (takeFocus && !element?.contains(root.activeElement))
      (element ?? parts.scroller).focus({ preventScroll: true });
  }
}
