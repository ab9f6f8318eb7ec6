// A grid shows the first rows of a file while the server is still sending the rest.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loopback } from '../../support/loopback.js';
import { AUTOLOAD, site } from './site.js';

const lines = (from, to) => Array.from({ length: to - from }, (_, at) => `Town ${from + at},2\n`).join('');

test('the first rows can be scrolled and selected, and keep their place when the rest comes', async (t) => {
  let reply;
  const { url } = await loopback(t, (_, response) => {
    reply = response.writeHead(200, { 'access-control-allow-origin': '*' });
    reply.write(`name,people\n${lines(0, 2000)}`);
  });
  const html = `<mu-data-grid src="${url}/towns.csv">
    <mu-column field="name"></mu-column><mu-column field="people" summary="sum"></mu-column>
  </mu-data-grid>`;
  const { page, open, errors } = await site(t, AUTOLOAD + html, {
    policy: `default-src 'self' data: ${url}`,
  });
  await open();
  const cell = (text) => page.getByText(text, { exact: true });
  await cell('Town 1').click();
  await page.getByRole('progressbar').waitFor();
  await cell('Total so far').waitFor();
  for (let press = 0; press < 40; press++) await page.keyboard.press('ArrowDown');
  await cell('Town 41').waitFor();
  const { y } = await cell('Town 41').boundingBox();

  reply.end(lines(2000, 120_000));
  await cell('240,000').waitFor();
  await cell('Total').waitFor();
  assert.equal((await cell('Town 41').boundingBox()).y, y);
  await page.keyboard.press('ArrowDown');
  await page.getByRole('row', { selected: true }).getByText('Town 42').waitFor();
  assert.deepEqual(errors, []);
});
