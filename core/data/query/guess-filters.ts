import type { Table } from '../table/table.js';
import { compileFilter, type Filter } from './filters.js';

/** Tests slots against filters that may be a server's. One on a field that the rows do not hold lets all pass. */
export function guessFilters(
  filters: readonly Filter[],
  table: Table,
  locale: string | undefined,
): (slot: number) => boolean {
  const tests = filters
    .filter(({ property }) => typeof property !== 'string' || table.schema.declares(property))
    .map((filter) => compileFilter(filter, table, locale));
  return (slot) => tests.every((test) => test(slot));
}
