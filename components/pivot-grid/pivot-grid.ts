import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { stateTypes } from '../../core/data/access/fields.js';
import { sourceOf } from '../../core/data/access/list-source.js';
import { showsEarlyRows } from '../../core/data/access/loading.js';
import { pivotOf } from '../../core/data/access/pivots.js';
import { SlicedResults, hasManyRows } from '../../core/data/access/sliced-results.js';
import { TooManyMembers } from '../../core/data/pivot/axis.js';
import {
  toDimensions,
  toValues,
  type PivotDimension,
  type PivotLayout,
  type PivotList,
  type PivotValue,
} from '../../core/data/pivot/layout.js';
import type { Pivot } from '../../core/data/pivot/pivot.js';
import type { Store } from '../../core/data/store/store.js';
import { Bindable } from '../../core/element/bindable.js';
import { boxStyles } from '../../core/element/box.styles.js';
import { localeOf, say } from '../../core/element/localize.js';
import { localeRule, numberFrom, oneOf } from '../../core/element/property-rules.js';
import { Renderable } from '../../core/element/renderable.js';
import { statusStyles } from '../../core/element/store-status.js';
import { tokens } from '../../core/element/tokens.styles.js';
import { messageOf, report } from '../../core/events/report.js';
import type { DataGrid } from '../data-grid/data-grid.js';
import type { Chooser } from './chooser/chooser.js';
import { chooserStyles } from './chooser/chooser.styles.js';
import { styles } from './pivot-grid.styles.js';
import { Report } from './report.js';
import { Sheet } from './sheet.js';
import { Wording } from './wording.js';

declare global {
  interface HTMLElementEventMap {
    'mu-pivot-change': CustomEvent<PivotLayout>;
  }
}

type Axes = 'both' | 'rows' | 'columns' | 'none';

const AXES = oneOf('both', 'rows', 'columns', 'none');
const MAX_ROWS = 10_000;
const MAX_COLUMNS = 500;
const INNER_PARTS =
  'header, header-cell, header-group, row, summary-row, cell, expander, label, label-missing, figure, figure-subtotal, figure-grand-total';

/**
 * Sums up the records that pass a store's filters, by rows and columns.
 *
 * @tag mu-pivot-grid
 * @slot empty - Shown when there are no records.
 * @fires mu-pivot-change - The user changed the rows, columns or values in the field chooser.
 * @csspart header - The area above the rows.
 * @csspart header-cell - A column's header.
 * @csspart header-group - A heading above several columns.
 * @csspart row - A row.
 * @csspart summary-row - The row of grand totals.
 * @csspart cell - A cell.
 * @csspart expander - The arrow of a row that opens.
 * @csspart label - The words that head a row.
 * @csspart label-missing - Those of the records that lack the value.
 * @csspart figure - The text of a cell.
 * @csspart figure-subtotal - A figure of a group of rows or columns.
 * @csspart figure-grand-total - A figure in a column of grand totals.
 * @csspart message - Why there is no table.
 * @csspart note - Says that only some of the records are loaded.
 * @csspart chooser - The field chooser.
 * @csspart area - One of its four lists.
 * @csspart field - An entry of a list.
 * @csspart loading - The loading state.
 * @csspart cancel - The button that ends a long load.
 * @csspart empty - The empty state.
 * @csspart error - The error state.
 * @csspart error-message - The cause of the error.
 * @csspart retry - The button that loads again.
 * @csspart restore - The button that brings back rows whose deletion was refused.
 * @csspart discard - The button that undoes refused changes to rows that are not shown.
 * @cssprop --mu-pivot-chooser-width - The width of the field chooser.
 */
export class PivotGrid extends Bindable(Renderable) {
  static override styles = [tokens, boxStyles, statusStyles, styles, chooserStyles];

  /** @internal */
  static override rules = {
    subtotals: AXES,
    grandTotals: AXES,
    maxRows: numberFrom(1, MAX_ROWS),
    maxColumns: numberFrom(1, MAX_COLUMNS),
    locale: localeRule,
  };

  /** The levels of the rows, outermost first, such as `region, year(date)`. */
  @property() rows: PivotList<PivotDimension>;
  /** The levels of the columns. */
  @property() columns: PivotList<PivotDimension>;
  /** The figures of each cell, such as `sum(price), count()`. */
  @property() values: PivotList<PivotValue> = 'count()';
  /** Whether groups of rows, and of columns, show their totals. */
  @property() subtotals: Axes = 'both';
  /** `rows` adds a last row with the totals, and `columns` a last column. */
  @property({ attribute: 'grand-totals' }) grandTotals: Axes = 'both';
  /** Groups of rows start closed. Changing it opens or closes them all. */
  @property({ type: Boolean, attribute: 'groups-collapsed' }) groupsCollapsed = false;
  /** Heads the records that lack a dimension's value. */
  @property({ attribute: 'missing-text' }) missingText: string | undefined;
  /** The most rows of one level. With more, the pivot says so in place of the table. */
  @property({ type: Number, attribute: 'max-rows' }) maxRows = MAX_ROWS;
  /** The most columns of one level, for each value. */
  @property({ type: Number, attribute: 'max-columns' }) maxColumns = MAX_COLUMNS;
  /** Shows lists in which the user arranges the fields. */
  @property({ type: Boolean, attribute: 'field-chooser' }) fieldChooser = false;
  /** The fields that the chooser offers. Default: all of the store's. */
  @property() fields: PivotList<PivotDimension>;
  /** The table's name for screen readers. */
  @property() label: string | undefined;
  /** How values are formatted and members sorted. Default: the nearest `lang`. */
  @property() locale: string | undefined;

  #layout: PivotLayout = { rows: [], columns: [], values: [] };
  #offered: PivotDimension[] = [];
  readonly #pivots = new SlicedResults<{ pivot: Pivot; layout: PivotLayout }>(() => this.requestUpdate());
  /** Whether what is shown is of earlier records or an earlier layout, while the new is worked out in slices. */
  #isWorking = false;
  #report: Report | undefined;
  #message = '';
  #sheet: Sheet | undefined;
  #chooser: Chooser | undefined;
  #loadingChooser: Promise<void> | undefined;
  #frame = 0;
  /** What the open groups, and the widths, were kept for. */
  #rowsKey = '';
  #layoutKey = '';

  get #grid(): DataGrid | null {
    return this.renderRoot?.querySelector('mu-data-grid') ?? null;
  }

  /** Focuses the cell that last had the focus. */
  override focus(options?: FocusOptions): void {
    this.#grid?.focus(options);
  }

  /** @internal Takes a layout from the chooser, which needs to see it drawn at once. */
  arrange(layout: PivotLayout): void {
    Object.assign(this, layout);
    this.performUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.#pivots.clear();
  }

  protected override onStoreChange(): void {
    this.#frame ||= requestAnimationFrame(() => this.requestUpdate());
  }

  /** Resolves once the cells, too, show the store as it is. */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#loadingChooser;
    if (this.#frame) this.requestUpdate();
    let isSettled = await super.getUpdateComplete();
    while (this.#pivots.working) {
      await this.#pivots.working;
      isSettled = await super.getUpdateComplete();
    }
    await this.#grid?.updateComplete;
    return isSettled;
  }

  protected override update(changed: PropertyValues): void {
    this.#report = undefined;
    this.#message = '';
    this.#isWorking = false;
    try {
      this.#calculate(this.store);
    } catch (error) {
      this.#message = error instanceof TooManyMembers ? this.#refusal(error) : messageOf(error);
    }
    if (this.#isWorking && !this.#report) this.#message = say(this, 'Loading…');
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    if (this.fieldChooser) this.#loadingChooser ??= this.#loadChooser().catch(report);
    super.update(changed);
  }

  protected override updated(): void {
    const [grid, sample] = [this.#grid, this.renderRoot.querySelector('.sample')];
    // The grid has its shadow root once it has been connected.
    if (!grid?.shadowRoot || !sample) return;
    const sheet = (this.#sheet ??= new Sheet(grid, sample));
    const layout = this.#report?.layout ?? this.#layout;
    const rowsKey = JSON.stringify([this.groupsCollapsed, layout.rows]);
    const layoutKey = JSON.stringify(layout);
    if (rowsKey !== this.#rowsKey) sheet.reset(this.groupsCollapsed);
    if (layoutKey !== this.#layoutKey) sheet.forgetColumns();
    this.#rowsKey = rowsKey;
    this.#layoutKey = layoutKey;
    // Old figures that are on show need not be laid out again.
    if (this.#report && !(this.#isWorking && sheet.shows(this.#report))) sheet.show(this.#report);
  }

  protected override render(): TemplateResult {
    return html`
      <div class="base">
        <div class="table" aria-busy=${this.#isWorking ? 'true' : nothing}>
          <mu-data-grid
            selection-mode="none"
            exportparts=${INNER_PARTS}
            label=${this.label ?? this.ariaLabel ?? say(this, 'Pivot table')}
            .locale=${localeOf(this)}
            ?hidden=${!this.#report}
          ></mu-data-grid>
          <div class="messages" role="status">
            ${this.#message ? html`<p part="message" dir="auto">${this.#message}</p>` : this.#renderNote()}
          </div>
          ${this.#message && this.storeStatus.kind === 'empty' ? nothing : this.renderStatus()}
          <div class="sample"></div>
        </div>
        ${this.fieldChooser ? this.#chooser?.render(this.#layout, this.#offered) : nothing}
      </div>
    `;
  }

  #calculate(store: Store | null): void {
    const layout = (this.#layout = {
      rows: toDimensions('rows', this.rows),
      columns: toDimensions('columns', this.columns),
      values: toValues(this.values),
    });
    const offered = toDimensions('fields', this.fields);
    if (store) stateTypes(store, [...offered, ...Object.values(layout).flat()]);
    const all = store?.model.schema.fields ?? [];
    this.#offered = offered.length > 0 ? offered : all.map(({ name }) => ({ field: name }));
    if (!store || sourceOf(store).loaded().count === 0) return this.#pivots.clear();
    if (layout.rows.length + layout.values.length === 0) {
      this.#message = say(this, 'Choose fields for the rows or the values.');
      return this.#pivots.clear();
    }
    const options = { maxRows: this.maxRows, maxColumns: this.maxColumns, locale: localeOf(this) };
    const aggregates = layout.values.map(({ aggregate }) => aggregate);
    // A few rows are worked out anew at every update, as an aggregate may have been defined anew.
    this.#pivots.dependOn(hasManyRows(store) ? [JSON.stringify([layout, options]), ...aggregates] : [layout]);
    const outcome = this.#pivots.get(store, 'pivot', function* () {
      return { pivot: yield* pivotOf(store, layout, options), layout };
    });
    this.#isWorking = !outcome?.isCurrent;
    const shown = outcome?.read();
    if (shown) this.#report = new Report(this, shown.pivot, shown.layout);
  }

  #refusal({ axis, dimension, limit }: TooManyMembers): string {
    return say(
      this,
      axis === 'rows'
        ? '{field} would make more than {limit} rows. Filter the records, or use a field with fewer values.'
        : '{field} would make more than {limit} columns. Filter the records, or move the field to the rows.',
      { field: new Wording(this).dimension(dimension), limit },
    );
  }

  #renderNote(): TemplateResult | typeof nothing {
    const { store } = this;
    const count = this.#report?.pivot.rows.count;
    if (!store || count === undefined) return nothing;
    if (showsEarlyRows(store))
      return html`<p part="note">${say(this, 'The first {count} rows. More are being read.', { count })}</p>`;
    const isAll = this.#isWorking ? !sourceOf(store).isBuffered : count === store.count;
    if (isAll && sourceOf(store).unloadedCount === 0) return nothing;
    const text = 'Not all records are loaded. These figures cover {count} of {total}.';
    return html`<p part="note">${say(this, text, { count, total: store.total })}</p>`;
  }

  async #loadChooser(): Promise<void> {
    const { Chooser } = await import('./chooser/chooser.js');
    this.#chooser = new Chooser(this);
    this.requestUpdate();
  }
}
