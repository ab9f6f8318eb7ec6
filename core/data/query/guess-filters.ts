import type { Table } from '../table/table.js';
import { compileFilter, leavesOf, type Filter } from './filters.js';

/** Tests slots against filters that may be a server's. One on a field that the rows do not hold lets all pass. */
export function guessFilters(
  filters: readonly Filter[],
  table: Table,
  locale: string | undefined,
): (slot: number) => boolean {
  const isHeld = ({ property }: Filter): boolean =>
    typeof property !== 'string' || table.schema.declares(property);
  const tests = filters
    .filter((filter) => leavesOf(filter).every(isHeld))
    .map((filter) => compileFilter(filter, table, locale));
  return (slot) => tests.every((test) => test(slot));
}
