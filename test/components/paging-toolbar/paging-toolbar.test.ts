import { expect, fixture } from '@open-wc/testing';
import '../../../components/paging-toolbar/index.js';
import { Store } from '../../../core/index.js';
import { partOf } from '../../support/controls.js';
import { serve } from '../../support/http.js';
import { eventsOf, expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, focused, press, type } from '../../support/user.js';

const rows = (count) => Array.from({ length: count }, (_, id) => ({ id }));

async function mount(config) {
  const bar = await fixture('<mu-paging-toolbar lang="en-US"></mu-paging-toolbar>');
  const store = (bar.store = new Store({ proxy: { type: 'memory' }, ...config }));
  const part = (name) => partOf(bar, name);
  const shows = (text) => until(() => !store.loading && part('status').textContent === text);
  await until(() => !store.loading);
  await bar.updateComplete;
  return { bar, store, part, shows };
}

describe('mu-paging-toolbar', () => {
  it('goes through the pages, and keeps the focus when its button is disabled', async () => {
    const { bar, part, shows } = await mount({ data: rows(1005), pageSize: 10 });
    const changes = eventsOf(bar, 'mu-page-change');
    await shows('1–10 of 1,005');
    expect(part('previous').disabled).to.equal(true);
    await click(part('next'));
    await shows('11–20 of 1,005');
    await press('ArrowRight', 'Enter');
    await shows('1,001–1,005 of 1,005');
    expect(focused().value).to.equal('101');
    expect(changes.map(({ detail }) => detail.page)).to.eql([2, 101]);
    await expectAccessible(bar);
  });

  it('takes a typed page, the nearest to one that there is none of, and no nonsense', async () => {
    const { part, shows } = await mount({ data: rows(25), pageSize: 10 });
    for (const [typed, status, page] of [
      ['2', '11–20 of 25', '2'],
      ['99', '21–25 of 25', '3'],
      ['two', '21–25 of 25', '3'],
    ]) {
      await click(part('page'));
      await press('Control+a');
      await type(typed);
      await press('Enter');
      await shows(status);
      await until(() => focused().value === page);
    }
  });

  it('stays on the page if the change is cancelled', async () => {
    const { bar, store, part } = await mount({ data: rows(25), pageSize: 10 });
    bar.addEventListener('mu-before-page-change', (event) => event.preventDefault());
    await click(part('next'));
    expect([store.loading, store.currentPage]).to.eql([false, 1]);
  });

  it('goes back to the last page when a refresh finds its own gone', async () => {
    const { store, part, shows } = await mount({ data: rows(25), pageSize: 10 });
    await store.loadPage(3);
    store.proxy.data = rows(12);
    await click(part('refresh'));
    await shows('11–12 of 12');
  });

  it('stays on its page when a load fails, and recovers', async () => {
    const page = { body: JSON.stringify({ total: 4, data: rows(2) }) };
    const { url } = await serve(page, { status: 500, body: '' }, page);
    const proxy = { url, reader: { rootProperty: 'data' } };
    const { part, shows } = await mount({ proxy, pageSize: 2, autoLoad: true });
    await click(part('next'));
    await shows('Could not load');
    expect(part('page').value).to.equal(1);
    await click(part('next'));
    await shows('3–4 of 4');
  });

  it('has only a count and refresh for a buffered store', async () => {
    const { part, shows } = await mount({ buffered: true, data: rows(250) });
    await shows('250 rows');
    expect(part('next')).to.equal(null);
  });
});
