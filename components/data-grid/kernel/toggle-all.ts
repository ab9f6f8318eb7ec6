import type { GridContext } from './context.js';

/** What the header's checkbox does. */
export function toggleAll({ selection, viewport }: GridContext): void {
  if (selection.extent === 'all') selection.deselectAll();
  else selection.selectAll();
  viewport.schedule();
}
