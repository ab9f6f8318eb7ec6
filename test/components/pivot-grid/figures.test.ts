import { expect } from '@open-wc/testing';
import { defineFieldType } from '../../../core/data/fields/define-field-type.js';
import { Store } from '../../../core/data/store/store.js';
import { eventsOf, expectAccessible, reported } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, focused, frames, press } from '../../support/user.js';
import { mount, sales } from './harness.js';

describe('mu-pivot-grid', () => {
  it('crosses rows and columns, with totals on both axes and missing values last', async () => {
    const { pivot, head, body } = await mount(
      'rows="region, city" columns="year(day), quarter(day)" values="price"',
    );
    expect(head()).to.eql(['|Sum of Price', '|2023|2024|', 'Region / City|Q1|Total|Q2|Q4|Total|Grand total']);
    expect(body()).to.eql([
      'North|10|10|20|5|25|35',
      'Bergen||||5|5|5',
      'Oslo|10|10|20||20|30',
      'South|||1,000||1,000|1,000',
      'Rome|||1,000||1,000|1,000',
      '(Blank)|1|1||||1',
      'Atlantis|1|1||||1',
      'Grand total|11|11|1,020|5|1,025|1,036',
    ]);
    expect(pivot.store.collection.table.records.size).to.equal(0);
    await expectAccessible(pivot);
  });

  it('leaves totals out on request, but not from a closed group', async () => {
    const { body, heading, settled } = await mount(
      'rows="region, city" columns="year(day), month(day)" subtotals="none" grand-totals="none" groups-collapsed missing-text="Unknown"',
    );
    await click(heading('South'));
    await settled();
    expect(body()).to.eql(['North|1||1|1', 'South||||', 'Rome|||1|', 'Unknown||1||']);
  });

  it('opens and closes groups by keyboard, and keeps them and the focus as records change', async () => {
    const { pivot, page, body, heading, settled } = await mount('rows="region, city" values="sum(price)"');
    const leaked = eventsOf(page, 'mu-item-click', 'mu-item-dblclick');
    page.querySelector('button').focus();
    await press('Tab', 'ArrowDown', 'Enter');
    pivot.store.add({ id: 6, region: 'East', city: 'Riga', price: 2 });
    await settled();
    expect(body().slice(0, 4)).to.eql(['East|2', 'Riga|2', 'North|35', 'South|1,000']);
    expect(focused() === heading('North')).to.equal(true);
    expect(focused().ariaExpanded).to.equal('false');
    await press('Space');
    await settled();
    expect(body()).to.include('Oslo|30');
    expect(leaked.length).to.equal(0);
  });

  it('does not show the row of totals as a group when it takes the place of one', async () => {
    const { pivot, heading, settled } = await mount(
      'rows="region, city" grand-totals="none" groups-collapsed',
    );
    pivot.grandTotals = 'both';
    pivot.store.filter({ property: 'price', operator: '>', value: 1 });
    await settled();
    expect(heading('Grand total').ariaExpanded).to.equal(null);
    pivot.grandTotals = 'none';
    pivot.store.clearFilter();
    await settled();
    expect(heading('(Blank)').ariaExpanded).to.equal('false');
  });

  it('follows edits, removals and filters, working once for many changes', async () => {
    let totals = 0;
    const store = new Store({ data: sales() });
    const { pivot, body, said } = await mount('rows="region" values="price"', { store });
    pivot.addController({ hostUpdated: () => totals++ });
    for (let price = 1; price <= 50; price++) await store.getById(1).set('price', price);
    await until(() => body().includes('Grand total|1,076'));
    expect(totals).to.equal(1);
    store.remove(store.getById(4));
    store.filter({ property: 'price', operator: '>', value: 1 });
    await until(() => body().join() === 'North|75,Grand total|75');
    store.filter({ property: 'price', operator: '>', value: 99 });
    await until(() => said('[part=empty]') === 'No rows match');
  });

  it('keeps its scroll position when the rows change', async () => {
    const data = Array.from({ length: 3000 }, (_, id) => ({ id, n: id }));
    const { pivot, inner, settled, body } = await mount('rows="n"', { data });
    const [scroller] = inner('[part=scroller]');
    scroller.scrollTop = 3200;
    await frames();
    pivot.store.add({ id: 3000, n: 3000 });
    await settled();
    expect(scroller.scrollTop).to.equal(3200);
    expect(body()).to.include.members(['105|1', 'Grand total|3,001']);
    expect(body().length).to.be.below(40);
  });

  it('sorts the rows within their groups by a column, and keeps to that as figures change', async () => {
    const { pivot, inner, body, settled } = await mount(
      'rows="region, city" columns="year(day)" values="price"',
    );
    const labels = () =>
      body()
        .map((line) => line.split('|')[0])
        .join();
    const header = () => inner('[part~=header-cell]').find((cell) => cell.textContent === '2024');
    await click(header());
    await press('Enter');
    await settled();
    expect(header().ariaSort).to.equal('descending');
    expect(labels()).to.equal('South,Rome,North,Oslo,Bergen,(Blank),Atlantis,Grand total');
    pivot.store.getById(3).set('price', 5000);
    await settled();
    expect(labels()).to.equal('North,Bergen,Oslo,South,Rome,(Blank),Atlantis,Grand total');
  });

  it('sums and shows a custom type', async () => {
    defineFieldType('pace', {
      extend: 'int',
      convert: (raw) =>
        typeof raw === 'number' ? raw : raw.split(':').reduce((sum, part) => sum * 60 + Number(part), 0),
      format: (value) => `${Math.floor(value / 60)}:${String(value % 60).padStart(2, '0')}`,
    });
    const data = [{ pace: '4:50' }, { pace: '5:31' }, { pace: null }];
    const declared = await mount('values="pace, average(pace), min(pace), count(pace)"', {
      store: { fields: [{ name: 'pace', type: 'pace' }], data },
    });
    expect(declared.body()).to.eql(['Grand total|10:21|5:11|4:50|2']);
    const inferred = await mount(`values='[{ "field": "pace", "type": "pace", "text": "Time" }]'`, { data });
    expect([...inferred.head(), ...inferred.body()]).to.eql(['All records|Time', 'Grand total|10:21']);
  });

  it('spoils only the cells of an aggregate that throws', async () => {
    const aggregate = (values) => (values.includes(1000) ? JSON.parse('{') : `${values.length} sold`);
    let body;
    const errors = await reported(async () => {
      ({ body } = await mount('rows="region"', { data: sales(), values: [{ field: 'price', aggregate }] }));
    });
    expect(body().slice(0, 2)).to.eql(['North|3 sold', 'South|#ERROR']);
    expect(errors.length).to.be.within(1, 2);
  });

  it('refuses too many columns, names a wrong field, and recovers from both', async () => {
    const { pivot, said, own, head, settled } = await mount('columns="city" max-columns="3"');
    expect(said('[part=message]')).to.match(/^City would make more than 3 columns/);
    expect(own('mu-data-grid')[0].checkVisibility()).to.equal(false);
    pivot.setAttribute('rows', 'ragion');
    pivot.maxColumns = 4;
    await settled();
    expect(said('[part=message]')).to.match(/no field "ragion"/);
    pivot.removeAttribute('rows');
    await settled();
    expect(head().at(-1)).to.equal('All records|Atlantis|Bergen|Oslo|Rome|Grand total');
  });

  for (const kind of ['paged', 'buffered']) {
    it(`says that it covers only what a ${kind} store has loaded`, async () => {
      const data = Array.from({ length: 1000 }, (_, id) => ({ id }));
      const store = new Store({
        data,
        proxy: { type: 'memory' },
        pageSize: 10,
        buffered: kind === 'buffered',
      });
      const { said, body, settled } = await mount('', { store });
      await until(() => said('[part=note]'));
      await settled();
      expect(said('[part=note]')).to.match(/cover 10 of 1,000/);
      expect(body()).to.eql(['Grand total|10']);
    });
  }
});
