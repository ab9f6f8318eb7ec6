import type { Store } from '../../../core/data/store/store.js';

/** Whether the store leaves its sorting, or its filtering, to the proxy. */
export function isRemote({ arrangement }: Store, kind: 'sorters' | 'filters'): boolean {
  // A store does not say, but of items with no property it passes on only the remote ones.
  const [present, probe] = [arrangement[kind], {}];
  arrangement[kind] = [probe];
  const isSent = arrangement.remote()[kind]?.includes(probe) ?? false;
  Object.assign(arrangement, { [kind]: present });
  return isSent;
}
