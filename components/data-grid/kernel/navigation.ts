import { isRtl } from '../../../core/element/tree.js';
import { controlsIn, isEnabled } from './cell-view.js';
import { CHECKBOXES } from './columns/column-set.js';
import type { GridColumn } from './columns/column.js';
import { sortNext } from './columns/sorting.js';
import type { GridContext } from './context.js';
import { bindingOf, keyListener } from './keys.js';
import { HEADER } from './lines.js';
import { toggleAll } from './toggle-all.js';

/** 1 for the arrow that points to the inline end, and -1 for the other. */
export const forward = (host: Element, { key }: KeyboardEvent): number =>
  (key === 'ArrowRight') === isRtl(host) ? -1 : 1;

const bind = bindingOf<GridColumn>;

/** The keys of the ARIA grid pattern. Its listeners are on the grid's own elements, and go when they do. */
export function bindKeys(grid: GridContext): void {
  const { host, cursor, selection, viewport: rows, parts } = grid;
  const columns = (): readonly GridColumn[] => grid.columns.visible;

  function goToRow(wanted: number, event: KeyboardEvent, column = cursor.column): void {
    const from = cursor.index;
    const extendsRange = event.shiftKey && host.selectionMode === 'multi' && cursor.row !== HEADER;
    grid.goTo(extendsRange ? Math.max(0, wanted) : wanted, column);
    if (extendsRange) {
      selection.anchorAt(from);
      selection.choose(cursor.index, { range: true, toggle: true });
    } else if (host.selectionMode === 'single' && cursor.index !== from) selection.choose(cursor.index);
  }

  function goSideways(from: GridColumn, step: number): void {
    // A cell that spans columns is one step.
    const span = cursor.row === HEADER ? 0 : (grid.lines.extraAt(cursor.row)?.span ?? 0);
    const index = from.index < span ? (step > 0 ? span : 0) : from.index + step;
    grid.goTo(cursor.row, columns()[index] ?? from);
  }

  function page(sign: number, event: KeyboardEvent): void {
    if (sign < 0 && cursor.row === HEADER) return;
    const distance = sign * Math.max(1, Math.floor(rows.height / rows.rowHeight)) * rows.rowHeight;
    rows.scrollTo(rows.position + distance);
    const target = rows.indexAt(rows.topOf(Math.max(0, cursor.row)) + distance + 1);
    goToRow(target === cursor.row ? Math.max(0, target + sign) : target, event);
  }

  function activate(event: KeyboardEvent, column: GridColumn): void {
    const isSpace = event.key === ' ';
    if (cursor.row === HEADER) {
      if (column.id === CHECKBOXES) toggleAll(grid);
      else sortNext(grid, column, event.shiftKey);
    } else if (isSpace || column.id === CHECKBOXES) {
      selection.choose(cursor.index, { toggle: true, range: event.shiftKey });
    } else if (!enterCell())
      grid.list.fireItemEvent('mu-item-dblclick', {
        index: cursor.index,
        field: column.field,
        originalEvent: event,
      });
  }

  function enterCell(): boolean {
    const control =
      cursor.element && cursor.column?.id !== CHECKBOXES
        ? controlsIn(cursor.element).find(isEnabled)
        : undefined;
    control?.focus();
    return control !== undefined;
  }

  const anyShift = { shift: 'any' } as const;
  const bindings = [
    bind('ArrowDown', (event) => goToRow(cursor.row + 1, event), anyShift),
    bind('ArrowUp', (event) => goToRow(cursor.row - 1, event), anyShift),
    bind(['ArrowLeft', 'ArrowRight'], (event, column) => goSideways(column, forward(host, event))),
    bind('Home', () => grid.goTo(cursor.row, columns()[0])),
    bind('End', () => grid.goTo(cursor.row, columns().at(-1))),
    bind(['Ctrl+Home', 'Meta+Home', 'Meta+ArrowUp'], (event) => goToRow(0, event, columns()[0]), anyShift),
    bind(
      ['Ctrl+End', 'Meta+End', 'Meta+ArrowDown'],
      (event) => goToRow(Infinity, event, columns().at(-1)),
      anyShift,
    ),
    bind('PageDown', (event) => page(1, event), anyShift),
    bind('PageUp', (event) => page(-1, event), anyShift),
    bind(['Enter', 'Space', 'Mod+Space'], activate, anyShift),
    bind('F2', enterCell),
    bind('Mod+A', () => host.selectionMode === 'multi' && selection.selectAll()),
  ];

  function columnOf({ target }: KeyboardEvent): GridColumn | undefined {
    rows.flush();
    return target === cursor.element ? cursor.column : undefined;
  }

  parts.scroller.addEventListener('keydown', keyListener(columnOf, bindings));
}
