import { KeyMap, type KeyBinding } from '../../../../core/keyboard/key-map.js';
import type { ColumnActions } from './column-actions.js';
import { HEADER, forward, type GridColumn, type GridContext } from '../../kernel/index.js';

const RESIZE_STEP = 16;

/** The keys on a header that resize and move its column. */
export function bindColumnKeys(grid: GridContext, actions: ColumnActions): void {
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
    processEvent: (event: KeyboardEvent) =>
      !event.defaultPrevented && event.target === cursor.element && cursor.row === HEADER ? event : undefined,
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
