import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { defineGridFeature } from '../../../components/data-grid/index.js';
import { moveTo } from '../../support/user.js';
import { interactive, mount } from './harness.js';

const isClipped = (cell) => getComputedStyle(cell).overflowX === 'clip';

async function usedGrid(column = {}) {
  const harness = await mount({
    data: [{ name: 'Ada', amount: 1234.5 }],
    columns: [
      { field: 'name', width: 100, ...column },
      { field: 'amount', width: 100 },
    ],
  });
  await moveTo(harness.cell(0, 0));
  await interactive(harness.grid);
  harness.grid.refresh();
  await harness.settled();
  return harness;
}

describe('the clip of a cell of mu-data-grid', () => {
  it('is left out while the texts of its column fit, and is back for one that does not', async () => {
    const { grid, cell, settled } = await usedGrid();
    expect([cell(0, 0), cell(0, 1)].map(isClipped)).to.eql([false, false]);
    grid.store.getAt(0).set('name', 'WWWWWWWW');
    await settled();
    expect([cell(0, 0), cell(0, 1)].map(isClipped)).to.eql([true, false]);
  });

  it('is back when the column narrows', async () => {
    const { grid, cell, settled } = await usedGrid();
    grid.updateColumn('amount', { width: 50 });
    await settled();
    expect(isClipped(cell(0, 1))).to.equal(true);
  });

  it('is back when the font grows', async () => {
    const { grid, cell, settled } = await usedGrid();
    grid.style.setProperty('--mu-font-size', '24px');
    await settled();
    await settled();
    expect(isClipped(cell(0, 1))).to.equal(true);
  });

  it('stays on what a renderer draws', async () => {
    const { cell } = await usedGrid({ renderer: (name) => html`<b>${name}</b>` });
    expect(isClipped(cell(0, 0))).to.equal(true);
  });

  it('stays on the cells that a feature draws in', async () => {
    defineGridFeature('marks', {
      wanted: (grid) => grid.hasAttribute('marks'),
      create: () => ({ drawCell: ({ element }) => element.classList.add('marked') }),
    });
    const { grid, cell, settled } = await usedGrid();
    grid.toggleAttribute('marks');
    await settled();
    expect([cell(0, 0), cell(0, 1)].map(isClipped)).to.eql([true, true]);
  });
});
