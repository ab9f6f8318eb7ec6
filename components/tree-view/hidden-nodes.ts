// Gestures on a shown node that would reach nodes which a filter hides.
import type { Model } from '../../core/data/model/model.js';
import type { TreeCollection } from '../../core/data/tree/tree-collection.js';
import { say } from '../../core/element/localize.js';

/** A node that the filters leave has a place among its siblings, whether or not its parent is open. */
const isHidden = ({ view }: TreeCollection, slot: number): boolean => view.placeOf(slot) === 0;

async function confirm(owner: Element, message: string): Promise<boolean> {
  const { MessageBox } = await import('../message-box/index.js');
  return MessageBox.confirm(message, { owner, icon: 'warning' });
}

/** Asks, if need be, whether nodes may leave their store with descendants that the user cannot see. */
export async function mayLeave(
  host: Element,
  tree: TreeCollection,
  nodes: readonly Model[],
): Promise<boolean> {
  const count = tree.hiddenBelow(nodes);
  return (
    count === 0 || confirm(host, say(host, 'This also moves nodes that a filter hides ({count}).', { count }))
  );
}

export interface CheckPlan {
  /** The nodes to set, each with all that is below it. */
  slots: number[];
  checked: boolean;
  /** How many hidden nodes that changes. A parent cannot be set apart from its children. */
  hiddenCount: number;
}

/** What a click on a node's checkbox sets. In a filtered tree that is only what the filters leave of its branch. */
export function planCheck(tree: TreeCollection, top: number, hasBox: (slot: number) => boolean): CheckPlan {
  const { view, links, checks } = tree;
  if (!view.matches) return { slots: [top], checked: checks.stateOf(top) !== true, hiddenCount: 0 };
  const shown = [top, ...tree.below(top)].filter((slot) => hasBox(slot) && !isHidden(tree, slot));
  const ancestors = new Set<number>();
  for (let slot of shown) {
    while (slot !== top && !ancestors.has((slot = links.parentOf(slot)))) ancestors.add(slot);
  }
  const slots = shown.filter((slot) => !ancestors.has(slot));
  const checked = slots.some((slot) => checks.stateOf(slot) !== true);
  const reached = slots.flatMap((slot) => tree.below(slot));
  const hiddenCount = reached.filter((slot) => hasBox(slot) && checks.stateOf(slot) !== checked).length;
  return { slots, checked, hiddenCount };
}

export function confirmCheck(host: Element, { hiddenCount: count }: CheckPlan): Promise<boolean> {
  return confirm(host, say(host, 'This also changes nodes that a filter hides ({count}).', { count }));
}
