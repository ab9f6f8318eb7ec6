// The zone that records are dropped on, for a tree view or a tree grid.
import {
  loadChildren,
  placeNodes,
  rowOfBranch,
  showChildren,
  siblingAfter,
} from '../../core/data/access/tree-moves.js';
import { treeOf, type TreeSource } from '../../core/data/access/tree-source.js';
import type { Model } from '../../core/data/model/model.js';
import type { Drag } from '../../core/drag/drag.js';
import { DropZone, type DropIndicator } from '../../core/drag/drop-zone.js';
import { indexForKey } from '../../core/drag/keyboard-places.js';
import { dropGroupsOf } from '../../core/drag/on-demand.js';
import {
  dropRecords,
  isRecordDrag,
  rowFor,
  type RecordDragData,
  type RecordPlace,
} from '../../core/drag/records.js';
import { shorten } from '../../core/drag/wording.js';
import { fire } from '../../core/element/fire.js';
import { say } from '../../core/element/localize.js';
import { isRtl } from '../../core/element/tree.js';
import { dragZoneOf, rowAt, withDescendants, type NodeList } from './drag-nodes.js';
import { DropPlaces } from './drop-places.js';

type NodeDrag = Drag<RecordDragData>;

/** Stands for the space below the rows when that takes no drops, so that no zone further out takes them. */
const NOWHERE: RecordPlace = { target: null, position: 'after' };

const WORDS = {
  before: 'Before {name}, level {level}',
  after: 'After {name}, level {level}',
  into: 'Into {name}, level {level}',
};

/** The key of the sibling that dropped nodes go before, unless they go last. */
function siblingAt(tree: TreeSource, { target, position }: RecordPlace): number | undefined {
  if (!target || position === 'into') return undefined;
  return position === 'after' ? siblingAfter(tree, target.key) : target.key;
}

/** A line starts where the text of its level does, which tells the end of a branch from what follows it. */
function lineAt(row: Element, edge: 'top' | 'bottom'): DropIndicator {
  const box = row.getBoundingClientRect();
  const toggle = row.querySelector('[part~=toggle]')?.getBoundingClientRect();
  if (!toggle) return { box, edge };
  const [left, right] = isRtl(row) ? [box.left, toggle.left] : [toggle.right, box.right];
  return { box: new DOMRect(left, box.top, right - left, box.height), edge };
}

function dropZoneOf(list: NodeList): DropZone<RecordPlace, RecordDragData> {
  const { host } = list;
  const tree = (): TreeSource => treeOf(host.store)!;
  const isSorted = (): boolean => host.store!.sorters.length > 0;
  const places = (): DropPlaces => new DropPlaces(tree(), list.rules(), isSorted());
  const isMove = ({ data, copy }: NodeDrag): boolean => data.store === host.store && !copy;
  const isCycle = (place: RecordPlace, drag: NodeDrag): boolean =>
    isMove(drag) && places().isInside(place, drag.data.records);
  let hoverTimer: ReturnType<typeof setTimeout> | undefined;

  /** Whether the nodes are there already. */
  function isInPlace(place: RecordPlace, drag: NodeDrag): boolean {
    const keys = drag.data.records.map(({ key }) => key);
    const parent = places().parentAt(place);
    if (!isMove(drag) || keys.some((key) => tree().parentOf(key) !== parent)) return false;
    if (isSorted()) return true;
    const followers = drag.data.records.map((target) => siblingAt(tree(), { target, position: 'after' }));
    const before = siblingAt(tree(), place);
    return (
      keys.slice(1).every((key, at) => key === followers[at]) && [...keys, followers.at(-1)].includes(before)
    );
  }

  function placeForKey(key: string, from: RecordPlace | undefined, drag: NodeDrag): RecordPlace | undefined {
    const all = places();
    const allows = (place: RecordPlace): boolean => !isCycle(place, drag) && !all.isBarred(place);
    const suits = (place: RecordPlace): boolean => allows(place) && !isInPlace(place, drag);
    const { count } = tree();
    if (!from) {
      const own = Math.max(0, host.store!.indexOf(drag.data.records[0]));
      return all.next(own, 1, allows) ?? all.next(own, -1, allows);
    }
    if (key === 'ArrowDown' || key === 'ArrowUp') return all.next(from, key === 'ArrowUp' ? -1 : 1, suits);
    if (key === 'ArrowLeft' || key === 'ArrowRight') {
      const { target } = from;
      if (target && tree().has(target.key) && tree().opennessOf(target.key) !== undefined)
        tree().setOpen(target.key, (key === 'ArrowRight') !== isRtl(host));
      return from;
    }
    const index = indexForKey(key, all.indexOf(from), count + 1, host);
    return all.next(index, 1, suits) ?? all.next(index, -1, suits);
  }

  async function drop(place: RecordPlace, drag: NodeDrag): Promise<Model[] | false> {
    const [into, store, all] = [tree(), host.store!, places()];
    const isThere = (): boolean => !place.target || into.has(place.target.key);
    if (!isThere() || all.isBarred(place) || isInPlace(place, drag)) return false;
    const parent = all.parentAt(place)!;
    // The place after children that are not loaded is unknown. A failure to load them shows on the node.
    if (parent !== into.rootKey && !(await loadChildren(into, into.nodeOf(parent)))) return false;
    const placed = await dropRecords(host, drag, place, {
      canReceive: () => isThere() && !isCycle(place, drag) && !all.isBarred(place),
      flatten: (nodes) => withDescendants(into, nodes),
      receive(records, isReorder) {
        const items = isReorder
          ? records
          : records.map((record) => rowOfBranch(into, record, (each) => rowFor(each, store)));
        // A reply may have moved the target meanwhile.
        const under = all.parentAt(place)!;
        const nodes = placeNodes(into, items, under, siblingAt(into, place));
        showChildren(into, under);
        return nodes;
      },
    });
    if (!placed || placed.length === 0) return placed;
    const selection = placed.slice(0, { multi: Infinity, single: 1 }[host.selectionMode] ?? 0);
    if (host.selection.length !== selection.length || !selection.every(list.isSelected)) {
      host.selection = selection;
      fire(host, 'mu-selection-change', { selection, count: selection.length });
    }
    if (store.indexOf(placed[0]) >= 0) list.focusAt(store.indexOf(placed[0]));
    return placed;
  }

  return new DropZone<RecordPlace, RecordDragData>(list.area, {
    groups: () => dropGroupsOf(host),
    accepts: ({ data }) => isRecordDrag(data) && treeOf(host.store) !== undefined,
    getTargetFromEvent({ clientY }) {
      for (const { index, element } of list.rows()) {
        const { top, bottom, height } = element.getBoundingClientRect();
        if (clientY < bottom) return places().atPointer(index, (clientY - top) / height);
      }
      return places().container ?? NOWHERE;
    },
    getTargetFromKey(key, from, drag) {
      const place = placeForKey(key, from, drag);
      if (place) list.reveal(Math.min(places().indexOf(place), tree().count - 1));
      return place;
    },
    describe({ target, position }) {
      if (!target) return say(host, 'At the top level');
      const level = tree().levelOf(target.key);
      return say(host, WORDS[position], { name: shorten(list.textOf(target)), level });
    },
    getIndicator({ target, position }) {
      if (!target) return position === 'into' ? { box: host } : undefined;
      const row = rowAt(list, host.store!.indexOf(target));
      return (
        row && (position === 'into' ? { box: row } : lineAt(row, position === 'before' ? 'top' : 'bottom'))
      );
    },
    onEnter({ target, position }, { input }) {
      if (!target || position !== 'into' || input !== 'pointer') return;
      const over = tree();
      hoverTimer = setTimeout(() => {
        if (over.has(target.key) && over.opennessOf(target.key) === false) over.setOpen(target.key, true);
      }, list.rules().expandDelay ?? 700);
    },
    onOut: () => clearTimeout(hoverTimer),
    onOver(place, drag) {
      if (!isCycle(place, drag)) return place !== NOWHERE && !places().isBarred(place);
      drag.hint = say(host, 'A node cannot go inside itself');
      return false;
    },
    onDrop: drop,
  });
}

/** Makes a tree's zones, and returns the function that destroys them. */
export function attachNodeList(list: NodeList): () => void {
  const zones = [dragZoneOf(list), dropZoneOf(list)];
  return () => zones.forEach((zone) => zone.destroy());
}
