import { checkOptions } from '../../../../core/base/check-options.js';
import { shownFields } from '../../../../core/data/access/fields.js';
import type { GridContext } from '../context.js';
import { definitions } from '../registry.js';
import type { ColumnConfig } from './column-config.js';
import { Column } from './column-element.js';

/** The options of a page's own features, which `mu-column` has no properties for. */
function attributesOf(column: Element, options: readonly string[]): ColumnConfig {
  const values = options.map((name) => [
    name,
    column.getAttribute(name.replace(/[A-Z]/g, '-$&').toLowerCase()),
  ]);
  return Object.fromEntries(
    values.filter(([, value]) => value !== null).map(([name, value]) => [name, value || true]),
  );
}

/** Where a grid's columns come from: its `columns`, or else its `mu-column` children, or else the fields. */
export class Declarations {
  given: readonly ColumnConfig[] | undefined;
  readonly #grid: GridContext;
  /** The fields that the store had when the columns were last declared. */
  #fields: unknown;
  #featureCount = 0;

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
    if (this.#fields === fields && this.#featureCount === definitions.size) return;
    this.#fields = fields;
    this.#featureCount = definitions.size;
    const added = [...definitions.values()].flatMap(({ columnOptions = [] }) => columnOptions);
    const known = ['id', ...Column.elementProperties.keys(), ...added] as string[];
    for (const config of this.given ?? [])
      checkOptions(`Column "${config.id ?? config.field ?? config.text ?? ''}"`, config, known);
    const children = [...host.children].filter((child) => child instanceof Column);
    columns.declare(
      this.given ??
        (children.length > 0
          ? children.map((child) => ({ ...attributesOf(child, added), ...child.config }))
          : (host.store ? shownFields(host.store) : []).map((field) => ({ field }))),
    );
  }
}
