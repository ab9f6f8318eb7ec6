// The sets of rows that an export can cover. Each stays as it is while the store goes on changing.
import { DataError } from '../../base/data-error.js';
import { guessFilters } from '../query/guess-filters.js';
import { everyRow } from '../store/every-row.js';
import type { Store } from '../store/store.js';
import { HELD, type Table } from '../table/table.js';
import { ROOT, UNLOADED } from '../tree/links.js';
import type { TreeCollection } from '../tree/tree-collection.js';
import { rowsIn, type LoadedRows } from './rows.js';

export interface ExportedRows {
  /** How many there are, as far as is known before they are read. */
  total: number;
  /** `onRead` hears of rows that have come from a server. */
  batches(onRead: (rows: number) => void): Iterable<LoadedRows> | AsyncIterable<LoadedRows>;
}

export interface SelectedKeys {
  has(key: number): boolean;
  /** Where rows were last seen among the server's, if they are known to pass its filters. */
  places: { of(key: number): number | undefined };
}

const given = (table: Table, slots: ArrayLike<number>): ExportedRows => ({
  total: slots.length,
  batches: () => [rowsIn(table, slots)],
});

export const shownRows = ({ collection }: Store): ExportedRows =>
  given(collection.table, collection.view.slots().slice());

/** Every page of a paged or buffered store. */
export function serverRows({ collection, loader, count }: Store, signal?: AbortSignal): ExportedRows {
  const { proxy } = collection;
  if (!proxy || !loader.loaded)
    throw new DataError('config', `${loader.settings.label} has no pages to export.`);
  const operation = { ...loader.loaded, signal, onProgress: undefined };
  return {
    total: loader.cache ? count : count + collection.unloaded,
    async *batches(onRead) {
      for await (const [table, slots] of everyRow(collection, proxy, operation, onRead))
        yield rowsIn(table, slots);
    },
  };
}

/** Every node that passes the filters, in closed branches too, which are loaded if they must be. */
export async function allNodes(store: Store, signal?: AbortSignal): Promise<ExportedRows> {
  const tree = store.collection as TreeCollection;
  const asked = new Set<number>();
  const isMissing = (slot: number): boolean =>
    tree.links.has(slot, UNLOADED) > 0 && !asked.has(tree.table.keyAt(slot));
  for (let missing; (missing = tree.below(ROOT).filter(isMissing)).length > 0;) {
    for (const node of missing.map((slot) => tree.nodeAt(slot))) {
      if (signal?.aborted) throw new DataError('abort', 'The export was cancelled.');
      asked.add(node.key);
      await tree.loader.loadBranch(node, { signal });
    }
  }
  const slots: number[] = [];
  const childrenOf = (slot: number): number[] =>
    tree.view.childrenOf(slot).filter((each) => tree.view.placeOf(each) > 0);
  for (const stack = childrenOf(ROOT).reverse(); stack.length > 0;) {
    const slot = stack.pop() as number;
    slots.push(slot);
    for (const child of childrenOf(slot).reverse()) stack.push(child);
  }
  return given(tree.table, slots);
}

/** The rows at some indexes, which a buffered store loads if it lacks them. */
export async function rowsAt(store: Store, indexes: number[], signal?: AbortSignal): Promise<ExportedRows> {
  const release = await store.loader.cache?.hold(indexes, signal);
  const { table, view } = store.collection;
  release?.();
  const slots = indexes.map((index) => view.slotAt(index)).filter((slot) => slot >= 0);
  return given(table, slots);
}

/** The selected rows that pass the filters: in closed nodes, on other pages and scrolled past, too. */
export function selectedRows(store: Store, selection: SelectedKeys): ExportedRows {
  const { table, view, locale, query, isTree } = store.collection;
  const isSelected = (slot: number): boolean => selection.has(table.keyAt(slot));
  const placeOf = (slot: number): number | undefined => selection.places.of(table.keyAt(slot));
  // In place, since `filter` takes several times as long on a million rows.
  const all = view.slots().slice();
  let count = 0;
  for (let index = 0; index < all.length; index++) if (isSelected(all[index])) all[count++] = all[index];
  const shown = all.subarray(0, count);
  if (isTree) {
    const tree = store.collection as TreeCollection;
    const folded = tree
      .below(ROOT)
      .filter((slot) => isSelected(slot) && view.indexOf(slot) < 0 && tree.view.placeOf(slot) > 0);
    return given(table, [...shown, ...folded]);
  }
  const held = [...table.slotsIn(HELD).filter(isSelected)];
  if (held.length === 0) return given(table, shown);
  const [passesHere, passesAll] = [query.filters, store.filters].map((each) =>
    guessFilters(each, table, locale),
  );
  // Of a row that was last seen under other filters, the server's verdict has to be guessed.
  const slots = [
    ...shown,
    ...held.filter((slot) => (placeOf(slot) === undefined ? passesAll : passesHere)(slot)),
  ];
  const rankOf = (slot: number): number => Math.min(placeOf(slot) ?? Infinity, Number.MAX_SAFE_INTEGER);
  slots.sort((a, b) => rankOf(a) - rankOf(b));
  return given(table, slots);
}
