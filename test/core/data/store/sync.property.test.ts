// A user works on a store while its server delays, reorders, drops and refuses. Once the server behaves,
// it and the store must both hold exactly what the user meant.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Connection, DataError, Store, defineModel } from '../../../../core/index.js';
import { restServer } from '../../../support/rest-server.js';

const Note = defineModel('Note', { clientIdProperty: 'clientId', fields: ['id', 'tag', 'a', 'b'] });

const step = fc.tuple(
  fc.constantFrom(
    'add',
    'edit',
    'edit',
    'edit',
    'remove',
    'sync',
    'sync',
    'save',
    'load',
    'load',
    'advance',
    'advance',
    'hurry',
    'hurry',
    'hurry',
    'hurry',
  ),
  fc.nat(),
  fc.constantFrom('ok', 'ok', 'ok', 'refuse', 'error', 'drop request', 'drop reply'),
);

/** Every request waits twice for the test: before it is carried out, and before it is answered. */
function unreliable() {
  const network = { waiting: [], isCalm: false };
  const connection = (network.connection = new Connection());
  let open = 0;
  connection.on('beforerequest', () => void open++);
  for (const name of ['requestcomplete', 'requestexception']) connection.on(name, () => open--);
  /** Resolves when every open request is waiting at the server, which makes a run repeatable. */
  network.still = async () => {
    do await new Promise(setImmediate);
    while (open !== network.waiting.length);
  };
  network.intercept = async (_request, response, apply) => {
    const turn = () => {
      if (network.isCalm || response.destroyed) return 'ok';
      return new Promise((resolve) => {
        network.waiting.push(resolve);
        response.on('close', () => (network.waiting = network.waiting.filter((other) => other !== resolve)));
      });
    };
    const fate = await turn();
    if (fate === 'drop request') return void response.destroy();
    if (fate === 'refuse') return { success: false, message: 'Refused' };
    if (fate === 'error') return ((response.statusCode = 500), 'Broken');
    const reply = apply();
    await turn();
    return fate === 'drop reply' ? void response.destroy() : reply;
  };
  return network;
}

const summary = (rows) => rows.map(({ tag, a, b }) => `${tag} ${a} ${b}`).sort();

for (const [name, proxy, autoSync] of [
  ['a request a record', {}, false],
  ['batches', { batchActions: true }, false],
  ['autoSync and changes only', { writer: { writeAllFields: false } }, true],
]) {
  test(`nothing is lost and nothing is doubled, with ${name}`, async (t) => {
    const tables = {};
    const network = unreliable();
    const server = await restServer(t, tables, network.intercept);

    async function run(steps) {
      tables.notes = [1, 2, 3].map((id) => ({ id, tag: `old${id}`, a: 0, b: 0 }));
      const meant = new Map(tables.notes.map((row) => [row.tag, { ...row }]));
      network.isCalm = true;
      const store = new Store({
        model: Note,
        proxy: server.proxy('notes', { ...proxy, connection: network.connection }),
        autoSync,
      });
      store.on('exception', () => {});
      await store.load();
      network.isCalm = false;

      const calls = [];
      const start = (call) => calls.push(call.catch((error) => assert.ok(error instanceof DataError, error)));
      for (const [index, [action, number, fate]] of steps.entries()) {
        const record = store.getAt(number % store.count);
        const tag = record?.get('tag');
        // A row can be loaded while its own create is unanswered. The user then works on the first of the two.
        const target = [...store].find((each) => each.phantom && each.get('tag') === tag) ?? record;
        if (action === 'add')
          meant.set(`new${index}`, { ...store.add({ tag: `new${index}`, a: 0, b: 0 })[0].data });
        else if (action === 'edit' && meant.has(tag))
          target.set(number % 2 ? 'a' : 'b', (meant.get(tag)[number % 2 ? 'a' : 'b'] = number % 3));
        else if (action === 'remove' && meant.delete(tag)) store.remove(target);
        else if (action === 'save' && record) start(target.save());
        else if (action === 'sync') start(store.sync());
        else if (action === 'load') start(store.load());
        else if (action === 'advance') network.waiting.splice(number % network.waiting.length, 1)[0]?.(fate);
        // Moving the newest request on lets it overtake older ones.
        else if (action === 'hurry') network.waiting.pop()?.(fate);
        await network.still();
        // A load is answered from the data as it is now, however late that answer arrives.
        if (action === 'load' && number % 2) network.waiting.pop()?.('ok');
        await network.still();
        const savedIds = [...store].flatMap(({ id }) => id ?? []);
        assert.equal(new Set(savedIds).size, savedIds.length, `after step ${index} a record shows twice`);
        const shown = new Set(summary([...store].map(({ data }) => data)));
        for (const row of summary([...meant.values()]))
          assert.ok(shown.has(row), `after step ${index} the store lacks ${row}`);
      }

      network.isCalm = true;
      for (const resume of network.waiting.splice(0)) resume('ok');
      await Promise.all(calls);
      // An automatic sync may still be under way, and its failure is also that of a sync that overlaps it.
      await store.sync().catch(() => {});
      await store.load();
      await store.sync();
      const expected = summary([...meant.values()]);
      assert.deepEqual(summary(tables.notes), expected);
      assert.deepEqual(summary([...store].map(({ data }) => data)), expected);
      assert.deepEqual([store.newRecords, store.updatedRecords, store.removedRecords], [[], [], []]);
      store.destroy();
    }

    await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 40, maxLength: 90, size: 'max' }), run), {
      seed: Number(process.env.SEED ?? 40),
      numRuns: Number(process.env.RUNS ?? 40),
      endOnFailure: true,
    });
  });
}
