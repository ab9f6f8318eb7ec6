import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, useDemo } from '../support/demo.js';

const open = useDemo();

test('the order desk deletes from the context menu, undoes from a toast and edits in a tab', async (t) => {
  const page = await open(t, 'controls.html', { reducedMotion: 'reduce' });
  const order = page.getByRole('gridcell', { name: '1003', exact: true });
  await order.click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await order.waitFor({ state: 'hidden' });
  await assertAccessible(page);
  await page.getByRole('button', { name: 'Undo' }).click();
  await order.dblclick();
  await page.getByRole('textbox', { name: 'City' }).fill('Tartu');
  await page.keyboard.press('Enter');
  await page.getByRole('tab', { name: 'Orders', exact: true }).click();
  await page.getByRole('gridcell', { name: 'Tartu' }).waitFor();
});

test('controls that are removed in use leave no listeners on the page', async (t) => {
  const page = await open(t, 'controls.html');
  const session = await page.context().newCDPSession(page);
  async function listeners() {
    const types = [];
    for (const expression of ['window', 'document']) {
      const { objectId } = (await session.send('Runtime.evaluate', { expression })).result;
      const found = await session.send('DOMDebugger.getEventListeners', { objectId });
      types.push(...found.listeners.map(({ type }) => type));
    }
    return types.sort();
  }
  await page.locator('#view').click();
  const main = await page.evaluateHandle(() => document.querySelector('main'));
  await main.evaluate((element) => element.remove());
  const before = await listeners();
  await main.evaluate((element) => document.querySelector('#showcase').append(element));
  await page.locator('#view').click();
  await page.getByRole('menuitem', { name: 'Columns' }).click();
  assert.ok((await listeners()).length > before.length);
  await main.evaluate((element) => element.remove());
  assert.deepEqual(await listeners(), before);
});
