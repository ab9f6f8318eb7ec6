// What the header of a group, and the last row, say.
import { showsEarlyRows } from '../../../../core/data/access/loading.js';
import { html, nothing, type TemplateResult } from 'lit';
import { displayText } from '../../../../core/values/display.js';
import type { Group } from '../../../../core/data/query/aggregates.js';
import { localeOf, say } from '../../../../core/element/localize.js';
import { GridColumn, type CellView, type ExtraLine, type GridContext } from '../../kernel/index.js';
import { expander } from '../../support/expander.js';
import type { Heading } from './outline.js';
import { Summaries, type Summary } from './summaries.js';

const PERIOD_FORMATS: Record<NonNullable<Group['by']>, Intl.DateTimeFormatOptions> = {
  day: { dateStyle: 'medium' },
  month: { calendar: 'gregory', year: 'numeric', month: 'long' },
  year: { calendar: 'gregory', year: 'numeric' },
};

const figure = ({ text, title, isPending }: Summary): TemplateResult =>
  html`<span title=${title ?? nothing} aria-busy=${isPending ? 'true' : nothing}>${text}</span>`;

function fillSummary(cell: CellView, summary: Summary, prefix?: string): void {
  const before = prefix ? html`<span class="group-field">${prefix}</span> ` : nothing;
  const isPlain = !summary.title && !prefix && !summary.isPending;
  cell.showContent(isPlain ? summary.text : html`${before}${figure(summary)}`, 'cell cell-summary');
}

export class SummaryLines {
  readonly #grid: GridContext;
  readonly #summaries: Summaries;

  constructor(grid: GridContext, signal: AbortSignal) {
    this.#grid = grid;
    this.#summaries = new Summaries(grid, signal);
  }

  /** A label covers the first column of data, and the others up to the next with a summary. */
  get span(): number {
    const { visible } = this.#grid.columns;
    const first = this.#first?.index ?? 0;
    return visible.find(({ index, config }) => index > first && config.summary)?.index ?? visible.length;
  }

  get working(): Promise<void> | undefined {
    return this.#summaries.working;
  }

  total(key: string, count: number, atOnce: boolean): ExtraLine {
    const { host } = this.#grid;
    const fill = (cell: CellView, isSpanning: boolean): void => {
      const label = say(
        host,
        this.#isEarly ? 'Total so far' : this.#isOnePage ? 'Total of this page' : 'Total',
      );
      if (isSpanning)
        return cell.showContent(html`<span class="group-heading" title=${label}>${label}</span>`);
      // With no room for a label, the first summary says what they all cover.
      const saysPart = (this.#isEarly || this.#isOnePage) && cell.column.id === this.#first?.id;
      const summary = this.#summaries.of(key, cell.column, { start: 0, count }, atOnce);
      fillSummary(cell, summary, saysPart ? say(host, this.#isEarly ? 'So far:' : 'This page:') : undefined);
    };
    return { key, part: 'summary-row', span: this.#first?.config.summary ? 0 : this.span, fill };
  }

  heading({ key, group }: Heading, atOnce: boolean): ExtraLine {
    const { host, columns } = this.#grid;
    const summaryOf = (column: GridColumn): Summary => this.#summaries.of(key, column, group, atOnce);
    const fill = (cell: CellView, isSpanning: boolean): void => {
      if (!isSpanning) return fillSummary(cell, summaryOf(cell.column));
      const config = columns.configs.find(({ field }) => field === group.field) ?? { field: group.field };
      const locale = localeOf(host);
      const column = new GridColumn(host, group.field, config, host.store?.model.schema, locale);
      const label =
        group.by && group.value instanceof Date
          ? displayText(group.value, { locale, options: PERIOD_FORMATS[group.by] })
          : column.textOf(group.value) || say(host, '(Blank)');
      const count = say(
        host,
        this.#isEarly ? '({count} so far)' : this.#isOnePage ? '({count} on this page)' : '({count})',
        {
          count: group.count,
        },
      );
      const first = this.#first;
      // The label has taken the cell of this summary. A count is there already.
      const covered =
        first?.config.summary && first.config.summary !== 'count'
          ? html`<span
              ><span class="group-field">${first.text}:</span>
              ${figure({ ...summaryOf(first), title: undefined })}</span
            >`
          : '';
      cell.showContent(
        html`<span class="group-heading"
          >${expander}<span part="group-label"
            ><span class="group-field">${column.text}:</span> ${label}</span
          >
          <span part="group-count">${count}</span> ${covered}</span
        >`,
      );
    };
    return { key, part: 'group-row', span: this.span, fill };
  }

  /** The first column that is not the grid's own, as the checkboxes are. Those are too narrow for a label. */
  get #first(): GridColumn | undefined {
    return this.#grid.columns.visible.find(({ id }) => id[0] !== '\0');
  }

  get #isEarly(): boolean {
    const { store } = this.#grid.host;
    return store !== null && showsEarlyRows(store);
  }

  get #isOnePage(): boolean {
    return this.#grid.source?.isPartial ?? false;
  }
}
