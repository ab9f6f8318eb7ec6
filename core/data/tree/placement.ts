import { DataError } from '../../base/data-error.js';
import { plainText } from '../../values/display.js';
import { rawOf } from '../fields/field.js';
import type { Model } from '../model/model.js';
import { sameId } from '../table/hash-index.js';
import { GONE } from '../table/table.js';
import { FOLDER, NONE, ROOT, UNNUMBERED } from './links.js';
import { rankFrom } from './merge.js';
import type { TreeCollection } from './tree-collection.js';

/** Keeps where a node is, and its parent id and index, in step: a change to either side changes the other. */
export class Placement {
  readonly #tree: TreeCollection;
  /** The parent that a moved node had when it was last committed, which may have no id to find it by. */
  readonly #origins = new WeakMap<Model, Model>();
  /** Nodes whose parent id points into their own branch, as it may while several moves are being undone. */
  readonly #waiting = new Set<Model>();

  constructor(tree: TreeCollection) {
    this.#tree = tree;
  }

  /** Throws unless the node may go under that parent. */
  check(slot: number, parent: number): void {
    const tree = this.#tree;
    if (slot === ROOT) throw new DataError('config', 'The root of a tree cannot be moved.');
    if (slot < 0 || !tree.links.isWithin(parent, slot)) return;
    const [name, target] = [slot, parent].map((each) => plainText(tree.idAt(each) ?? '(no id)'));
    throw new DataError(
      'config',
      `The node "${name}" cannot go inside "${target}": that would make a cycle.`,
    );
  }

  /** Throws unless the node may be given that parent id. */
  checkParentId(slot: number, id: unknown): void {
    if (sameId(id, this.#tree.idAt(this.#tree.links.parentOf(slot)))) return;
    const parent = this.#slotOfId(id);
    if (parent === NONE)
      throw new DataError('not-found', `There is no node "${plainText(id)}" to be the parent.`);
    this.check(slot, parent);
  }

  /** Links nodes in before a sibling, or with `NONE` last. Returns a function that tells their records. */
  put(slots: readonly number[], parent: number, before: number): () => void {
    const { links, table, settings } = this.#tree;
    const { parentIdProperty, indexProperty } = settings;
    const moves = slots.map((slot) => ({ record: table.recordAt(slot), from: links.parentOf(slot) }));
    for (const slot of slots) links.detach(slot);
    links.mark(parent, FOLDER);
    const previous = before === NONE ? links.lastOf(parent) : links.previousOf(before);
    let rank = this.#rankAfter(previous);
    slots.forEach((slot, at) => {
      links.setRank(slot, rank++);
      links.attach(slot, parent, slots[at - 1] ?? previous);
    });
    // Later siblings are renumbered only as far as they are in the way.
    const shifted: Model[] = [];
    for (let slot = before; slot !== NONE && links.rankOf(slot) < rank; slot = links.nextOf(slot)) {
      links.setRank(slot, rank++);
      if (indexProperty && table.stateAt(slot) !== GONE) shifted.push(table.recordAt(slot));
    }

    const indexOf = (record: Model): object =>
      indexProperty ? { [indexProperty]: links.rankOf(this.#tree.slotOf(record)) } : {};
    return () => {
      for (const { record, from } of moves) {
        const { before: committed, schema } = record.$values;
        const isElsewhere = from !== parent && from !== NONE;
        if (isElsewhere && !this.#origins.has(record)) this.#origins.set(record, this.#tree.nodeAt(from));
        const id = this.#tree.idAt(parent);
        // A parent with no id yet leaves the value as it was, but the move is still a change to sync.
        if (isElsewhere && id === null && parent !== ROOT && !committed.has(parentIdProperty))
          committed.set(parentIdProperty, record.$values.cell(schema.field(parentIdProperty)));
        record.set({ ...(from !== parent && { [parentIdProperty]: id }), ...indexOf(record) });
      }
      for (const record of shifted) record.set({ ...indexOf(record) });
    };
  }

  /** The record's parent id or index has changed. `likely` is the parent if its id fits. */
  follow(record: Model, likely?: Model): void {
    if (!this.#relink(record, likely)) this.#waiting.add(record);
    else this.#waiting.delete(record);
    for (let count = Infinity; this.#waiting.size < count;) {
      count = this.#waiting.size;
      for (const each of this.#waiting) if (this.#relink(each)) this.#waiting.delete(each);
    }
  }

  /** The record's changes have been saved or undone. */
  settle(record: Model, operation: 'commit' | 'reject'): void {
    const origin = this.#origins.get(record);
    if (!origin || record.$values.before.has(this.#tree.settings.parentIdProperty)) return;
    this.#origins.delete(record);
    if (operation === 'reject') this.follow(record, origin);
  }

  /** The node's id has changed, as it does when a new one is saved. */
  passIdOn(parent: number): void {
    const { links, table, settings } = this.#tree;
    const children = links.below(
      parent,
      (slot) => links.parentOf(slot) === parent && table.stateAt(slot) !== GONE,
    );
    for (const slot of children) table.recordAt(slot).set(settings.parentIdProperty, this.#tree.idAt(parent));
  }

  #rankAfter(previous: number): number {
    const { links, settings } = this.#tree;
    if (previous === NONE) return 0;
    if (!settings.indexProperty || links.rankOf(previous) > UNNUMBERED / 2) return links.rankOf(previous) + 1;
    let place = 0;
    for (let slot = previous; slot !== NONE; slot = links.previousOf(slot)) place++;
    return place;
  }

  #slotOfId(id: unknown): number {
    const tree = this.#tree;
    if ((id ?? '') === '') return ROOT;
    const slot = tree.table.slotOfId(id, (each) => tree.isLive(each));
    return slot >= 0 ? slot : sameId(id, tree.settings.rootId) ? ROOT : NONE;
  }

  /** Returns false if the node cannot go where its record says. */
  #relink(record: Model, likely?: Model): boolean {
    const tree = this.#tree;
    const { links, settings } = tree;
    const slot = tree.slotOf(record);
    const present = slot < 0 ? NONE : links.parentOf(slot);
    if (present === NONE) return true;
    const read = (name: string): unknown => rawOf(record.$values.cell(record.$values.schema.field(name)));
    const id = read(settings.parentIdProperty);
    const fits = (each: number): boolean => each !== NONE && sameId(id, tree.idAt(each));
    const found = [likely ? tree.find(likely) : NONE, present].find(fits) ?? this.#slotOfId(id);
    // A node whose parent was never loaded stays where it is.
    const parent = found === NONE ? present : found;
    if (parent !== present && (!tree.isLive(parent) || links.isWithin(parent, slot))) return false;
    const isFixed = !settings.indexProperty && parent === present;
    const rank = isFixed
      ? links.rankOf(slot)
      : (rankFrom(read(settings.indexProperty)) ?? links.loadedRankOf(slot));
    if (parent === present && rank === links.rankOf(slot)) return true;
    links.setRank(slot, rank);
    links.attach(slot, parent);
    return true;
  }
}
