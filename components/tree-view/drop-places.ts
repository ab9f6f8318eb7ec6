// Where dragged records may go in a tree, and which of those places a pointer or a key means.
import { isWithin } from '../../core/data/access/tree-moves.js';
import type { TreeSource } from '../../core/data/access/tree-source.js';
import type { Model } from '../../core/data/model/model.js';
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
  readonly #tree: TreeSource;
  readonly #rules: DropRules;
  readonly #isSorted: boolean;

  /** In a sorted tree the store decides the order, so drops only choose a parent. */
  constructor(tree: TreeSource, rules: DropRules, isSorted: boolean) {
    this.#tree = tree;
    this.#rules = rules;
    this.#isSorted = isSorted;
  }

  /** The place below the last row. An empty tree has no other. */
  get container(): RecordPlace | undefined {
    return this.#rules.allowContainerDrops || this.#tree.count === 0 ? CONTAINER : undefined;
  }

  get #appends(): boolean {
    return Boolean(this.#rules.appendOnly) || this.#isSorted;
  }

  /** The key of the node that a drop makes the parent; `undefined` if the tree no longer knows the target. */
  parentAt({ target, position }: RecordPlace): number | undefined {
    const tree = this.#tree;
    const key = target?.key ?? tree.rootKey;
    if (position !== 'into') return tree.parentOf(key);
    return tree.has(key) ? key : undefined;
  }

  /** Whether the node that a drop makes the parent takes none. */
  isBarred(place: RecordPlace): boolean {
    const parent = this.parentAt(place);
    return parent !== undefined && forbids(this.#tree.nodeOf(parent), 'allowDrop');
  }

  /** Whether the place is inside one of the nodes. */
  isInside(place: RecordPlace, nodes: readonly Model[]): boolean {
    const parent = this.parentAt(place);
    return parent !== undefined && nodes.some(({ key }) => isWithin(this.#tree, parent, key));
  }

  /** `share` is how far down the row the pointer is, from 0 to 1. */
  atPointer(index: number, share: number): RecordPlace {
    const tree = this.#tree;
    const key = tree.keyAt(index)!;
    const isLeaf = tree.isLeaf(key);
    if (this.#appends) return this.#place(isLeaf ? tree.parentOf(key)! : key, 'into');
    const edge = isLeaf ? 0.5 : 0.25;
    if (share < edge) return this.#place(key, 'before');
    if (share < 1 - edge) return this.#place(key, 'into');
    return this.#hasAfter(key) ? this.#place(key, 'after') : this.#place(tree.keyAt(index + 1)!, 'before');
  }

  /** The first place that suits, going down or up from another place, or from the edge of a row. */
  next(
    from: RecordPlace | number,
    step: 1 | -1,
    suits: (place: RecordPlace) => boolean,
  ): RecordPlace | undefined {
    const tree = this.#tree;
    const start = typeof from === 'number' ? from : this.indexOf(from);
    for (let index = start; index >= 0 && index <= tree.count; index += step) {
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
    return target ? Math.max(0, tree.indexOfKey(target.key)) : tree.count;
  }

  /** The places at a row from top to bottom, less the one that the next row has too. */
  #placesAt(index: number): RecordPlace[] {
    const tree = this.#tree;
    const key = tree.keyAt(index);
    // With no gaps to drop in, the container is the keyboard's only way to the top level.
    if (key === undefined) return this.container || this.#isSorted ? [CONTAINER] : [];
    const isLast = tree.placeOf(key) === tree.sizeOf(tree.parentOf(key)!);
    const positions = [
      !this.#appends && 'before',
      !tree.isLeaf(key) && 'into',
      !this.#appends && isLast && this.#hasAfter(key) && 'after',
    ] as const;
    return positions.flatMap((position) => (position ? this.#place(key, position) : []));
  }

  #hasAfter(key: number): boolean {
    const tree = this.#tree;
    return Boolean(this.#rules.allowParentInserts) || !tree.opennessOf(key) || tree.sizeOf(key) === 0;
  }

  #place(key: number, position: DropPosition): RecordPlace {
    return key === this.#tree.rootKey ? CONTAINER : { target: this.#tree.nodeOf(key), position };
  }
}
