// Drags of records among grids, dataviews and trees: the payload, and the drop that they all share.
import { sourceOf } from '../data/access/list-source.js';
import { cellOf, isUnanswered, schemaOf } from '../data/access/records.js';
import { removeMoved } from '../data/access/moved-rows.js';
import { Unreadable } from '../data/fields/field.js';
import type { Model } from '../data/model/model.js';
import { writeKey, type Row } from '../values/own-keys.js';
import type { Store } from '../data/store/store.js';
import { fire } from '../element/fire.js';
import type { Drag, DragData } from './drag.js';
import { askToDrop, type DropPosition, type RecordDropDetail } from './drop-events.js';

/** What a `DragZone` of records returns from `getDragData`. Whether they are copied is `drag.copy`. */
export interface RecordDragData extends DragData {
  kind: 'records';
  /** In the order shown. A tree leaves out nodes whose ancestor is among them. */
  readonly records: Model[];
  /** The grid, dataview or tree, and its store. */
  source: HTMLElement;
  store: Store;
  /** Only a tree has this. */
  tree?: {
    /** Whether the node is still in the tree, shown or not. */
    has(node: Model): boolean;
    /** The nodes with their descendants, which a flat store takes so that none is lost. */
    flatten(nodes: Model[]): Model[];
    /** Puts a removed node and its descendants back where they were. */
    restore(node: Model): void;
    /** @internal Asks the user, if the nodes would take hidden ones out of the tree with them. */
    mayLeave?(nodes: Model[]): Promise<boolean>;
  };
}

export interface RecordPlace {
  target: Model | null;
  position: DropPosition;
}

/** How a tree takes records. A flat store needs none. */
export interface RecordReceiver {
  /** Whether the place is still there, after a deferred drop's wait. */
  canReceive(records: Model[]): boolean;
  /**
   * Puts the dragged records in their place, and returns those now there. With `isReorder` they are the
   * store's own, and move. Otherwise it makes new ones, from `rowFor` each record and its descendants.
   */
  receive(records: Model[], isReorder: boolean): Model[];
  /** The nodes with their descendants. */
  flatten(nodes: Model[]): Model[];
}

export const isRecordDrag = (data: object): data is RecordDragData =>
  (data as RecordDragData).kind === 'records';

const holds = (store: Store, record: Model): boolean => sourceOf(store).has(record.key);

/** Those of the dragged records that are still in their store. */
export function survivorsOf({ records, store, tree }: RecordDragData): Model[] {
  return records.filter((record) => (tree ? tree.has(record) : holds(store, record)));
}

/** A record's values for a new record of `store`. The id stays only if it is free and no server gives them. */
export function rowFor(record: Model, store: Store): Row {
  const row: Row = {};
  const schema = schemaOf(record);
  for (const [name, value] of Object.entries(record.data)) {
    const cell = cellOf(record, schema.field(name));
    writeKey(row, name, cell instanceof Unreadable ? cell.raw : Array.isArray(value) ? [...value] : value);
  }
  const { idProperty } = store.model;
  const id = row[idProperty] as Model['id'] | undefined;
  if (store.proxy || (id !== undefined && store.getById(id))) delete row[idProperty];
  return row;
}

/** Whether a record of one store is as much a record of the other. */
function shareRecords(a: Store, b: Store): boolean {
  const addressOf = ({ proxy }: Store): unknown =>
    proxy?.url ? JSON.stringify([proxy.type, proxy.url, proxy.extraParams]) : proxy;
  return a.model === b.model && addressOf(a) === addressOf(b);
}

/**
 * With `autoSync` on both sides, a record must not be destroyed until it has been created. `made` has the new
 * records for each original: several for a branch, which goes back whole if any of them fails.
 */
function destroyOnceCreated(data: RecordDragData, originals: Model[], to: Store, made: Model[][]): void {
  const { store: from, tree } = data;
  const indices = originals.map((record) => from.indexOf(record));
  const held = new Set(tree?.flatten(originals) ?? originals);
  // Suspending does not stop a sync that is queued already, or one that the page asks for.
  const release = from.on('beforesync', (plan) => {
    plan.destroy = plan.destroy.filter((record) => !held.has(record));
  });
  from.suspendAutoSync();
  from.remove(originals);
  const undoFailures = (): void =>
    made.forEach((branch, at) => {
      if (!branch.some(({ phantom }) => phantom)) return;
      if (tree) tree.restore(originals[at]);
      else from.insert(indices[at] < 0 ? Infinity : indices[at], originals[at]);
      if (!branch.some(isUnanswered)) to.remove(branch);
    });
  void to
    .sync()
    .catch(undoFailures)
    .finally(() => {
      release();
      from.resumeAutoSync();
    });
}

function transfer(data: RecordDragData, drop: RecordDropDetail, receiver?: RecordReceiver): Model[] {
  const { records, sourceStore: from, store, target, position, copy } = drop;
  const index = target ? store.indexOf(target) + Number(position !== 'before') : Infinity;
  if (from === store && !copy) return receiver?.receive(records, true) ?? store.insert(index, records);

  if (!copy && !receiver && !data.tree && shareRecords(from, store)) {
    store.insert(index, records);
    const left = records.filter((record) => holds(from, record));
    removeMoved(from, left);
    return records;
  }

  const remake = (record: Model): Model | Row => {
    const row = rowFor(record, store);
    // `copy` does not convert values a second time.
    return record.constructor === store.model ? record.copy(row[store.model.idProperty] as Model['id']) : row;
  };
  const branches = receiver ? [] : records.map((record) => data.tree?.flatten([record]) ?? [record]);
  const made = receiver?.receive(records, false) ?? store.insert(index, branches.flat().map(remake));
  if (copy) return made;
  if (store.proxy && store.autoSync) {
    let end = 0;
    const copies = receiver
      ? made.map((node) => receiver.flatten([node]))
      : branches.map(({ length }) => made.slice(end, (end += length)));
    destroyOnceCreated(data, records, store, copies);
  } else from.remove(records);
  return made;
}

/**
 * Drops records on `host`: fires `mu-before-drop`, waits if asked to, changes the stores and fires `mu-drop`.
 * Gives the records as `host` now has them, or `false` if nothing was changed. Return that from `onDrop`.
 */
export async function dropRecords(
  host: HTMLElement & { store: Store | null },
  { data, copy }: Drag<RecordDragData>,
  { target, position }: RecordPlace,
  receiver?: RecordReceiver,
): Promise<Model[] | false> {
  const { store } = host;
  if (!store) return false;
  const { source, store: sourceStore } = data;
  const drop: RecordDropDetail = {
    kind: 'records',
    records: survivorsOf(data),
    source,
    sourceStore,
    store,
    target,
    position,
    copy,
  };
  const answer = await askToDrop(host, drop);
  if (answer !== 'yes') return answer === 'taken' && [];
  if (!copy && store !== sourceStore && (await data.tree?.mayLeave?.(survivorsOf(data))) === false)
    return false;

  // Anything may have happened during the wait.
  const records = survivorsOf(data);
  const hasPlace = receiver ? receiver.canReceive(records) : !target || store.indexOf(target) >= 0;
  if (records.length === 0 || host.store !== store || !hasPlace) return false;
  const placed = store.batch(() => transfer(data, { ...drop, records }, receiver));
  fire(host, 'mu-drop', { ...drop, records: placed });
  return placed;
}
