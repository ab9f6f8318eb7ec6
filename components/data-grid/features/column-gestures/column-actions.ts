import { say } from '../../../../core/element/localize.js';
import { reportColumn } from '../../support/report-column.js';
import { TextRuler, type GridColumn, type GridContext } from '../../kernel/index.js';

const WIDEST_FIT = 800;

/** Resizing and moving a column, by pointer or by key. Each action fires its event and is announced. */
export class ColumnActions {
  readonly #grid: GridContext;

  constructor(grid: GridContext) {
    this.#grid = grid;
  }

  resize(column: GridColumn, width: number): void {
    if (column.config.resizable === false) return;
    const { host } = this.#grid;
    const allowed = Math.max(column.minWidth, width);
    this.holdWidthsUpTo(column);
    host.updateColumn(column.id, { width: allowed });
    this.#grid.announce(
      say(host, '{column} is {width} pixels wide', { column: column.text, width: allowed }),
    );
    reportColumn(host, column.id);
  }

  /** Gives a column the width that its content needs: all of it in a small store, or else a large sample. */
  fit(column: GridColumn): void {
    const { parts } = this.#grid;
    const sampled = new TextRuler(parts.probe).widthOf(
      column,
      column.config.renderer ? undefined : this.#grid.source,
      20_000,
    );
    this.resize(column, Math.min(WIDEST_FIT, Math.max(sampled, this.#widestDrawn(column))));
  }

  /** The width that the cells of a column which are in the DOM need. */
  #widestDrawn(column: GridColumn): number {
    const cells = this.#grid.body.rows.flatMap((row) => row.cells.views.get(column.id)?.element ?? []);
    for (const cell of cells) cell.classList.add('measuring');
    const widest = Math.max(0, ...cells.map((cell) => cell.offsetWidth + 1));
    for (const cell of cells) cell.classList.remove('measuring');
    return widest;
  }

  /** Puts a column where another is. */
  moveTo(column: GridColumn, target: GridColumn | undefined): void {
    const { host, columns } = this.#grid;
    if (
      !target ||
      target.id === column.id ||
      column.config.movable === false ||
      target.config.movable === false
    )
      return;
    host.moveColumn(
      column.id,
      columns.configs.findIndex(({ id }) => id === target.id),
    );
    const place = { column: column.text, position: target.index + 1, count: columns.visible.length };
    this.#grid.announce(say(host, '{column} is column {position} of {count}', place));
    reportColumn(host, column.id);
  }

  /**
   * Fixes the widths of a column and those before it, or they would flex and take its edge away from the
   * pointer. Returns the function that undoes it.
   */
  holdWidthsUpTo(column: GridColumn): () => void {
    const { host, columns } = this.#grid;
    const held = columns.visible
      .slice(0, column.index + 1)
      .filter(({ id, config }) => id === column.id || config.flex || config.width === undefined);
    for (const { id, width } of held) {
      columns.change(id, { width });
      if (id !== column.id) columns.held.add(id);
    }
    return () => held.forEach(({ id, config: { width, flex } }) => host.updateColumn(id, { width, flex }));
  }
}
