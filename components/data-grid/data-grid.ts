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
import './features/index.js';
import type { ColumnConfig } from './kernel/columns/column-config.js';
import { COLUMN_CHANGED, Column } from './kernel/columns/column-element.js';
import type { ColumnChanges } from './kernel/columns/column-set.js';
import { styles } from './kernel/grid.styles.js';
import { GridEngine } from './kernel/engine.js';
import { addMembers, type GridMembers } from './kernel/members.js';
import { definitions } from './kernel/registry.js';

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- `addMembers` supplies them.
export interface DataGrid extends GridMembers {}

/**
 * Shows a store as a table of any size.
 *
 * @tag mu-data-grid
 * @slot - `mu-column` elements.
 * @slot empty - Shown when there are no rows.
 * @fires mu-item-click - A row was clicked.
 * @fires mu-item-dblclick - A row was double-clicked, or Enter was pressed on it.
 * @fires mu-selection-change - The user changed the selection, or selected records left the store.
 * @fires mu-sort-change - The user sorted by a header.
 * @fires mu-column-change - The user resized or moved a column.
 * @csspart cancel - The button that ends a long load.
 * @csspart notice - Says what could not be done.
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
 * @csspart loading - The loading state.
 * @csspart empty - The empty state.
 * @csspart error - The error state.
 * @csspart error-message - The cause of the error.
 * @csspart retry - The button that loads again.
 * @csspart restore - The button that brings back rows whose deletion was refused.
 * @csspart discard - The button that undoes refused changes to rows that are not shown.
 * @cssprop --mu-header-height - The height of the row of headers.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class DataGrid extends Bindable(Renderable) {
  static override styles = [baseTokens, boxStyles, statusStyles, styles];

  /** @internal */
  static override rules = {
    selectionMode: oneOf('single', 'none', 'multi', 'cell'),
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

  readonly #engine = new GridEngine(this);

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

  /** With `selection-mode="multi"`, selects every row that passes the filters. A buffered store loads them. */
  selectAll(): void {
    this.#engine.selection.selectAll();
  }

  /** Scrolls to the record at an index of the store. */
  scrollToRow(index: number, { block = 'nearest' }: { block?: ScrollBlock } = {}): void {
    if (Number.isNaN(Number(index)))
      throw new TypeError(`scrollToRow() takes the index of a row, not "${index}".`);
    this.#engine.viewport.reveal(() => this.#engine.lineToShow(Math.floor(index)), block);
    this.#engine.viewport.flush();
  }

  /** Resizes, hides, shows or pins the column with that id, which by default is its field. */
  updateColumn(id: string, changes: ColumnChanges): void {
    this.#engine.updateColumns();
    this.#engine.columns.change(id, changes);
    this.#engine.viewport.schedule();
  }

  /** Moves a column to an index of `columns`. */
  moveColumn(id: string, index: number): void {
    this.#engine.updateColumns();
    this.#engine.columns.move(id, index);
    this.#engine.viewport.schedule();
  }

  /** Draws the cells again, for renderers that depend on more than their record. */
  refresh(): void {
    this.#engine.body?.forget();
    this.#engine.viewport.schedule();
  }

  /** Focuses the cell that last had the focus, or at first the first header. */
  override focus(options?: FocusOptions): void {
    if (!this.hasUpdated && this.isConnected) this.performUpdate();
    this.#engine.list.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#engine.featureSet.connect(this.disconnectSignal);
  }

  protected override onBindStore(store: Store): void {
    this.#engine.list.bind(store);
  }

  protected override onUnbindStore(): void {
    this.#engine.list.unbind();
  }

  protected override onStoreChange(): void {
    this.#engine.viewport.schedule();
  }

  /** Resolves once the rows, too, show the store as it is. */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    this.#engine.viewport.flush();
    while (this.#engine.featureSet.loading) await this.#engine.featureSet.loading;
    for (let work; (work = this.#engine.ask('working')); this.#engine.viewport.flush()) await work;
    return super.getUpdateComplete();
  }

  protected override update(changed: PropertyValues): void {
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

for (const { members, columnMembers } of definitions.values()) {
  if (members) addMembers(DataGrid, members);
  if (columnMembers) addMembers(Column, columnMembers);
}
