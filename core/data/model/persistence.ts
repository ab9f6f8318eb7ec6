// What a model asks of the layers above it, which know proxies.
import type { Params } from '../../net/params.js';

export type Id = string | number;
export type WriteAction = 'create' | 'update' | 'destroy';

export interface RequestOptions {
  /** Sent with this request only. */
  params?: Params;
  /** Replaces the proxy's URL for this request. */
  url?: string;
  signal?: AbortSignal;
  /** For `cachedrest`: ask the server even if the reply is cached. */
  forceRequest?: boolean;
  /** @internal In a tree: the node whose children are asked for. */
  node?: Id;
}

/** How the records of a model are read and written. */
export interface Persistence<Class, Instance> {
  load(model: Class, id: Id, options?: RequestOptions): Promise<Instance>;
  save(record: Instance, options?: RequestOptions): Promise<void>;
  erase(record: Instance, options?: RequestOptions): Promise<void>;
}
