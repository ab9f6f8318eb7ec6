// The page of races/export.js.
import { load } from '../contenders/mullion.js';
import { layout } from '../races/layout.js';
import { columns, generateRows } from '../races/rows.js';
import { settle } from './clock.js';

const host = document.getElementById('host');

function csvOf(count) {
  const lines = generateRows(count).map((row) => Object.values(row).join(','));
  return new File([[columns.map(({ field }) => field).join(','), ...lines].join('\n')], 'rows.csv');
}

globalThis.show = async (count, source, rows) => {
  load({ host, rows: source === 'objects' ? generateRows(count) : [], columns, layout });
  const grid = host.firstElementChild;
  if (source === 'columns') await grid.store.loadFile(csvOf(count));
  if (rows === 'sorted and filtered') {
    grid.store.sort('amount', 'DESC');
    grid.store.filter({ property: 'quantity', operator: '>', value: 10 });
  }
  if (rows === 'selected') {
    await Object.assign(grid, { selectionMode: 'multi' }).updateComplete;
    grid.selectAll();
  }
  await grid.updateComplete;
  await settle(1000);
};

/** The pause is the longest gap between a timer's ticks. */
globalThis.run = async (format, rows) => {
  const start = performance.now();
  let [last, pause] = [start, 0];
  const tick = () => {
    const now = performance.now();
    pause = Math.max(pause, now - last);
    last = now;
  };
  const timer = setInterval(tick, 1);
  const { size } = await host.firstElementChild.export(format, { selection: rows === 'selected' });
  tick();
  clearInterval(timer);
  return { total: last - start, pause, size };
};
