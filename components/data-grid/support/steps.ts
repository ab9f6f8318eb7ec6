import type { Cell } from '../../../core/data/fields/field.js';
import type { Model } from '../../../core/data/model/model.js';
import type { Store } from '../../../core/data/store/store.js';
import { GONE, HELD, LIVE } from '../../../core/data/table/table.js';
import type { TreeNode } from '../../../core/data/tree/tree-node.js';

/** One gesture. Each direction returns the records that it could still find. */
export interface Step {
  records: readonly Model[];
  /** The field to show afterwards. */
  field?: string;
  undo(store: Store): Model[];
  redo(store: Store): Model[];
}

export interface Change {
  record: Model;
  names: string[];
  before: Cell[];
  after: Cell[];
}

/** The record, or the one that a load has made for the same row since it was dropped. */
export function successorOf(store: Store, record: Model): Model | undefined {
  const state = store.rows.stateOf(record);
  if (state === LIVE || state === HELD) return record;
  return state === GONE && record.id !== null && !record.$state.erased ? store.getById(record.id) : undefined;
}

export function editStep(changes: readonly Change[]): Step {
  const restore =
    (side: 'before' | 'after') =>
    (store: Store): Model[] =>
      changes.flatMap((change) => {
        const record = successorOf(store, change.record);
        if (!record) return [];
        // Not `set`, which would put the values through a field's `convert` a second time.
        const names = record.$values.restore(change.names.map((name, at) => [name, change[side][at]]));
        if (names.length > 0) {
          record.$state.edited(names, record.phantom);
          record.$announce(names, 'edit');
        }
        return record;
      });
  return {
    records: changes.map(({ record }) => record),
    field: changes[0].names[0],
    undo: restore('before'),
    redo: restore('after'),
  };
}

/** Adds the records at their positions in the store's natural order, whatever it is sorted by. */
function putBack(store: Store, positions: ReadonlyMap<Model, number>): Model[] {
  const { rows } = store;
  const records = [...positions.keys()].filter((record) => !successorOf(store, record));
  const places = Array.from({ length: rows.table.size }, (_, slot) => rows.table.positionOf(slot));
  // Those that a load has dropped get new slots, and the positions after them have closed up.
  const dropped = records.filter((record) => rows.slotOf(record) < 0);
  for (const record of records) if (!record.phantom) record.$state.failure = undefined;
  store.add(records);
  dropped.forEach((record, earlier) => {
    places[rows.slotOf(record)] = (positions.get(record) ?? 0) - earlier - 0.5;
  });
  rows.table.move(
    [...places.keys()].sort((a, b) => places[a] - places[b]),
    -1,
  );
  for (const record of records) rows.view.invalidate(rows.slotOf(record));
  return records;
}

/** In a tree a node goes with its branch, and comes back under its parent. */
function pruneStep(records: readonly Model[]): Step {
  let places = new Map<TreeNode, readonly TreeNode[]>();
  let removed = new Set<Model>();
  return {
    records,
    redo(store) {
      const nodes = records.flatMap((record) => successorOf(store, record) ?? []) as TreeNode[];
      const parents = new Set(nodes.flatMap(({ parent }) => parent ?? []));
      places = new Map(Array.from(parents, (parent) => [parent, [...parent.children]]));
      removed = new Set(store.remove(nodes));
      for (const record of removed) places.delete(record as TreeNode);
      return [...removed];
    },
    undo(store) {
      for (const [parent, children] of places) {
        if (parent.parent !== null && !successorOf(store, parent)) continue;
        let next: TreeNode | null = null;
        for (const child of children.toReversed()) {
          if (removed.has(child) && !successorOf(store, child)) parent.insertBefore(child, next);
          if (child.parent === parent && successorOf(store, child) === child) next = child;
        }
      }
      return records.flatMap((record) => successorOf(store, record) ?? []);
    },
  };
}

/** The removal of the records, which its `redo` carries out. */
export function deleteStep(store: Store, records: readonly Model[]): Step {
  const { isTree } = store.rows;
  if (isTree) return pruneStep(records);
  let positions = new Map<Model, number>();
  return {
    records,
    undo: (store) => putBack(store, positions),
    redo(store) {
      const { rows } = store;
      const present = records.flatMap((record) => successorOf(store, record) ?? []);
      positions = new Map(
        present
          .map((record) => [record, rows.table.positionOf(rows.slotOf(record))] as const)
          .sort((a, b) => a[1] - b[1]),
      );
      return store.remove(present);
    },
  };
}

/** The insertion of a record that is in the store by now. */
export function insertStep(store: Store, record: Model): Step {
  const { records, undo, redo } = deleteStep(store, [record]);
  return { records, undo: redo, redo: undo };
}
