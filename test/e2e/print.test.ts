import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useDemo } from '../support/demo.js';

const open = useDemo();

/** A grid in a box of the screen's height, and what it has put in its place each time that it is printed. */
async function openGrid(t) {
  const page = await open(t, 'datasets.html');
  await page.locator('[aria-rowindex="2"]').waitFor();
  const grid = page.locator('mu-data-grid');
  await grid.evaluate((element) => {
    const data = Array.from({ length: 300 }, (_, id) => ({ id, zone: id % 2 ? 'odd' : 'even' }));
    const wide = Array.from({ length: 8 }, (_, at) => ({ field: 'id', text: `C${at}`, width: 200 }));
    Object.assign(element, {
      store: { data, groupField: 'zone' },
      groupsCollapsed: true,
      columns: ['id', ...wide],
    });
    addEventListener('beforeprint', () => {
      window.printed = Array.from(element.shadowRoot.querySelectorAll('table'), ({ tHead, tBodies }) => [
        Array.from(tHead.rows[0].cells, (cell) => cell.textContent).join(),
        tBodies[0].rows.length,
      ]);
    });
    return element.updateComplete;
  });
  return { page, grid };
}

test("the browser's print has every row and column, on as many sheets as they need", async (t) => {
  const { page, grid } = await openGrid(t);
  const sheets = (await page.pdf()).toString('latin1').match(/\/Type\s*\/Page\b/g).length;
  assert.deepEqual(await page.evaluate('printed'), [
    ['ID,C0,C1,C2,C3,C4', 302],
    ['ID,C5,C6,C7', 302],
  ]);
  assert.ok(sheets >= 8, `${sheets} sheets`);
  assert.equal(await grid.locator('table').count(), 0);
  assert.equal(await page.locator('[data-mu-print]').count(), 0);
});

test('print() leaves the rest of the page out', async (t) => {
  const { page, grid } = await openGrid(t);
  await page.evaluate(() => void (window.print = () => (window.wasAsked = true)));
  await grid.evaluate((element) => element.print());
  await page.emulateMedia({ media: 'print' });
  assert.equal(await page.evaluate('wasAsked'), true);
  assert.deepEqual(
    [await page.locator('h1').isVisible(), await grid.locator('table').first().isVisible()],
    [false, true],
  );
});
