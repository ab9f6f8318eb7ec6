import type { DataError } from '../../base/data-error.js';
import type { Inputs, Model } from '../model/model.js';
import type { RequestOptions } from '../proxies/proxy.js';

/** A record, or the values of a new node, which may have `children` of their own. */
export type NodeSource<Instance extends Model<object>> =
  Model<object> | (Inputs<Instance['data']> & Record<string, unknown>);

export interface NodeMembers<Instance extends Model<object>> {
  /** `null` for the root, and for a node that is not in the tree. */
  readonly parent: TreeNode<Instance> | null;
  /** Those that are loaded, in the store's sort order. Filters do not shorten the list. */
  readonly children: TreeNode<Instance>[];
  /** 0 for the root, 1 for the top level. */
  readonly depth: number;
  /** Whether its row says that it takes no children. */
  readonly leaf: boolean;
  readonly expanded: boolean;
  /** Whether its children are known. */
  readonly loaded: boolean;
  readonly loading: boolean;
  /** Why its children could not be loaded. `expand()` tries again. */
  readonly loadError: DataError | null;
  /** Setting it sets the descendants too. */
  get checked(): boolean | 'mixed';
  set checked(checked: boolean);
  /** Opens the node, and with `deep` its descendants. The promise waits for children that must be loaded. */
  expand(deep?: boolean): Promise<void>;
  collapse(deep?: boolean): void;
  /** Loads its children again. Unsynced changes are kept. */
  reload(options?: RequestOptions): Promise<void>;
  /** Adds a node, or moves one that is in a tree. Throws for a cycle, or an id that is taken. */
  appendChild(node: NodeSource<Instance>): TreeNode<Instance>;
  appendChild(nodes: readonly NodeSource<Instance>[]): TreeNode<Instance>[];
  /** As `appendChild`, before one of its children. */
  insertBefore(node: NodeSource<Instance>, before: Model<object> | null): TreeNode<Instance>;
  insertBefore(nodes: readonly NodeSource<Instance>[], before: Model<object> | null): TreeNode<Instance>[];
  /** Removes the node with its descendants. */
  remove(): void;
  /** Whether the other is this node or one of its descendants. */
  contains(other: Model<object>): boolean;
}

/** A record of a `TreeStore`. */
export type TreeNode<Instance extends Model<object> = Model> = Instance & NodeMembers<Instance>;
