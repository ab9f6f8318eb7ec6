// How an element reads a tree, beside its `ListSource`. Nodes go by their keys, so reading makes no records.
import type { DataError } from '../../base/data-error.js';
import type { Cell, Field } from '../fields/field.js';
import type { Model } from '../model/model.js';
import type { Store } from '../store/store.js';
import { CHECKABLE, FOLDER, LEAF, NONE, ROOT } from '../tree/links.js';
import type { TreeCollection } from '../tree/tree-collection.js';
import { ListSource } from './list-source.js';

/** For this folder only: a node's slot, which is `ROOT` for the root and `NONE` if the tree never had it. */
export function slotIn(tree: TreeCollection, key: number): number {
  const slot = tree.table.slotOfKey(key);
  return slot >= 0 ? slot : key === tree.root.key ? ROOT : NONE;
}

/** For this folder only: the inverse of `slotIn`. */
export function keyIn(tree: TreeCollection, slot: number): number | undefined {
  return slot >= 0 ? tree.table.keyAt(slot) : slot === ROOT ? tree.root.key : undefined;
}

export class TreeSource extends ListSource {
  readonly #tree: TreeCollection;

  constructor(store: Store) {
    super(store);
    this.#tree = store.collection as TreeCollection;
  }

  /** The key of the node above the top level, which is never shown. */
  get rootKey(): number {
    return this.#tree.root.key;
  }

  /** Whether the filters hide anything. */
  get isFiltered(): boolean {
    return this.#tree.view.matches !== undefined;
  }

  override has(key: number): boolean {
    return this.#tree.isLive(this.#slotOf(key));
  }

  /** For the root, or a node that the tree has or had. */
  nodeOf(key: number): Model {
    return this.#tree.nodeAt(this.#slotOf(key));
  }

  cellOfKey(key: number, field: Field): Cell {
    return this.#tree.table.cellAt(this.#slotOf(key), field);
  }

  /** `undefined` for the root, and for a node that is not linked to the tree. */
  parentOf(key: number): number | undefined {
    const slot = this.#slotOf(key);
    return slot < 0 ? undefined : keyIn(this.#tree, this.#tree.links.parentOf(slot));
  }

  childrenOf(key: number): number[] {
    return this.#keysAt(this.#tree.view.childrenOf(this.#slotOf(key)));
  }

  /** The loaded descendants, parents first, whether they are shown or not. */
  below(key: number): number[] {
    return this.#keysAt(this.#tree.below(this.#slotOf(key)));
  }

  /** From 1 at the top level. */
  levelOf(key: number): number {
    return this.#tree.view.levelOf(this.#slotOf(key));
  }

  /** Its place, from 1, among the siblings that pass the filters. 0 if it does not pass them. */
  placeOf(key: number): number {
    return this.#tree.view.placeOf(this.#slotOf(key));
  }

  /** How many of its children pass the filters. */
  sizeOf(key: number): number {
    return this.#tree.view.sizeOf(this.#slotOf(key));
  }

  /** How many loaded descendants of the nodes the filters hide. */
  hiddenBelow(nodes: Iterable<Model>): number {
    return this.#tree.hiddenBelow(nodes);
  }

  /** Whether it can have no children. */
  isLeaf(key: number): boolean {
    return this.#tree.links.has(this.#slotOf(key), LEAF) > 0;
  }

  /** Whether it is said to be a parent, though it may have no children. */
  isFolder(key: number): boolean {
    return this.#tree.links.has(this.#slotOf(key), FOLDER) > 0;
  }

  /** `undefined` for a node with nothing to open. */
  opennessOf(key: number): boolean | undefined {
    const { view } = this.#tree;
    const slot = this.#slotOf(key);
    return view.canOpen(slot) ? view.isOpen(slot) : undefined;
  }

  /** Opening loads the children if need be, also after a failure, which then is the node's `loadErrorOf`. */
  setOpen(key: number, isOpen: boolean): void {
    const { loader } = this.#tree;
    const node = this.nodeOf(key);
    loader.setOpen(node, isOpen);
    if (isOpen) loader.inBackground(loader.fill(node));
  }

  /** Whether its children are on their way. */
  isLoading(key: number): boolean {
    return this.#tree.loader.requests.has(key);
  }

  loadErrorOf(key: number): DataError | undefined {
    return this.#tree.loader.errors.get(key);
  }

  /** Whether its row asks for a checkbox. */
  isCheckable(key: number): boolean {
    return this.#tree.links.has(this.#slotOf(key), CHECKABLE) > 0;
  }

  /** From now on every node counts as having a checkbox. */
  makeAllCheckable(): void {
    this.#tree.checks.includesAll = true;
  }

  checkedOf(key: number): boolean | 'mixed' {
    return this.#tree.checks.stateOf(this.#slotOf(key));
  }

  /** Sets each of the nodes with all that is below it. */
  setChecked(keys: readonly number[], isChecked: boolean): void {
    const slots = keys.map((key) => this.#slotOf(key));
    this.#tree.checks.set(slots, isChecked);
  }

  #slotOf(key: number): number {
    return slotIn(this.#tree, key);
  }

  #keysAt(slots: readonly number[]): number[] {
    return slots.map((slot) => this.#tree.table.keyAt(slot));
  }
}

const trees = new WeakMap<Store, TreeSource>();

/** `undefined` unless the store is a tree. The same object for the same store. */
export function treeOf(store: Store | null | undefined): TreeSource | undefined {
  if (!store?.collection.isTree) return undefined;
  let tree = trees.get(store);
  if (!tree) trees.set(store, (tree = new TreeSource(store)));
  return tree;
}
