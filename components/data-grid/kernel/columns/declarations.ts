import type { GridContext } from '../context.js';
import type { ColumnConfig } from './column-config.js';
import { Column } from './column-element.js';

/** Where a grid's columns come from: its `columns`, or else its `mu-column` children, or else the fields. */
export class Declarations {
  given: readonly ColumnConfig[] | undefined;
  readonly #grid: GridContext;
  /** The fields that the store had when the columns were last declared. */
  #fields: unknown;

  constructor(grid: GridContext) {
    this.#grid = grid;
  }

  readonly invalidate = (): void => {
    this.#fields = undefined;
    this.#grid.viewport.schedule();
  };

  /** Declares the columns again, if they may have changed. */
  update(): void {
    const { host, columns } = this.#grid;
    const fields = host.store?.model.schema.fields ?? null;
    if (this.#fields === fields) return;
    this.#fields = fields;
    const children = [...host.children].filter((child) => child instanceof Column);
    columns.declare(
      this.given ??
        (children.length > 0
          ? children.map(({ config }) => config)
          : (fields ?? []).map(({ name }) => ({ field: name }))),
    );
  }
}
