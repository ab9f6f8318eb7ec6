import { say } from '../../../core/element/localize.js';
import { Recycler, setAttribute } from '../../../core/element/recycler.js';
import { CellView } from './cell-view.js';
import { CHECKBOXES } from './columns/column-set.js';
import type { GridColumn } from './columns/column.js';
import type { GridEngine } from './engine.js';
import type { ExtraLine } from './feature.js';
import { keyOfLine, lineOfKey } from './line-keys.js';

/** The id of the cell of an extra line that covers several columns. */
const SPAN = '\0span';

export class RowView {
  readonly element = document.createElement('div');
  readonly cells = new Recycler<string, CellView>(this.element, () => new CellView());
  line = -1;
  /** The record's index in the store and its slot; -1 for an extra line, and the slot for a placeholder too. */
  index = -1;
  slot = -1;
  key: number | string = 0;
  extra: ExtraLine | undefined;
  /** Where it goes in the canvas, and its parts. A feature's `drawRow` may change both. */
  offset = 0;
  part = '';
  /** What the DOM has been given. */
  drawn = { rowIndex: 0, offset: NaN, span: 0, filled: '', columns: [] as readonly GridColumn[] };

  constructor() {
    this.element.role = 'row';
  }
}

export interface Place {
  row: RowView;
  cell: CellView | undefined;
  /** Where the row belongs now, which may not be where it is drawn; -1 if it is no longer shown. */
  line: number;
  index: number;
}

/** Draws the rows in view into a pool of reused elements. */
export class Body {
  readonly #grid: GridEngine;
  readonly #pool: Recycler<number | string, RowView>;

  constructor(grid: GridEngine, canvas: HTMLElement) {
    this.#grid = grid;
    canvas.replaceChildren();
    this.#pool = new Recycler(canvas, () => new RowView());
  }

  /** The rows in the DOM, in order. */
  get rows(): RowView[] {
    return [...this.#pool.views.values()];
  }

  /** `columns` is the same array for as long as they and their widths stay the same. */
  draw(first: number, end: number, columns: readonly GridColumn[]): void {
    const grid = this.#grid;
    const { host, rows, cursor, selection, lines, features } = grid;
    const collection = host.store?.rows;
    if (!collection) return void this.#pool.sync([]);
    const { table, view, version } = collection;

    // The cursor's row stays in the DOM wherever it is, so that the focus has somewhere to be.
    const wanted = new Set([
      cursor.row,
      ...features.all.flatMap((feature) => [...(feature.keptLines?.() ?? [])]),
    ]);
    for (let line = first; line < end; line++) wanted.add(line);
    const places = [...wanted]
      .filter((line) => line >= 0 && line < rows.count)
      .sort((a, b) => a - b)
      .map((line) => {
        const index = lines.indexAt(line);
        const slot = view.slotAt(index);
        const extra = index < 0 ? lines.extraAt(line) : undefined;
        // A row that is not loaded has no key yet, and goes by its place.
        return { line, index, slot, extra, key: extra?.key ?? (slot < 0 ? -1 - index : table.keyAt(slot)) };
      });
    const keys = places.map(({ key }) => key);
    const canSelect = host.selectionMode === 'single' || host.selectionMode === 'multi';

    this.#pool.sync(keys, places.find(({ line }) => line === cursor.row)?.key).forEach((row, at) => {
      const { element, drawn, line, slot, key, extra } = Object.assign(row, places[at]);
      const isSelected = !extra && selection.has(key as number);
      const isLoading = !extra && slot < 0;
      row.offset = rows.offsetOf(line);
      row.part =
        extra?.part ??
        `row${isSelected ? ' row-selected' : ''}${isLoading ? ' row-loading' : ''}${table.records.get(slot)?.error ? ' row-error' : ''}`;
      for (const feature of features.all) feature.drawRow?.(row);
      const rowIndex = line + 1 + grid.headerRowCount;
      if (drawn.rowIndex !== rowIndex) element.ariaRowIndex = String((drawn.rowIndex = rowIndex));
      if (drawn.offset !== row.offset)
        element.style.transform = `translateY(${(drawn.offset = row.offset)}px)`;
      setAttribute(element, 'part', row.part);
      setAttribute(element, 'aria-selected', canSelect && !extra ? String(isSelected) : undefined);
      setAttribute(element, 'aria-busy', isLoading ? 'true' : undefined);

      const filled = `${key} ${version} ${isSelected} ${grid.stamp}`;
      const span = extra?.span ?? 0;
      if (drawn.columns !== columns || drawn.span !== span) this.#place(row, columns, span);
      else if (drawn.filled === filled) return;
      drawn.filled = filled;
      for (const [id, cell] of row.cells.views) {
        if (extra) extra.fill(cell, id === SPAN);
        else if (features.all.some((feature) => feature.fillCell?.(cell, row))) cell.forget();
        else if (id === CHECKBOXES && slot >= 0) cell.showCheckbox(isSelected, say(host, 'Select row'));
        else cell.show(table, slot);
        for (const feature of features.all) feature.drawCell?.(cell, row);
      }
    });
  }

  /** Has every cell drawn anew at the next paint. */
  forget(): void {
    for (const row of this.rows) {
      row.drawn.filled = '';
      for (const cell of row.cells.views.values()) cell.forget();
    }
  }

  rowAt(line: number): RowView | undefined {
    return this.rows.find((row) => row.line === line);
  }

  cellAt(line: number, column: GridColumn): CellView | undefined {
    const cells = this.rowAt(line)?.cells.views;
    return cells?.get(column.id) ?? cells?.get(SPAN);
  }

  /** What holds a node. Beyond the last column there is a row but no cell. */
  locate(node: Node): Place | undefined {
    const grid = this.#grid;
    const row = this.rows.find(({ element }) => element.contains(node));
    if (!row) return undefined;
    const cell = [...row.cells.views.values()].find(({ element }) => element.contains(node));
    const isAsDrawn = (row.slot < 0 && !row.extra) || keyOfLine(grid, row.line) === row.key;
    const line = isAsDrawn ? row.line : lineOfKey(grid, row.key);
    return { row, cell, line, index: line < 0 ? -1 : grid.lines.indexAt(line) };
  }

  /** The width that the cells of a column which are in the DOM need. */
  widestDrawn(column: GridColumn): number {
    const cells = this.rows.flatMap((row) => row.cells.views.get(column.id)?.element ?? []);
    for (const cell of cells) cell.classList.add('measuring');
    const widest = Math.max(0, ...cells.map((cell) => cell.offsetWidth + 1));
    for (const cell of cells) cell.classList.remove('measuring');
    return widest;
  }

  #place(row: RowView, drawn: readonly GridColumn[], span: number): void {
    const { visible } = this.#grid.columns;
    const { column: active } = this.#grid.cursor;
    const last = visible[span - 1];
    // The spanning cell stands at the first column, and is as wide as all that it covers.
    const columns: readonly GridColumn[] = last
      ? [
          Object.assign(Object.create(visible[0]), { width: last.offset + last.width, align: 'start' }),
          ...drawn.filter(({ index }) => index >= span),
        ]
      : drawn;
    const idOf = (column: GridColumn): string => (column.index < span ? SPAN : column.id);
    row.cells.sync(columns.map(idOf), active && idOf(active)).forEach((cell, at) => {
      if (cell.place(columns[at], columns[at - 1])) cell.forget();
      setAttribute(cell.element, 'aria-colspan', at === 0 && span > 1 ? String(span) : undefined);
    });
    Object.assign(row.drawn, { columns: drawn, span });
  }
}
