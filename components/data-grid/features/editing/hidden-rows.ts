// What the user cannot see is not changed by a gesture on what they can, unless they agree.
import type { Model } from '../../../../core/data/model/model.js';
import type { TreeCollection } from '../../../../core/data/tree/tree-collection.js';
import type { GridContext } from '../../kernel/index.js';

/** Whether a filter or another page hides the record. */
export function isOutOfSight({ host: { store } }: GridContext, record: Model): boolean {
  if (!store || store.indexOf(record) >= 0) return false;
  const tree = store.rows.isTree ? (store.rows as TreeCollection) : undefined;
  return !tree || tree.view.placeOf(tree.slotOf(record)) === 0;
}

/** How many of the nodes that would go with these a filter hides. */
export function hiddenBelow({ host: { store } }: GridContext, nodes: readonly Model[]): number {
  return store?.rows.isTree ? (store.rows as TreeCollection).hiddenBelow(nodes) : 0;
}

export async function confirm({ host }: GridContext, question: string, okText: string): Promise<boolean> {
  const { MessageBox } = await import('../../../message-box/index.js');
  return MessageBox.confirm(question, { okText, danger: true, owner: host });
}
