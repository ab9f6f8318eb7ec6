import { defineGridFeature, option, type ColumnConfig } from '../../kernel/index.js';

/**
 * Headings above runs of columns.
 *
 * @csspart header-group - A heading above several columns.
 */
export class HeaderGroupsMembers {}

export class HeaderGroupsColumnMembers {
  /** A heading above this column and its neighbours that have the same. A list nests headings. */
  @option() group: ColumnConfig['group'];
}

defineGridFeature('header-groups', {
  columnOptions: ['group'],
  load: () => import('./header-groups.js'),
  columnMembers: HeaderGroupsColumnMembers,
});

declare module '../../kernel/members.js' {
  interface GridMembers extends HeaderGroupsMembers {}
  interface ColumnMembers extends HeaderGroupsColumnMembers {}
}

declare module '../../kernel/columns/column-config.js' {
  interface ColumnConfig {
    /** A heading above this column and its neighbours that have the same. A list nests headings. */
    group?: string | readonly string[];
  }
}
