// The different values of a field, as a filter offers them.
import { paced } from '../../base/steps.js';
import { inChunks, type Steps } from '../../base/steps.js';
import { valueOf, type Field, type SortKey } from '../fields/field.js';
import { servesData } from '../proxies/capabilities.js';
import { keyColumn } from '../query/key-column.js';
import { radixSteps } from '../query/radix-sort.js';
import type { Store } from '../store/store.js';
import { sequenceOf } from '../table/sequence.js';
import { LIVE, Table } from '../table/table.js';

export interface DistinctValues {
  /** In order, and beside each what the store compares it by. */
  values: unknown[];
  keys: SortKey[];
  /** Whether the server may have values beyond these. */
  isPartial: boolean;
}

export interface DistinctOptions {
  /** Values to take instead of those in the store. */
  given?: readonly unknown[];
  /** Values to have in any case. It is called once the rows have been read. */
  also?(): readonly unknown[];
}

/** The values that earlier pages of a remote store had, by field. A filter takes them out of sight. */
const seen = new WeakMap<Store, Map<string, Map<SortKey, unknown>>>();

function remembered(store: Store, name: string): Map<SortKey, unknown> {
  const fields = seen.get(store) ?? new Map<string, Map<SortKey, unknown>>();
  const values = fields.get(name) ?? new Map<SortKey, unknown>();
  seen.set(store, fields.set(name, values));
  return values;
}

function* sorted(keys: readonly SortKey[], locale: string | undefined): Steps<SortKey[]> {
  const order = sequenceOf(keys.length);
  yield* radixSteps(order, (yield* keyColumn(keys.length, (at) => keys[at], locale)).keys);
  return Array.from(order, (at) => keys[at]);
}

/** Over the rows that the filters hide, too. The work is done in slices. */
export async function distinctValuesOf(
  store: Store,
  field: Field,
  { given, also }: DistinctOptions = {},
): Promise<DistinctValues> {
  const served = servesData(store.proxy) ? store.proxy?.data : undefined;
  const remote = !given && store.arrangement.remoteFilter;
  const isPartial = remote && !Array.isArray(served);

  const found = isPartial ? remembered(store, field.name) : new Map<SortKey, unknown>();
  const add = (value: unknown): unknown => found.set(field.sortKey(value), value);
  if (given) given.forEach(add);
  else {
    const table = remote && !isPartial ? new Table(store.model, served as object[]) : store.collection.table;
    const cellAt = table.cells(field);
    const slots = table.slotsIn(LIVE);
    const collect = (from: number, to: number): void =>
      slots.subarray(from, to).forEach((slot) => add(valueOf(cellAt(slot))));
    await paced(inChunks(0, slots.length, collect));
  }
  also?.().forEach(add);

  const keys = await paced(sorted([...found.keys()], store.collection.locale));
  return { keys, values: keys.map((key) => found.get(key)), isPartial };
}
