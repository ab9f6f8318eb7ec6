import { expect } from '@open-wc/testing';
import { defineModel, Store } from '../../../../core/index.js';
import { serve } from '../../../support/http.js';
import { cachedReply, PETS, TREE } from './stored-fixtures.js';

const fields = [
  { name: 'id', type: 'int' },
  { name: 'name', mapping: 'n.first' },
  { name: 'seen', type: 'date' },
];
const names = (store) => [...store].map((record) => record.get('name')).join();
const failure = (promise) =>
  promise.then(
    () => expect.fail('It succeeded.'),
    (error) => error,
  );
const sample = PETS['Ext JS 4.2 to 6.0'];

async function open(proxy, config) {
  const store = new Store({ fields, proxy: { type: 'localstorage', id: 'pets', ...proxy }, ...config });
  await store.load();
  return store;
}

function fillStorage() {
  for (let size = 2 ** 22, count = 0; size >= 1;) {
    try {
      localStorage.setItem(`f${count++}`, 'x'.repeat(size));
    } catch {
      size /= 2;
    }
  }
}

afterEach(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));

describe('the web storage proxies', () => {
  for (const [origin, entries] of Object.entries(PETS)) {
    it(`open what ${origin} stored, and carry on its ids`, async () => {
      Object.assign(localStorage, entries);
      const store = await open();
      expect(store.getById(1).data).to.eql({ id: 1, name: 'Rex', seen: new Date(2024, 2, 5, 14, 7, 9) });
      store.add({ name: 'Ada', seen: new Date(2024, 0, 2) });
      store.remove(store.getById(3));
      await store.sync();
      expect({ ...localStorage }).to.include({
        pets: '1,5',
        'pets-counter': '5',
        'pets-5': '{"name":"Ada","seen":"2024-01-02"}',
      });
      expect([localStorage['pets-3'], localStorage['pets-format'].slice(0, 2)]).to.eql([undefined, '1:']);
    });
  }

  it('read a zoneless date whatever its format, and ids as the model types them', async () => {
    Object.assign(sessionStorage, sample);
    for (const dateFormat of ['timestamp', 'd/m/Y']) {
      const store = await open(
        { type: 'sessionstorage' },
        {
          fields: [
            { name: 'id', type: 'string' },
            { name: 'seen', type: 'date', dateFormat },
          ],
        },
      );
      expect([store.getAt(0).id, store.getAt(0).get('seen').getHours()]).to.eql(['1', 14]);
    }
  });

  it('open a tree flat, or nested from a node', async () => {
    Object.assign(localStorage, TREE);
    const store = await open();
    expect(store.getById(2).get('parentId')).to.equal(1);
    await store.load({ params: { node: 'root' } });
    expect([names(store), store.getAt(0).get('children')[0].name]).to.eql(['Dogs,Cats', 'Rex']);
  });

  it('page, sort and load one record', async () => {
    Object.assign(localStorage, sample);
    const store = await open({}, { pageSize: 1, remoteSort: true, sorters: 'name' });
    expect([names(store), store.total]).to.eql(['Bo', 2]);
    const Pet = defineModel('Pet', { fields, proxy: { type: 'localstorage', id: 'pets' } });
    expect((await Pet.load(1)).get('name')).to.equal('Rex');
  });

  it('merge two stores’ edits to one record, and refuse an edit to one that is gone', async () => {
    Object.assign(localStorage, sample);
    const [first, second] = [await open(), await open()];
    first.getById(1).set('name', 'Max');
    first.remove(first.getById(3));
    await first.sync();
    second.getById(1).set('seen', null);
    second.getById(3).set('name', 'Late');
    expect((await failure(second.sync())).message).to.contain('3 is no longer in localStorage');
    expect([localStorage['pets-1'], second.updatedRecords.map(({ id }) => id)]).to.eql([
      '{"name":"Max","seen":null}',
      [3],
    ]);
  });

  it('keep ids of the user’s own, and refuse those that would spoil other keys', async () => {
    const store = await open({}, { fields: ['id', 'name'] });
    store.add(['a', '7', 'a', 'counter', 'x,y', null].map((id) => ({ id })));
    await failure(store.sync());
    expect(store.newRecords.map(({ id }) => id)).to.eql(['a', 'counter', 'x,y']);
    expect([...(await open({}, { fields: ['id'] }))].map(({ id }) => id)).to.eql(['a', '7', 8]);
  });

  it('change nothing when the storage is full, and can still remove', async () => {
    Object.assign(localStorage, sample);
    const store = await open();
    fillStorage();
    localStorage.f0 = localStorage.f0.slice(60);
    const kinds = [];
    store.on('exception', ({ error }) => kinds.push(error.kind));
    const before = JSON.stringify(Object.keys(localStorage).sort());
    store.add([{ name: 'Fits' }, { name: 'x'.repeat(500) }]);
    expect((await failure(store.sync())).message).to.contain('localStorage is full');
    expect([kinds, store.newRecords.length, JSON.stringify(Object.keys(localStorage).sort())]).to.eql([
      ['storage'],
      2,
      before,
    ]);
    fillStorage();
    await store.getById(3).erase();
    localStorage.removeItem('f0');
    await store.sync();
    expect([...(await open())].map(({ id }) => id)).to.eql([1, 5, 6]);
  });

  it('name a corrupt entry, and leave it and the others alone', async () => {
    Object.assign(localStorage, sample, { 'pets-1': '{"name":', 'pets-counter': 'junk' });
    expect((await failure(open())).message).to.match(/"pets-1" in localStorage is corrupt.*skipCorrupt/);
    const store = await open({ skipCorrupt: true });
    store.add({ name: 'Ada' });
    await store.sync();
    expect([names(store), localStorage.pets, localStorage['pets-1']]).to.eql(['Bo,Ada', '1,3,4', '{"name":']);
  });

  it('refuse a newer format, and a key that holds something else', async () => {
    Object.assign(localStorage, { 'pets-format': '2:1', other: '{"a":1}' });
    expect((await failure(open())).message).to.contain('has format 2');
    expect((await failure(open({ id: 'other' }))).message).to.contain('not a list of ids');
  });
});

describe('cachedrest in localStorage', () => {
  const proxy = (url) => ({
    type: 'cachedrest',
    url,
    cacheStorage: 'local',
    cacheId: 'pets',
    maxAge: Infinity,
  });

  it('opens format 1, which a write through a memory cache empties too', async () => {
    const server = await serve({ body: [{ id: 7, name: 'Max' }] });
    Object.assign(localStorage, cachedReply(location.origin + server.url));
    const store = await open(proxy(server.url));
    expect([store.total, await server.requests()]).to.eql([9, []]);
    const writer = new Store({ proxy: { ...proxy(server.url), cacheStorage: 'memory' } });
    writer.add({ name: 'Ada' });
    await writer.sync();
    await store.load();
    await store.load();
    expect([names(store), (await server.requests()).length]).to.eql(['Max', 2]);
  });

  it('asks the server if an entry is corrupt or of another version, or the storage is full', async () => {
    const server = await serve({ body: [{ id: 7, name: 'Max' }] });
    const entries = cachedReply(location.origin + server.url);
    const [, [key, entry]] = Object.entries(entries);
    for (const spoilt of ['{', entry.replace('"version":1', '"version":2'), entry.replace('[{', '[[{')]) {
      Object.assign(localStorage, entries, { [key]: spoilt });
      expect(names(await open(proxy(server.url)))).to.equal('Max');
    }
    localStorage.clear();
    fillStorage();
    expect(names(await open(proxy(server.url)))).to.equal('Max');
  });
});
