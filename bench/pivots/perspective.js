// Perspective's engine, in its worker. The clock stops when the page has the first 30 rows; nothing is drawn.
import perspective from '@perspective-dev/client/inline';
import { csvOf } from '../page/csv-text.js';
import { SUMMED, timeQuestions } from './questions.js';

async function load(rows) {
  const client = await perspective.worker();
  const table = await client.table(csvOf(rows));
  return async ({ rows: levels, columns }) => {
    const start = performance.now();
    const view = await table.view({
      group_by: levels,
      split_by: columns,
      columns: SUMMED,
      aggregates: Object.fromEntries(SUMMED.map((field) => [field, 'sum'])),
    });
    const shown = await view.to_columns({ start_row: 0, end_row: 30 });
    const time = performance.now() - start;
    await view.delete();
    const names = Object.keys(shown);
    const figures = SUMMED.map((field) => shown[names.find((name) => name.endsWith(field))]);
    // Its first row has the grand totals.
    return { time, sums: levels.map((_, level) => figures.map((column) => column[level + 1])) };
  };
}

export const run = (count) => timeQuestions(count, load);
