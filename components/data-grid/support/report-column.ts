import { fire } from '../../../core/element/fire.js';
import type { GridHost } from '../kernel/index.js';

/** Tells the page that the user has changed a column. */
export function reportColumn(host: GridHost, id: string): void {
  const { columns } = host;
  const column = columns.find((each) => each.id === id);
  if (column) fire(host, 'mu-column-change', { column, columns });
}
