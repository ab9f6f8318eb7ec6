import { fire } from '../../../core/element/fire.js';
import type { GridColumn } from './columns/column.js';
import type { GridContext } from './context.js';

export function fireItemEvent(
  { host }: GridContext,
  name: 'mu-item-click' | 'mu-item-dblclick',
  index: number,
  column: GridColumn | undefined,
  originalEvent: MouseEvent | KeyboardEvent,
): void {
  const record = host.store?.getAt(index);
  if (record) fire(host, name, { record, index, field: column?.field, originalEvent });
}

/** What the header's checkbox does. */
export function toggleAll({ selection, viewport }: GridContext): void {
  if (selection.extent === 'all') selection.deselectAll();
  else selection.selectAll();
  viewport.schedule();
}
