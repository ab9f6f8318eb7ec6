// What dragging does with the nodes of a tree. As in `TreeSource`, nodes go by their keys.
import type { Model } from '../model/model.js';
import { NONE, ROOT, UNLOADED } from '../tree/links.js';
import type { TreeCollection } from '../tree/tree-collection.js';
import { branchRow } from '../tree/tree-editor.js';
import { keyIn, slotIn, type TreeSource } from './tree-source.js';

const rowsOf = ({ store }: TreeSource): TreeCollection => store.collection as TreeCollection;

/** Whether children are loaded when their parent opens. */
export const isLazy = (tree: TreeSource): boolean => rowsOf(tree).settings.lazy;

/** Whether a node is `ancestor`, or anywhere below it. */
export function isWithin(tree: TreeSource, key: number, ancestor: number): boolean {
  const collection = rowsOf(tree);
  const [slot, top] = [slotIn(collection, key), slotIn(collection, ancestor)];
  return slot >= 0 && top >= 0 && collection.links.isWithin(slot, top);
}

/** The next sibling in natural order that has not been removed. */
export function siblingAfter(tree: TreeSource, key: number): number | undefined {
  const collection = rowsOf(tree);
  let slot = slotIn(collection, key);
  if (slot < 0) return undefined;
  do slot = collection.links.nextOf(slot);
  while (slot !== NONE && !collection.isLive(slot));
  return keyIn(collection, slot);
}

/** Moves nodes, or makes new ones of rows, under a parent and before a sibling or else last. Returns the nodes. */
export function placeNodes(
  tree: TreeSource,
  items: readonly object[],
  parent: number,
  before: number | undefined,
): Model[] {
  const collection = rowsOf(tree);
  return collection.editor.place(
    items,
    slotIn(collection, parent),
    before === undefined ? NONE : slotIn(collection, before),
  );
}

/** Opens a node without asking for its children. */
export function showChildren(tree: TreeSource, key: number): void {
  rowsOf(tree).loader.setOpen(tree.nodeOf(key), true);
}

/** A removed node is still linked to its place. If its parent has gone since, it goes to the top level. */
export function restoreNode(tree: TreeSource, node: Model): void {
  const parent = tree.parentOf(node.key);
  if (parent !== undefined && tree.has(parent))
    placeNodes(tree, [node], parent, siblingAfter(tree, node.key));
  else placeNodes(tree, [node], tree.rootKey, undefined);
}

/** A row from which the tree makes a copy of a record, with all that is below it if it is a node. */
export function rowOfBranch(tree: TreeSource, record: Model, rowOf: Parameters<typeof branchRow>[2]): object {
  return branchRow(record, rowsOf(tree), rowOf);
}

/** Resolves to whether the node's children are here. A failure to load them is its `loadErrorOf`. */
export function loadChildren(tree: TreeSource, node: Model): Promise<boolean> {
  return rowsOf(tree)
    .loader.fill(node)
    .then(
      () => true,
      () => false,
    );
}

/** Loads all that is below the nodes. Resolves to whether it all came. */
export async function loadBranches(tree: TreeSource, nodes: readonly Model[]): Promise<boolean> {
  const collection = rowsOf(tree);
  const asked = new Set<Model>();
  for (;;) {
    const tops = nodes.map((node) => collection.slotOf(node)).filter((slot) => slot > ROOT);
    const slots = tops.flatMap((top) => [top, ...collection.below(top)]);
    const missing = slots
      .filter((slot) => collection.links.has(slot, UNLOADED))
      .map((slot) => collection.nodeAt(slot));
    if (missing.length === 0) return true;
    for (const node of missing) {
      if (asked.has(node)) return false;
      asked.add(node);
      await loadChildren(tree, node);
    }
  }
}
