export type { TreeStoreConfig } from './tree-config.js';
export type { TreeNode } from './tree-node.js';
export { TreeStore } from './tree-store.js';
