import { valueOf, type SortKey } from '../../../../core/data/fields/field.js';
import { paced } from '../../../../core/base/pace.js';
import { keyColumn } from '../../../../core/data/query/key-column.js';
import { radixSteps, sequenceOf } from '../../../../core/data/query/radix-sort.js';
import { inChunks, type Steps } from '../../../../core/base/steps.js';
import type { Store } from '../../../../core/data/store/store.js';
import { LIVE, Table } from '../../../../core/data/table/table.js';
import { fire } from '../../../../core/element/fire.js';
import { fromOperand, type FilterColumn } from './conditions.js';
import type { GridFilters } from './grid-filters.js';

export interface Choices {
  /** In order, and beside each what the store compares it by. */
  values: unknown[];
  keys: SortKey[];
  /** Whether the server may have values beyond these. */
  isPartial: boolean;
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

/** What a set filter offers: the page's list if it gives one, or else the values in the store. */
export async function distinctValues(filters: GridFilters, column: FilterColumn): Promise<Choices> {
  const { host } = filters.grid;
  const store = host.store as Store;
  const { source } = column;
  const request: HTMLElementEventMap['mu-filter-values']['detail'] = { field: source.name };
  fire(host, 'mu-filter-values', request);
  const given = await request.values;
  const served = store.proxy?.type === 'memory' ? (store.proxy.data as unknown) : undefined;
  const remote = !given && store.arrangement.remoteFilter;
  const isPartial = remote && !Array.isArray(served);

  const found = isPartial ? remembered(store, source.name) : new Map<SortKey, unknown>();
  const add = (value: unknown): unknown => found.set(source.sortKey(value), value);
  if (given) for (const operand of given) add(fromOperand(column, operand));
  else {
    const table = remote && !isPartial ? new Table(store.model, served as object[]) : store.rows.table;
    const cellAt = table.cells(source);
    const slots = table.slotsIn(LIVE);
    const collect = (from: number, to: number): void =>
      slots.subarray(from, to).forEach((slot) => add(valueOf(cellAt(slot))));
    await paced(inChunks(0, slots.length, collect));
  }
  for (const { operator, value } of filters.conditionsOn(column))
    if (['in', 'notin', '=', '!='].includes(operator)) [value].flat().forEach(add);

  const keys = await paced(sorted([...found.keys()], store.rows.locale));
  return { keys, values: keys.map((key) => found.get(key)), isPartial };
}
