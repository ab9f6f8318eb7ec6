import { KeyMap } from '../../../core/keyboard/key-map.js';
import type { GridContext } from '../kernel/index.js';

/**
 * Takes keys on the focused cell before the grid does. Each name is one or more chords with spaces between.
 * A handler that returns `false` leaves the key to others.
 */
export function bindCellKeys(
  grid: GridContext,
  signal: AbortSignal,
  handlers: Record<string, (event: KeyboardEvent) => unknown>,
): void {
  const keys = new KeyMap({
    target: grid.parts.scroller,
    capture: true,
    processEvent(event: KeyboardEvent) {
      if (event.defaultPrevented || event.target !== grid.cursor.element) return undefined;
      if (grid.ask('holdKey', event)) return undefined;
      grid.viewport.flush();
      return event;
    },
    bindings: Object.entries(handlers).map(([chords, act]) => ({
      key: chords.split(' '),
      handler: (event) => void (act(event) !== false && event.preventDefault()),
    })),
  });
  signal.addEventListener('abort', () => keys.destroy());
}
