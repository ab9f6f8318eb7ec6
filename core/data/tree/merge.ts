// Takes loaded rows into a branch. Nodes that are there already keep their keys, state and unsynced work.
import { plainText } from '../../values/display.js';
import { reserveKeys } from '../model/keys.js';
import type { Model } from '../model/model.js';
import { isObject } from '../../values/own-keys.js';
import { refresh, type Arrival } from '../collection/reconcile.js';
import { GONE, LIVE } from '../table/table.js';
import { CHECKABLE, CHECKED, FOLDER, LEAF, OPEN, ROOT, UNLOADED, UNNUMBERED, WITH_PARENT } from './links.js';
import { duplicatesError, readerOf, type NodeList } from './read-nodes.js';
import type { TreeCollection } from './tree-collection.js';

export type Timing = Pick<Arrival, 'askedAt' | 'keepEdits'>;

export const isTrue = (raw: unknown): boolean => raw === true || raw === 'true' || raw === 1 || raw === '1';

/** An index as a rank, if it is a number. */
export function rankFrom(raw: unknown): number | undefined {
  const rank = typeof raw === 'string' && raw.trim() ? Number(raw) : raw;
  return Number.isFinite(rank) ? (rank as number) : undefined;
}

/** Gives the flags that a row asks for. `inherited` has its parent's. */
export function flagReader(
  tree: TreeCollection,
  isLazy: boolean,
): (row: object, inherited: number) => number {
  const [children, leaf, expanded, loaded, checked] = [
    tree.settings.childrenProperty,
    'leaf',
    'expanded',
    'loaded',
    'checked',
  ].map((name) => readerOf(tree.model.schema, name));
  return (row, inherited) => {
    const [isLeaf, isChecked, list] = [leaf(row) ?? null, checked(row) ?? null, children(row)];
    const check = isChecked === null ? inherited & CHECKED : CHECKABLE | (isTrue(isChecked) ? CHECKED : 0);
    if (isTrue(isLeaf)) return check | LEAF;
    const isUnloaded = isLazy && !list && !isTrue(loaded(row));
    const kind = isUnloaded ? FOLDER | UNLOADED : list || isLeaf !== null ? FOLDER : 0;
    return check | kind | (isTrue(expanded(row)) ? OPEN : 0);
  };
}

/** Links rows to their parents. Those in slots from `firstNew` on are new to the tree. */
export function linkNodes(
  tree: TreeCollection,
  owner: number,
  { rows, parents, isFlat }: NodeList,
  slotAt: (index: number) => number,
  firstNew: number,
  staysPut: (slot: number) => boolean = () => false,
): void {
  const { links, settings } = tree;
  const flagsOf = flagReader(tree, settings.lazy && !isFlat);
  const indexOf = settings.indexProperty ? readerOf(tree.model.schema, settings.indexProperty) : undefined;
  const parentAt = (at: number): number => (parents[at] === ROOT ? owner : slotAt(parents[at]));
  const numbered: number[] = [];
  links.reserve(tree.table.size);
  for (let at = 0; at < rows.length && firstNew > 0; at++)
    if (!staysPut(slotAt(at))) links.detach(slotAt(at));
  for (let at = 0; at < rows.length; at++) {
    const slot = slotAt(at);
    const parent = parentAt(at);
    const flags = flagsOf(rows[at], links.has(parent, CHECKED));
    // What the user has opened and checked outlasts a reload.
    const told = slot >= firstNew ? ~0 : LEAF | FOLDER | UNLOADED | CHECKABLE;
    links.mark(slot, told, false);
    links.mark(slot, flags & told);
    links.setRank(slot, links.rankOf(slot), UNNUMBERED + at);
    if (staysPut(slot)) continue;
    const index = indexOf && rankFrom(indexOf(rows[at]));
    links.setRank(slot, index ?? UNNUMBERED + at);
    if (index === undefined) links.attach(slot, parent);
    else numbered.push(at);
  }
  // In order, so that each finds its place at once.
  numbered.sort((a, b) => links.rankOf(slotAt(a)) - links.rankOf(slotAt(b)));
  for (const at of numbered) links.attach(slotAt(at), parentAt(at));
}

const isNewer = ({ $state: state }: Model, { askedAt }: Timing): boolean =>
  state.request !== undefined || state.writtenAt > askedAt;

/** The slot that each row has already, or -1. Throws if an id belongs to a node elsewhere in the tree. */
function match(
  tree: TreeCollection,
  owner: number,
  list: NodeList,
  old: Set<number>,
  timing: Timing,
): number[] {
  const { table, links } = tree;
  const nameOf = (parent: number, row: object): string =>
    `${parent} ${plainText(Object.values(row).find((value) => !isObject(value)))}`;
  const withoutId = new Map<string, number[]>();
  for (const slot of [...old].reverse()) {
    if (tree.idAt(slot) !== null || (table.records.get(slot)?.phantom && timing.keepEdits)) continue;
    const name = nameOf(links.parentOf(slot), table.rowAt(slot));
    if (!withoutId.has(name)) withoutId.set(name, []);
    withoutId.get(name)!.push(slot);
  }

  const isKnown = (slot: number): boolean =>
    table.stateAt(slot) !== GONE || (table.records.get(slot)?.$state.writtenAt ?? 0) > timing.askedAt;
  const slots: number[] = [];
  const taken: unknown[] = [];
  list.rows.forEach((row, at) => {
    const id = list.idAt(at);
    const parent = list.parents[at] === ROOT ? owner : slots[list.parents[at]];
    const slot =
      id === null ? (withoutId.get(nameOf(parent, row))?.pop() ?? -1) : table.slotOfId(id, isKnown);
    slots.push(slot);
    if (slot < 0 || old.has(slot)) return;
    // It may have been moved from here, or by the server to here from a branch that is out of date.
    const record = table.records.get(slot);
    const mayHaveMoved =
      (record && isPlaced(tree, record, timing)) || links.has(links.parentOf(slot), UNLOADED);
    if (!mayHaveMoved || links.isWithin(owner, slot)) taken.push(id);
  });
  if (taken.length > 0) throw duplicatesError(taken);
  return slots;
}

/** Whether a record's place is newer than the one in the reply. */
function isPlaced({ settings }: TreeCollection, record: Model, timing: Timing): boolean {
  const { before } = record.$values;
  const isMoved = before.has(settings.parentIdProperty) || before.has(settings.indexProperty);
  return timing.keepEdits && (isMoved || isNewer(record, timing));
}

/** Drops the nodes that the reply should have had and did not, unless they or theirs have unsynced work. */
function dropAbsent(tree: TreeCollection, old: Set<number>, arrived: Set<number>, timing: Timing): void {
  const { table, links } = tree;
  const absent = new Set<number>();
  for (const slot of old) {
    const parent = links.parentOf(slot);
    const isAwaited = arrived.has(parent)
      ? !links.has(parent, UNLOADED)
      : !old.has(parent) || absent.has(parent);
    if (isAwaited && !arrived.has(slot)) absent.add(slot);
  }
  for (const slot of timing.keepEdits ? [...old, ...arrived] : []) {
    const record = table.records.get(slot);
    const hasWork =
      table.stateAt(slot) !== LIVE || (record && (record.phantom || record.dirty || isNewer(record, timing)));
    if (!hasWork) continue;
    absent.delete(slot);
    for (let above = links.parentOf(slot); absent.delete(above);) above = links.parentOf(above);
  }
  for (const slot of absent) {
    tree.setState(slot, GONE);
    links.detach(slot);
  }
}

/** Returns the slots of the rows. Throws, and changes nothing, if they do not fit the tree. */
export function merge(tree: TreeCollection, owner: number, list: NodeList, timing: Timing): number[] {
  const { table, links } = tree;
  const old = new Set(links.below(owner, (slot) => table.stateAt(slot) !== GONE));
  const firstNew = table.size;
  const slots = match(tree, owner, list, old, timing).map((slot, at) => {
    if (slot < 0) return table.append(list.rows[at], reserveKeys(1));
    table.setRow(slot, list.rows[at]);
    return slot;
  });
  const parentAt = (at: number): number => (list.parents[at] === ROOT ? owner : slots[list.parents[at]]);
  const placed = new Set(
    slots.filter((slot) => table.records.has(slot) && isPlaced(tree, table.recordAt(slot), timing)),
  );
  linkNodes(
    tree,
    owner,
    list,
    (at) => slots[at],
    firstNew,
    (slot) => placed.has(slot),
  );
  slots.forEach((slot, at) => {
    // The server's moves and the user's may add up to a cycle. Then the server's hold.
    if (placed.has(slot) && links.isCutOff(slot)) links.attach(slot, parentAt(at));
    if (!timing.keepEdits) table.setState(slot, LIVE);
    tree.view.invalidate(slot);
  });
  dropAbsent(tree, old, new Set(slots), timing);

  // What has come below a removed node goes with it.
  for (const slot of links.below(owner, () => true)) {
    const parent = links.parentOf(slot);
    if (tree.isLive(parent) || !tree.isLive(slot)) continue;
    tree.setState(slot, table.stateAt(parent));
    links.mark(slot, WITH_PARENT);
  }

  const refreshed = slots.flatMap((slot, at) => {
    const record = table.records.get(slot);
    if (!record) return [];
    const row = tree.withParentId(list.rows[at], parentAt(at));
    return { record, row, changed: refresh(record, row, timing) };
  });
  for (const { record, row, changed } of refreshed) {
    if (changed.length > 0) record.$announce(changed);
    for (const link of record.$values.schema.links) link.received?.(record, row, timing.askedAt);
  }
  return slots;
}
