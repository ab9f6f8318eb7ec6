import { Recycler } from '../../../../core/element/recycler.js';
import { HEADER, finishArranging, forward, type GridColumn, type GridContext } from '../../kernel/index.js';
import type { FilterColumn } from './conditions.js';
import { FilterCell } from './filter-cell.js';
import type { FilterPopup } from './filter-popup.js';
import type { GridFilters } from './grid-filters.js';

/**
 * The row of filters below the header. It is no tab stop: the arrows lead through it, while the grid's cursor
 * waits on the header above.
 */
export class FilterRow {
  readonly #grid: GridContext;
  readonly #element = Object.assign(document.createElement('div'), { role: 'row' });
  readonly #pool: Recycler<string, FilterCell>;
  readonly #listeners = new AbortController();

  constructor(filters: GridFilters, popup: FilterPopup) {
    const grid = (this.#grid = filters.grid);
    const element = this.#element;
    const open = ({ column, element: cell }: FilterCell): void =>
      void popup.open(column as FilterColumn, cell, () => this.#focus(column));
    this.#pool = new Recycler(element, () => new FilterCell(filters, open));
    element.part.add('filter-row');
    grid.parts.headerRow.after(element);
    grid.headerRowCount++;
    element.addEventListener('keydown', (event) => this.#onKey(event));
    element.addEventListener('focusin', (event) => {
      grid.cursor.set(HEADER, this.#cellOf(event)?.column);
      grid.viewport.schedule();
    });
    grid.parts.scroller.addEventListener('keydown', (event) => this.#onGridKey(event), {
      capture: true,
      signal: this.#listeners.signal,
    });
  }

  draw(): void {
    const grid = this.#grid;
    const columns = grid.drawnColumns;
    this.#element.ariaRowIndex = String(grid.headerRowCount);
    const ids = columns.map(({ id }) => id);
    this.#pool.sync(ids, grid.cursor.column?.id).forEach((cell, at) => {
      cell.show(columns[at], columns[at - 1]);
      if (!grid.ask('stick', cell.element, columns[at])) delete cell.element.dataset.pinned;
    });
  }

  forget(): void {
    for (const cell of this.#pool.views.values()) cell.forget();
  }

  remove(): void {
    this.#listeners.abort();
    this.#element.remove();
    this.#grid.headerRowCount--;
  }

  #cellOf(event: Event): FilterCell | undefined {
    return [...this.#pool.views.values()].find(({ element }) => element.contains(event.target as Node));
  }

  #focus(column: GridColumn): void {
    this.#grid.goTo(HEADER, column);
    const cell = this.#pool.views.get(column.id);
    const focus = (): void => (cell?.control ?? cell?.element)?.focus({ preventScroll: true });
    if (cell?.control?.hasUpdated === false) void cell.control.updateComplete.then(focus);
    else focus();
  }

  #onGridKey(event: KeyboardEvent): void {
    const { cursor, viewport: rows } = this.#grid;
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    rows.flush();
    const from = event.key === 'ArrowDown' ? HEADER : 0;
    if (event.target !== cursor.element || cursor.row !== from || !cursor.column) return;
    event.preventDefault();
    this.#focus(cursor.column);
  }

  #onKey(event: KeyboardEvent): void {
    const grid = this.#grid;
    const { key, shiftKey } = event;
    const column = this.#cellOf(event)?.column;
    if (!column || event.defaultPrevented || event.isComposing) return;
    if (event.altKey || event.ctrlKey || event.metaKey || (shiftKey && key !== 'Tab')) return;
    if (key === 'ArrowUp' || key === 'Escape') grid.goTo(HEADER, column);
    else if (key === 'ArrowDown') {
      // Leaving the box applies what was typed, which decides what the first row is.
      grid.goTo(HEADER, column);
      finishArranging(grid);
      if (grid.lines.count === 0) this.#focus(column);
      else grid.goTo(0, column);
      if (grid.host.selectionMode === 'single' && grid.cursor.index >= 0)
        grid.selection.choose(grid.cursor.index);
    } else {
      const next = grid.columns.visible[column.index + this.#stepFor(event)];
      if (!next || next === column) return;
      this.#focus(next);
    }
    event.preventDefault();
  }

  /** In a box, an arrow leads to the next column only from the end of the text. */
  #stepFor(event: KeyboardEvent): number {
    if (event.key === 'Tab') return event.shiftKey ? -1 : 1;
    if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return 0;
    const step = forward(this.#grid.host, event);
    const [input] = event.composedPath();
    if (!(input instanceof HTMLInputElement)) return step;
    const edge = step > 0 ? input.value.length : 0;
    return input.selectionStart === edge && input.selectionEnd === edge ? step : 0;
  }
}
