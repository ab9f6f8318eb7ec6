import type { Sorter } from '../../../core/data/query/sorters.js';
import { say } from '../../../core/element/localize.js';
import { Recycler, setAttribute } from '../../../core/element/recycler.js';
import { createCheckbox } from './cell-view.js';
import { CHECKBOXES } from './columns/column-set.js';
import type { GridColumn } from './columns/column.js';
import type { DrawnHeader, GridContext } from './context.js';
import { HeaderCell } from './header-cell.js';

/** Draws the header cells in view. */
export class Header implements DrawnHeader {
  readonly #grid: GridContext;
  readonly #pool: Recycler<string, HeaderCell>;

  constructor(grid: GridContext, row: HTMLElement) {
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
      .forEach((cell, at) => this.#show(cell, columns[at], columns[at - 1], sorters));
  }

  cellAt(column: GridColumn): HeaderCell | undefined {
    return this.#pool.views.get(column.id);
  }

  locate(node: Node): HeaderCell | undefined {
    return [...this.#pool.views.values()].find(({ element }) => element.contains(node));
  }

  #show(
    cell: HeaderCell,
    column: GridColumn,
    previous: GridColumn | undefined,
    sorters: readonly Sorter[],
  ): void {
    const grid = this.#grid;
    const { element, label } = cell;
    const { host, selection } = grid;
    const isForSelection = column.id === CHECKBOXES;
    if (cell.place(column, previous)) {
      // A header with no words still needs a name.
      label.textContent =
        column.text ||
        say(host, isForSelection ? 'Selection' : 'Column {number}', { number: column.index + 1 });
      label.className = column.text ? '' : 'visually-hidden';
      element.classList.toggle('checkbox', isForSelection);
      cell.handle.hidden = column.config.resizable === false;
    }
    if (isForSelection && host.selectionMode === 'multi') {
      cell.checkbox ??= element.appendChild(createCheckbox());
      const { extent } = selection;
      Object.assign(cell.checkbox, {
        checked: extent === 'all',
        indeterminate: extent === 'some',
        ariaLabel: say(host, 'Select all rows'),
      });
    } else {
      cell.checkbox?.remove();
      cell.checkbox = undefined;
    }

    const rank = column.source ? sorters.findIndex(({ property }) => property === column.source?.name) : -1;
    const order = rank < 0 ? undefined : sorters[rank].direction === 'DESC' ? 'descending' : 'ascending';
    setAttribute(element, 'aria-sort', order ?? (column.isSortable ? 'none' : undefined));
    setAttribute(
      element,
      'part',
      order ? `header-cell header-cell-sorted header-cell-${order}` : 'header-cell',
    );
    setAttribute(cell.mark, 'data-rank', order && sorters.length > 1 ? String(rank + 1) : undefined);
    grid.tell('drawHeader', cell);
  }
}
