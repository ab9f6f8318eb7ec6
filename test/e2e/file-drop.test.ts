import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { useDemo } from '../support/demo.js';

const open = useDemo();

test('a grid takes a file that is dragged in from the desktop', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'mullion-drop-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const [prices, broken, inner] = ['prices.csv', 'broken.csv', 'reports'].map((name) => join(folder, name));
  writeFileSync(prices, Buffer.from('name;price\r\nZoë;1.234,5\r\nAl;2,5\r\n', 'latin1'));
  writeFileSync(broken, 'a,b\n1,"2');
  mkdirSync(inner);

  const page = await open(t, 'editing.html');
  await page.evaluate(() => {
    const properties = { id: 'target', acceptFiles: true, data: [{ old: 1 }] };
    const element = Object.assign(document.createElement('mu-data-grid'), properties);
    Object.assign(element.style, { position: 'fixed', inset: '100px', zIndex: 100 });
    document.body.append(element);
  });
  const grid = page.locator('#target');
  await grid.getByRole('button', { name: 'Open file…' }).waitFor();
  const box = await grid.boundingBox();
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const session = await page.context().newCDPSession(page);
  const send = (type, files, point = middle) =>
    session.send('Input.dispatchDragEvent', {
      type,
      ...point,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  async function drop(...files) {
    for (const type of ['dragEnter', 'dragOver', 'drop']) await send(type, files);
  }

  const outline = grid.locator('.takes-file');
  await send('dragEnter', [prices]);
  await outline.waitFor();
  await send('dragOver', [prices], { x: 1, y: 1 });
  await outline.waitFor({ state: 'detached' });

  await send('dragOver', [prices]);
  await outline.waitFor();
  await send('dragCancel', [prices]);
  await page.mouse.move(middle.x, middle.y);
  await outline.waitFor({ state: 'detached' });

  await drop(prices);
  await grid.getByText('prices.csv: 2 rows').waitFor();
  await grid.getByRole('gridcell', { name: 'Zoë' }).waitFor();
  assert.equal(await outline.count(), 0);

  await drop(prices, broken);
  await grid.getByText('Drop one file at a time.').waitFor();
  await drop(broken);
  await grid.getByText(/broken\.csv: .*line 2/).waitFor();
  await drop(inner);
  await grid.getByText(/reports: .*folder/).waitFor();
  assert.equal(await grid.evaluate(({ store }) => store.sum('price')), 1237);
});
