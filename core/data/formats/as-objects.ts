// Makes objects of rows in columns, for what cannot take columns: a tree, a page or an association.
import { checkLimit } from '../../base/limits.js';
import { inChunks, paced } from '../../base/steps.js';
import type { RowSource } from '../table/row-source.js';
import { sequenceOf } from '../table/sequence.js';
import type { ResultSet } from './result-set.js';

/** What a row and each of its values take as an object, roughly. */
const ROW_BYTES = 40;
const VALUE_BYTES = 24;

export async function rowsAt(
  source: RowSource,
  slots: Uint32Array,
  { signal }: { signal?: AbortSignal },
): Promise<object[]> {
  const width = slots.length > 0 ? Object.keys(source.rowAt(slots[0])).length : 0;
  checkLimit('memory', slots.length * (ROW_BYTES + width * VALUE_BYTES), 'In memory, the data');
  const rows: object[] = [];
  const steps = inChunks(0, slots.length, (index, end) => {
    for (; index < end; index++) rows.push(source.rowAt(slots[index]));
  });
  await paced(steps, { signal });
  return rows;
}

export async function asObjects(
  { rowSource, ...result }: ResultSet,
  context: { signal?: AbortSignal },
): Promise<ResultSet> {
  return rowSource
    ? { ...result, rows: await rowsAt(rowSource, sequenceOf(rowSource.length), context) }
    : result;
}
