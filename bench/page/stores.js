// A store of the seeded rows, from objects or from a CSV file of them.
import { Store } from 'mullion/core';
import { columns } from '../races/rows.js';
import { csvOf } from './csv-text.js';

export async function storeOf(rows, source) {
  const fields = columns.map(({ field, type }) => ({ name: field, type }));
  if (source === 'objects') return new Store({ fields, data: rows });
  const store = new Store({ fields });
  await store.loadFile(new File([csvOf(rows)], 'rows.csv'));
  return store;
}
