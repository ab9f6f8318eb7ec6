export * from './tree-view/index.js';
export { TreeStore } from '../core/data/tree/tree-store.js';
export type { TreeStoreConfig } from '../core/data/tree/tree-config.js';
export type { TreeNode } from '../core/data/tree/tree-node.js';
