import { DataError } from '../../base/data-error.js';
import { rawOf } from '../fields/field.js';
import { Model } from '../model/model.js';
import type { Row } from '../../values/own-keys.js';
import { checkRows, type WriteAction } from '../proxies/proxy.js';
import type { Collection } from '../collection/collection.js';
import { Editor } from '../collection/editor.js';
import { canonical } from '../table/hash-index.js';
import { LIVE, REMOVED } from '../table/table.js';
import { CHECKABLE, CHECKED, FOLDER, LEAF, NONE, OPEN, ROOT, WITH_PARENT } from './links.js';
import { flagReader } from './merge.js';
import { adopt, treeOf } from './node-model.js';
import { duplicatesError, flatten, readerOf } from './read-nodes.js';
import type { TreeCollection } from './tree-collection.js';

/** A node and its loaded descendants as nested rows, each made by `rowFor`, for `tree` to take. */
export function branchRow(node: Model, tree: TreeCollection, rowFor: (node: Model) => Row): Row {
  const from = treeOf(node);
  const top = from?.find(node) ?? NONE;
  if (!from || top === NONE) return rowFor(node);
  const { links } = from;
  const { childrenProperty } = tree.settings;
  const rows = new Map<number, Row>();
  for (const slot of [top, ...from.below(top)]) {
    const row = rowFor(from.nodeAt(slot));
    delete row[from.settings.parentIdProperty];
    delete row[from.settings.indexProperty];
    if (links.has(slot, FOLDER) || links.firstOf(slot) !== NONE) row[childrenProperty] = [];
    if (links.has(slot, OPEN)) row.expanded = true;
    if (links.has(slot, CHECKABLE)) row.checked = links.has(slot, CHECKED) > 0;
    (rows.get(links.parentOf(slot))?.[childrenProperty] as Row[] | undefined)?.push(row);
    rows.set(slot, row);
  }
  return rows.get(top) as Row;
}

function valuesOf({ data, $values: values }: Model): Row {
  return Object.fromEntries(
    Object.keys(data).map((name) => [name, rawOf(values.cell(values.schema.field(name)))]),
  );
}

/** Adds, moves and removes whole branches. */
export class TreeEditor extends Editor {
  readonly #tree: TreeCollection;
  /** The ids of the nodes that others have been moved out of. */
  #left: { version: number; ids: Set<unknown> } | undefined;

  constructor(collection: Collection) {
    super(collection);
    this.#tree = collection as TreeCollection;
    this.#tree.editor = this;
  }

  /** Puts the items before the node shown at `index`, or else last at the top level. */
  override insert(index: number, items: readonly unknown[]): Model[] {
    const { view, links } = this.#tree;
    const before = view.slotAt(Math.max(0, index));
    return before < 0 ? this.place(items, ROOT, NONE) : this.place(items, links.parentOf(before), before);
  }

  /** Puts nodes or rows under a parent, before one of its children or with `NONE` last. */
  place(items: readonly unknown[], parent: number, before: number): Model[] {
    const tree = this.#tree;
    const { links, table, placement } = tree;
    checkRows(items);
    if (!tree.isLive(parent))
      throw new DataError('config', 'A node must be in a tree before it can take children.');
    if (before !== NONE && (links.parentOf(before) !== parent || !tree.isLive(before)))
      throw new DataError('config', 'The node to insert before is not a child of this one.');
    const given = [...new Set(items)];
    const slotOf = (item: object): number => (item instanceof Model ? tree.find(item) : NONE);
    const own = new Set(given.map(slotOf).filter((slot) => slot !== NONE));
    for (const slot of own) placement.check(slot, parent);
    while (own.has(before)) before = links.nextOf(before);
    const branches = given.map((item) => (slotOf(item) === NONE ? this.#recordsFor(item) : undefined));
    const returning = [...own]
      .filter((slot) => !tree.isLive(slot))
      .flatMap((slot) => [slot, ...links.below(slot, (each) => links.has(each, WITH_PARENT))]);
    const added = [
      ...returning.map((slot) => table.recordAt(slot)),
      ...branches.flatMap((branch) => branch?.records ?? []),
    ];
    this.#refuseTakenIds(added);
    if (given.length === 0) return [];

    return tree.batch(() => {
      const moved = [...own].filter((slot) => tree.isLive(slot)).map((slot) => [slot, links.parentOf(slot)]);
      for (const slot of returning) {
        const record = table.recordAt(slot);
        // What the server has destroyed can only come back as a new record.
        if (record.$state.erased) [record.phantom, record.$state.erased] = [true, false];
        record.$state.restored();
        links.mark(slot, WITH_PARENT, false);
        tree.setState(slot, LIVE);
      }
      const updates: (() => void)[] = [];
      const slots = branches.map((branch, at) =>
        branch ? this.#append(branch, updates) : slotOf(given[at]),
      );
      updates.push(placement.put(slots, parent, before));
      const nodes = slots.map((slot) => table.recordAt(slot));
      const moves = moved.map(([slot, from]) => ({
        node: tree.nodeAt(slot),
        oldParent: tree.nodeAt(from),
        parent: tree.nodeAt(parent),
      }));
      for (const update of updates) update();
      if (links.has(parent, LEAF)) tree.nodeAt(parent).set('leaf', false);
      if (
        !table.schema.declaresAll &&
        tree.inference?.extend(branches.flatMap((branch) => branch?.rows ?? []))
      )
        tree.fieldsChanged();
      for (const item of given)
        if (item instanceof Model && treeOf(item) !== tree) treeOf(item)?.editor.remove([item]);
      if (added.length > 0) tree.events.emit('add', { records: added });
      for (const move of moves) tree.events.emit('nodemove', move);
      tree.changed();
      tree.onPending?.();
      return nodes;
    });
  }

  /** Returns the nodes that were in the tree, with their descendants. */
  override remove(candidates: readonly Model[]): Model[] {
    const tree = this.#tree;
    const slots = new Set<number>();
    for (const node of candidates) {
      const top = node instanceof Model ? tree.slotOf(node) : -1;
      if (top < 0 || !tree.isLive(top) || slots.has(top)) continue;
      slots.add(top);
      tree.links.mark(top, WITH_PARENT, false);
      for (const slot of tree.below(top)) {
        slots.add(slot);
        tree.links.mark(slot, WITH_PARENT);
      }
    }
    return super.remove(Array.from(slots, (slot) => tree.nodeAt(slot)));
  }

  /** A node comes back with the ancestors that it needs, and with the descendants that went with it. */
  override restore(nodes: readonly Model[]): void {
    const tree = this.#tree;
    const { links, table } = tree;
    const isRemoved = (slot: number): boolean =>
      slot >= 0 && table.stateAt(slot) === REMOVED && !table.records.get(slot)?.phantom;
    const slots = new Set<number>();
    for (const top of nodes.map((node) => tree.slotOf(node)).filter(isRemoved)) {
      const line: number[] = [];
      let above = top;
      for (; isRemoved(above); above = links.parentOf(above)) line.unshift(above);
      // Its parent may be gone for good, though the server has kept the node. Then it goes to the top level.
      if (!tree.isLive(above)) links.attach(line[0], ROOT);
      const below = links.below(top, (slot) => isRemoved(slot) && links.has(slot, WITH_PARENT));
      for (const slot of [...line, ...below]) slots.add(slot);
    }
    for (const slot of slots) links.mark(slot, WITH_PARENT, false);
    super.restore(Array.from(slots, (slot) => tree.nodeAt(slot)));
  }

  /** An ancestor that is shown only for a match below it stays. */
  override removeShown(): void {
    const tree = this.#tree;
    tree.batch(() => {
      this.remove(Array.from(tree.view.matches ?? tree.view.childrenOf(ROOT), (slot) => tree.nodeAt(slot)));
      tree.events.emit('clear', undefined);
    });
  }

  /** Children are destroyed before their parents, which suits a server whether or not it cascades. */
  override pending(action: WriteAction): Model[] {
    let records = super.pending(action);
    if (action !== 'destroy' || records.length < 2) return records;
    if (this.#tree.proxy?.dialect === 'ext4')
      records = records.filter((record) => !this.goesWithParent(this.#tree.slotOf(record)));
    const byId = new Map(records.map((record) => [canonical(record.id), record]));
    const parentOf = (record: Model): Model | undefined => {
      const id = this.#savedParentId(record);
      return id === null ? undefined : byId.get(id);
    };
    const parentsFirst = new Set<Model>();
    for (const record of records) {
      const line = new Set<Model>();
      for (
        let each: Model | undefined = record;
        each && !parentsFirst.has(each) && !line.has(each);
        each = parentOf(each)
      )
        line.add(each);
      for (const each of [...line].reverse()) parentsFirst.add(each);
    }
    return [...parentsFirst].reverse();
  }

  /** Whether a node was removed with the parent that the server has it under. Ext JS 4 sends only that one. */
  goesWithParent(slot: number): boolean {
    const { links, table } = this.#tree;
    const parent = links.parentOf(slot);
    if (parent < 0 || !links.has(slot, WITH_PARENT) || table.stateAt(slot) !== REMOVED) return false;
    const record = table.recordAt(slot);
    return (
      !table.recordAt(parent).phantom && !record.$values.before.has(this.#tree.settings.parentIdProperty)
    );
  }

  /** Throws if the server still has, under a node that is to be destroyed, one that has been moved out or that it would not destroy. */
  checkDestroy(node: Model, batch?: ReadonlySet<Model>): void {
    const { version, settings } = this.#tree;
    if (this.#left?.version !== version) {
      const moved = this.present(
        ({ phantom, $values: values }) => !phantom && values.before.has(settings.parentIdProperty),
      );
      this.#left = { version, ids: new Set(moved.map((record) => this.#savedParentId(record))) };
    }
    if (node.id !== null && this.#left.ids.has(canonical(node.id)))
      throw new DataError(
        'validation',
        `The node "${node.id}" was not destroyed: a move out of it is not saved yet.`,
      );
    if (this.#hasRefusedChild(node, batch))
      throw new DataError(
        'validation',
        `The node "${node.id}" was not destroyed, because one of its children could not be.`,
      );
  }

  /** A child that is tried again in the node's own request does not count. */
  #hasRefusedChild(node: Model, batch: ReadonlySet<Model> | undefined): boolean {
    const tree = this.#tree;
    const { links, table } = tree;
    const slot = tree.slotOf(node);
    if (slot < 0 || node.id === null) return false;
    for (let child = links.firstOf(slot); child !== NONE; child = links.nextOf(child)) {
      const record = table.records.get(child);
      if (!record?.$state.failure?.isRemoval || batch?.has(record)) continue;
      if (this.#savedParentId(record) === canonical(node.id)) return true;
    }
    return false;
  }

  #savedParentId({ $values: values }: Model): string | number | null {
    const field = values.schema.field(this.#tree.settings.parentIdProperty);
    return canonical(
      rawOf(values.before.has(field.name) ? values.before.get(field.name) : values.cell(field)),
    );
  }

  #recordsFor(item: object): Branch {
    const tree = this.#tree;
    const { model, settings } = tree;
    const record = item instanceof Model ? adopt(item, model) : undefined;
    let top = item;
    if (record) top = { ...record.$values.source, ...record.data };
    else if (item instanceof Model) top = branchRow(item, tree, valuesOf);
    const { rows, parents } = flatten([top], model.schema, settings);
    const records = rows.map((row, at) =>
      // An id of the caller's own does not mean that the server has the row.
      at === 0 && record ? record : Object.assign(new model(row as Row), { phantom: true }),
    );
    return { rows, parents, records };
  }

  #refuseTakenIds(records: readonly Model[]): void {
    const tree = this.#tree;
    const idOf = readerOf(tree.model.schema, tree.model.idProperty);
    const seen = new Set<unknown>();
    const taken: unknown[] = [];
    for (const { data } of records) {
      const id = canonical(idOf(data) ?? null);
      if (id === null) continue;
      if (seen.has(id) || tree.table.slotOfId(id, (slot) => tree.isLive(slot)) >= 0) taken.push(id);
      seen.add(id);
    }
    if (taken.length > 0) throw duplicatesError(taken);
  }

  /** Adds a branch to the table, linked within itself. Returns the slot of its top. */
  #append({ rows, parents, records }: Branch, updates: (() => void)[]): number {
    const tree = this.#tree;
    const { table, links } = tree;
    const flagsOf = flagReader(tree, false);
    const top = table.size;
    links.reserve(top + rows.length);
    records.forEach((record, at) => {
      const slot = table.append(rows[at], record.key, record);
      links.mark(slot, flagsOf(rows[at], at > 0 ? links.has(top + parents[at], CHECKED) : 0));
      tree.view.invalidate(slot);
      if (at > 0) updates.push(tree.placement.put([slot], top + parents[at], NONE));
    });
    return top;
  }
}

/** New nodes, parents first. */
interface Branch {
  rows: object[];
  parents: number[];
  records: Model[];
}
