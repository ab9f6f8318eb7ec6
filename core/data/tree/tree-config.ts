import type { Id, Model } from '../model/model.js';
import type { StoreConfig } from '../store/store-config.js';

type FlatOnly = 'buffered' | 'maxPages' | 'pageSize' | 'groupField' | 'groupDir';

export interface TreeStoreConfig<Instance extends Model<object> = Model> extends Omit<
  StoreConfig<Instance>,
  FlatOnly
> {
  /** The values of the node above the top level, which is never shown. Its children serve as `data`. */
  root?: Readonly<Record<string, unknown>>;
  /** The key of a row that holds its children. Default: the reader's `rootProperty`, or `children`. */
  childrenProperty?: string;
  /** The field that holds the id of a node's parent. Default: `parentId`. */
  parentIdProperty?: string;
  /**
   * The field that orders siblings; empty for none. Default: `index`, but with a proxy `dialect` only if the
   * model declares it.
   */
  indexProperty?: string;
  /** Whether a node that came without children asks the proxy for them. Default: true, except for `memory`. */
  lazy?: boolean;
}

export interface TreeSettings {
  childrenProperty: string;
  parentIdProperty: string;
  indexProperty: string;
  lazy: boolean;
  root: Readonly<Record<string, unknown>>;
  rootId: Id;
  /** The parent id of a node at the top level. */
  topId: Id | null;
}
