import { defineGridFeature, option } from '../../kernel/index.js';

/**
 * A menu on each header, to which any feature can add.
 *
 * @csspart menu-button - The button that opens a column's menu.
 * @csspart column-menu - A column's menu.
 */
export class ColumnMenuMembers {
  /** Gives each header a menu: sort, filter, group, pin, hide, choose columns. */
  @option({ type: Boolean, attribute: 'column-menu' }) columnMenu = false;
}

defineGridFeature('column-menu', {
  wanted: ({ columnMenu }) => columnMenu,
  load: () => import('./column-menu.js'),
  members: ColumnMenuMembers,
});

declare module '../../kernel/members.js' {
  interface GridMembers extends ColumnMenuMembers {}
}
