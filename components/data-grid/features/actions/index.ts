import type { Model } from '../../../../core/data/model/model.js';
import { defineGridFeature, option, type ColumnConfig } from '../../kernel/index.js';

export interface ColumnAction {
  /** The button's text; with an icon, its name and tooltip. */
  label: string;
  /** The name of a `mu-icon`. */
  icon?: string;
  handler(record: Model): unknown;
  disabled?(record: Model): boolean;
}

/**
 * Columns of buttons.
 *
 * @csspart cell-actions - A cell of an action column.
 * @csspart action - A button of an action column.
 */
export class ActionsMembers {}

export class ActionsColumnMembers {
  /** Buttons to show in each row. */
  @option({ attribute: false }) actions: ColumnConfig['actions'];
}

defineGridFeature('actions', {
  columnOptions: ['actions'],
  load: () => import('./actions.js'),
  columnMembers: ActionsColumnMembers,
});

declare module '../../kernel/members.js' {
  interface GridMembers extends ActionsMembers {}
  interface ColumnMembers extends ActionsColumnMembers {}
}

declare module '../../kernel/columns/column-config.js' {
  interface ColumnConfig {
    /** Buttons to show in each row. */
    actions?: readonly ColumnAction[];
  }
}
