import { distinctValuesOf, type DistinctValues } from '../../../../core/data/access/distinct-values.js';
import type { Store } from '../../../../core/data/store/store.js';
import { fire } from '../../../../core/element/fire.js';
import { fromOperand, type FilterColumn } from './conditions.js';
import type { GridFilters } from './grid-filters.js';

export type Choices = DistinctValues;

/** What a set filter offers: the page's list if it gives one, or else the values in the store. */
export async function distinctValues(filters: GridFilters, column: FilterColumn): Promise<Choices> {
  const { host } = filters.grid;
  const store = host.store as Store;
  const request: HTMLElementEventMap['mu-filter-values']['detail'] = { field: column.source.name };
  fire(host, 'mu-filter-values', request);
  const given = await request.values;
  return distinctValuesOf(store, column.source, {
    given: given && Array.from(given, (operand) => fromOperand(column, operand)),
    also: () =>
      filters
        .conditionsOn(column)
        .flatMap(({ operator, value }) =>
          ['in', 'notin', '=', '!='].includes(operator) ? [value].flat() : [],
        ),
  });
}
