import { expect } from '@open-wc/testing';
import { Store } from '../../../core/index.js';
import { until } from '../../support/until.js';
import { click, press } from '../../support/user.js';
import { mount } from './harness.js';

const names = (count) => Array.from({ length: count }, (_, at) => `c${at}`);
const wideRow = (count) => Object.fromEntries(names(count).map((name, at) => [name, at]));

describe('a mu-data-grid of thousands of columns', () => {
  it('draws those in view, in order, with the pinned ones and that of the focus', async () => {
    const { grid, cell, texts, headers, scroller, settled } = await mount({
      data: [wideRow(3000)],
      columns: names(3000).map((field) => ({ field, width: 100 })),
    });
    grid.updateColumn('c2999', { pinned: 'end' });
    await click(cell(0, 1));
    scroller.scrollLeft = 50_000;
    await until(() => cell(0, 500));
    await settled();
    expect(texts(0).join(' ')).to.equal('1 499 500 501 502 503 504 505 506 507 2,999');
    expect(headers()).to.have.length(11);

    grid.updateColumn('c2999', { pinned: undefined });
    await settled();
    expect(texts(0).at(-1)).to.equal('507');
  });

  it('reaches the last of its inferred columns by key', async () => {
    const { cell, cursor, scroller } = await mount({ data: [wideRow(3000)] });
    expect(scroller.ariaColCount).to.equal('3000');
    await click(cell(0, 0));
    await press('End');
    expect(cursor()).to.eql([0, 2999]);
    expect(cell(0, 2999).textContent).to.equal('2,999');
  });

  it('gives the inferred fields the types of all its columns in one change', async () => {
    const store = new Store({ data: [wideRow(2000)] });
    const { version } = store.model.schema;
    await mount({ store, columns: names(2000).map((field) => ({ field, type: 'int' })) });
    expect(store.model.schema.version).to.equal(version + 1);
    expect(store.model.schema.field('c1999').config.type).to.equal('int');
  });

  it('takes the order of a state', async () => {
    const { grid, headers } = await mount({ data: [wideRow(3000)] });
    const reversed = names(3000).reverse();
    grid.state = { version: 1, columns: reversed.map((id) => ({ id })) };
    await until(() => headers()[0] === 'C2999');
    expect(grid.columns.map(({ id }) => id)).to.eql(reversed);
  });
});
