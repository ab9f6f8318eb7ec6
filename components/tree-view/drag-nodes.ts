// The zone that nodes are dragged from, for a tree view or a tree grid.
import type { Model } from '../../core/data/model/model.js';
import type { Store } from '../../core/data/store/store.js';
import { NONE, ROOT, UNLOADED } from '../../core/data/tree/links.js';
import type { TreeCollection } from '../../core/data/tree/tree-collection.js';
import { DragZone } from '../../core/drag/drag-zone.js';
import { dragGroupsOf, type DragGroups } from '../../core/drag/on-demand.js';
import type { RecordDragData } from '../../core/drag/records.js';
import { shorten } from '../../core/drag/wording.js';
import { treeIn } from './branches.js';
import { forbids, type DropRules } from './drop-places.js';
import { mayLeave } from './hidden-nodes.js';

export interface NodeListHost extends HTMLElement, DragGroups {
  store: Store | null;
  selection: readonly Model[];
  selectionMode: string;
  dragMode?: string;
}

/** What the zones need to know of the element. Indices are the store's. */
export interface NodeList {
  host: NodeListHost;
  rules(): DropRules;
  /** The element of the zones. */
  area: HTMLElement;
  /** The rows that are drawn, from top to bottom. */
  rows(): { index: number; element: Element }[];
  textOf(node: Model): string;
  isSelected(node: Model): boolean;
  reveal(index: number): void;
  focusAt(index: number): void;
}

export const rowAt = (list: NodeList, index: number): Element | undefined =>
  list.rows().find((row) => row.index === index)?.element;

/** The selected nodes that are shown and may be dragged, less those that come along inside another. */
function topsOf(tree: TreeCollection, selection: readonly Model[]): Model[] {
  const { view } = tree;
  const chosen = new Set(
    selection.filter((node) => !forbids(node, 'allowDrag')).map((node) => tree.slotOf(node)),
  );
  const tops: Model[] = [];
  let within = Infinity;
  for (const slot of view.slots()) {
    if (view.levelOf(slot) > within) continue;
    within = chosen.has(slot) ? view.levelOf(slot) : Infinity;
    if (chosen.has(slot)) tops.push(tree.nodeAt(slot));
  }
  return tops;
}

const branchOf = (tree: TreeCollection, node: Model): number[] => [
  tree.slotOf(node),
  ...tree.below(tree.slotOf(node)),
];

export const withDescendants = (tree: TreeCollection, nodes: readonly Model[]): Model[] =>
  nodes.flatMap((node) => branchOf(tree, node)).map((slot) => tree.nodeAt(slot));

/** The next sibling that has not been removed. */
export function siblingAfter(tree: TreeCollection, slot: number): number {
  do slot = tree.links.nextOf(slot);
  while (slot !== NONE && !tree.isLive(slot));
  return slot;
}

/** A removed node is still linked to its place. If its parent has gone since, it goes to the top level. */
function restore(tree: TreeCollection, node: Model): void {
  const slot = tree.find(node);
  const parent = slot === NONE ? NONE : tree.links.parentOf(slot);
  if (parent !== NONE && tree.isLive(parent)) tree.editor.place([node], parent, siblingAfter(tree, slot));
  else tree.editor.place([node], ROOT, NONE);
}

/** A branch that is copied, or leaves its store, must first be whole. */
async function loadWhole(tree: TreeCollection, nodes: readonly Model[]): Promise<boolean> {
  for (const asked = new Set<Model>(); ;) {
    const slots = nodes.flatMap((node) => (tree.slotOf(node) > ROOT ? branchOf(tree, node) : []));
    const missing = slots.filter((slot) => tree.links.has(slot, UNLOADED)).map((slot) => tree.nodeAt(slot));
    if (missing.length === 0) return true;
    for (const node of missing) {
      if (asked.has(node)) return false;
      asked.add(node);
      // The failure shows on the node.
      await tree.loader.fill(node).catch(() => {});
    }
  }
}

export function dragZoneOf(list: NodeList): DragZone<RecordDragData> {
  const { host } = list;
  const waits = new WeakMap<object, AbortController>();
  /** The press on a fixed node is taken, so that no zone further out drags it, and then refused. */
  let isFixed = false;
  return new DragZone<RecordDragData>(list.area, {
    groups: () => dragGroupsOf(host),
    copy: () => host.dragMode === 'clone' || 'ctrl',
    getDragData(event) {
      const { store } = host;
      const [tree, path] = [treeIn(store), event.composedPath()];
      const node = store?.getAt(list.rows().find(({ element }) => path.includes(element))?.index ?? -1);
      if (!store || !tree || !node) return undefined;
      isFixed = forbids(node, 'allowDrag');
      let records: Model[] | undefined;
      return {
        kind: 'records',
        source: host,
        store,
        label: shorten(list.textOf(node)),
        // Most presses are clicks, which must not make a record of every selected row.
        get records() {
          return (records ??= list.isSelected(node) && !isFixed ? topsOf(tree, host.selection) : [node]);
        },
        get count() {
          return this.records.length;
        },
        tree: {
          has: (each) => tree.isLive(tree.find(each)),
          flatten: (nodes) => withDescendants(tree, nodes),
          restore: (each) => restore(tree, each),
          mayLeave: (nodes) => mayLeave(host, tree, nodes),
        },
      };
    },
    getElement: ({ store, records }) => rowAt(list, store.indexOf(records[0])),
    exists: ({ store, records, tree }) => host.store === store && records.some((node) => tree?.has(node)),
    onStart({ data }) {
      if (isFixed) return false;
      const { signal } = waits.set(data, new AbortController()).get(data)!;
      const tree = treeIn(data.store)!;
      const hold = ({ detail }: HTMLElementEventMap['mu-before-drop']): void => {
        if (detail.kind !== 'records' || detail.source !== host) return;
        if (detail.copy || detail.store !== data.store) detail.waitUntil(loadWhole(tree, detail.records));
      };
      if (tree.settings.lazy)
        document.documentElement.addEventListener('mu-before-drop', hold, { capture: true, signal });
      return true;
    },
    onEnd: ({ data }) => waits.get(data)?.abort(),
  });
}
