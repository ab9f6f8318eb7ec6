import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { parseState } from '../../../components/data-grid/features/state/parse-state.js';
import { Store, defineProxy } from '../../../core/index.js';
import { serve } from '../../support/http.js';
import { eventsOf, logged } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { press } from '../../support/user.js';
import { interactive, mount, people } from './harness.js';

const KEY = 'mullion-grid:people';
const sample = await (await fetch(new URL('./fixtures/state-v1.json', import.meta.url))).json();
const save = (state) => localStorage.setItem(KEY, typeof state === 'string' ? state : JSON.stringify(state));
const names = (grid) => [...grid.store].map((record) => record.get('name'));
const mountSaved = (more) => mount({ stateId: 'people', quickSearch: true, data: people(), ...more });
const remote = (url, more) => new Store({ proxy: { url }, remoteSort: true, remoteFilter: true, ...more });

describe('the state of a grid', () => {
  afterEach(() => localStorage.removeItem(KEY));

  it('reads version 1, and gives the same back', async () => {
    const { grid, headers } = await mount({ state: sample, quickSearch: true, data: people() });
    await until(() => headers().join() === 'Name,Score,Team,Born');
    expect(names(grid)).to.eql(['adam', 'Zoë', 'Émile']);
    expect(grid.state).to.eql(sample);
  });

  it('is saved only once something changes, and comes back with days and instants', async () => {
    const first = await mountSaved();
    expect(localStorage.getItem(KEY)).to.equal(null);
    first.grid.updateColumn('team', { hidden: true });
    first.grid.store.filter([
      { property: 'born', operator: '>', value: new Date(1985, 11, 31) },
      { property: 'born', operator: '<', value: new Date('2000-01-01T10:20:30Z') },
    ]);
    await first.settled();
    const second = await mountSaved();
    expect(second.headers()).to.eql(['ID', 'Name', 'Score', 'Born']);
    expect(second.grid.store.filters).to.eql(first.grid.store.filters);
    expect(names(second.grid)).to.eql(['Zoë']);
  });

  it('keeps only what the user changed, so that a later release can change the rest', async () => {
    const open = (columns, config) =>
      mountSaved({ data: undefined, columns, store: { data: people(), ...config } });
    const red = { property: 'team', value: 'Red' };
    const first = await open(['name', { field: 'team', pinned: 'start' }, 'score', 'born'], {
      sorters: 'born',
      filters: red,
    });
    first.grid.updateColumn('team', { pinned: undefined });
    first.grid.store.filter({ property: 'score', operator: '>', value: 5 });
    await first.settled();
    expect(JSON.parse(localStorage.getItem(KEY))).to.eql({
      version: 2,
      columns: [{ id: 'team', pinned: null }],
      filters: [{ property: 'score', operator: '>', value: 5 }],
    });
    const columns = [
      'score',
      { field: 'team', pinned: 'start', width: 77 },
      'name',
      { field: 'born', hidden: true },
    ];
    const later = await open(columns, { sorters: 'name', filters: { ...red, value: 'Blue' } });
    expect([later.headers(), names(later.grid)]).to.eql([['Score', 'Team', 'Name'], ['adam']]);
    expect([later.grid.columns[1].width, later.grid.store.sorters[0].property]).to.eql([77, 'name']);
  });

  it('passes over a grouping whose column is gone, but not one that never had a column', async () => {
    const first = await mountSaved({ columns: ['name', 'team'] });
    first.grid.store.group(['team', { property: 'born', by: 'year' }]);
    await first.settled();
    const later = await mountSaved({ columns: ['name'] });
    expect(later.grid.state.groupers).to.eql([{ property: 'born', direction: 'ASC', by: 'year' }]);
    save({ version: 1, columns: [{ id: 'name' }, { id: 'team' }], groupers: [{ property: 'team' }] });
    expect((await mountSaved({ columns: ['name'] })).grid.store.groupField).to.equal(null);
  });

  it('lets a declared width beat one that only came with the resizing of a later column', async () => {
    const first = await mountSaved({ columns: ['name', 'team', 'score'] });
    first.header('Team').focus();
    await interactive(first.grid);
    await press('Alt+ArrowRight');
    const later = await mountSaved({ columns: ['name', 'team'].map((field) => ({ field, width: 222 })) });
    expect(later.grid.columns.map(({ width }) => width)).to.eql([222, first.grid.columns[1].width]);
  });

  it('waits for the columns of a file', async () => {
    save(sample);
    const server = await serve({ body: JSON.stringify(people()), hold: true });
    const { grid, headers } = await mountSaved({ data: undefined, src: server.url });
    await until(async () => (await server.requests()).length);
    await server.release();
    await until(() => headers().join() === 'Name,Score,Team,Born');
    expect(names(grid)).to.eql(['adam', 'Zoë', 'Émile']);
    expect(await server.requests()).to.have.length(1);
    expect(JSON.parse(localStorage.getItem(KEY))).to.eql(sample);
  });

  it('gives a remote store that comes later all of it in one request', async () => {
    save({ ...sample, search: undefined });
    const server = await serve({ body: JSON.stringify(people()) });
    const { grid, settled } = await mountSaved({ data: undefined });
    const store = (grid.store = remote(server.url, { autoLoad: { params: { club: 7 } } }));
    await until(() => store.count && !store.loading);
    await settled();
    await until(() => !store.loading);
    const requests = await server.requests();
    expect(requests).to.have.length(1);
    expect(decodeURIComponent(JSON.stringify(requests))).to.match(/group=.*sort=.*1985-01-01.*club=7/);
  });

  it('does without a field that the server has come to refuse', async () => {
    save({ version: 1, sorters: [{ property: 'gone' }, { property: 'name' }] });
    const read = async ({ sorters }) => {
      if (sorters.some(({ property }) => property === 'gone')) throw new Error('No such column');
      return { rows: people() };
    };
    defineProxy('refusing', () => ({ read }));
    const store = new Store({ proxy: { type: 'refusing' }, remoteSort: true, autoLoad: true });
    await mountSaved({ data: undefined, store });
    await until(() => store.count === 5 && store.sorters.length === 1);
    expect(store.sorters[0].property).to.equal('name');
  });

  it('passes over removed columns and unusable filters, and keeps new columns and the page’s filters', async () => {
    save({
      version: 1,
      columns: [{ id: 'score' }, { id: 'gone' }, { id: 'name', width: -5 }],
      sorters: [{ property: 'gone' }],
      groupers: [{ property: 'gone' }],
      filters: [
        { property: 'gone', value: 1 },
        { property: 'score', value: 'many' },
        { property: 'name', operator: 'near', value: 'x' },
      ],
    });
    const fields = ['id', 'name', 'team', { name: 'score', type: 'number' }];
    const store = new Store({ fields, data: people(), filters: { property: 'id', operator: '>', value: 2 } });
    const { grid, headers } = await mountSaved({
      data: undefined,
      store,
      columns: ['name', 'team', 'score'],
    });
    expect(headers()).to.eql(['Score', 'Team', 'Name']);
    expect(names(grid)).to.eql(['Émile', 'Bea', 'Carl']);
  });

  it('starts no load of its own, and fires no user’s events', async () => {
    const store = remote('/never');
    const loads = [];
    store.on('beforeload', () => void loads.push(1));
    const { grid, settled } = await mount({ store, columns: ['name', 'score'] });
    const events = eventsOf(grid, 'mu-sort-change', 'mu-column-change');
    grid.state = sample;
    await settled();
    expect([store.sorters.length, loads.length, events.length]).to.eql([1, 0, 0]);
  });

  for (const [what, text, warning, isKept] of [
    ['corrupt JSON', '{"version":1,', 'not JSON', false],
    ['a newer version', '{"version":3}', 'version 3', true],
  ]) {
    it(`warns of ${what}, and ${isKept ? 'leaves it in' : 'replaces it in'} the storage`, async () => {
      save(text);
      const warnings = await logged('warn', async () => {
        const { grid, settled } = await mountSaved();
        grid.store.sort('name');
        await settled();
        expect(grid.store.count).to.equal(5);
      });
      expect(warnings.join()).to.contain(warning);
      expect(localStorage.getItem(KEY) === text).to.equal(isKept);
    });
  }

  it('warns once of storage that is blocked or full, and goes on', async () => {
    const { getItem, setItem } = Storage.prototype;
    Storage.prototype.getItem = Storage.prototype.setItem = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    const warnings = await logged('warn', async () => {
      const { grid, settled, column } = await mountSaved();
      grid.store.sort('name');
      await settled();
      expect(column(1)[0]).to.equal('adam');
    }).finally(() => Object.assign(Storage.prototype, { getItem, setItem }));
    expect(warnings).to.have.length(1);
  });

  it('reads anything without throwing, and what it has read reads the same again', () => {
    const junk = fc.jsonValue({ maxDepth: 2 });
    const or = (...values) => fc.oneof(fc.constantFrom(...values), junk);
    const item = fc.record(
      {
        id: or('name', '__proto__'),
        property: or('name', 'born'),
        width: or(100, -1, 1e300),
        pinned: or('start'),
        direction: or('DESC'),
        operator: or('in', '>', 'constructor'),
        value: or({ date: '2024-02-29' }, { date: '2023-02-29' }, [{ date: '2024-01-01T10:00Z' }, null]),
      },
      { requiredKeys: [] },
    );
    const list = fc.oneof(fc.array(fc.oneof(item, junk), { maxLength: 4 }), junk);
    const shaped = fc.record({ version: fc.constant(1), columns: list, sorters: list, filters: list });
    const sources = fc.oneof(shaped, shaped.map(JSON.stringify), junk, fc.string());
    fc.assert(
      fc.property(sources, (source) => {
        const { state, problem } = parseState(source);
        if (!state) return void expect(problem).to.be.a('string');
        expect(parseState(state).state).to.eql(state);
        for (const { width = 1 } of state.columns ?? []) expect(width).to.be.within(0, 100_000);
        expect(new Store({ sorters: state.sorters, filters: state.filters }).count).to.equal(0);
      }),
      { seed: 7, numRuns: 400 },
    );
  });
});
