import type { Sorter } from '../../../core/data/query/sorters.js';
import { say } from '../../../core/element/localize.js';
import { Recycler, setAttribute } from '../../../core/element/recycler.js';
import { PlacedCell, createCheckbox } from './cell-view.js';
import { CHECKBOXES } from './columns/column-set.js';
import type { GridColumn } from './columns/column.js';
import type { GridEngine } from './engine.js';

function part(name: string): HTMLElement {
  const element = document.createElement('span');
  element.setAttribute('part', name);
  return element;
}

export class HeaderCell extends PlacedCell {
  readonly label = part('header-text');
  readonly handle = part('resize-handle');
  readonly #mark = part('sort-indicator');
  #checkbox: HTMLInputElement | undefined;

  constructor() {
    super('columnheader');
    this.#mark.ariaHidden = 'true';
    this.element.append(this.label, this.#mark, this.handle);
  }

  show(
    grid: GridEngine,
    column: GridColumn,
    previous: GridColumn | undefined,
    sorters: readonly Sorter[],
  ): void {
    const { element, label } = this;
    const { host, selection } = grid;
    const isForSelection = column.id === CHECKBOXES;
    if (this.place(column, previous)) {
      // A header with no words still needs a name.
      label.textContent =
        column.text ||
        say(host, isForSelection ? 'Selection' : 'Column {number}', { number: column.index + 1 });
      label.className = column.text ? '' : 'visually-hidden';
      element.classList.toggle('checkbox', isForSelection);
      this.handle.hidden = column.config.resizable === false;
    }
    if (isForSelection && host.selectionMode === 'multi') {
      this.#checkbox ??= element.appendChild(createCheckbox());
      const { extent } = selection;
      Object.assign(this.#checkbox, {
        checked: extent === 'all',
        indeterminate: extent === 'some',
        ariaLabel: say(host, 'Select all rows'),
      });
    } else this.#checkbox = void this.#checkbox?.remove();

    const rank = column.source ? sorters.findIndex(({ property }) => property === column.source?.name) : -1;
    const order = rank < 0 ? undefined : sorters[rank].direction === 'DESC' ? 'descending' : 'ascending';
    setAttribute(element, 'aria-sort', order ?? (column.isSortable ? 'none' : undefined));
    setAttribute(
      element,
      'part',
      order ? `header-cell header-cell-sorted header-cell-${order}` : 'header-cell',
    );
    setAttribute(this.#mark, 'data-rank', order && sorters.length > 1 ? String(rank + 1) : undefined);
    for (const feature of grid.features.all) feature.drawHeader?.(this);
  }
}

/** Draws the header cells in view. */
export class Header {
  readonly #grid: GridEngine;
  readonly #pool: Recycler<string, HeaderCell>;

  constructor(grid: GridEngine, row: HTMLElement) {
    this.#grid = grid;
    row.replaceChildren();
    this.#pool = new Recycler(row, () => new HeaderCell());
  }

  draw(columns: readonly GridColumn[]): void {
    const grid = this.#grid;
    const sorters = grid.host.store?.sorters ?? [];
    this.#pool
      .sync(
        columns.map(({ id }) => id),
        grid.cursor.column?.id,
      )
      .forEach((cell, at) => cell.show(grid, columns[at], columns[at - 1], sorters));
  }

  cellAt(column: GridColumn): HeaderCell | undefined {
    return this.#pool.views.get(column.id);
  }

  locate(node: Node): HeaderCell | undefined {
    return [...this.#pool.views.values()].find(({ element }) => element.contains(node));
  }
}
