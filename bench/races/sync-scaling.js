// Whether `sync` takes time in proportion to the number of changed records, against a server on loopback.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { Store } from '../../dist/core/index.js';
import { median } from '../runner/median.js';

const sizes = [1000, 10_000];

async function timeSync(proxy, count) {
  const data = Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}`, amount: id }));
  const store = new Store({ fields: ['id', 'name', 'amount'], data, proxy, sorters: 'amount' });
  // A third each of creates, updates and destroys.
  [...store].forEach((record, index) => {
    if (index % 3 === 0) store.add({ name: 'New', amount: index });
    else if (index % 3 === 1) record.set('amount', -index);
    else store.remove(record);
  });
  const start = performance.now();
  await store.sync();
  const time = performance.now() - start;
  if (store.newRecords.length + store.updatedRecords.length + store.removedRecords.length > 0) {
    throw new Error('The sync left records pending.');
  }
  return time;
}

/** A Markdown table. */
export async function syncScaling() {
  let lastId = 1e6;
  const saved = (row) => ({ ...row, id: row.id ?? ++lastId });
  const server = createServer(async (request, response) => {
    const body = request.method === 'DELETE' ? [] : await json(request);
    response.end(JSON.stringify(Array.isArray(body) ? body.map(saved) : saved(body)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/rows`;

  const lines = [
    '| sync, in Node | 1,000 records | 10,000 records | ratio |',
    '| --- | ---: | ---: | ---: |',
  ];
  for (const [name, type, runs] of [
    ['a request an action', 'ajax', 9],
    ['a request a record', 'rest', 3],
  ]) {
    await timeSync({ type, url }, sizes[0]);
    const times = sizes.map(() => []);
    for (let run = 0; run < runs; run++) {
      for (const [index, count] of sizes.entries()) times[index].push(await timeSync({ type, url }, count));
    }
    const [small, large] = times.map(median);
    lines.push(
      `| ${name} | ${small.toFixed(0)} ms | ${large.toFixed(0)} ms | ${(large / small).toFixed(1)} |`,
    );
  }
  server.closeAllConnections();
  server.close();
  return lines.join('\n');
}
