import { defineGridFeature, featureOf } from '../../kernel/index.js';
import type { CellRange } from './events.js';
import type { RangesFeature } from './create.js';

/**
 * A rectangle of selected cells, with the clipboard and the fill handle.
 *
 * @fires mu-range-change - The selected cells changed.
 * @fires mu-range-edit - A paste, cut, fill or clearing ended. It lists the cells that were refused.
 * @csspart cell-selected - A cell in the range.
 * @csspart cell-refused - A cell that the last paste, fill or clearing left as it was.
 * @csspart fill-handle - The corner of the range.
 */
export class RangesMembers {
  /** With `selection-mode="cell"`, the selected cells. */
  get range(): CellRange | undefined {
    return featureOf<RangesFeature>(this, 'ranges')?.ranges.cells;
  }
}

defineGridFeature('ranges', {
  wanted: ({ selectionMode }) => selectionMode === 'cell',
  load: () => import('./create.js'),
  members: RangesMembers,
  events: ['mu-range-change', 'mu-range-edit'],
});

declare module '../../kernel/members.js' {
  interface GridMembers extends RangesMembers {}
}
