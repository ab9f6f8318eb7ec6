// Gestures on a shown node that would reach nodes which a filter hides.
import type { TreeSource } from '../../core/data/access/tree-source.js';
import type { Model } from '../../core/data/model/model.js';
import { say } from '../../core/element/localize.js';

/** A node that the filters leave has a place among its siblings, whether or not its parent is open. */
const isHidden = (tree: TreeSource, key: number): boolean => tree.placeOf(key) === 0;

async function confirm(owner: Element, message: string): Promise<boolean> {
  const { MessageBox } = await import('../message-box/index.js');
  return MessageBox.confirm(message, { owner, icon: 'warning' });
}

/** Asks, if need be, whether nodes may leave their store with descendants that the user cannot see. */
export async function mayLeave(host: Element, tree: TreeSource, nodes: readonly Model[]): Promise<boolean> {
  const count = tree.hiddenBelow(nodes);
  return (
    count === 0 || confirm(host, say(host, 'This also moves nodes that a filter hides ({count}).', { count }))
  );
}

export interface CheckPlan {
  /** The nodes to set, each with all that is below it. */
  keys: number[];
  checked: boolean;
  /** How many hidden nodes that changes. A parent cannot be set apart from its children. */
  hiddenCount: number;
}

/** What a click on a node's checkbox sets. In a filtered tree that is only what the filters leave of its branch. */
export function planCheck(tree: TreeSource, top: number, hasBox: (key: number) => boolean): CheckPlan {
  if (!tree.isFiltered) return { keys: [top], checked: tree.checkedOf(top) !== true, hiddenCount: 0 };
  const shown = [top, ...tree.below(top)].filter((key) => hasBox(key) && !isHidden(tree, key));
  const ancestors = new Set<number>();
  for (let key of shown) {
    while (key !== top) {
      key = tree.parentOf(key)!;
      if (ancestors.has(key)) break;
      ancestors.add(key);
    }
  }
  const keys = shown.filter((key) => !ancestors.has(key));
  const checked = keys.some((key) => tree.checkedOf(key) !== true);
  const reached = keys.flatMap((key) => tree.below(key));
  const hiddenCount = reached.filter((key) => hasBox(key) && tree.checkedOf(key) !== checked).length;
  return { keys, checked, hiddenCount };
}

export function confirmCheck(host: Element, { hiddenCount: count }: CheckPlan): Promise<boolean> {
  return confirm(host, say(host, 'This also changes nodes that a filter hides ({count}).', { count }));
}
