import type { Sorter } from '../../../core/data/query/sorters.js';
import { fire } from '../../../core/element/fire.js';
import { say } from '../../../core/element/localize.js';
import { warn } from '../../../core/element/property-rules.js';
import { messageOf } from '../../../core/events/report.js';
import type { GridEngine } from '../engine.js';
import type { GridColumn } from './column.js';
import { TextRuler } from './measure.js';

const WIDEST_FIT = 800;

/** What a user does to a column, by pointer or by key. Each action fires its event and is announced. */
export class ColumnActions {
  readonly #grid: GridEngine;

  constructor(grid: GridEngine) {
    this.#grid = grid;
  }

  /** Goes from ascending to descending to unsorted. With `add`, the other sorters stay. */
  sort(column: GridColumn, add: boolean): void {
    const { host } = this.#grid;
    const { store } = host;
    const property = column.source?.name;
    if (!store || !column.isSortable) return;
    const present = store.sorters.find((sorter) => sorter.property === property);
    const direction = !present ? 'ASC' : present.direction === 'ASC' ? 'DESC' : undefined;
    const own: Sorter[] = direction ? [{ ...present, property, direction }] : [];
    let sorters = own;
    if (add)
      sorters = present
        ? store.sorters.flatMap((sorter) => (sorter === present ? own : sorter))
        : [...store.sorters, ...own];
    try {
      store.loader.inBackground(store.sort(sorters));
    } catch (error) {
      return warn(host, messageOf(error));
    }
    const texts = { ASC: 'Sorted by {column}, ascending', DESC: 'Sorted by {column}, descending' };
    this.#grid.announce(
      say(host, direction ? texts[direction] : 'Not sorted by {column}', { column: column.text }),
    );
    fire(host, 'mu-sort-change', { sorters: store.sorters });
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
    this.report(column.id);
  }

  /** The width that a column's content needs: all of it in a small store, or else a large sample. */
  fittingWidth(column: GridColumn): number {
    const { parts, host, body } = this.#grid;
    const sampled = new TextRuler(parts.probe).widthOf(
      column,
      column.config.renderer ? undefined : host.store?.rows,
      20_000,
    );
    return Math.min(WIDEST_FIT, Math.max(sampled, body.widestDrawn(column)));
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
    this.report(column.id);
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

  report(id: string): void {
    const { host } = this.#grid;
    const { columns } = host;
    const column = columns.find((each) => each.id === id);
    if (column) fire(host, 'mu-column-change', { column, columns });
  }
}
