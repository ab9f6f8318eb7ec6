import type { Rows } from '../../../core/data/access/rows.js';
import { valueOf } from '../../../core/data/fields/field.js';
import type { Model } from '../../../core/data/model/model.js';
import { say } from '../../../core/element/localize.js';
import { Recycler, setAttribute } from '../../../core/element/recycler.js';
import type { CellView } from './cell-view.js';
import { CHECKBOXES } from './columns/column-set.js';
import type { GridColumn } from './columns/column.js';
import type { DrawnBody, GridContext } from './context.js';
import type { GridCell } from './feature.js';
import { keyOfLine, lineOfKey } from './lines.js';
import { RowView, type Place } from './row-view.js';

/** The id of the cell of an extra line that covers several columns. */
const SPAN = '\0span';

function asGridCell({ element, column }: CellView, rows: Rows, index: number): GridCell {
  return {
    element,
    column,
    get record() {
      return rows.recordAt(index) as Model;
    },
    get value() {
      return valueOf(column.cellAt(rows, index));
    },
  };
}

/** Draws the rows in view into a pool of reused elements. */
export class Body implements DrawnBody {
  readonly #grid: GridContext;
  readonly #pool: Recycler<number | string, RowView>;

  constructor(grid: GridContext, canvas: HTMLElement) {
    this.#grid = grid;
    canvas.replaceChildren();
    this.#pool = new Recycler(canvas, () => new RowView());
  }

  get rows(): RowView[] {
    return [...this.#pool.views.values()];
  }

  /** `columns` is the same array for as long as they and their widths stay the same. */
  draw(first: number, end: number, columns: readonly GridColumn[]): void {
    const grid = this.#grid;
    const { host, viewport: rows, cursor, selection, lines } = grid;
    const features = [...grid.features.values()];
    const marksCells = features.some(({ drawCell }) => drawCell);
    const { source } = grid;
    if (!source) return void this.#pool.sync([]);

    // The cursor's row stays in the DOM wherever it is, so that the focus has somewhere to be.
    const wanted = new Set([
      cursor.row,
      ...features.flatMap((feature) => [...(feature.keptLines?.() ?? [])]),
    ]);
    for (let line = first; line < end; line++) wanted.add(line);
    const places = [...wanted]
      .filter((line) => line >= 0 && line < rows.count)
      .sort((a, b) => a - b)
      .map((line) => {
        const index = lines.indexAt(line);
        const key = source.keyAt(index);
        const extra = index < 0 ? lines.extraAt(line) : undefined;
        // A row that is not loaded has no key yet, and goes by its place.
        return { line, index, hasRecord: key !== undefined, extra, key: extra?.key ?? key ?? -1 - index };
      });
    const keys = places.map(({ key }) => key);
    const canSelect = host.selectionMode === 'single' || host.selectionMode === 'multi';

    this.#pool.sync(keys, places.find(({ line }) => line === cursor.row)?.key).forEach((row, at) => {
      const { element, drawn, line, index, hasRecord, key, extra } = Object.assign(row, places[at]);
      const isSelected = !extra && selection.has(key as number);
      const isLoading = !extra && !hasRecord;
      row.offset = rows.offsetOf(line);
      row.part =
        extra?.part ??
        `row${isSelected ? ' row-selected' : ''}${isLoading ? ' row-loading' : ''}${source.madeRecordAt(index)?.error ? ' row-error' : ''}`;
      for (const feature of features) feature.drawRow?.(row);
      setAttribute(element, 'aria-rowindex', String(line + 1 + grid.headerRowCount));
      if (drawn.offset !== row.offset)
        element.style.transform = `translateY(${(drawn.offset = row.offset)}px)`;
      setAttribute(element, 'part', row.part);
      setAttribute(element, 'aria-selected', canSelect && !extra ? String(isSelected) : undefined);
      setAttribute(element, 'aria-busy', isLoading ? 'true' : undefined);

      const filled = `${key} ${source.version} ${isSelected} ${grid.stamp}`;
      const span = extra?.span ?? 0;
      // `drawCell` is not called for other cells, so it cannot undo in those what it has done.
      const needsNewCells = marksCells && drawn.hasRecord && !hasRecord;
      drawn.hasRecord = hasRecord;
      if (needsNewCells) row.renewCells();
      if (needsNewCells || drawn.columns !== columns || drawn.span !== span) this.#place(row, columns, span);
      else if (drawn.filled === filled) return;
      drawn.filled = filled;
      for (const [id, cell] of row.cells.views) {
        if (extra) extra.fill(cell, id === SPAN);
        else if (features.some((feature) => feature.fillCell?.(cell, row))) cell.forget();
        else if (id === CHECKBOXES && hasRecord) cell.showCheckbox(isSelected, say(host, 'Select row'));
        else cell.show(source, index);
        for (const feature of features) feature.drawAnyCell?.(cell, row);
        if (marksCells && hasRecord) grid.tell('drawCell', asGridCell(cell, source, index));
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

  locate(node: Node): Place | undefined {
    const grid = this.#grid;
    const row = this.rows.find(({ element }) => element.contains(node));
    if (!row) return undefined;
    const cell = [...row.cells.views.values()].find(({ element }) => element.contains(node));
    const isAsDrawn = (!row.hasRecord && !row.extra) || keyOfLine(grid, row.line) === row.key;
    const line = isAsDrawn ? row.line : lineOfKey(grid, row.key);
    return { row, cell, line, index: line < 0 ? -1 : grid.lines.indexAt(line) };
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
