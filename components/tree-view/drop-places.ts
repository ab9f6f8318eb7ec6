// Where dragged records may go in a tree, and which of those places a pointer or a key means.
import type { Model } from '../../core/data/model/model.js';
import { LEAF, ROOT } from '../../core/data/tree/links.js';
import type { TreeCollection } from '../../core/data/tree/tree-collection.js';
import type { DropPosition } from '../../core/drag/drop-events.js';
import type { RecordPlace } from '../../core/drag/records.js';

export interface DropRules {
  appendOnly?: boolean;
  allowContainerDrops?: boolean;
  allowParentInserts?: boolean;
  expandDelay?: number;
}

const CONTAINER: RecordPlace = { target: null, position: 'into' };

/** Whether a node's row turns a gesture off. XML and CSV give the word as text. */
export const forbids = (node: Model, key: 'allowDrag' | 'allowDrop'): boolean =>
  [false, 'false'].includes(node.get(key) as string);

export class DropPlaces {
  readonly #tree: TreeCollection;
  readonly #rules: DropRules;
  readonly #isSorted: boolean;

  /** In a sorted tree the store decides the order, so drops only choose a parent. */
  constructor(tree: TreeCollection, rules: DropRules, isSorted: boolean) {
    this.#tree = tree;
    this.#rules = rules;
    this.#isSorted = isSorted;
  }

  /** The place below the last row. An empty tree has no other. */
  get container(): RecordPlace | undefined {
    return this.#rules.allowContainerDrops || this.#tree.view.count === 0 ? CONTAINER : undefined;
  }

  get #appends(): boolean {
    return Boolean(this.#rules.appendOnly) || this.#isSorted;
  }

  /** The slot of the node that a drop makes the parent. */
  parentAt({ target, position }: RecordPlace): number {
    const slot = target ? this.#tree.slotOf(target) : ROOT;
    return position === 'into' ? slot : this.#tree.links.parentOf(slot);
  }

  /** Whether the node that a drop makes the parent takes none. */
  isBarred(place: RecordPlace): boolean {
    const parent = this.parentAt(place);
    return parent >= ROOT && forbids(this.#tree.nodeAt(parent), 'allowDrop');
  }

  /** Whether the place is inside one of the nodes. */
  isInside(place: RecordPlace, nodes: readonly Model[]): boolean {
    const tree = this.#tree;
    const parent = this.parentAt(place);
    return nodes.some((node) => tree.slotOf(node) >= 0 && tree.links.isWithin(parent, tree.slotOf(node)));
  }

  /** `share` is how far down the row the pointer is, from 0 to 1. */
  atPointer(index: number, share: number): RecordPlace {
    const { view, links } = this.#tree;
    const slot = view.slotAt(index);
    const isLeaf = links.has(slot, LEAF);
    if (this.#appends) return this.#place(isLeaf ? links.parentOf(slot) : slot, 'into');
    const edge = isLeaf ? 0.5 : 0.25;
    if (share < edge) return this.#place(slot, 'before');
    if (share < 1 - edge) return this.#place(slot, 'into');
    return this.#hasAfter(slot) ? this.#place(slot, 'after') : this.#place(view.slotAt(index + 1), 'before');
  }

  /** The first place that suits, going down or up from another place, or from the edge of a row. */
  next(
    from: RecordPlace | number,
    step: 1 | -1,
    suits: (place: RecordPlace) => boolean,
  ): RecordPlace | undefined {
    const { view } = this.#tree;
    const start = typeof from === 'number' ? from : this.indexOf(from);
    for (let index = start; index >= 0 && index <= view.count; index += step) {
      const places = this.#placesAt(index);
      if (step < 0) places.reverse();
      const passed =
        index === start && typeof from !== 'number'
          ? places.findIndex(({ position }) => position === from.position) + 1
          : 0;
      const found = places.slice(passed).find(suits);
      if (found) return found;
    }
    return undefined;
  }

  /** The row that a place is at; for the container, the one after the last. */
  indexOf({ target }: RecordPlace): number {
    const tree = this.#tree;
    return target ? Math.max(0, tree.view.indexOf(tree.slotOf(target))) : tree.view.count;
  }

  /** The places at a row from top to bottom, less the one that the next row has too. */
  #placesAt(index: number): RecordPlace[] {
    const { view, links } = this.#tree;
    const slot = view.slotAt(index);
    // With no gaps to drop in, the container is the keyboard's only way to the top level.
    if (slot < 0) return this.container || this.#isSorted ? [CONTAINER] : [];
    const isLast = view.placeOf(slot) === view.sizeOf(links.parentOf(slot));
    const positions = [
      !this.#appends && 'before',
      !links.has(slot, LEAF) && 'into',
      !this.#appends && isLast && this.#hasAfter(slot) && 'after',
    ] as const;
    return positions.flatMap((position) => (position ? this.#place(slot, position) : []));
  }

  #hasAfter(slot: number): boolean {
    const { view } = this.#tree;
    return Boolean(this.#rules.allowParentInserts) || !view.isOpen(slot) || view.sizeOf(slot) === 0;
  }

  #place(slot: number, position: DropPosition): RecordPlace {
    return slot === ROOT ? CONTAINER : { target: this.#tree.nodeAt(slot), position };
  }
}
