import type { Direction, Sorter } from '../../../../core/data/query/sorters.js';
import { fire } from '../../../../core/element/fire.js';
import { say } from '../../../../core/element/localize.js';
import { arrange } from '../arrange.js';
import type { GridContext } from '../context.js';
import type { GridColumn } from './column.js';

/** Goes from ascending to descending to unsorted. With `add`, the other sorters stay. */
export function sortNext(grid: GridContext, column: GridColumn, add: boolean): void {
  const { store } = grid.host;
  const property = column.source?.name;
  if (!store || !column.isSortable) return;
  const present = store.sorters.find((sorter) => sorter.property === property);
  const direction = !present ? 'ASC' : present.direction === 'ASC' ? 'DESC' : undefined;
  const own: Sorter[] = direction ? [{ ...present, property, direction }] : [];
  let sorters = own;
  if (add)
    sorters = present
      ? store.sorters.flatMap((sorter) => (sorter === present ? own : sorter))
      : [...store.sorters, ...own];
  sortBy(grid, sorters, column, direction);
}

/** `direction` is what the sorters say of the column. */
export function sortBy(
  grid: GridContext,
  sorters: readonly Sorter[],
  column: GridColumn,
  direction: Direction | undefined,
): void {
  const { host } = grid;
  const texts = { ASC: 'Sorted by {column}, ascending', DESC: 'Sorted by {column}, descending' };
  void arrange(grid, { sorters }, () => {
    grid.announce(
      say(host, direction ? texts[direction] : 'Not sorted by {column}', { column: column.text }),
    );
    fire(host, 'mu-sort-change', { sorters });
  });
}
