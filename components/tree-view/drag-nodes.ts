// The zone that nodes are dragged from, for a tree view or a tree grid.
import { isLazy, loadBranches, restoreNode } from '../../core/data/access/tree-moves.js';
import { treeOf, type TreeSource } from '../../core/data/access/tree-source.js';
import type { Model } from '../../core/data/model/model.js';
import type { Store } from '../../core/data/store/store.js';
import { DragZone } from '../../core/drag/drag-zone.js';
import { dragGroupsOf, type DragGroups } from '../../core/drag/on-demand.js';
import type { RecordDragData } from '../../core/drag/records.js';
import { shorten } from '../../core/drag/wording.js';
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
function topsOf(tree: TreeSource, selection: readonly Model[]): Model[] {
  const chosen = new Set(selection.filter((node) => !forbids(node, 'allowDrag')).map(({ key }) => key));
  const shown = tree.loaded();
  const tops: Model[] = [];
  let within = Infinity;
  for (let index = 0; index < shown.count; index++) {
    const key = shown.keyAt(index);
    if (tree.levelOf(key) > within) continue;
    within = chosen.has(key) ? tree.levelOf(key) : Infinity;
    if (chosen.has(key)) tops.push(shown.recordAt(index));
  }
  return tops;
}

export const withDescendants = (tree: TreeSource, nodes: readonly Model[]): Model[] =>
  nodes.flatMap(({ key }) => [key, ...tree.below(key)]).map((key) => tree.nodeOf(key));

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
      const [tree, path] = [treeOf(store), event.composedPath()];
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
          has: (each) => tree.has(each.key),
          flatten: (nodes) => withDescendants(tree, nodes),
          restore: (each) => restoreNode(tree, each),
          mayLeave: (nodes) => mayLeave(host, tree, nodes),
        },
      };
    },
    getElement: ({ store, records }) => rowAt(list, store.indexOf(records[0])),
    exists: ({ store, records, tree }) => host.store === store && records.some((node) => tree?.has(node)),
    onStart({ data }) {
      if (isFixed) return false;
      const { signal } = waits.set(data, new AbortController()).get(data)!;
      const tree = treeOf(data.store)!;
      const hold = ({ detail }: HTMLElementEventMap['mu-before-drop']): void => {
        if (detail.kind !== 'records' || detail.source !== host) return;
        // A branch that is copied, or leaves its store, must first be whole.
        if (detail.copy || detail.store !== data.store) detail.waitUntil(loadBranches(tree, detail.records));
      };
      if (isLazy(tree))
        document.documentElement.addEventListener('mu-before-drop', hold, { capture: true, signal });
      return true;
    },
    onEnd: ({ data }) => waits.get(data)?.abort(),
  });
}
