// Column calculations for the table and for each group, as its docs describe. The order of the groups is
// given, so it need not sort.
import { ColumnCalcsModule, FormatModule, GroupRowsModule, Tabulator } from 'tabulator-tables';
import 'tabulator-tables/dist/css/tabulator.min.css';
import { compareText } from '../contenders/collation.js';
import * as scenarios from './scenarios.js';

Tabulator.registerModule([FormatModule, GroupRowsModule, ColumnCalcsModule]);

export const grouping = () =>
  scenarios.grouping(({ host, rows, columns, layout, summed }) => {
    const table = new Tabulator(host.appendChild(document.createElement('div')), {
      data: rows,
      height: layout.height,
      rowHeight: layout.rowHeight,
      columns: columns.map(({ field }) => ({
        field,
        title: field,
        width: layout.columnWidth,
        topCalc: summed.includes(field) ? 'sum' : undefined,
      })),
      columnCalcs: 'both',
      groupValues: [[...new Set(rows.map(({ city }) => city))].sort(compareText)],
    });
    return {
      isReady: () => host.querySelector('.tabulator-row:not(.tabulator-calcs) .tabulator-cell'),
      firstGroupText() {
        const header = host.querySelector('.tabulator-group');
        return `${header?.textContent} ${header?.nextElementSibling?.textContent}`;
      },
      group: (field) => table.setGroupBy(field),
    };
  });
