import type { ColumnActions } from './column-actions.js';
import {
  HEADER,
  bindingOf,
  forward,
  keyListener,
  type Binding,
  type GridColumn,
  type GridContext,
} from '../../kernel/index.js';

const RESIZE_STEP = 16;

/** The keys on a header that resize and move its column. */
export function bindColumnKeys(grid: GridContext, actions: ColumnActions): void {
  const { host, cursor, parts } = grid;
  const onHeader = (
    keys: string | string[],
    act: (column: GridColumn, step: number) => void,
  ): Binding<GridColumn> =>
    bindingOf(keys, (event, column) => {
      act(column, forward(host, event));
      grid.goTo(HEADER, column);
    });
  const listener = keyListener(
    ({ target }) => target === cursor.element && cursor.row === HEADER && cursor.column,
    [
      onHeader(['Alt+ArrowLeft', 'Alt+ArrowRight'], (column, step) =>
        actions.resize(column, column.width + step * RESIZE_STEP),
      ),
      onHeader('Alt+Enter', (column) => actions.fit(column)),
      onHeader(['Shift+ArrowLeft', 'Shift+ArrowRight'], (column, step) =>
        actions.moveTo(column, grid.columns.visible[column.index + step]),
      ),
    ],
  );
  parts.scroller.addEventListener('keydown', listener);
}
