import { sourceOf } from '../../../../core/data/access/list-source.js';
import { defineGridFeature } from '../../kernel/index.js';

/**
 * Shows a `TreeStore` as a tree grid.
 *
 * @attr {boolean} append-only - With a `TreeStore`, drops go into nodes, and never between them.
 * @attr {boolean} allow-container-drops - With a `TreeStore`, a drop below the last node goes to the top level.
 * @attr {boolean} allow-parent-inserts - With a `TreeStore`, a drop just below an open node goes after it.
 * @attr {number} expand-delay - With a `TreeStore`, the milliseconds before a drag opens a node. Default: 700.
 * @csspart toggle - With a `TreeStore`, what opens and closes a node.
 * @csspart toggle-expanded - The toggle of an open node.
 * @csspart toggle-collapsed - The toggle of a closed node.
 * @csspart toggle-loading - The toggle of a node whose children are on their way.
 * @csspart toggle-none - The space in place of a toggle.
 * @csspart node-error - Says that a node's children could not be loaded.
 * @csspart node-retry - The button that loads them again.
 * @cssprop --mu-tree-indent - With a `TreeStore`, how far each level is indented.
 */
export class TreeMembers {}

defineGridFeature('tree', {
  wanted: ({ store }) => sourceOf(store)?.isTree,
  load: () => import('./tree-feature.js'),
});

declare module '../../kernel/members.js' {
  interface GridMembers extends TreeMembers {}
}
