import { html, type TemplateResult } from 'lit';
import { sourceOf } from '../../core/data/access/list-source.js';
import type { Model } from '../../core/data/model/model.js';
import type { Member } from '../../core/data/pivot/axis.js';
import { Store } from '../../core/data/store/store.js';
import type { ColumnConfig } from '../data-grid/kernel/columns/column-config.js';
import type { DataGrid } from '../data-grid/data-grid.js';
import type { ItemEventDetail } from '../data-grid/kernel/events.js';
import { cellStyles } from './pivot-grid.styles.js';
import type { Report, RowOrder } from './report.js';
import { markTotalHeading, rowHeading } from './row-heading.js';
import { widthsOf } from './widths.js';

const LABELS = 'labels';
const MANY_RECORDS = 100_000;
/** A field's name must not read as a path. */
const fieldFor = (id: string): string => `by${id.replace(/[\W_]/g, (sign) => `_${sign.charCodeAt(0)}_`)}`;
const idOf = (member: Member): string => `row${member.id}`;

/**
 * Shows a report in a grid. The grid's store has only an id for each line, and the renderers look the figures
 * up, so only those in view are worked out. It stays the same store, which keeps the scroll and the focus.
 * Each column has an empty field, so that the store holds the user's sorters and leaves the order to the sheet.
 */
export class Sheet {
  readonly #grid: DataGrid;
  readonly #sample: Element;
  readonly #store = new Store({ fields: ['id'] });
  #report: Report | undefined;
  #lines = new Map<unknown, Member>();
  #startsClosed = false;
  /** The groups that are not as they started. */
  readonly #toggled = new Set<string>();
  /** They only grow, so that the columns do not jitter as the records change. */
  readonly #widths = new Map<string, number>();
  #declared = '';

  /** `sample` has the font and padding of a cell. */
  constructor(grid: DataGrid, sample: Element) {
    this.#grid = grid;
    this.#sample = sample;
    grid.store = this.#store;
    const root = grid.renderRoot as ShadowRoot;
    if (cellStyles.styleSheet) root.adoptedStyleSheets.push(cellStyles.styleSheet);
    markTotalHeading(root);
    // The inner grid's records and columns mean nothing outside.
    for (const name of ['mu-item-click', 'mu-item-dblclick', 'mu-column-change', 'mu-sort-change'])
      grid.addEventListener(name, (event) => event.stopPropagation());
    grid.addEventListener('mu-item-click', ({ detail }) => this.#onActivate(detail));
    grid.addEventListener('mu-sort-change', () => this.#onSort());
    grid.addEventListener('keydown', (event) => this.#onKey(event), { capture: true });
  }

  /** Opens or closes every group. */
  reset(startsClosed: boolean): void {
    this.#startsClosed = startsClosed;
    this.#toggled.clear();
  }

  /** For other columns or values, which the widths and the sort do not suit. */
  forgetColumns(): void {
    this.#widths.clear();
    if (this.#store.sorters.length > 0) void this.#store.sort([]);
  }

  shows({ pivot }: Report): boolean {
    return this.#report?.pivot === pivot;
  }

  show(report: Report): void {
    const old = [...this.#lines.keys()];
    const { rows } = report.pivot;
    const orders = this.#ordersIn(report);
    const within = (member: Member): Member[] =>
      report
        .rowsIn(member, orders)
        .flatMap((child) => (this.#isOpen(child) ? [child, ...within(child)] : child));
    const lines = rows.children.length > 0 ? within(rows) : [rows];
    const ids = lines.map(idOf);
    this.#report = report;
    this.#lines = new Map(lines.map((line, at) => [ids[at], line]));
    this.#declareColumns(report, lines);
    // The grid keeps its summaries until its store changes, so it must hear of new figures too.
    if (ids.length === old.length && ids.every((id, at) => id === old[at])) sourceOf(this.#store).notify();
    else this.#store.loadData(ids.map((id) => ({ id })));
    this.#grid.refresh();
  }

  /** `undefined` for a row that is not a group. */
  #isOpen({ id, level, children }: Member): boolean | undefined {
    return level < 0 || children.length === 0 ? undefined : this.#toggled.has(id) === this.#startsClosed;
  }

  /** A sorter whose column has gone does nothing until that is back. */
  #ordersIn({ columns }: Report): RowOrder[] {
    return this.#store.sorters.flatMap(({ property, direction }) => {
      const column = columns.find(({ id }) => fieldFor(id) === property);
      return column || property === fieldFor(LABELS) ? { column, sign: direction === 'DESC' ? -1 : 1 } : [];
    });
  }

  #declareColumns(report: Report, lines: readonly Member[]): void {
    const { columns, corner, hasFooter, totalText } = report;
    const ids = [LABELS, ...columns.map(({ id }) => id)];
    const widths = widthsOf(report, lines, this.#sample).map((width, at) =>
      Math.max(width, this.#widths.get(ids[at]) ?? 0),
    );
    this.#widths.clear();
    ids.forEach((id, at) => this.#widths.set(id, widths[at]));
    const declared = JSON.stringify([
      corner,
      hasFooter,
      ids,
      widths,
      columns.map(({ headings }) => headings),
    ]);
    if (declared === this.#declared) return;
    this.#declared = declared;
    const sorted = this.#store.sorters.map(({ property }) => property as string);
    this.#store.model.schema.setFields([...new Set(['id', ...ids.map(fieldFor), ...sorted])]);
    this.#grid.columns = [
      {
        id: LABELS,
        field: fieldFor(LABELS),
        movable: false,
        text: corner,
        pinned: 'start',
        width: widths[0],
        summary: hasFooter ? () => totalText : undefined,
        renderer: (_, record) => this.#heading(record),
      },
      ...columns.map(({ id, headings }, at): ColumnConfig => ({
        id,
        field: fieldFor(id),
        movable: false,
        text: headings.at(-1),
        group: headings.length > 1 ? headings.slice(0, -1) : undefined,
        align: 'end',
        flex: widths[at + 1],
        minWidth: widths[at + 1],
        summary: hasFooter ? () => this.#total(at) : undefined,
        renderer: (_, record) => this.#figure(record, at),
      })),
    ];
  }

  #heading(record: Model): TemplateResult | undefined {
    const [report, line] = [this.#report, this.#lines.get(record.id)];
    if (!report || !line) return undefined;
    return rowHeading({
      text: report.label(line),
      level: line.level,
      isMissing: line.level >= 0 && line.value === null,
      isOpen: this.#isOpen(line),
      hasLevels: report.hasLevels,
    }) as TemplateResult;
  }

  #figure(record: Model, at: number): TemplateResult | undefined {
    const [report, line] = [this.#report, this.#lines.get(record.id)];
    const column = report?.columns[at];
    if (!column || !line) return undefined;
    const isOpen = this.#isOpen(line);
    const total = column.total ?? (isOpen === undefined ? undefined : 'subtotal');
    return html`<span part=${total ? `figure figure-${total}` : 'figure'}
      >${report.text(line, column, isOpen)}</span
    >`;
  }

  #total(at: number): string {
    const report = this.#report;
    return report?.columns[at] ? report.text(report.pivot.rows, report.columns[at]) : '';
  }

  #onSort(): void {
    const show = (): void => this.#report && this.show(this.#report);
    // The grid has just sorted its own lines, and both in one task would hold the page up.
    if ((this.#report?.pivot.rows.count ?? 0) > MANY_RECORDS) setTimeout(show);
    else show();
  }

  #onActivate({ record, originalEvent }: ItemEventDetail): void {
    const line = this.#lines.get(record.id);
    const isOnGroup = originalEvent.composedPath().some((node) => (node as Element).ariaExpanded);
    if (!line || !isOnGroup || !this.#report) return;
    if (!this.#toggled.delete(line.id)) this.#toggled.add(line.id);
    this.show(this.#report);
  }

  #onKey(event: KeyboardEvent): void {
    const cell = event.composedPath()[0] as HTMLElement;
    if (!cell.ariaExpanded || (event.key !== 'Enter' && event.key !== ' ')) return;
    event.preventDefault();
    cell.click();
  }
}
