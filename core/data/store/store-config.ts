import { optionNames } from '../../base/check-options.js';
import type { Model, ModelClass } from '../model/model.js';
import type { FieldSpec } from '../model/schema.js';
import type { ProxyConfig } from '../proxies/proxy.js';
import type { FilterSpec } from '../query/filters.js';
import type { GrouperSpec } from '../query/group-keys.js';
import type { Direction, SorterSpec } from '../query/sorters.js';
import type { LoadOptions } from './paging.js';
import type { StoreEvents } from '../collection/store-events.js';

/** A listener, or one with its `this` and its timing. `single` ends it after one call. */
export type ListenerSpec<Event> =
  | ((event: Event) => unknown)
  | { fn: (event: Event) => unknown; scope?: unknown; single?: boolean; delay?: number; buffer?: number };

export type StoreListeners<Events> = { [Name in keyof Events]?: ListenerSpec<Events[Name]> } & {
  /** The `this` of the listeners. Default: the store. */
  scope?: unknown;
};

export interface StoreConfig<Instance extends Model<object> = Model> {
  /** A model, or its name. With neither this nor `fields`, the fields are inferred from the rows. */
  model?: ModelClass<Instance> | string;
  fields?: readonly FieldSpec[];
  /** For a store with no model. Default: that of the proxy's reader, or else `id`. */
  idProperty?: string;
  /** The first rows. Neither the array nor its objects are ever changed. */
  data?: readonly object[];
  /** Default: the model's. */
  proxy?: ProxyConfig | string;
  /** Lets `getStore` and the `store` attribute of an element find the store. Also a storage proxy's default `id`. */
  storeId?: string;
  sorters?: SorterSpec<Instance> | readonly SorterSpec<Instance>[];
  filters?: FilterSpec<Instance> | readonly FilterSpec<Instance>[];
  /** The field to group by, or `{ property, direction, by }`. A list groups on several levels. */
  groupField?: GrouperSpec | readonly GrouperSpec[];
  groupDir?: Direction;
  /** The name that Ext JS has for a `groupField` with its direction. */
  grouper?: GrouperSpec;
  /** A `grouper` for each level. */
  groupers?: readonly GrouperSpec[];
  /** Listeners by the name of their event. They also hear of the first rows. */
  listeners?: StoreListeners<StoreEvents<Instance>>;
  /** The collation of text. Default: the runtime's. */
  locale?: string;
  autoLoad?: boolean | LoadOptions;
  autoSync?: boolean;
  /** Leave sorting and grouping to the proxy. */
  remoteSort?: boolean;
  remoteFilter?: boolean;
  /** Rows in a page; 0 for no paging. Default: 0, or 25 with a proxy `dialect`, or 100 if `buffered`. */
  pageSize?: number;
  /** Stand for all of the server's rows, and load pages as they are needed. Sorts and filters remotely. */
  buffered?: boolean;
  /** How many pages a buffered store keeps. Default: 20. */
  maxPages?: number;
}

export const STORE_OPTIONS = optionNames<StoreConfig>({
  model: true,
  fields: true,
  idProperty: true,
  data: true,
  proxy: true,
  storeId: true,
  sorters: true,
  filters: true,
  groupField: true,
  groupDir: true,
  grouper: true,
  groupers: true,
  listeners: true,
  locale: true,
  autoLoad: true,
  autoSync: true,
  remoteSort: true,
  remoteFilter: true,
  pageSize: true,
  buffered: true,
  maxPages: true,
});
