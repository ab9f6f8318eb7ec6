// The keys that shape a column, and those that lead among the controls in a cell.
import { KeyMap, type KeyBinding } from '../../core/keyboard/key-map.js';
import { controlsIn } from './cell-view.js';
import type { ColumnActions } from './columns/column-actions.js';
import type { GridColumn } from './columns/column.js';
import { HEADER } from './cursor.js';
import type { GridEngine } from './engine.js';
import { forward, isEnabled } from './navigation.js';

const RESIZE_STEP = 16;

/** Inside a cell the keys are its controls', but for the ones that lead out or among them. */
function withinCell(event: KeyboardEvent, cell: HTMLElement): void {
  if (event.isComposing) return;
  if (event.key === 'Escape' || event.key === 'F2') {
    event.preventDefault();
    event.stopPropagation();
    cell.focus();
  } else if (event.key === 'Tab') {
    const controls = controlsIn(cell).filter(isEnabled);
    const next =
      controls[
        controls.findIndex((control) => control.contains(event.target as Node)) + (event.shiftKey ? -1 : 1)
      ];
    if (next) event.preventDefault();
    next?.focus();
  }
}

export function bindRareKeys(grid: GridEngine, actions: ColumnActions): void {
  const { host, cursor, parts } = grid;
  const onHeader = (key: KeyBinding['key'], act: (column: GridColumn, step: number) => void): KeyBinding => ({
    key,
    handler(event) {
      const { column } = cursor;
      if (!column) return;
      event.preventDefault();
      act(column, forward(host, event));
      grid.goTo(HEADER, column);
    },
  });

  new KeyMap({
    target: parts.scroller,
    processEvent(event: KeyboardEvent) {
      const cell = cursor.element;
      if (event.defaultPrevented || !cell?.contains(event.target as Node)) return undefined;
      if (event.target !== cell) return void withinCell(event, cell);
      return cursor.row === HEADER ? event : undefined;
    },
    bindings: [
      onHeader(['Alt+ArrowLeft', 'Alt+ArrowRight'], (column, step) =>
        actions.resize(column, column.width + step * RESIZE_STEP),
      ),
      onHeader('Alt+Enter', (column) => actions.fit(column)),
      onHeader(['Shift+ArrowLeft', 'Shift+ArrowRight'], (column, step) =>
        actions.moveTo(column, grid.columns.visible[column.index + step]),
      ),
    ],
  });
}
