// Resizing and moving columns, and what else only a user's action needs. The code for it is loaded when the
// pointer or the focus first comes to a grid, or it is first scrolled. The grid does not wait for it.
import { report } from '../../../../core/events/report.js';
import { defineGridFeature, type GridContext, type GridFeature } from '../../kernel/index.js';
import type { ColumnGestures } from './column-gestures.js';

function create(grid: GridContext): GridFeature {
  const { scroller } = grid.parts;
  let gestures: ColumnGestures | undefined;
  let loading: Promise<ColumnGestures> | undefined;
  let heldDown: Event | undefined;
  const hooks: GridFeature = {
    connected: (signal) => signal.addEventListener('abort', () => gestures?.cancel()),
  };

  /** Calls `act` at once if the gestures have been loaded, and otherwise in its turn when they have. */
  function withGestures(act?: (loaded: ColumnGestures) => void): void {
    if (gestures) return act?.(gestures);
    loading ??= import('./interaction.js').then(
      ({ startInteraction }) => (gestures = startInteraction(grid, hooks)),
    );
    loading.then(act, (error: unknown) => {
      loading = undefined;
      report(error);
    });
  }

  for (const name of ['pointerover', 'scroll'])
    scroller.addEventListener(name, () => withGestures(), { once: true });
  scroller.addEventListener('focusin', () => withGestures());
  for (const name of ['pointerup', 'pointercancel'])
    scroller.addEventListener(name, () => (heldDown = undefined));
  scroller.addEventListener('pointerdown', (event) => {
    const cell = grid.header.locate(event.target as Node);
    if (!cell || event.defaultPrevented) return;
    const isOnHandle = event.target === cell.handle;
    heldDown = event;
    withGestures(
      (loaded) => heldDown === event && loaded.press(event, cell.column, cell.element, isOnHandle),
    );
  });
  scroller.addEventListener('dblclick', ({ target, defaultPrevented }) => {
    const cell = grid.header.locate(target as Node);
    if (cell && target === cell.handle && !defaultPrevented)
      withGestures(({ actions }) => actions.fit(cell.column));
  });
  return hooks;
}

defineGridFeature('column-gestures', { create });
