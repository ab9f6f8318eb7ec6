// Asking a store's server for other rows, and leaving the store as it is.
import type { LoadOptions } from '../store/paging.js';
import { Store } from '../store/store.js';

/** The options of the last load, less those that hold for one request only. */
export const loadOptionsOf = (store: Store): Readonly<LoadOptions> => store.loader.options;

/** An empty store whose reads carry the sorters of another, and the filters that it has at the time. */
export function sideStoreOf(source: Store): Store {
  const { model, pageSize, sorters, arrangement } = source;
  const side = new Store({ model, pageSize, sorters, remoteSort: arrangement.remoteSort });
  side.arrangement.scope = () => arrangement.remote().filters ?? [];
  return side;
}

/** Loads a side store through its source's proxy, with the source's parameters and these. */
export function loadBeside(side: Store, source: Store, params: Record<string, string>): Promise<void> {
  side.collection.proxy = source.proxy;
  return side.load({ params: { ...loadOptionsOf(source).params, ...params } });
}
