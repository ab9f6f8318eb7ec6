// The first rows of a file show while the rest are on their way.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { limits, Store } from '../../../../core/index.js';
import { loopback } from '../../../support/loopback.js';
import { until } from '../../../support/until.js';

const lines = (from, to, line = (at) => `Name ${at},${at}.50`) =>
  Array.from({ length: to - from }, (_, at) => `${line(from + at)}\n`).join('');

/** A store whose load has had the start of a file. */
async function halfLoaded(t, start, config) {
  let reply;
  const { url } = await loopback(t, (_, response) => {
    reply = response.writeHead(200, { 'content-type': 'text/csv' });
    reply.write(start);
  });
  const store = new Store({ proxy: { url: `${url}/rows.csv` }, ...config });
  t.after(() => store.destroy());
  const loading = store.load();
  await until(() => reply);
  return { store, loading, reply };
}

for (const [size, count] of Object.entries({ 'a slow file': 300, 'a large file': 70_000 })) {
  test(`shows the first rows of ${size}, and keeps their records, edits and removals`, async (t) => {
    const { store, loading, reply } = await halfLoaded(t, `name,price\n${lines(0, count)}Name`);
    await until(() => store.count > 0);
    assert.deepEqual([store.loading, store.getAt(1).get('price')], [true, 1.5]);
    const [edited, removed, seen] = [1, 2, 3].map((index) => store.getAt(index));
    edited.set('price', 7);
    store.remove(removed);
    const [added] = store.insert(0, { name: 'New' });
    reply.end(` ${count},1\n${lines(count + 1, count + 40_000)}`);
    await loading;
    assert.deepEqual([store.count, store.loading], [count + 40_000, false]);
    assert.deepEqual(
      [0, 2, 3].map((index) => store.getAt(index)),
      [added, edited, seen],
    );
    assert.deepEqual(
      [edited.get('price'), store.updatedRecords, store.removedRecords],
      [7, [edited], [removed]],
    );
    assert.deepEqual({ ...store.getAt(count).data }, { name: `Name ${count}`, price: 1 });
  });
}

test('a late row settles the type of a column, with no value damaged', async (t) => {
  const start = `zip,day,price\n${lines(0, 300, (at) => `${10_000 + at},01/02/2024,${at}.50`)}`;
  const { store, loading, reply } = await halfLoaded(t, start, { locale: 'en-US' });
  await until(() => store.count > 0);
  const record = store.getAt(1);
  assert.deepEqual({ ...record.data }, { zip: 10_001, day: new Date(2024, 0, 2), price: 1.5 });
  reply.end(lines(0, 300, () => '00501,13/02/2024,on request'));
  await loading;
  assert.equal(store.getAt(1), record);
  assert.deepEqual({ ...record.data }, { zip: '10001', day: new Date(2024, 1, 1), price: '1.50' });
  assert.equal(record.dirty, false);
});

test('takes the first rows back if the load is cancelled, breaks off or meets a fault', async (t) => {
  for (const [end, kind] of [
    [({ store }) => store.cancelLoad(), undefined],
    [({ reply }) => reply.destroy(), 'network'],
    [({ reply }) => reply.end('"open,1\n'.concat(lines(0, 300))), 'parse'],
  ]) {
    const load = await halfLoaded(t, `name,price\n${lines(0, 300)}`);
    await until(() => load.store.count > 0);
    end(load);
    const error = await load.loading.catch((failure) => failure);
    assert.deepEqual([error?.kind, load.store.count, load.store.loading], [kind, 0, false]);
  }
});

test('a store that has rows keeps them until all the new ones have come', async (t) => {
  const { store, loading, reply } = await halfLoaded(t, `name,price\n${lines(0, 90_000)}`, {
    data: [{ a: 1 }],
  });
  const counts = new Set();
  store.on('datachanged', () => void counts.add(store.count));
  reply.end(lines(0, 10));
  await loading;
  assert.deepEqual([...counts], [90_010]);
});

for (const [how, line] of Object.entries({ 'by id': (at) => `${at},a`, 'by content': (at) => `r${at},a` })) {
  test(`finds the records of a large file again ${how} when it is loaded anew`, async (t) => {
    const header = how === 'by id' ? 'id,note\n' : 'name,note\n';
    let text = header + lines(0, 60_000, line);
    const { url } = await loopback(t, () => text);
    const store = new Store({ proxy: { url: `${url}/rows.csv` } });
    await store.load();
    const [gone, kept] = [store.getAt(0), store.getAt(500)];
    kept.set('note', 'mine');
    text = header + lines(10, 60_000, line);
    await store.load();
    assert.deepEqual([store.count, store.indexOf(gone), store.indexOf(kept)], [59_990, -1, 490]);
    assert.equal(kept.get('note'), 'mine');
  });
}

test('sorts and filters a large file before it is shown, and places edited and new records too', async (t) => {
  const { url } = await loopback(
    t,
    () => `id,rank\n${lines(0, 60_000, (at) => `${at},${(at * 7) % 60_000}`)}`,
  );
  const store = new Store({
    proxy: { url: `${url}/rows.csv` },
    sorters: { property: 'rank', direction: 'DESC' },
    filters: { property: 'rank', operator: '<', value: 50_000 },
  });
  const top = () => [0, 1, 2, 3].map((index) => store.getAt(index).get('rank'));
  await store.load();
  assert.deepEqual([store.count, top()], [50_000, [49_999, 49_998, 49_997, 49_996]]);
  store.getAt(100).set('rank', 49_998.5);
  store.getAt(0).set('rank', 70_000);
  store.remove(store.getAt(1));
  store.add({ rank: 49_996.5 });
  await store.load();
  assert.deepEqual([store.count, top()], [49_999, [49_998.5, 49_997, 49_996.5, 49_996]]);
});

test('reads gzipped CSV and JSON, and refuses one that is damaged or unpacks past the limit', async (t) => {
  const files = { '/a.csv.gz': gzipSync('a;b\n1;x\n'), '/a.json.gz': gzipSync('[{"a":1,"b":"x"}]') };
  const { url } = await loopback(
    t,
    ({ path }, response) => void response.end(files[path] ?? files['/a.csv.gz']),
  );
  let store;
  for (const path of [...Object.keys(files), '/download']) {
    store = new Store({ proxy: { url: url + path } });
    await store.load();
    assert.deepEqual({ ...store.getAt(0).data }, { a: 1, b: 'x' });
  }
  const before = { ...limits };
  t.after(() => Object.assign(limits, before));
  limits.fileSize = 100_000;
  for (const [bytes, message] of [
    [gzipSync(`a\n${lines(0, 500)}`).subarray(0, -20), /^b\.gz: The gzip file is damaged/],
    [gzipSync('1\n'.repeat(5_000_000)), /^b\.gz: .*limits.fileSize/],
    [gzipSync(gzipSync('a\n1')), /another gzip/],
    [gzipSync(''), /empty/],
  ]) {
    await assert.rejects(store.loadFile(new File([bytes], 'b.gz')), { message });
    assert.equal(store.count, 1);
  }
});
