import { say } from '../../core/element/localize.js';
import { Recycler, setAttribute } from '../../core/element/recycler.js';
import { CellView } from './cell-view.js';
import { CHECKBOXES } from './columns/column-set.js';
import type { GridColumn } from './columns/column.js';
import type { GridEngine } from './engine.js';

class RowView {
  readonly element = document.createElement('div');
  readonly cells = new Recycler<string, CellView>(this.element, () => new CellView());
  index = -1;
  offset = NaN;
  /** The columns that `cells` has, and the state of the store when they were filled. */
  columns: readonly GridColumn[] | undefined;
  filled = '';

  constructor() {
    this.element.role = 'row';
  }
}

/** Draws the rows in view into a pool of reused elements. */
export class Body {
  readonly #grid: GridEngine;
  readonly #pool: Recycler<number, RowView>;

  constructor(grid: GridEngine, canvas: HTMLElement) {
    this.#grid = grid;
    this.#pool = new Recycler(canvas, () => new RowView());
  }

  /** `columns` is the same array for as long as they and their widths stay the same. */
  draw(first: number, end: number, columns: readonly GridColumn[]): void {
    const { host, rows, cursor, selection } = this.#grid;
    const collection = host.store?.rows;
    if (!collection) return void this.#pool.sync([]);
    const { table, view, version } = collection;

    const indices = Array.from({ length: end - first }, (_, offset) => first + offset);
    // The cursor's row stays in the DOM wherever it is, so that the focus has somewhere to be.
    if (cursor.row >= end) indices.push(cursor.row);
    else if (cursor.row >= 0 && cursor.row < first) indices.unshift(cursor.row);
    const slots = indices.map((index) => view.slotAt(index));
    // A row that is not loaded has no key yet, and goes by its place.
    const keys = slots.map((slot, at) => (slot < 0 ? -1 - indices[at] : table.keyAt(slot)));
    const canSelect = host.selectionMode === 'single' || host.selectionMode === 'multi';

    this.#pool.sync(keys, keys[indices.indexOf(cursor.row)]).forEach((row, at) => {
      const { element } = row;
      const [index, slot, key] = [indices[at], slots[at], keys[at]];
      const isSelected = selection.has(key);
      if (row.index !== index) element.ariaRowIndex = String((row.index = index) + 2);
      const offset = rows.offsetOf(index);
      if (row.offset !== offset) element.style.transform = `translateY(${(row.offset = offset)}px)`;
      const hasFailed = table.records.get(slot)?.error;
      setAttribute(
        element,
        'part',
        `row${isSelected ? ' row-selected' : ''}${slot < 0 ? ' row-loading' : ''}${hasFailed ? ' row-error' : ''}`,
      );
      setAttribute(element, 'aria-selected', canSelect ? String(isSelected) : undefined);
      setAttribute(element, 'aria-busy', slot < 0 ? 'true' : undefined);

      const filled = `${key} ${version} ${isSelected}`;
      if (row.columns !== columns) {
        row.cells
          .sync(
            columns.map(({ id }) => id),
            cursor.column?.id,
          )
          .forEach((cell, position) => cell.place(columns[position], columns[position - 1]) && cell.forget());
        row.columns = columns;
      } else if (row.filled === filled) return;
      row.filled = filled;
      for (const [id, cell] of row.cells.views) {
        if (id === CHECKBOXES && slot >= 0) cell.showCheckbox(isSelected, say(host, 'Select row'));
        else {
          if (id === CHECKBOXES) cell.forget();
          cell.show(table, slot);
        }
      }
    });
  }

  /** Has every cell drawn anew at the next paint. */
  forget(): void {
    for (const row of this.#pool.views.values()) {
      row.filled = '';
      for (const cell of row.cells.views.values()) cell.forget();
    }
  }

  cellAt(index: number, column: GridColumn): CellView | undefined {
    for (const row of this.#pool.views.values())
      if (row.index === index) return row.cells.views.get(column.id);
    return undefined;
  }

  /** The row and cell that hold a node. Beyond the last column there is a row but no cell. */
  locate(node: Node): { index: number; cell: CellView | undefined } | undefined {
    const row = [...this.#pool.views.values()].find(({ element }) => element.contains(node));
    return (
      row && {
        index: row.index,
        cell: [...row.cells.views.values()].find(({ element }) => element.contains(node)),
      }
    );
  }

  /** The width that the cells of a column which are in the DOM need. */
  widestDrawn(column: GridColumn): number {
    const cells = [...this.#pool.views.values()].flatMap(
      (row) => row.cells.views.get(column.id)?.element ?? [],
    );
    for (const cell of cells) cell.classList.add('measuring');
    const widest = Math.max(0, ...cells.map((cell) => cell.offsetWidth + 1));
    for (const cell of cells) cell.classList.remove('measuring');
    return widest;
  }
}
