import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Model } from '../../core/data/model/model.js';
import { listOf } from '../../core/values/own-keys.js';
import type { Store } from '../../core/data/store/store.js';
import { Bindable } from '../../core/element/bindable.js';
import { boxStyles } from '../../core/element/box.styles.js';
import { say } from '../../core/element/localize.js';
import { localeRule, numberFrom, oneOf } from '../../core/element/property-rules.js';
import { Renderable } from '../../core/element/renderable.js';
import { statusStyles } from '../../core/element/store-status.js';
import { baseTokens } from '../../core/element/base-tokens.styles.js';
import type { ScrollBlock } from '../../core/element/virtual-rows.js';
import type { ColumnConfig } from './kernel/columns/column-config.js';
import { COLUMN_CHANGED } from './kernel/columns/column-element.js';
import type { ColumnChanges } from './kernel/columns/column-set.js';
import { styles } from './kernel/grid.styles.js';
import { GridEngine } from './kernel/engine.js';
import type { ExportOptions } from './features/export/export.js';
import type { CellRange } from './kernel/events.js';
import { readState, writeState, type GridState } from './features/state/grid-state.js';

/**
 * Shows a store as a table of any size.
 *
 * @tag mu-data-grid
 * @attr {boolean} append-only - With a `TreeStore`, drops go into nodes, and never between them.
 * @attr {boolean} allow-container-drops - With a `TreeStore`, a drop below the last node goes to the top level.
 * @attr {boolean} allow-parent-inserts - With a `TreeStore`, a drop just below an open node goes after it.
 * @attr {number} expand-delay - With a `TreeStore`, the milliseconds before a drag opens a node. Default: 700.
 * @slot - `mu-column` elements.
 * @slot empty - Shown when there are no rows.
 * @fires mu-item-click - A row was clicked.
 * @fires mu-item-dblclick - A row was double-clicked, or Enter was pressed on it.
 * @fires mu-selection-change - The user changed the selection, or selected records left the store.
 * @fires mu-sort-change - The user sorted by a header.
 * @fires mu-filter-change - The user changed the filters.
 * @fires mu-group-change - The user changed the grouping.
 * @fires mu-filter-values - A set filter asks for its values.
 * @fires mu-column-change - The user resized or moved a column.
 * @fires mu-detail-toggle - The user opened or closed a record's detail.
 * @fires mu-before-edit - A cell is about to be edited, pasted into, filled or cleared.
 * @fires mu-edit - The user changed a record.
 * @fires mu-before-insert - A row is about to be inserted.
 * @fires mu-before-delete - Rows are about to be deleted. It can be deferred.
 * @fires mu-delete - Rows were deleted.
 * @fires mu-history-change - What can be undone or redone changed.
 * @fires mu-range-change - The selected cells changed.
 * @fires mu-range-edit - A paste, cut, fill or clearing ended. It lists the cells that were refused.
 * @fires mu-before-file-load - The user picked or dropped a file.
 * @fires mu-file-load - That file's rows are in the store.
 * @fires mu-before-drop - Records are about to be dropped. It can be cancelled or put off.
 * @fires mu-drop - Records were dropped.
 * @csspart file-bar - The bar that `accept-files` adds.
 * @csspart file-button - Opens the file picker.
 * @csspart file-status - The file's name and size.
 * @csspart file-warning - What may not have been read as it was meant.
 * @csspart cancel - The button that ends a long load.
 * @csspart row-editing - A row with open editors.
 * @csspart cell-editing - A cell with an open editor.
 * @csspart editor - The field in a cell.
 * @csspart editor-message - Why an editor's value is refused.
 * @csspart edit-bar - The row with Save and Cancel.
 * @csspart error-bar - The row that says why a save failed, with Retry.
 * @csspart notice - Says what could not be done.
 * @csspart cell-selected - A cell in the range.
 * @csspart cell-refused - A cell that the last paste, fill or clearing left as it was.
 * @csspart fill-handle - The corner of the range.
 * @csspart cell-expander - The cell that opens a record's detail.
 * @csspart cell-actions - A cell of an action column.
 * @csspart menu-button - The button that opens a column's menu.
 * @csspart column-menu - A column's menu.
 * @csspart header-cell-filtered - The header of a filtered column.
 * @csspart filter-popup - A column's filter, opened from its menu.
 * @csspart filter-row - The row of filters.
 * @csspart filter-cell - A cell of that row.
 * @csspart filter-bar - The bar with the quick search and the filters in force.
 * @csspart quick-search - The search box.
 * @csspart filter-chip - A filter in force.
 * @csspart clear-filters - The button that clears them all.
 * @csspart scroller - The element that scrolls.
 * @csspart header - The area above the rows.
 * @csspart header-row - The row of header cells.
 * @csspart header-cell - A column's header.
 * @csspart header-cell-sorted - The header of a sorted column.
 * @csspart header-cell-ascending - The header of a column sorted ascending.
 * @csspart header-cell-descending - The header of a column sorted descending.
 * @csspart header-text - The words of a header.
 * @csspart sort-indicator - The arrow in a header.
 * @csspart resize-handle - The edge of a header.
 * @csspart body - Holds the rows.
 * @csspart row - A row.
 * @csspart row-selected - A selected row.
 * @csspart row-loading - A placeholder for a row of a buffered store.
 * @csspart row-error - A row whose last write failed.
 * @csspart cell - A cell.
 * @csspart cell-dirty - A cell with an unsynced change.
 * @csspart cell-invalid - A cell whose value could not be converted or drawn.
 * @csspart cell-checkbox - The cell that holds a row's checkbox.
 * @csspart checkbox - A selection checkbox.
 * @csspart cell-pinned - A cell of a pinned column.
 * @csspart header-cell-pinned - The header of a pinned column.
 * @csspart header-group - A heading above several columns.
 * @csspart group-row - The row that heads a group.
 * @csspart group-label - A group's value.
 * @csspart group-count - The number of records in a group.
 * @csspart summary-row - The last row, with the summaries of all records.
 * @csspart cell-summary - A cell with a summary.
 * @csspart detail-row - The row that holds a detail.
 * @csspart detail - A record's detail.
 * @csspart expander - The arrow that opens a group or a detail.
 * @csspart action - A button of an action column.
 * @csspart loading - The loading state.
 * @csspart empty - The empty state.
 * @csspart error - The error state.
 * @csspart error-message - The cause of the error.
 * @csspart retry - The button that loads again.
 * @csspart restore - The button that brings back rows whose deletion was refused.
 * @csspart print - Holds the tables that are printed in the grid's place.
 * @csspart toggle - With a `TreeStore`, what opens and closes a node.
 * @csspart toggle-expanded - The toggle of an open node.
 * @csspart toggle-collapsed - The toggle of a closed node.
 * @csspart toggle-loading - The toggle of a node whose children are on their way.
 * @csspart toggle-none - The space in place of a toggle.
 * @csspart node-error - Says that a node's children could not be loaded.
 * @csspart node-retry - The button that loads them again.
 * @cssprop --mu-header-height - The height of the row of headers.
 * @cssprop --mu-tree-indent - With a `TreeStore`, how far each level is indented.
 */
export class DataGrid extends Bindable(Renderable) {
  static override styles = [baseTokens, boxStyles, statusStyles, styles];

  /** @internal */
  static override rules = {
    selectionMode: oneOf('single', 'none', 'multi', 'cell'),
    editing: oneOf(undefined, 'cell', 'row'),
    dragMode: oneOf('move', 'clone'),
    rowHeight: numberFrom(8),
    locale: localeRule,
  };

  /** The grid's name for screen readers. */
  @property() label: string | undefined;
  /** How values are formatted, and for `data` and `src` how text sorts. Default: the nearest `lang`. */
  @property() locale: string | undefined;
  /** In pixels. Default: `--mu-row-height`. */
  @property({ type: Number, attribute: 'row-height' }) rowHeight: number | undefined;
  /** What the user can select: one row, several, or a range of cells. */
  @property({ attribute: 'selection-mode' }) selectionMode: 'none' | 'single' | 'multi' | 'cell' = 'single';
  /** Adds a column of selection checkboxes. */
  @property({ type: Boolean }) checkboxes = false;
  /** Lets the user change `editable` columns, a cell or a row at a time, and insert and delete rows. */
  @property() editing: 'cell' | 'row' | undefined;

  /** Rows can be dragged to elements with this `drop-group`. Several are separated by spaces. */
  @property({ attribute: 'drag-group', reflect: true }) dragGroup: string | undefined;
  /** Takes records dragged from elements with this `drag-group`. */
  @property({ attribute: 'drop-group' }) dropGroup: string | undefined;
  /** Sets `drag-group` and `drop-group` at once, so that rows can be dragged both ways. */
  @property({ attribute: 'dd-group', reflect: true }) ddGroup: string | undefined;
  /** Whether a dragged record leaves the store. */
  @property({ attribute: 'drag-mode' }) dragMode: 'move' | 'clone' = 'move';
  /** Gives each row a detail that opens below it: the name of an association, or a function that draws it. */
  @property() detail: string | { draw(record: Model): TemplateResult | Node | string }['draw'] | undefined;
  /** Groups start closed. Changing it opens or closes them all. */
  @property({ type: Boolean, attribute: 'groups-collapsed' }) groupsCollapsed = false;

  /** Gives each header a menu: sort, filter, group, pin, hide, choose columns. */
  @property({ type: Boolean, attribute: 'column-menu' }) columnMenu = false;
  /** Adds a row of filters below the header. */
  @property({ type: Boolean, attribute: 'filter-row' }) filterRow = false;
  /** Adds a box that searches all columns. */
  @property({ type: Boolean, attribute: 'quick-search' }) quickSearch = false;
  /** Lets the user pick or drop a CSV, JSON or XML file, which replaces the rows. */
  @property({ type: Boolean, attribute: 'accept-files' }) acceptFiles = false;
  /** Keeps `state` in localStorage under this name. */
  @property({ attribute: 'state-id' }) stateId: string | undefined;

  readonly #engine = new GridEngine(this);
  readonly #isReferred = (key: number): boolean =>
    this.#engine.selection.has(key) || key === this.#engine.cursor.key;

  constructor() {
    super();
    this.addEventListener(COLUMN_CHANGED, this.#engine.declarations.invalidate);
  }

  /**
   * The columns, in place of `mu-column` children. With neither, there is one for each field. It reads as
   * the columns are now, with the user's order and widths.
   */
  @property({ attribute: false })
  set columns(columns: readonly (ColumnConfig | string)[] | undefined) {
    const { declarations } = this.#engine;
    declarations.given = columns
      ? listOf(columns)
          .filter(Boolean)
          .map((column) => (typeof column === 'string' ? { field: column } : column))
      : undefined;
    declarations.invalidate();
  }

  get columns(): ColumnConfig[] {
    this.#engine.declarations.update();
    return this.#engine.columns.configs;
  }

  /** The selected records. One that a filter hides stays selected. */
  @property({ attribute: false, noAccessor: true })
  set selection(records: readonly Model<object>[] | Model<object> | null | undefined) {
    this.#engine.selection.records = listOf(records) as Model[];
  }

  get selection(): Model[] {
    return this.#engine.selection.records;
  }

  /** The order and widths of the columns, and the sort, filters and grouping, as JSON with a version. */
  get state(): GridState {
    return readState(this.#engine);
  }

  set state(state: GridState) {
    writeState(this.#engine, state);
  }

  /** With `selection-mode="multi"`, selects every row that passes the filters. A buffered store loads them. */
  selectAll(): void {
    this.#engine.selection.selectAll();
  }

  /** Scrolls to the record at an index of the store. */
  scrollToRow(index: number, { block = 'nearest' }: { block?: ScrollBlock } = {}): void {
    if (Number.isNaN(Number(index)))
      throw new TypeError(`scrollToRow() takes the index of a row, not "${index}".`);
    this.#engine.rows.reveal(() => this.#engine.lineToShow(Math.floor(index)), block);
    this.#engine.rows.flush();
  }

  /** Resizes, hides, shows or pins the column with that id, which by default is its field. */
  updateColumn(id: string, changes: ColumnChanges): void {
    this.#engine.updateColumns();
    this.#engine.columns.change(id, changes);
    this.#engine.rows.schedule();
  }

  /** Moves a column to an index of `columns`. */
  moveColumn(id: string, index: number): void {
    this.#engine.updateColumns();
    this.#engine.columns.move(id, index);
    this.#engine.rows.schedule();
  }

  /** Opens or closes a record's detail. */
  async toggleDetail(record: Model<object>, open?: boolean): Promise<void> {
    await this.updateComplete;
    this.#engine.features.get('details')?.toggle(record.key, open);
  }

  /** With `selection-mode="cell"`, the selected cells. */
  get range(): CellRange | undefined {
    return this.#engine.features.get('ranges')?.cells;
  }

  /** Opens the editor of a record, or of the one at an index. Resolves to whether it opened. */
  async startEdit(record: Model<object> | number, field?: string): Promise<boolean> {
    return (await this.#engine.features.need('editing')).start(record as Model, field);
  }

  /** Saves what is being edited. Resolves to `false` if a value is refused. */
  async completeEdit(): Promise<boolean> {
    return this.#engine.features.get('editing')?.complete() ?? true;
  }

  /** Discards every draft. */
  cancelEdit(): void {
    this.#engine.features.get('editing')?.cancel();
  }

  /** Adds a record, by default above the focused row, and edits it. It is not synced until it is saved. */
  async insertRow(values?: object, index?: number): Promise<Model | undefined> {
    return (await this.#engine.features.need('editing')).insert(values, index);
  }

  /** Removes the records, by default the selected ones, if `mu-before-delete` agrees. */
  async deleteRows(records?: readonly Model<object>[] | Model<object>): Promise<boolean> {
    return (await this.#engine.features.need('editing')).delete(records as Model[]);
  }

  /** Takes back the user's last change. Returns whether there was one. */
  undo(): boolean {
    return this.#engine.features.get('history')?.undo() ?? false;
  }

  /** Makes the change again that `undo()` took back. Returns whether there was one. */
  redo(): boolean {
    return this.#engine.features.get('history')?.redo() ?? false;
  }

  /** The visible columns, and the records as they are sorted and filtered, as a file. */
  async export(format: 'csv' | 'xlsx', options?: ExportOptions): Promise<Blob> {
    return (await import('./features/export/export.js')).exportGrid(this.#engine, format, options);
  }

  /** Opens the browser's print dialog for this grid alone, with all its loaded rows and visible columns. */
  async print(): Promise<void> {
    await this.updateComplete;
    this.#engine.printer.printAlone();
  }

  /** Draws the cells again, for renderers that depend on more than their record. */
  refresh(): void {
    this.#engine.body?.forget();
    this.#engine.rows.schedule();
  }

  /** Focuses the cell that last had the focus, or at first the first header. */
  override focus(options?: FocusOptions): void {
    if (!this.hasUpdated && this.isConnected) this.performUpdate();
    this.#engine.rows.flush();
    (this.#engine.cursor.element ?? this.#engine.parts?.scroller)?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#engine.printer.listen(this.disconnectSignal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#engine.press.end();
    this.#engine.gestures?.cancel();
    for (const feature of this.#engine.features.all) feature.disconnected?.();
  }

  protected override onBindStore(store: Store): void {
    store.rows.referrers.add(this.#isReferred);
  }

  protected override onUnbindStore(store: Store): void {
    store.rows.referrers.delete(this.#isReferred);
  }

  protected override onStoreChange(): void {
    this.#engine.rows.schedule();
  }

  /** Resolves once the rows, too, show the store as it is. */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    this.#engine.rows.flush();
    while (this.#engine.features.loading) await this.#engine.features.loading;
    return super.getUpdateComplete();
  }

  protected override update(changed: PropertyValues): void {
    // The retry button is about to go, and the focus must not go with it.
    const wasOnRetry = this.shadowRoot?.activeElement?.matches('[part=retry]');
    if (wasOnRetry && this.storeStatus.kind !== 'error') this.focus({ preventScroll: true });
    super.update(changed);
    if (changed.has('rowHeight')) {
      const { style } = this.renderRoot.querySelector('.base') as HTMLElement;
      style.setProperty('--_row-height', this.rowHeight ? `${this.rowHeight}px` : '');
    }
  }

  protected override render(): TemplateResult {
    return html`
      <div class="base">
        <div part="scroller" tabindex="-1" aria-label=${this.label ?? this.ariaLabel ?? say(this, 'Data')}>
          <div part="header" role="rowgroup">
            <div part="header-row" role="row" aria-rowindex="1"></div>
            <div class="drop-mark" hidden></div>
          </div>
          <div part="body" role="rowgroup"></div>
        </div>
        ${this.renderStatus()}
        <div class="probe"></div>
        <div class="announcer visually-hidden" aria-live="polite"></div>
        <slot hidden @slotchange=${this.#engine.declarations.invalidate}></slot>
      </div>
    `;
  }
}
