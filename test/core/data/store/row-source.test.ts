import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { defineProxy, type WriteOperation } from '../../../../core/data/index.js';
import type { Field } from '../../../../core/data/fields/field.js';
import { Store } from '../../../../core/data/store/index.js';
import type { Column, RowSource } from '../../../../core/data/table/row-source.js';

const SIZE = 3000;
const CITIES = ['Oslo', 'Lima', 'Bern'];

/** Typed columns, one of them dictionary-coded. It counts the row objects that it has to make. */
class Columns implements RowSource {
  readonly length = SIZE;
  rowsMade = 0;
  readonly #delays = Float64Array.from({ length: SIZE }, (_, slot) => (slot * 7) % SIZE);
  readonly #cities = Uint8Array.from({ length: SIZE }, (_, slot) => slot % CITIES.length);
  readonly #columns: Record<string, Column> = {
    id: { rawAt: (slot) => slot + 1 },
    delay: { rawAt: (slot) => this.#delays[slot] },
    city: { rawAt: (slot) => CITIES[this.#cities[slot]], codeAt: (slot) => this.#cities[slot] },
  };

  column({ sourceKey }: Field): Column | undefined {
    return sourceKey === undefined ? undefined : this.#columns[sourceKey];
  }

  rowAt(slot: number): object {
    this.rowsMade++;
    return Object.fromEntries(Object.entries(this.#columns).map(([name, { rawAt }]) => [name, rawAt(slot)]));
  }
}

async function loaded(city: object = {}) {
  const source = new Columns();
  const writes: WriteOperation[] = [];
  defineProxy('columns', () => ({
    read: async () => ({ rows: [], rowSource: source }),
    write: async (operation) => void writes.push(operation),
  }));
  const store = new Store({
    fields: [
      { name: 'id', type: 'int' },
      { name: 'delay', type: 'number' },
      { name: 'city', type: 'string', ...city },
    ],
    proxy: 'columns',
  });
  await store.load();
  return { store, source, writes };
}

describe('a store on typed columns', () => {
  it('sorts, filters, groups and sums without making a row', async () => {
    const { store, source } = await loaded();
    await store.sort('delay', 'DESC');
    await store.filter({ property: 'delay', operator: '<', value: 30 });
    await store.group('city');
    assert.deepEqual(
      store.groups.map(({ count }) => count),
      [10, 10, 10],
    );
    assert.equal(store.sum('delay'), 435);
    assert.equal(source.rowsMade, 0);
    const { city, delay } = store.getAt(0)!.data;
    assert.deepEqual([city, delay, source.rowsMade], ['Bern', 29, 1]);
  });

  it('converts each value of a dictionary once in a filter', async () => {
    let conversions = 0;
    const convert = (raw: string) => {
      conversions++;
      return raw.toUpperCase();
    };
    const { store } = await loaded({ convert });
    await store.filter({ property: 'city', operator: '=', value: 'LIMA' });
    assert.equal(store.count, 1000);
    assert.ok(conversions < 10, `${conversions} conversions`);
  });

  it('edits, adds, removes and syncs with a row for each record that was asked for', async () => {
    const { store, source, writes } = await loaded();
    await store.sort('city');
    store.getById(1)!.set('city', 'Aden');
    store.remove(store.getById(2)!);
    store.add({ id: 9000, city: 'Zug', delay: 1 });
    assert.deepEqual([store.getAt(0)!.id, store.getAt(SIZE - 1)!.id], [1, 9000]);
    await store.sync();
    assert.deepEqual(
      writes.map(({ action, rows }) => [action, rows[0].id, rows[0].city]),
      [
        ['create', 9000, 'Zug'],
        ['update', 1, 'Aden'],
        ['destroy', 2, undefined],
      ],
    );
    assert.equal(source.rowsMade, 2);
  });

  it('keeps to its columns when most rows have left for good', async () => {
    const { store, source } = await loaded();
    store.add({ id: 9000, city: 'Lima', delay: -1 });
    await store.filter({ property: 'city', operator: '!=', value: 'Lima' });
    store.removeAll();
    store.commitChanges();
    await store.clearFilter();
    await store.sort('delay');
    assert.deepEqual([store.count, store.max('delay'), source.rowsMade], [1001, 2998, 0]);
    assert.deepEqual([store.getAt(0)!.id, store.getAt(1)!.get('delay')], [9000, 1]);
  });
});
