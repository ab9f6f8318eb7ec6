// What the two sides of a duel are put through, in the page. A side gives `load` and what it returns.
import { settle, timeUntilShown } from '../page/clock.js';
import { layout } from '../races/layout.js';
import { columns, generateRows } from '../races/rows.js';

const host = document.querySelector('#host');
const rows = generateRows(100_000);
const timeout = 30_000;

async function until(isShown, act = () => {}) {
  const time = await timeUntilShown(act, isShown, timeout);
  if (time === null) throw new Error('The grid never showed the right result.');
  return time;
}

/** Groups a grid that has two summed columns by city. Gives the time until the first group shows the right count and sum. */
export function grouping(load) {
  const [city] = rows.map((row) => row.city).sort(new Intl.Collator('en-US').compare);
  const members = rows.filter((row) => row.city === city);
  const expected = [city, members.length, members.reduce((sum, row) => sum + row.quantity, 0)].map(String);
  let grid;
  return {
    async prepare() {
      await until(
        () => grid.isReady(),
        () => (grid = load({ host, rows, columns, layout, summed: ['amount', 'quantity'] })),
      );
      await settle(200);
    },
    run: () =>
      until(
        () => expected.every((text) => grid.firstGroupText().replaceAll(',', '').includes(text)),
        () => grid.group('city'),
      ),
  };
}

/** For three seconds, changes the sorted column of 100 random rows every 10 ms. */
export function stream(load) {
  const amounts = rows.map(({ amount }) => amount);
  const codeOfLeast = () => rows[amounts.indexOf(amounts.reduce((a, b) => Math.min(a, b)))].code;
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const first = codeOfLeast();
  const ticks = Array.from({ length: 300 }, () =>
    Array.from({ length: 100 }, () => {
      const index = below(rows.length);
      return { index, id: rows[index].id, value: (amounts[index] = (below(100_000_000) - 20_100_000) / 100) };
    }),
  );
  const last = codeOfLeast();
  let grid;
  return {
    async prepare() {
      await until(
        () => grid.firstCode() === first,
        () => (grid = load({ host, rows, columns, layout })),
      );
      await settle(200);
    },
    async run() {
      const start = performance.now();
      for (const [tick, changes] of ticks.entries()) {
        const early = start + tick * 10 - performance.now();
        // A grid that falls behind gets the updates that are due all at once.
        if (early > 0) await new Promise((resolve) => setTimeout(resolve, early));
        grid.update('amount', changes);
      }
      await until(() => grid.firstCode() === last);
    },
  };
}
