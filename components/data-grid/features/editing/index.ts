import type { Model } from '../../../../core/data/model/model.js';
import { onUnlessFalse, oneOf } from '../../../../core/element/property-rules.js';
import { defineGridFeature, featureOf, needFeature, option, type ColumnConfig } from '../../kernel/index.js';
import type { Editing } from './editing.js';

/**
 * Editors in cells, new and deleted rows, and undo.
 *
 * @fires mu-before-edit - A cell is about to be edited, pasted into, filled or cleared.
 * @fires mu-edit - The user changed a record.
 * @fires mu-before-insert - A row is about to be inserted.
 * @fires mu-before-delete - Rows are about to be deleted. It can be deferred.
 * @fires mu-delete - Rows were deleted.
 * @fires mu-history-change - What can be undone or redone changed.
 * @csspart row-editing - A row with open editors.
 * @csspart cell-editing - A cell with an open editor.
 * @csspart editor - The field in a cell.
 * @csspart editor-message - Why an editor's value is refused.
 * @csspart edit-bar - The row with Save and Cancel.
 * @csspart error-bar - The row that says why a save failed, with Retry.
 */
export class EditingMembers {
  /** Lets the user change `editable` columns, a cell or a row at a time, and insert and delete rows. */
  @option({ rule: oneOf(undefined, 'cell', 'row') }) editing: 'cell' | 'row' | undefined;

  /** Opens the editor of a record, or of the one at an index. Resolves to whether it opened. */
  async startEdit(record: Model<object> | number, field?: string): Promise<boolean> {
    return (await needFeature<Editing>(this, 'editing')).start(record as Model, field);
  }

  /** Saves what is being edited. Resolves to `false` if a value is refused. */
  async completeEdit(): Promise<boolean> {
    return featureOf<Editing>(this, 'editing')?.complete() ?? true;
  }

  /** Discards every draft. */
  cancelEdit(): void {
    featureOf<Editing>(this, 'editing')?.cancel();
  }

  /** Adds a record, by default above the focused row, and edits it. It is not synced until it is saved. */
  async insertRow(values?: object, index?: number): Promise<Model | undefined> {
    return (await needFeature<Editing>(this, 'editing')).insert(values, index);
  }

  /** Removes the records, by default the selected ones, if `mu-before-delete` agrees. */
  async deleteRows(records?: readonly Model<object>[] | Model<object>): Promise<boolean> {
    return (await needFeature<Editing>(this, 'editing')).delete(records as Model[]);
  }

  /** Takes back the user's last change. Returns whether there was one. */
  undo(): boolean {
    return featureOf<Editing>(this, 'editing')?.history.undo() ?? false;
  }

  /** Makes the change again that `undo()` took back. Returns whether there was one. */
  redo(): boolean {
    return featureOf<Editing>(this, 'editing')?.history.redo() ?? false;
  }
}

export class EditingColumnMembers {
  /** Whether a grid with `editing` lets its cells be changed; or a function that says so for a record. */
  @option({ converter: onUnlessFalse }) editable: ColumnConfig['editable'];
  /** The tag of the field that edits it, or a function that makes one. Default: by its type. */
  @option() editor: ColumnConfig['editor'];
}

defineGridFeature('editing', {
  wanted: ({ editing }) => editing,
  load: () => import('./editing.js'),
  members: EditingMembers,
  columnMembers: EditingColumnMembers,
  events: [
    'mu-before-edit',
    'mu-edit',
    'mu-before-insert',
    'mu-before-delete',
    'mu-delete',
    'mu-history-change',
  ],
});

declare module '../../kernel/members.js' {
  interface GridMembers extends EditingMembers {}
  interface ColumnMembers extends EditingColumnMembers {}
}

declare module '../../kernel/columns/column-config.js' {
  interface ColumnConfig {
    /** Whether a grid with `editing` lets its cells be changed. Default: whether it has an `editor`. */
    editable?: boolean | { test(record: Model): boolean }['test'];
    /** The tag of the field that edits it, or a function that makes one. Default: by its type. */
    editor?: string | { make(record: Model): HTMLElement }['make'];
  }
}
