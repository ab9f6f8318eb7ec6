// The different values of a field, as a filter offers them.
import { inChunks, paced, type Steps } from '../../base/steps.js';
import { valueOf, type Field, type SortKey } from '../fields/field.js';
import { servesData } from '../proxies/capabilities.js';
import { keyColumn } from '../query/key-column.js';
import { radixSteps } from '../query/radix-sort.js';
import type { Store } from '../store/store.js';
import { onceByCode } from '../table/once-by-code.js';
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

/** A longer `Map` would hold up the page as it grows. The repeats that it misses meet when they are sorted. */
const MOST_LOOKED_UP = 1 << 16;

/** Values as they are met. Of those with one key, the last stands for all. */
class Found {
  readonly #field: Field;
  readonly #keys: SortKey[] = [];
  readonly #values: unknown[] = [];
  readonly #places = new Map<SortKey, number>();

  constructor(field: Field) {
    this.#field = field;
  }

  add(value: unknown): void {
    const key = this.#field.sortKey(value);
    let place = this.#places.get(key);
    if (place === undefined) {
      place = this.#keys.push(key) - 1;
      if (place < MOST_LOOKED_UP) this.#places.set(key, place);
    }
    this.#values[place] = value;
  }

  /** Adds those of the live rows. */
  *addAll(table: Table): Steps {
    const cellAt = table.cells(this.#field);
    const addAt = (slot: number): number => {
      this.add(valueOf(cellAt(slot)));
      return 0;
    };
    const addOnce = onceByCode(table.codes(this.#field), addAt, Uint8Array);
    const slots = table.slotsIn(LIVE);
    yield* inChunks(0, slots.length, (index, end) => {
      for (; index < end; index++) addOnce(slots[index]);
    });
  }

  *sorted(locale: string | undefined): Steps<Omit<DistinctValues, 'isPartial'>> {
    const order = sequenceOf(this.#keys.length);
    const { keys: ranks } = yield* keyColumn(order.length, (at) => this.#keys[at], locale);
    yield* radixSteps(order, ranks);
    const keys: SortKey[] = [];
    const values: unknown[] = [];
    /** Where the keys of the present rank begin. There are several only if the collator holds texts equal. */
    let first = 0;
    yield* inChunks(0, order.length, (index, end) => {
      for (; index < end; index++) {
        const at = order[index];
        if (ranks[at] !== ranks[order[index - 1]] && this.#keys[at] !== keys.at(-1)) first = keys.length;
        const place = keys.indexOf(this.#keys[at], first);
        values[place < 0 ? keys.push(this.#keys[at]) - 1 : place] = this.#values[at];
      }
    });
    return { keys, values };
  }
}

/** The values that earlier pages of a remote store had, by field. A filter takes them out of sight. */
const seen = new WeakMap<Store, Map<string, unknown[]>>();

/** Over the rows that the filters hide, too. The work is done in slices. */
export async function distinctValuesOf(
  store: Store,
  field: Field,
  { given, also }: DistinctOptions = {},
): Promise<DistinctValues> {
  const served = servesData(store.proxy) ? store.proxy?.data : undefined;
  const remote = !given && store.arrangement.remoteFilter;
  const isPartial = remote && !Array.isArray(served);

  const found = new Found(field);
  const earlier = isPartial ? seen.get(store)?.get(field.name) : undefined;
  for (const value of given ?? earlier ?? []) found.add(value);
  if (!given) {
    const table = remote && !isPartial ? new Table(store.model, served as object[]) : store.collection.table;
    await paced(found.addAll(table));
  }
  for (const value of also?.() ?? []) found.add(value);

  const { keys, values } = await paced(found.sorted(store.collection.locale));
  if (isPartial) seen.set(store, (seen.get(store) ?? new Map()).set(field.name, values));
  return { keys, values, isPartial };
}
