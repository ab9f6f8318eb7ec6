import { controlsIn } from './cell-view.js';
import { CHECKBOXES } from './columns/column-set.js';
import { sortNext } from './columns/sorting.js';
import type { GridContext } from './context.js';
import { HEADER } from './lines.js';
import { toggleAll } from './toggle-all.js';

/** Clicks and arriving focus, with one listener each for the whole grid. */
export function bindPointer(grid: GridContext): void {
  const { cursor, selection, viewport: rows } = grid;
  const { scroller } = grid.parts;
  const targetOf = (event: Event): Node => event.target as Node;
  let isPressing = false;

  // What is drawn must be what the store holds before a position is read from it.
  scroller.addEventListener('pointerdown', () => rows.flush());

  scroller.addEventListener('mousedown', (event) => {
    isPressing = true;
    setTimeout(() => (isPressing = false));
    // Shift-click selects rows, not the text between them.
    if (event.shiftKey) getSelection()?.removeAllRanges();
  });

  scroller.addEventListener('focusin', (event) => {
    if (grid.isPainting) return;
    const target = targetOf(event);
    const headerCell = grid.header.locate(target);
    const place = grid.body.locate(target);
    const column = (headerCell ?? place?.cell)?.column;
    if (!column && target !== scroller) return;
    // The focus may have left an editor, whose save has moved the rows.
    cursor.resolve();
    // A cell that spans columns leaves the cursor in the column it is in.
    if (column && (headerCell ?? place?.cell)?.element !== cursor.element)
      cursor.set(place?.line ?? HEADER, column);
    if (column?.id === CHECKBOXES) (headerCell ?? place?.cell)?.element.focus({ preventScroll: true });
    // A cell that is tabbed to is brought into view. One that is pressed must not move under the pointer.
    if (column && !isPressing && event.relatedTarget !== null) grid.goTo(cursor.row, column);
    else rows.paint();
  });

  scroller.addEventListener('click', (event) => {
    if (event.defaultPrevented) return;
    const target = targetOf(event);
    const headerCell = grid.header.locate(target);
    if (headerCell && target !== headerCell.handle) {
      if (headerCell.column.id === CHECKBOXES) toggleAll(grid);
      else sortNext(grid, headerCell.column, event.shiftKey);
    }
    const place = grid.body.locate(target);
    if (!place) return;
    const { row, cell, line, index } = place;
    const isCheckbox = cell?.column.id === CHECKBOXES;
    const isControl =
      !isCheckbox && cell && controlsIn(cell.element).some((control) => control.contains(target));
    if (isControl || !row.hasRecord) return;
    const modifiers = { range: event.shiftKey, toggle: isCheckbox || event.ctrlKey || event.metaKey };
    // The save that this press caused has hidden the row.
    if (line < 0) return selection.chooseHidden(row.key as number, modifiers);
    cursor.set(line, cell?.column);
    selection.choose(index, modifiers);
    // The browser has flipped the checkbox whether or not the selection followed.
    if (isCheckbox) grid.repaint();
    rows.paint();
    grid.list.fireItemEvent('mu-item-click', {
      index: cursor.index,
      field: cell?.column.field,
      originalEvent: event,
    });
  });

  scroller.addEventListener('dblclick', (event) => {
    if (event.defaultPrevented) return;
    const place = grid.body.locate(targetOf(event));
    if (place && place.cell?.column.id !== CHECKBOXES)
      grid.list.fireItemEvent('mu-item-dblclick', {
        index: place.index,
        field: place.cell?.column.field,
        originalEvent: event,
      });
  });
}
