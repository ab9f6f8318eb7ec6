import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertAccessible, useDemo } from '../support/demo.js';
import { awaited } from '../support/until.js';

const open = useDemo();
const viewport = { width: 1500, height: 1500 };

// The file quotes nothing, so it is read here without the toolkit's parser.
const csv = readFileSync('node_modules/vega-datasets/data/birdstrikes.csv', 'utf8');
const strikes = csv
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => {
    const cells = line.split(',');
    assert.equal(cells.length, 14);
    return {
      damage: cells[2],
      year: cells[3].slice(0, 4),
      phase: cells[6],
      size: cells[7],
      cost: Number(cells[12]),
    };
  });

const split = (rows, field) =>
  [...new Set(rows.map((row) => row[field]))]
    .sort()
    .map((value) => [value, rows.filter((row) => row[field] === value)]);

function line(label, rows) {
  const cells = [
    ...['Large', 'Medium', 'Small'].map((size) => rows.filter((row) => row.size === size)),
    rows,
  ];
  const cost = (cell) => cell.reduce((sum, row) => sum + row.cost, 0).toLocaleString('en-US');
  return [
    label,
    ...cells.flatMap((cell) =>
      cell.length > 0 ? [cell.length.toLocaleString('en-US'), `$${cost(cell)}`] : ['', ''],
    ),
  ];
}

async function assertPivot(page, lines) {
  const shown = () =>
    page
      .locator('mu-pivot-grid [part=body] > [role=row]')
      .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent.trim())));
  assert.deepEqual(await awaited(shown, lines), lines);
}

const table = (rows, field) => [
  ...split(rows, field).map(([value, group]) => line(value, group)),
  line('Grand total', rows),
];

test('the pivot shows the sums of the file, in groups, rearranged and filtered', async (t) => {
  const page = await open(t, 'analysis.html', { viewport });
  const [first, ...others] = table(strikes, 'phase');
  await assertPivot(page, [first, ...others]);

  await page.getByRole('rowheader', { name: 'Approach' }).click();
  const approach = strikes.filter(({ phase }) => phase === 'Approach');
  await assertPivot(page, [first, ...table(approach, 'damage').slice(0, -1), ...others]);
  await assertAccessible(page);

  await page.locator('[data-area=rows] button').first().focus();
  await page.keyboard.press('Delete');
  await page.keyboard.press('Delete');
  await page.locator('[data-area=fields] button', { hasText: 'Date' }).click();
  await page.getByRole('menuitem', { name: 'Add to Rows' }).click();
  await assertPivot(page, table(strikes, 'year'));

  await page.getByRole('textbox', { name: 'Search', exact: true }).fill('approach');
  await assertPivot(page, table(approach, 'year'));
  assert.equal(await page.locator('#strikes').textContent(), approach.length.toLocaleString('en-US'));
});
