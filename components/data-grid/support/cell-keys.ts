import { bindingOf, keyListener, type GridContext } from '../kernel/index.js';

/**
 * Takes keys on the focused cell before the grid does. Each name is one or more chords with spaces between.
 * A handler that returns `false` leaves the key to others.
 */
export function bindCellKeys(
  grid: GridContext,
  signal: AbortSignal,
  handlers: Record<string, (event: KeyboardEvent) => unknown>,
): void {
  function isForCell(event: KeyboardEvent): boolean {
    if (event.target !== grid.cursor.element || grid.ask('holdKey', event)) return false;
    grid.viewport.flush();
    return true;
  }
  const bindings = Object.entries(handlers).map(([chords, act]) =>
    bindingOf(chords.split(' '), (event) => act(event)),
  );
  grid.parts.scroller.addEventListener('keydown', keyListener(isForCell, bindings), {
    capture: true,
    signal,
  });
}
