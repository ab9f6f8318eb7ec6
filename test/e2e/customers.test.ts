import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, useDemo } from '../support/demo.js';

const open = useDemo();
const box = (page, name) => page.getByRole('textbox', { name });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const option = (page, name) => page.getByRole('option', { name });
const addresses = (page) =>
  page.getByRole('listbox', { name: 'Addresses' }).getByRole('option').allTextContents();

test('by mouse, a customer and the addresses are saved after the server has refused once', async (t) => {
  const page = await open(t, 'customers.html', { expectedErrors: /422/ });
  await option(page, 'Warehouse').click();
  await assertAccessible(page);
  await button(page, 'Delete').click();
  await button(page, 'Add address').click();
  await box(page, 'Street').fill('5 New Street');
  await box(page, 'City').fill('Newtown');
  await assertAccessible(page);
  await button(page, 'OK').click();

  await box(page, 'Email').fill('press@example.com');
  await button(page, 'Save').click();
  await page.getByText('press@example.com is already in use.').waitFor();
  await box(page, 'Email').fill('bread@example.com');
  await button(page, 'Save').click();
  await page.getByText('Saved Example Bakery').first().waitFor();

  await page.reload();
  await option(page, 'Newtown').waitFor();
  assert.equal(await box(page, 'Email').inputValue(), 'bread@example.com');
  assert.deepEqual(await addresses(page), ['Shop1 Example StreetExampleton', '5 New StreetNewtown']);
});

test('by keyboard alone, an address is edited and saved', async (t) => {
  const page = await open(t, 'customers.html');
  const { keyboard } = page;
  const hasFocus = (locator) => locator.and(page.locator(':focus'));
  async function tabTo(locator) {
    await locator.waitFor();
    for (let presses = 0; (await hasFocus(locator).count()) === 0; presses++) {
      assert.ok(presses < 40, `Tab never reaches ${locator}`);
      await keyboard.press('Tab');
    }
  }
  async function goToSecondCustomer() {
    await tabTo(option(page, 'Example Bakery'));
    await keyboard.press('ArrowDown');
  }

  await goToSecondCustomer();
  await tabTo(box(page, 'Name'));
  await keyboard.type('Placeholder Books');
  await tabTo(option(page, 'Office'));
  await keyboard.press('Enter');
  await hasFocus(box(page, 'Label')).waitFor();
  await tabTo(box(page, 'City'));
  await keyboard.type('Keyton\n');
  await hasFocus(option(page, 'Keyton')).waitFor();
  await tabTo(button(page, 'Save'));
  await keyboard.press('Enter');
  await page.getByText('Saved Placeholder Books').first().waitFor();

  await page.reload();
  await goToSecondCustomer();
  await option(page, 'Keyton').waitFor();
  assert.equal(await box(page, 'Name').inputValue(), 'Placeholder Books');
});
