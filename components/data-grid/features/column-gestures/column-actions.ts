import { fire } from '../../../../core/element/fire.js';
import { say } from '../../../../core/element/localize.js';
import type { DataGrid } from '../../data-grid.js';
import type { GridEngine } from '../../kernel/engine.js';
import type { GridColumn } from '../../kernel/columns/column.js';
import { TextRuler } from '../../kernel/columns/measure.js';

const WIDEST_FIT = 800;

/** Resizing and moving a column, by pointer or by key. Each action fires its event and is announced. */
export class ColumnActions {
  readonly #grid: GridEngine;

  constructor(grid: GridEngine) {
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
    const { parts, host, body } = this.#grid;
    const sampled = new TextRuler(parts.probe).widthOf(
      column,
      column.config.renderer ? undefined : host.store?.rows,
      20_000,
    );
    this.resize(column, Math.min(WIDEST_FIT, Math.max(sampled, body.widestDrawn(column))));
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
    for (const { id, width } of held) columns.change(id, { width });
    return () => held.forEach(({ id, config: { width, flex } }) => host.updateColumn(id, { width, flex }));
  }
}

export function reportColumn(host: DataGrid, id: string): void {
  const { columns } = host;
  const column = columns.find((each) => each.id === id);
  if (column) fire(host, 'mu-column-change', { column, columns });
}
