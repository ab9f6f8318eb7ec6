import type { DataError } from '../../base/data-error.js';
import type { Model, UpdateOperation } from '../model/model.js';
import type { Row } from '../../values/own-keys.js';
import type { Action, ReadOperation, WriteAction } from '../proxies/proxy.js';

export interface StoreEvents<Instance = Model> {
  add: { records: Instance[] };
  remove: { records: Instance[] };
  /** `fields` names what changed. */
  update: { record: Instance; fields: readonly string[]; operation: UpdateOperation };
  /** `removeAll` ran. */
  clear: undefined;
  /** Follows any change to the rows, their values or their order; once for a whole `batch`. */
  datachanged: undefined;
  /** A listener may change the operation, or return `false` to stop the load. */
  beforeload: { operation: ReadOperation };
  /** A long load has come this far, from 0 to 1. */
  progress: { fraction: number };
  load: undefined;
  metachange: { metaData: Row };
  /** A listener may return `false` to stop the sync. */
  beforesync: Record<WriteAction, Instance[]>;
  /** One request of a sync succeeded. */
  write: { action: WriteAction; records: Instance[] };
  /** In a tree: a node has a new parent or a new place among its siblings. */
  nodemove: { node: Instance; oldParent: Instance; parent: Instance };
  /** In a tree: one node was opened or closed. `expandAll` and `collapseAll` fire neither. */
  nodeexpand: { node: Instance };
  nodecollapse: { node: Instance };
  /** A load, or a part of a sync, failed. */
  exception: { action: Action; error: DataError; records: Instance[] };
}
