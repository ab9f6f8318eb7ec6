import { areLoaded, withRows, type RowsOptions } from '../../../core/element/load-rows.js';
import type { GridContext } from '../kernel/index.js';

/**
 * Calls `act` with the rows at those indexes loaded: at once, unless a buffered store has to fetch some.
 * Returns whether it did.
 */
export function whenLoaded(
  { host }: GridContext,
  indexes: readonly number[],
  failure: RowsOptions['failure'],
  act: () => unknown,
): boolean | Promise<boolean> {
  if (host.store && !areLoaded(host.store, indexes)) return withRows(host, indexes, { failure }, act);
  act();
  return true;
}
