import { sourceOf } from '../../../../core/data/access/list-source.js';
import { oneOf } from '../../../../core/element/property-rules.js';
import { defineGridFeature, option } from '../../kernel/index.js';

/**
 * Rows that can be reordered, and moved or copied to and from other elements.
 *
 * @fires mu-before-drop - Records are about to be dropped. It can be cancelled or put off.
 * @fires mu-drop - Records were dropped.
 */
export class DraggingMembers {
  /** Rows can be dragged to elements with this `drop-group`. Several are separated by spaces. */
  @option({ attribute: 'drag-group', reflect: true }) dragGroup: string | undefined;
  /** Takes records dragged from elements with this `drag-group`. */
  @option({ attribute: 'drop-group' }) dropGroup: string | undefined;
  /** Sets `drag-group` and `drop-group` at once, so that rows can be dragged both ways. */
  @option({ attribute: 'dd-group', reflect: true }) ddGroup: string | undefined;
  /** Whether a dragged record leaves the store. */
  @option({ attribute: 'drag-mode', rule: oneOf('move', 'clone') }) dragMode: 'move' | 'clone' = 'move';
}

defineGridFeature('dragging', {
  // A tree drags its nodes by itself.
  wanted: (grid) => !sourceOf(grid.store)?.isTree && (grid.dragGroup || grid.dropGroup || grid.ddGroup),
  load: () => import('./dragging.js'),
  members: DraggingMembers,
  events: ['mu-before-drop', 'mu-drop'],
});

declare module '../../kernel/members.js' {
  interface GridMembers extends DraggingMembers {}
}
