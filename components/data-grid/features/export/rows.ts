// Which rows an export covers.
import { DataError } from '../../../../core/base/data-error.js';
import { guessFilters } from '../../../../core/data/query/guess-filters.js';
import { everyRow, type Batch } from '../../../../core/data/store/every-row.js';
import type { Store } from '../../../../core/data/store/store.js';
import { HELD } from '../../../../core/data/table/table.js';
import { ROOT, UNLOADED } from '../../../../core/data/tree/links.js';
import type { TreeCollection } from '../../../../core/data/tree/tree-collection.js';
import type { GridContext } from '../../kernel/index.js';

export interface ExportedRows {
  /** How many there are, as far as is known before they are read. */
  total: number;
  /** `onRead` hears of rows that have come from a server. */
  batches(onRead: (rows: number) => void): Iterable<Batch> | AsyncIterable<Batch>;
}

const given = (batch: Batch): ExportedRows => ({ total: batch[1].length, batches: () => [batch] });

export const shownRows = ({ rows }: Store): ExportedRows => given([rows.table, rows.view.slots().slice()]);

/** Every page of a paged or buffered store. */
export function serverRows({ rows, loader, count }: Store, signal?: AbortSignal): ExportedRows {
  const { proxy } = rows;
  if (!proxy || !loader.loaded)
    throw new DataError('config', `${loader.settings.label} has no pages to export.`);
  const operation = { ...loader.loaded, signal, onProgress: undefined };
  const total = loader.cache ? count : count + rows.unloaded;
  return { total, batches: (onRead) => everyRow(rows, proxy, operation, onRead) };
}

/** Every node that passes the filters, in closed branches too, which are loaded if they must be. */
export async function allNodes(store: Store, signal?: AbortSignal): Promise<ExportedRows> {
  const tree = store.rows as TreeCollection;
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
  return given([tree.table, slots]);
}

/** The rows at some indexes, which a buffered store loads if it lacks them. */
export async function rowsAt(store: Store, indexes: number[], signal?: AbortSignal): Promise<ExportedRows> {
  const release = await store.loader.cache?.hold(indexes, signal);
  const { table, view } = store.rows;
  release?.();
  return given([table, indexes.map((index) => view.slotAt(index)).filter((slot) => slot >= 0)]);
}

/** The selected rows that pass the filters: in closed nodes, on other pages and scrolled past, too. */
export function selectedRows({ selection }: GridContext, store: Store): ExportedRows {
  const { table, view, locale, query, isTree } = store.rows;
  const isSelected = (slot: number): boolean => selection.has(table.keyAt(slot));
  const placeOf = (slot: number): number | undefined => selection.places.of(table.keyAt(slot));
  const shown = [...view.slots().filter(isSelected)];
  if (isTree) {
    const tree = store.rows as TreeCollection;
    const folded = tree
      .below(ROOT)
      .filter((slot) => isSelected(slot) && view.indexOf(slot) < 0 && tree.view.placeOf(slot) > 0);
    return given([table, [...shown, ...folded]]);
  }
  const held = [...table.slotsIn(HELD).filter(isSelected)];
  if (held.length === 0) return given([table, shown]);
  const [passesHere, passesAll] = [query.filters, store.filters].map((each) =>
    guessFilters(each, table, locale),
  );
  // Of a row that was last seen under other filters, the server's verdict has to be guessed.
  const slots = [
    ...shown,
    ...held.filter((slot) => (placeOf(slot) === undefined ? passesAll : passesHere)(slot)),
  ];
  const rankOf = (slot: number): number => Math.min(placeOf(slot) ?? Infinity, Number.MAX_SAFE_INTEGER);
  return given([table, slots.sort((a, b) => rankOf(a) - rankOf(b))]);
}
