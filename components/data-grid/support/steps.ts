import {
  successorOf,
  restoreCells,
  putBack,
  positionsOf,
  type Positions,
} from '../../../core/data/access/edits.js';
import { sourceOf } from '../../../core/data/access/list-source.js';
import type { Cell } from '../../../core/data/fields/field.js';
import type { Model } from '../../../core/data/model/model.js';
import type { Store } from '../../../core/data/store/store.js';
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

export function editStep(changes: readonly Change[]): Step {
  const restore =
    (side: 'before' | 'after') =>
    (store: Store): Model[] =>
      changes.flatMap((change) => {
        const record = successorOf(store, change.record);
        if (!record) return [];
        restoreCells(record, change.names, change[side]);
        return record;
      });
  return {
    records: changes.map(({ record }) => record),
    field: changes[0].names[0],
    undo: restore('before'),
    redo: restore('after'),
  };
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
  if (sourceOf(store).isTree) return pruneStep(records);
  let positions: Positions = new Map();
  return {
    records,
    undo: (store) => putBack(store, positions),
    redo(store) {
      const present = records.flatMap((record) => successorOf(store, record) ?? []);
      positions = positionsOf(store, present);
      return store.remove(present);
    },
  };
}

/** The insertion of a record that is in the store by now. */
export function insertStep(store: Store, record: Model): Step {
  const { records, undo, redo } = deleteStep(store, [record]);
  return { records, undo: redo, redo: undo };
}
