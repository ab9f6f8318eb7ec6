// What the user cannot see is not changed by a gesture on what they can, unless they agree.
import { treeOf } from '../../../../core/data/access/tree-source.js';
import type { Model } from '../../../../core/data/model/model.js';
import type { GridContext } from '../../kernel/index.js';

/** Whether a filter or another page hides the record. */
export function isOutOfSight({ host: { store } }: GridContext, record: Model): boolean {
  if (!store || store.indexOf(record) >= 0) return false;
  return !treeOf(store)?.placeOf(record.key);
}

/** How many of the nodes that would go with these a filter hides. */
export function hiddenBelow({ host: { store } }: GridContext, nodes: readonly Model[]): number {
  return treeOf(store)?.hiddenBelow(nodes) ?? 0;
}

export async function confirm({ host }: GridContext, question: string, okText: string): Promise<boolean> {
  const { MessageBox } = await import('../../../message-box/index.js');
  return MessageBox.confirm(question, { okText, danger: true, owner: host });
}
