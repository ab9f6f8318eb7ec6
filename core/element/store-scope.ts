import { getStore, watchStoreId } from '../data/store/store-registry.js';
import type { Store } from '../data/store/store.js';
import { Emitter } from '../events/emitter.js';
import { outerNode } from './tree.js';

/** Stores whose names hold only in and under a node. */
export const scopedStores = new WeakMap<Node, ReadonlyMap<string, Store>>();

/** Whoever changes `scopedStores` tells each name here. */
export const scopeChanges = /* @__PURE__ */ new Emitter<{ change: string }>();

/** The store that a name means at a node: the nearest scope's, or else the one with that `storeId`. */
export function storeFor(start: Node, name: string): Store | null {
  for (let node: Node | undefined = start; node; node = outerNode(node)) {
    const store = scopedStores.get(node)?.get(name);
    if (store) return store;
  }
  return getStore(name) ?? null;
}

/** Calls the listener whenever the name may have come to mean another store. */
export function watchStoreName(name: string, listener: () => void): () => void {
  const stops = [
    watchStoreId(name, listener),
    scopeChanges.on('change', (changed) => changed === name && listener()),
  ];
  return () => stops.forEach((stop) => stop());
}
