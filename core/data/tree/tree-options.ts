import { checkOptions, optionNames } from '../../base/check-options.js';
import { STORE_OPTIONS, type StoreConfig } from '../store/store-config.js';
import { labelOf } from '../store/store-setup.js';
import type { TreeStoreConfig } from './tree-config.js';

const OWN = optionNames<Omit<TreeStoreConfig, keyof StoreConfig>>({
  root: true,
  childrenProperty: true,
  parentIdProperty: true,
  indexProperty: true,
  lazy: true,
});

/** Warns of the options that a tree store does not understand. */
export function checkTreeOptions(config: TreeStoreConfig): void {
  const shared = STORE_OPTIONS.filter((name) => !name.startsWith('grouper'));
  checkOptions(labelOf(config.storeId), config, [...shared, ...OWN]);
}
