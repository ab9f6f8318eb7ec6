import { expect, fixture } from '@open-wc/testing';
import '../../../components/data-grid/index.js';
import '../../../components/store/index.js';
import {
  defineFilterOperator,
  defineModel,
  getStore,
  registerStore,
  Store,
  unregisterStore,
} from '../../../core/index.js';
import { serve } from '../../support/http.js';
import { eventsOf, logged } from '../../support/observe.js';
import { until } from '../../support/until.js';

const PETS = {
  body: [
    { id: 1, name: 'Rex' },
    { id: 2, name: 'Ada' },
  ],
};
const names = (store) => [...store].map((record) => record.get('name')).join();

async function mount(attributes) {
  const box = await fixture(
    `<div><mu-data-grid store="pets"></mu-data-grid><mu-store id="pets" ${attributes}></mu-store></div>`,
  );
  return { box, grid: box.children[0], element: box.children[1] };
}

describe('mu-store', () => {
  it('takes a tree as its filters, and follows a new one', async () => {
    const server = await serve(PETS);
    const starts = '{"property":"name","operator":"startswith","value":"r"}';
    const { element } = await mount(`url="${server.url}" filters='{"not":${starts}}'`);
    await until(() => names(element.store) === 'Ada');
    element.setAttribute('filters', `{"or":[${starts}]}`);
    await element.updateComplete;
    expect(names(element.store)).to.equal('Rex');
  });

  it('loads by itself, feeds a grid and syncs', async () => {
    const server = await serve(PETS, { body: '' });
    const { grid, element } = await mount(`type="rest" url="${server.url}" auto-sync sorters="name"`);
    await until(() => grid.store?.count === 2);
    expect([grid.store === element.store, names(grid.store), element.offsetHeight]).to.eql([
      true,
      'Ada,Rex',
      0,
    ]);
    element.store.getById(1).set('name', 'Max');
    await until(async () => (await server.requests()).length === 2);
    expect((await server.requests())[1]).to.include({ method: 'PUT', url: `${server.url}/1` });
  });

  it('has its store as soon as it is connected, and does not load when told not to or with no source', async () => {
    const box = await fixture('<div></div>');
    for (const properties of [{ url: '/nowhere', autoLoad: false }, { type: 'rest' }, {}]) {
      const element = Object.assign(document.createElement('mu-store'), properties);
      element.addEventListener('mu-before-render', () => element.store);
      expect(element.store).to.equal(null);
      expect(box.appendChild(element).store.loading).to.equal(false);
    }
    expect((await mount('url="/nowhere" auto-load="false"')).element.store.loading).to.equal(false);
  });

  it('passes its attributes on to the proxy and the reader', async () => {
    const server = await serve({ body: { n: 9, a: [{ key: 5 }], b: [] } });
    const { element } = await mount(
      `url="${server.url}" fields="key, name" id-property="key" root-property="a" total-property="n" page-size="1" remote-sort
       sorters="name desc" extra-params='{"k":1}' proxy='{"simpleSortMode":true,"pageParam":""}'`,
    );
    await until(() => element.store.count);
    expect([element.store.getAt(0).id, element.store.total]).to.eql([5, 9]);
    expect((await server.requests()).map(({ url }) => url.split('?')[1])).to.eql([
      'start=0&limit=1&sort=name&dir=DESC&k=1',
    ]);
  });

  it('waits for its model, and uses the model’s proxy', async () => {
    const { grid, element } = await mount('model="LatePet"');
    const ready = eventsOf(element, 'mu-store-ready');
    expect(element.store).to.equal(null);
    const LatePet = defineModel('LatePet', { proxy: { type: 'memory', data: PETS.body } });
    await until(() => grid.store?.count === 2);
    expect([grid.store.getAt(0) instanceof LatePet, ready.length]).to.eql([true, 1]);
  });

  it('is made once an operator that it lacked is defined', async () => {
    const filters = '[{"property":"id","operator":"isEven"}]';
    let grid;
    const warnings = await logged('warn', async () => {
      ({ grid } = await mount(`data='${JSON.stringify(PETS.body)}' filters='${filters}'`));
    });
    expect(String(warnings)).to.match(/no filter operator "isEven"/);
    defineFilterOperator('isEven', (value) => value % 2 === 0);
    await until(() => grid.store?.count === 1);
    expect(names(grid.store)).to.equal('Ada');
  });

  it('keeps its store when the source, the order or the id changes', async () => {
    const [first, second] = [
      await serve(PETS),
      await serve({
        body: [
          { id: 3, name: 'Bo' },
          { id: 4, name: 'Cy' },
        ],
      }),
    ];
    const { element } = await mount(`url="${first.url}"`);
    const { store } = element;
    await until(() => store.count);
    element.setAttribute('url', second.url);
    element.setAttribute('sorters', 'name DESC');
    await until(() => names(store) === 'Cy,Bo');
    element.setAttribute('filters', '[{"property":"id","value":3}]');
    element.id = 'others';
    await element.updateComplete;
    expect([names(store), getStore('others') === store, getStore('pets')]).to.eql(['Bo', true, undefined]);
  });

  it('makes another store for another structure, and never sends edits to another URL', async () => {
    const [first, second] = [await serve(PETS), await serve(PETS)];
    const { grid, element } = await mount(`url="${first.url}"`);
    const original = element.store;
    element.type = 'rest';
    const edited = element.store;
    await until(() => edited.count);
    edited.getAt(0).set('name', 'Max');
    const warnings = await logged('warn', () => ((element.url = second.url), element.updateComplete));
    expect([new Set([original, edited, grid.store]).size, grid.store === element.store]).to.eql([3, true]);
    expect(warnings.join()).to.contain('unsynced changes');
    await edited.sync();
    expect((await first.requests()).at(-1).method).to.equal('PUT');
  });

  it('stays bound through a move, frees its id when removed, and comes back with its edits', async () => {
    const { box, grid, element } = await mount(`data='${JSON.stringify(PETS.body)}'`);
    const { store } = element;
    store.getAt(0).set('name', 'Max');
    box.prepend(element);
    expect(grid.store === store).to.equal(true);
    await element.updateComplete;
    element.remove();
    await element.updateComplete;
    expect([getStore('pets'), grid.store]).to.eql([undefined, null]);
    box.append(element);
    await element.updateComplete;
    expect(names(grid.store)).to.equal('Max,Ada');
  });

  it('keys web storage by its id', async () => {
    Object.assign(sessionStorage, { pets: '1', 'pets-1': '{"name":"Rex"}' });
    const { element } = await mount('type="sessionstorage"');
    await until(() => names(element.store) === 'Rex');
    sessionStorage.clear();
  });

  it('gives its proxy a trailing slash', async () => {
    const server = await serve(PETS, { body: '' });
    const { element } = await mount(`type="rest" url="${server.url}" trailing-slash`);
    await until(() => element.store.count === 2);
    element.store.getById(1).set('name', 'Max');
    await element.store.sync();
    expect((await server.requests())[1].url).to.equal(`${server.url}/1/`);
  });

  it('groups dates by the period that it is given', async () => {
    const data = JSON.stringify(['2024-01-05', '2024-01-20', '2024-02-01'].map((born) => ({ born })));
    const { element } = await mount(`data='${data}' group-field="born" group-by="month"`);
    const counts = () => element.store.groups.map(({ count }) => count);
    expect(counts()).to.eql([2, 1]);
    element.groupBy = 'year';
    expect(counts()).to.eql([3]);
  });

  it('lets a grid follow the store that is registered under its id', async () => {
    const grid = await fixture('<mu-data-grid store="strays"></mu-data-grid>');
    const store = new Store({ data: PETS.body });
    registerStore('strays', store);
    await until(() => grid.store === store);
    unregisterStore(store);
    await until(() => grid.store === null);
  });

  it('warns of a bad attribute, and recovers when it is put right', async () => {
    let element;
    const warnings = await logged('warn', async () => {
      ({ element } = await mount(`data="[{" page-size="many"`));
      expect(element.store).to.equal(null);
    });
    expect(warnings.join()).to.match(/page-size cannot be "many".*data is not valid JSON/);
    element.data = PETS.body;
    expect(names(element.store)).to.equal('Rex,Ada');
  });
});
