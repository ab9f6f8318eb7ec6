import { expect } from '@open-wc/testing';
import { Store } from '../../../core/index.js';
import { until } from '../../support/until.js';
import { click, focused, press } from '../../support/user.js';
import { mount } from './harness.js';

const place = (name, size, seen) => ({ properties: { name, size, seen } });
const PLACES = [place('Oslo', 10, '2024-03-05'), place('Bern', 9, '2023-12-31')];

async function mountPlaces(properties = {}) {
  const store = new Store();
  await store.loadFile(
    new File([JSON.stringify({ type: 'FeatureCollection', features: PLACES })], 'a.geojson'),
  );
  return { ...(await mount({ store, ...properties })), store };
}

describe('nested objects in a grid with no columns', () => {
  it('are typed columns that sort, filter and export', async () => {
    const { grid, store, headers, header, texts, column, settled } = await mountPlaces();
    expect(headers()).to.eql(['Properties name', 'Properties size', 'Properties seen']);
    expect(texts(0)).to.eql(['Oslo', '10', 'Mar 5, 2024']);
    await click(header('Properties size'));
    await until(() => column(0)[0] === 'Bern');
    store.filter({ property: 'properties.seen', operator: '>', value: '2024-01-01' });
    await settled();
    expect((await (await grid.export('csv')).text()).trim().split('\r\n')[1]).to.equal('Oslo,10,2024-03-05');
    expect(store.count).to.equal(1);
  });

  it('can be edited, and an undo leaves no change', async () => {
    const { grid, store, cell, all, settled } = await mountPlaces({ editing: 'cell' });
    grid.columns = [{ field: 'properties.name' }, { field: 'properties.size', editable: true }];
    await settled();
    await click(cell(0, 1));
    await press('Enter');
    await until(() => cell(0, 1).querySelector('[part=editor]:focus-within') && focused());
    await press('Control+a', '7', 'Enter');
    await until(() => cell(0, 1).textContent === '7');
    expect(store.getAt(0).get('properties.size')).to.equal(7);
    expect(all('[part~="cell-dirty"]')).to.eql([cell(0, 1)]);
    await press('Control+z');
    await until(() => cell(0, 1).textContent === '10');
    expect(store.getAt(0).dirty).to.equal(false);
  });
});
