import { expect } from '@open-wc/testing';
import { mount, partOf } from '../../support/controls.js';
import { until } from '../../support/until.js';
import { click, type } from '../../support/user.js';
import { defineProxy, Store } from '../../../core/index.js';

describe('mu-load-mask', () => {
  it('keeps keys and clicks from its content until all work settles, then returns the focus', async () => {
    const { box, field } = await mount('<mu-load-mask><input id=field aria-label=Name></mu-load-mask>');
    field.focus();
    const [first, second] = [Promise.withResolvers(), Promise.withResolvers()];
    const outcomes = [box.during(first.promise), box.during(second.promise).catch((error) => error.message)];
    first.resolve(1);
    await type('a');
    await click(field);
    await type('b');
    expect([field.value, box.masked]).to.eql(['', true]);
    second.reject(new Error('no'));
    expect(await Promise.all(outcomes)).to.eql([1, 'no']);
    await type('c');
    expect(field.value).to.equal('c');
  });

  it('follows a store as it loads', async () => {
    const { box } = await mount('<mu-load-mask text="Wait">Content</mu-load-mask>');
    const { promise, resolve } = Promise.withResolvers();
    defineProxy('held', () => ({ read: () => promise }));
    box.store = new Store({ proxy: 'held' });
    const loading = box.store.load();
    await until(() => partOf(box, 'message')?.textContent.includes('Wait'));
    resolve({ rows: [] });
    await loading;
    await until(() => !partOf(box, 'message'));
  });
});
