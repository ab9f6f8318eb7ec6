import { define } from '../../core/element/define.js';
import '../icon/index.js';
import { TreeView } from './tree-view.js';

define('mu-tree-view', TreeView);

declare global {
  interface HTMLElementTagNameMap {
    'mu-tree-view': TreeView;
  }
}

export { TreeView };
export type { CheckChangeDetail, NodeRenderer } from './node-view.js';
export type { BeforeEditDetail, EditDetail } from '../../core/element/edit-events.js';
export type {} from '../../core/element/item-events.js';
export type {} from '../../core/drag/drop-events.js';
