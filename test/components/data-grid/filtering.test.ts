import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import {
  formatExpression,
  parseExpression,
} from '../../../components/data-grid/features/filtering/expression.js';
import { Field } from '../../../core/data/fields/field.js';
import { Store, defineFieldType, defineProxy } from '../../../core/index.js';
import { serve } from '../../support/http.js';
import { eventsOf, expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, focused, press, type } from '../../support/user.js';
import { mount, numbered, people } from './harness.js';

defineFieldType('pace', {
  extend: 'int',
  format: (seconds) => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`,
  parse: (text) => (/^\d+:\d\d$/.test(text) ? text.split(':').reduce((m, s) => m * 60 + +s) : null),
});

const runs = () =>
  new Store({
    fields: [
      'name',
      { name: 'pace', type: 'pace' },
      { name: 'at', type: 'date' },
      { name: 'won', type: 'boolean' },
    ],
    data: [
      { name: 'a', pace: 140, at: '2024-03-04T23:59:59', won: true },
      { name: 'b', pace: 150, at: '2024-03-05T00:00:00', won: false },
      { name: 'c', pace: 200, at: '2024-03-05T23:59:59.900', won: true },
      { name: 'd', pace: null, at: '2024-03-06T00:00:00', won: null },
    ],
  });

async function open(properties, attributes) {
  const harness = await mount(properties, '', attributes);
  const { grid, all, part, settled } = harness;
  const filter = (column) => all(`[part=filter-cell][aria-colindex="${column + 1}"] > *`)[0];
  return {
    ...harness,
    filter,
    names: () => [...grid.store].map((record) => record.get('name')).join(),
    chips: () => all('[part=filter-chip]').map((chip) => chip.textContent),
    options: () => [
      ...(part('filter-popup')
        .querySelector('mu-internal-value-list')
        ?.shadowRoot?.querySelectorAll('[role=option]') ?? []),
    ],
    async enter(field, text) {
      await click(field);
      await press('Control+a');
      await type(text);
      await press('Enter');
      await settled();
    },
    async choose(...texts) {
      for (const text of texts) {
        await settled();
        await click(all('mu-menu-item').find((item) => item.textContent.trim().startsWith(text)));
      }
      await settled();
    },
    async popup() {
      await until(() => part('filter-popup').contains(grid.shadowRoot.activeElement));
      await settled();
      return part('filter-popup');
    },
    menuOf: (text) => click(harness.header(text).querySelector('[part=menu-button]')),
  };
}

describe('the filter row', () => {
  it('is reached by the arrows, and adds no tab stop', async () => {
    const { grid, page, names, filter, part, settled } = await open({ data: people(), filterRow: true });
    const leaked = eventsOf(page, 'input', 'change');
    page.querySelector('#before').focus();
    await press('Tab', 'Tab');
    expect(focused().id).to.equal('after');
    await press('Shift+Tab', 'ArrowDown', 'ArrowRight');
    await type('A');
    await until(() => names() === 'adam,Bea,Carl');
    await press('Tab');
    await type('red');
    await press('ArrowDown');
    expect([names(), focused().textContent, focused().parentElement.ariaRowIndex]).to.eql([
      'Carl',
      'Red',
      '3',
    ]);
    await press('ArrowUp');
    expect(grid.shadowRoot.activeElement).to.equal(filter(2));
    await press('Escape');
    expect(focused().textContent).to.equal('Team');
    await expectAccessible(grid);
    await press('Tab', 'Tab', 'Enter');
    await settled();
    expect([grid.store.count, filter(1).text, part('filter-bar').hidden]).to.eql([5, '', true]);
    expect(focused().textContent).to.equal('Team');
    expect(leaked).to.eql([]);
  });

  it('compares a custom type as it is typed, and says what it cannot read', async () => {
    const { names, filter, enter } = await open({ store: runs(), filterRow: true });
    await enter(filter(1), '2:30');
    expect(names()).to.equal('b');
    await enter(filter(1), '2:30..4:00');
    expect(names()).to.equal('b,c');
    await enter(filter(1), 'fast');
    expect(filter(1).error).to.contain('fast');
    expect(names()).to.equal('b,c');
  });

  it('takes a day as the whole of it', async () => {
    const { names, filter, enter, chips } = await open({ store: runs(), filterRow: true });
    await enter(filter(2), '<=3/5/2024');
    expect(names()).to.equal('a,b,c');
    await enter(filter(2), '>3/5/2024');
    expect(names()).to.equal('d');
    await enter(filter(2), '3/5/2024');
    expect([names(), chips()]).to.eql(['b,c', ['At: Mar 5, 2024']]);
  });

  it('shows filters set in code, on hidden columns too, and clears only the grid’s', async () => {
    const { grid, filter, chips, part, settled } = await open({ store: runs(), filterRow: true });
    const own = (record) => record.get('name') !== 'd';
    grid.updateColumn('won', { hidden: true });
    grid.store.filter([
      own,
      { property: 'pace', operator: 'gt', value: 140 },
      { property: 'won', value: true },
    ]);
    await settled();
    expect([filter(1).text, chips()]).to.eql(['>2:20', ['Pace: > 2:20', 'Won: Yes']]);
    await click(part('clear-filters'));
    expect(grid.store.filters).to.eql([{ filterFn: own }]);
  });

  it('lines up with pinned, grouped and virtual columns, right to left', async () => {
    const columns = Array.from({ length: 40 }, (_, at) => ({
      id: `c${at}`,
      field: at ? 'name' : 'id',
      width: 100,
    }));
    Object.assign(columns[0], { pinned: 'start', group: 'Key' });
    const { grid, all, filter } = await open({ data: people(), columns, filterRow: true }, 'dir="rtl"');
    grid.focus();
    await press('End', 'ArrowDown', 'ArrowRight');
    expect(grid.shadowRoot.activeElement).to.equal(filter(38));
    const lefts = (name) => all(`[part~=${name}]`).map((cell) => cell.getBoundingClientRect().left);
    expect(lefts('filter-cell')).to.eql(lefts('header-cell'));
    expect(lefts('filter-cell').length).to.be.below(12);
    expect(all('[role=row]').map((row) => +row.ariaRowIndex)).to.eql([1, 2, 3, 4, 5, 6, 7, 8]);
  });

  it('reads back whatever it writes, and never throws', () => {
    const field = new Field({ name: 'n', type: 'number' });
    const value = fc.integer().map((number) => number / 8);
    const one = fc.record({ operator: fc.constantFrom('=', '!=', '<', '<=', '>', '>='), value });
    const range = value.map((from) => [
      { operator: '>=', value: from },
      { operator: '<=', value: from + 1 },
    ]);
    const written = fc.oneof(fc.tuple(one), range);
    fc.assert(
      fc.property(
        written,
        fc.constantFrom('en', 'de', 'fr', 'ar-EG'),
        fc.string(),
        (conditions, locale, junk) => {
          const read = parseExpression(field, formatExpression(field, conditions, locale), locale);
          expect(JSON.stringify(read.conditions)).to.equal(JSON.stringify(conditions));
          expect(parseExpression(field, junk, locale).conditions.length).to.be.below(3);
        },
      ),
      { seed: 7 },
    );
  });
});

describe('the quick search', () => {
  it('finds what the visible columns show, and follows edits', async () => {
    const { grid, names, part, enter, settled } = await open({ store: runs(), quickSearch: true });
    for (const [text, found] of Object.entries({ 150: '', 'mar 4': 'a', yes: 'a,c', '2:30': 'b' })) {
      await enter(part('quick-search'), text);
      expect(names(), text).to.equal(found);
    }
    grid.store.getAt(0).set('pace', 151);
    grid.store.add({ name: 'e', pace: 150 });
    expect(names()).to.equal('e');
    grid.updateColumn('pace', { hidden: true });
    await settled();
    expect(names()).to.equal('');
    await press('Escape');
    expect(grid.store.count).to.equal(5);
  });

  it('makes no record for a row, and reads nested data', async () => {
    const data = numbered(5000).map((row) => ({ ...row, sold: { units: row.id * 1000 } }));
    const { grid, part, enter } = await open({ data, columns: ['name', 'sold.units'], quickSearch: true });
    await enter(part('quick-search'), '4,321,0');
    expect(grid.store.count).to.equal(1);
    await enter(part('quick-search'), '43220');
    expect([...grid.store].map(({ id }) => id)).to.eql([4322]);
    expect(grid.store.collection.table.records.size).to.be.below(50);
  });

  it('finds a number by its digits as they are shown', async () => {
    const data = [1234567, 0.1 + 0.2, 4.5].map((amount, at) => ({ name: 'abc'[at], amount }));
    const { names, part, enter } = await open({ data, quickSearch: true });
    await enter(part('quick-search'), '4');
    expect(names()).to.equal('a,c');
  });

  it('converts a value once, whether or not its row has a record', async () => {
    const fields = [{ name: 'price', type: 'number', mapping: 'id', convert: (cents) => cents / 100 }];
    const store = new Store({ fields, data: numbered(1000) });
    const { part, enter } = await open({ store, quickSearch: true });
    await enter(part('quick-search'), '.03');
    expect([...store].map((record) => Math.floor(record.get('price')))).to.eql([
      0, 1, 2, 3, 4, 5, 6, 7, 8, 9,
    ]);
  });

  it('asks a server about the text columns, from the first page', async () => {
    const server = await serve({ body: JSON.stringify({ total: 50, data: people() }) });
    const proxy = { url: server.url, reader: { rootProperty: 'data' } };
    const store = new Store({ proxy, remoteFilter: true, pageSize: 5 });
    await store.loadPage(3);
    const { part, enter } = await open({ store, quickSearch: true });
    await enter(part('quick-search'), 'red');
    await until(() => !store.loading);
    const { searchParams } = new URL((await server.requests()).at(-1).url, location.href);
    expect(searchParams.get('page')).to.equal('1');
    expect(JSON.parse(searchParams.get('filter'))).to.eql([
      { property: ['name', 'team'], operator: 'like', value: 'red' },
    ]);
  });
});

describe('the column menu', () => {
  it('sorts, groups, pins and hides', async () => {
    const { grid, menuOf, choose, headers } = await open({ data: people(), columnMenu: true });
    const events = eventsOf(grid, 'mu-sort-change', 'mu-group-change', 'mu-column-change', 'mu-select');
    for (const [column, ...items] of [
      ['Name', 'Sort descending'],
      ['Team', 'Group by'],
      ['Score', 'Pin', 'At the start'],
      ['ID', 'Hide'],
    ]) {
      await menuOf(column);
      await choose(...items);
    }
    expect(grid.store.sorters).to.eql([{ property: 'name', direction: 'DESC' }]);
    expect(grid.store.groupFields).to.eql(['team']);
    expect(headers()).to.eql(['Score', 'Name', 'Team', 'Born']);
    expect(events.map(({ type }) => type.split('-')[1])).to.eql(['sort', 'group', 'column', 'column']);
    expect(focused().role).to.equal('columnheader');
  });

  it('chooses columns by keyboard, its own too, but keeps the last', async () => {
    const { grid, headers, settled } = await open({
      data: people(),
      columns: ['name', 'team'],
      columnMenu: true,
    });
    grid.focus();
    await press('Alt+ArrowDown');
    await expectAccessible(grid);
    await press('End', 'ArrowUp', 'ArrowRight', 'Enter', 'ArrowDown', 'Enter');
    await settled();
    expect(headers()).to.eql(['Team']);
    await press('Escape', 'Escape');
    expect([focused().role, focused().textContent]).to.eql(['columnheader', 'Team']);
  });

  it('filters by a range of a custom type, and of days', async () => {
    const { grid, names, menuOf, choose, popup } = await open({ store: runs(), columnMenu: true });
    await menuOf('Pace');
    await choose('Filter');
    await popup();
    await type('2:30');
    await press('Enter');
    expect([names(), focused().textContent]).to.eql(['b,c', 'Pace']);
    grid.store.clearFilter();
    await menuOf('At');
    await choose('Filter');
    const [, to] = [...(await popup()).children].filter((child) => child.label);
    await click(to);
    await type('3/5/2024');
    await press('Enter');
    expect(names()).to.equal('a,b,c');
  });
});

describe('a filter by values', () => {
  const columns = [{ field: 'name', filter: 'set' }];

  it('ticks yes, no and blank by keyboard', async () => {
    const { grid, names, filter, popup, options } = await open({ store: runs(), filterRow: true });
    await click(filter(3));
    await popup();
    await press('ArrowDown', 'Space');
    expect(names()).to.equal('b,d');
    expect(options().map((each) => each.ariaChecked)).to.eql(['mixed', 'false', 'true', 'true']);
    await expectAccessible(grid);
    await press('Home', 'Space', 'Space', 'End', 'Space', 'Escape');
    expect(names()).to.equal('d');
    expect(grid.shadowRoot.activeElement).to.equal(filter(3));
  });

  it('draws a few of 100,000 values, and searches them', async () => {
    const { grid, filter, popup, options } = await open({
      data: numbered(100_000),
      columns,
      filterRow: true,
    });
    await click(filter(0));
    await popup();
    await until(() => options().length > 1);
    expect(options().length).to.be.below(25);
    await click(options()[1]);
    expect(grid.store.filters).to.eql([{ property: 'name', operator: 'notin', value: ['Row 0'] }]);
    await press('Shift+Tab');
    await type('9999');
    await press('Enter');
    await until(() => grid.store.count === 19);
    expect(grid.store.collection.table.records.size).to.be.below(50);
  });

  it('offers a buffered store’s loaded values, a typed one, or the page’s list', async () => {
    const asked = [];
    const read = async ({ filters }) => (asked.push(filters), { rows: people().slice(0, 2), total: 2 });
    defineProxy('listening', () => ({ read }));
    const store = new Store({ proxy: { type: 'listening' }, buffered: true });
    await store.load();
    const { grid, filter, popup, options } = await open({ store, columns, filterRow: true });
    const offers = (texts) =>
      until(
        () =>
          options()
            .map((each) => each.textContent)
            .join() === texts,
      );
    await click(filter(0));
    await popup();
    await offers('All,adam,Zoë');
    await type('Ida');
    await press('Enter');
    await until(() => !store.loading);
    expect(asked.at(-1)).to.eql([{ property: 'name', operator: 'in', value: ['Ida'] }]);
    grid.addEventListener('mu-filter-values', ({ detail }) => (detail.values = Promise.resolve(['Max'])));
    await press('Enter');
    await offers('All,Ida,Max');
  });
});
