import { expect } from '@open-wc/testing';
import { serve } from '../../support/http.js';
import { expectAccessible, logged } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, press } from '../../support/user.js';
import { mount, people } from './harness.js';

describe('the states of mu-data-grid', () => {
  it('says that it is loading, and then shows the file', async () => {
    const server = await serve({
      hold: true,
      type: 'text/csv',
      body: 'zip,id,n\n00501,12345678901234567890,7\n',
    });
    const { part, scroller, texts, row } = await mount({ src: server.url });
    await until(async () => (await server.requests()).length === 1);
    expect([part('loading').textContent, scroller.ariaBusy]).to.eql(['Loading…', 'true']);
    await server.release();
    await until(() => row(0) && !part('loading'));
    expect(texts(0)).to.eql(['00501', '12345678901234567890', '7']);
  });

  it('says that there are no rows, or that none match', async () => {
    const { grid, part, settled } = await mount({ data: [] });
    expect(part('empty').textContent).to.equal('No rows to show');
    await expectAccessible(grid);
    grid.data = people();
    grid.store.filter({ property: 'name', value: 'Nobody' });
    await settled();
    expect(part('empty').textContent).to.equal('No rows match');
    await expectAccessible(grid);
  });

  const failures = {
    'a missing file': [{ status: 404 }, /answered 404 \(not found\)/],
    'a login page': [
      { type: 'text/html', body: '<!DOCTYPE html><title>Sign in</title>' },
      /HTML page titled "Sign in"/,
    ],
    'broken JSON': [
      { type: 'application/json', body: '[{"a":1},\n{"a":}]' },
      /not valid JSON.*line 2, column 6/,
    ],
    'broken CSV': [{ type: 'text/csv', body: 'a,b\n1,2\n3,"four\n' }, /line 3 is never closed/],
    'rows that are not objects': [{ body: [1, 2] }, /Row 1 is a number/],
    'a refusal': [{ body: { success: false, message: '<b>Closed</b>' } }, /^<b>Closed<\/b>$/],
  };
  for (const [name, [reply, cause]] of Object.entries(failures)) {
    it(`names the cause of ${name}, and retries`, async () => {
      const { url } = await serve(reply, { body: people() });
      const { grid, part, row } = await mount({ src: url });
      expect((await until(() => part('error-message'))).textContent).to.match(cause);
      await expectAccessible(grid);
      await click(part('retry'));
      await until(() => row(4) && !part('error'));
    });
  }

  it('keeps its rows when a reload fails, and the focus when the retry is pressed', async () => {
    const { url } = await serve({ body: people() }, { status: 500 }, { body: people() });
    const { grid, part, row, cursor } = await mount({ src: url });
    await until(() => row(4));
    await grid.store.reload().catch(() => {});
    await until(() => part('retry'));
    expect(row(4)).to.exist;
    grid.focus();
    await press('Tab', 'Enter');
    await until(() => !part('error') && !grid.store.loading);
    expect(cursor()).to.eql([-1, 0]);
  });

  it('shows the newest src when an older one answers later', async () => {
    const [slow, quick] = [
      await serve({ hold: true, body: [{ a: 'old' }] }),
      await serve({ body: [{ b: 'new' }] }),
    ];
    const { grid, row, texts, settled } = await mount({ src: slow.url });
    await until(async () => (await slow.requests()).length === 1);
    grid.src = quick.url;
    await until(() => row(0));
    await slow.release();
    await settled();
    expect(texts(0)).to.eql(['new']);
  });

  it('keeps its rows, and says why, when it is given data that is no list', async () => {
    const { grid, part, row, settled } = await mount({ data: people() });
    await logged('error', () => (grid.data = { rows: [] }));
    await settled();
    expect(part('error-message').textContent).to.equal('Expected an array of rows, but got an object.');
    expect(row(4)).to.exist;
  });

  it('is dark where the color-scheme is, and takes tokens from above', async () => {
    const { grid, page, row, settled } = await mount({ data: people() });
    page.style.colorScheme = 'dark';
    expect(getComputedStyle(grid).backgroundColor).to.equal('rgb(22, 24, 29)');
    await expectAccessible(grid);
    page.style.setProperty('--mu-row-height', '24px');
    await settled();
    expect(row(1).getBoundingClientRect().top - row(0).getBoundingClientRect().top).to.equal(24);
  });
});
