import type { Model, ModelClass } from '../model/model.js';
import type { FieldSpec } from '../model/schema.js';
import type { ProxyConfig, RequestOptions } from '../proxies/proxy.js';
import type { FilterSpec } from '../query/filters.js';
import type { Direction, SorterSpec } from '../query/sorters.js';

export interface StoreConfig<Instance extends Model<object> = Model> {
  /** A model, or its name. With neither this nor `fields`, the fields are inferred from the rows. */
  model?: ModelClass<Instance> | string;
  fields?: readonly FieldSpec[];
  /** For a store with no model. Default: `id`. */
  idProperty?: string;
  /** The first rows. Neither the array nor its objects are ever changed. */
  data?: readonly object[];
  /** Default: the model's. */
  proxy?: ProxyConfig | string;
  /** Lets `getStore` and the `store` attribute of an element find the store. */
  storeId?: string;
  sorters?: SorterSpec<Instance> | readonly SorterSpec<Instance>[];
  filters?: FilterSpec<Instance> | readonly FilterSpec<Instance>[];
  /** A list groups on several levels. */
  groupField?: string | readonly string[];
  groupDir?: Direction;
  /** The collation of text. Default: the runtime's. */
  locale?: string;
  autoLoad?: boolean | RequestOptions;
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
