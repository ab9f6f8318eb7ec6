import { define } from '../../core/element/define.js';
import { Dataview } from './dataview.js';

define('mu-dataview', Dataview);

declare global {
  interface HTMLElementTagNameMap {
    'mu-dataview': Dataview;
  }
}

export { Dataview };
export type { ItemContext, ItemTemplate } from './item-view.js';
export type { ItemEventDetail, SelectionChangeDetail } from '../../core/element/item-events.js';
export type {} from '../../core/drag/drop-events.js';
