import { defineGridFeature } from '../../kernel/index.js';

/**
 * Columns that stay in sight at either side.
 *
 * @csspart cell-pinned - A cell of a pinned column.
 * @csspart header-cell-pinned - The header of a pinned column.
 */
export class PinningMembers {}

defineGridFeature('pinning', {
  columnOptions: ['pinned'],
  load: () => import('./pinning.js'),
});

declare module '../../kernel/members.js' {
  interface GridMembers extends PinningMembers {}
}
