export type { StoreConfig } from './store-config.js';
export type { StoreEvents } from '../collection/store-events.js';
export { getStore, registerStore, unregisterStore } from './store-registry.js';
export { Store } from './store.js';
export { SyncError } from '../writes/sync-error.js';
