import { expect } from '@open-wc/testing';
import { serve } from '../../support/http.js';
import { expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, press, type } from '../../support/user.js';
import { mountEditable } from './editing-harness.js';

async function mountOn(...replies) {
  const server = await serve(...replies);
  const harness = await mountEditable({}, { proxy: { type: 'rest', url: server.url }, autoSync: true });
  // With no listener, the failure would be reported as uncaught too.
  harness.store.on('exception', () => {});
  return { ...harness, server };
}

describe('a grid whose server refuses', () => {
  it("shows the server's words on the cell, in the bar and in the editor", async () => {
    const body = { name: ['This name is taken.'], lines: [{}, { quantity: ['Too many.'] }] };
    const { grid, cell, part, editorAt } = await mountOn({ status: 400, body });
    await grid.startEdit(0, 'name');
    await type('Bea');
    await press('Enter');
    const bar = await until(() => part('error-bar')?.querySelector('.bar-message'));
    expect(bar.textContent).to.equal(
      'Not saved. Name: This name is taken. Lines, item 2, Quantity: Too many.',
    );
    expect([cell(0, 0).title, cell(0, 0).ariaInvalid, cell(0, 1).ariaInvalid]).to.eql([
      'This name is taken.',
      'true',
      null,
    ]);
    await press('Enter');
    await editorAt(0, 0);
    expect(part('editor-message').textContent).to.equal('This name is taken.');
  });

  it('says why a row was not deleted, and can try again or put it back', async () => {
    const { grid, cell, part, values, server, store } = await mountOn({
      status: 409,
      body: { detail: 'It has shipped.' },
    });
    await click(cell(1, 0));
    await press('Delete');
    expect((await until(() => part('error'))).innerText).to.match(
      /“adam” was not deleted\s+It has shipped\./,
    );
    await expectAccessible(grid);
    await click(part('retry'));
    await until(async () => (await server.requests()).length === 2 && part('restore'));
    await click(part('restore'));
    await until(() => !part('error'));
    expect([values('id'), store.removedRecords]).to.eql([[1, 2, 3, 4, 5], []]);
  });

  it('names a refused save whose row is not shown, and can try again or discard it', async () => {
    const { grid, part, server, store } = await mountOn({ status: 409, body: { detail: 'It has shipped.' } });
    const record = store.getAt(1);
    record.set('name', 'Eve');
    await until(() => part('error-bar'));
    expect(part('error')).to.not.exist;
    await store.filter(({ id }) => id !== record.id);
    expect((await until(() => part('error'))).innerText).to.match(/“adam” was not saved\s+It has shipped\./);
    await expectAccessible(grid);
    await click(part('retry'));
    await until(
      async () => (await server.requests()).length === 2 && !record.$state.request && part('discard'),
    );
    await click(part('discard'));
    await until(() => !part('error'));
    expect([record.get('name'), store.updatedRecords]).to.eql(['adam', []]);
  });

  it('counts the reasons that it leaves out', async () => {
    const { part, store } = await mountOn(
      ...[...'ABCDE'].map((name) => ({ status: 409, body: { detail: `${name}.` } })),
    );
    store.removeAll();
    await until(() => part('error')?.innerText.includes('5 rows were not deleted'));
    expect(part('error-message').textContent).to.match(
      /^Row “.+”: A\. Row “adam”: B\. Row “.+”: C\. … and 2 more$/,
    );
  });
});
