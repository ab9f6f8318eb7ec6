import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { launchChromium } from '../../scripts/chromium.mjs';

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser.close());

/** A new server with 51 orders in pages of 25, and an editable grid on it. */
async function openDesk(t, storeAttributes) {
  const folder = mkdtempSync(join(tmpdir(), 'order-desk-'));
  const server = spawn('/usr/bin/python3', ['-B', 'test/system/order_desk.py', folder], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'exit');
  t.after(async () => {
    server.kill();
    await ended;
    rmSync(folder, { recursive: true });
  });
  const [port] = await Promise.race([
    once(server.stdout, 'data'),
    ended.then(() => assert.fail('Django did not start.')),
  ]);
  const url = `http://127.0.0.1:${Number(port)}`;
  const page = await browser.newPage();
  await page.goto(url);
  await page.evaluate((attributes) => {
    document.body.innerHTML = `
      <mu-store id="orders" type="rest" url="/api/orders/" trailing-slash auto-sync ${attributes}></mu-store>
      <mu-data-grid store="orders" editing="cell" selection-mode="multi">
        <mu-column field="number" editable></mu-column>
        <mu-column field="amount" type="number" summary="sum"></mu-column>
      </mu-data-grid>
      <mu-paging-toolbar store="orders"></mu-paging-toolbar>`;
  }, storeAttributes);
  const cell = (name) => page.getByRole('gridcell', { name, exact: true });
  await cell('SO-1').waitFor();
  return {
    page,
    cell,
    stored: async (id) => (await fetch(`${url}/api/orders/${id}/`)).json(),
    exported: (options) =>
      page
        .locator('mu-data-grid')
        .evaluate(
          async (grid, given) =>
            (await (await grid.export('csv', given)).text()).trim().split('\r\n').slice(1),
          options,
        ),
    async retype(name, text) {
      await cell(name).dblclick();
      await page.getByRole('textbox', { name: 'Number' }).fill(text);
      const replied = page.waitForResponse((reply) => reply.request().method() === 'PUT');
      await page.keyboard.press('Enter');
      await replied;
    },
  };
}

test('an edit is saved with the other values as they came, and a refused one shows why', async (t) => {
  const { page, stored, retype } = await openDesk(t, 'page-size="25"');
  const before = await stored(1);
  await retype('SO-1', 'SO-100');
  assert.deepEqual(await stored(1), { ...before, number: 'SO-100' });
  await retype('SO-3', 'SO-4');
  await page
    .locator('[part~=error-bar]', { hasText: 'Number: order with this number already exists.' })
    .waitFor();
  assert.equal((await stored(3)).number, 'SO-3');
});

test('a refused delete says why, and an emptied last page leads to the one before', async (t) => {
  const { page, cell, stored } = await openDesk(t, 'page-size="100"');
  await cell('SO-2').click();
  await page.keyboard.press('Delete');
  await page
    .getByRole('alert')
    .filter({ hasText: 'It has shipped.' })
    .getByRole('button', { name: 'Put back' })
    .click();
  await cell('SO-2').waitFor();
  await page.getByRole('button', { name: 'Last page' }).click();
  await cell('SO-51').click();
  await page.keyboard.press('Delete');
  await page.getByText('26–50 of 50').waitFor();
  assert.deepEqual([(await stored(2)).number, (await stored(51)).number], ['SO-2', undefined]);
});

test('a store with no options says that its total is of one page, and exports all of them', async (t) => {
  const { page, exported } = await openDesk(t, '');
  await page.locator('[part~=summary-row]', { hasText: 'Total of this page252.5' }).waitFor();
  assert.equal(new Set(await exported({ all: true })).size, 51);
});

test("a buffered store selects and exports every row, in the server's own page size", async (t) => {
  const { page, cell, exported } = await openDesk(t, 'buffered');
  await cell('SO-1').click();
  await page.keyboard.press('Control+a');
  assert.equal(new Set(await exported({ selection: true })).size, 51);
});
