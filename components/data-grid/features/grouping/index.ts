import { arrangementOf } from '../../../../core/data/access/arranging.js';
import { defineGridFeature, option, type ColumnConfig } from '../../kernel/index.js';

/** Gets the column's values that are not missing. A result that is not text is shown as a value is. */
export type Summarize = { summarize(values: unknown[]): unknown }['summarize'];

/**
 * Group headers with their summaries, and a last row with the summaries of all records.
 *
 * @fires mu-group-change - The user changed the grouping.
 * @csspart group-row - The row that heads a group.
 * @csspart group-label - A group's value.
 * @csspart group-count - The number of records in a group.
 * @csspart summary-row - The last row, with the summaries of all records.
 * @csspart cell-summary - A cell with a summary.
 * @csspart expander - The arrow that opens a group or a detail.
 */
export class GroupingMembers {
  /** Groups start closed. Changing it opens or closes them all. */
  @option({ type: Boolean, attribute: 'groups-collapsed' }) groupsCollapsed = false;
}

export class GroupingColumnMembers {
  /** `sum`, `average`, `min`, `max`, `count`, or a function of the values. */
  @option() summary: ColumnConfig['summary'];
}

defineGridFeature('grouping', {
  wanted: ({ store }) => store && (store.groupField ?? arrangementOf(store).shownGroupers[0]),
  columnOptions: ['summary'],
  load: () => import('./grouping.js'),
  members: GroupingMembers,
  columnMembers: GroupingColumnMembers,
  events: ['mu-group-change'],
});

defineGridFeature('grouping-menu', {
  wanted: ({ columnMenu }) => columnMenu,
  load: () => import('./menu.js'),
});

declare module '../../kernel/members.js' {
  interface GridMembers extends GroupingMembers {}
  interface ColumnMembers extends GroupingColumnMembers {}
}

declare module '../../kernel/columns/column-config.js' {
  interface ColumnConfig {
    /** What the column shows for each group, and in a last row for all records. */
    summary?: 'sum' | 'average' | 'min' | 'max' | 'count' | Summarize;
  }
}

declare global {
  interface HTMLElementEventMap {
    'mu-group-change': CustomEvent<{ fields: string[] }>;
  }
}
