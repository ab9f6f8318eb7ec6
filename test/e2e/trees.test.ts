import { test } from 'node:test';
import { assertAccessible, useDemo } from '../support/demo.js';

const open = useDemo();

test('a package of the flare library moves to the build by keyboard, with its classes', async (t) => {
  const page = await open(t, 'trees.html');
  await page.locator('#library').getByRole('treeitem', { name: 'cluster', exact: true }).click();
  for (const key of ['Control+m', 'Tab', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await page.locator('#build [aria-level="3"]', { hasText: 'MergeEdge' }).waitFor();
  await page.keyboard.press('Space');
  await page.getByText('247 in the library, 15,207 bytes checked').waitFor();
  await assertAccessible(page);
});
