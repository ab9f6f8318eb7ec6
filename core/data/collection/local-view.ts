import { report } from '../../events/report.js';
import { compileFilter } from '../query/filters.js';
import { LocalView, type Query } from '../query/view.js';
import type { Table } from '../table/table.js';

/**
 * A view of a new table under a store's query. A filter set before the rows came may not suit the type that
 * its field has turned out to have. It is reported, and passes nothing.
 */
export function localViewOf(table: Table, query: Query): LocalView {
  const filters = query.filters.map((filter) => {
    try {
      compileFilter(filter, table, query.locale);
      return filter;
    } catch (error) {
      report(error);
      return { property: [] };
    }
  });
  const view = new LocalView(table);
  view.setQuery({ ...query, filters });
  return view;
}
