// What the header of a group, and the last row, say.
import { html, nothing } from 'lit';
import { displayText } from '../../../../core/values/display.js';
import type { Group } from '../../../../core/data/query/aggregates.js';
import { localeOf, say } from '../../../../core/element/localize.js';
import { GridColumn, type CellView, type ExtraLine, type GridContext } from '../../kernel/index.js';
import { expander } from '../../support/expander.js';
import type { Heading } from './outline.js';
import { summarize, type Summary } from './summaries.js';

const PERIOD_FORMATS: Record<NonNullable<Group['by']>, Intl.DateTimeFormatOptions> = {
  day: { dateStyle: 'medium' },
  month: { calendar: 'gregory', year: 'numeric', month: 'long' },
  year: { calendar: 'gregory', year: 'numeric' },
};

export class SummaryLines {
  readonly #grid: GridContext;
  readonly #summaries = new Map<string, Summary>();

  constructor(grid: GridContext) {
    this.#grid = grid;
  }

  /** A label covers the first column of data, and the others up to the next with a summary. */
  get span(): number {
    const { visible } = this.#grid.columns;
    const first = this.#first?.index ?? 0;
    return visible.find(({ index, config }) => index > first && config.summary)?.index ?? visible.length;
  }

  forget(): void {
    this.#summaries.clear();
  }

  total(key: string, count: number): ExtraLine {
    const { host } = this.#grid;
    const fill = (cell: CellView, isSpanning: boolean): void => {
      const label = say(host, this.#isOnePage ? 'Total of this page' : 'Total');
      if (isSpanning)
        return cell.showContent(html`<span class="group-heading" title=${label}>${label}</span>`);
      // With no room for a label, the first summary says what they all cover.
      const saysPage = this.#isOnePage && cell.column.id === this.#first?.id;
      this.#fillSummary(cell, key, 0, count, saysPage ? say(host, 'This page:') : undefined);
    };
    return { key, part: 'summary-row', span: this.#first?.config.summary ? 0 : this.span, fill };
  }

  heading({ key, group }: Heading): ExtraLine {
    const { host, columns } = this.#grid;
    const fill = (cell: CellView, isSpanning: boolean): void => {
      if (!isSpanning) return this.#fillSummary(cell, key, group.start, group.count);
      const config = columns.configs.find(({ field }) => field === group.field) ?? { field: group.field };
      const locale = localeOf(host);
      const column = new GridColumn(host, group.field, config, host.store?.model.schema, locale);
      const label =
        group.by && group.value instanceof Date
          ? displayText(group.value, { locale, options: PERIOD_FORMATS[group.by] })
          : column.textOf(group.value) || say(host, '(Blank)');
      const count = say(host, this.#isOnePage ? '({count} on this page)' : '({count})', {
        count: group.count,
      });
      const first = this.#first;
      // The label has taken the cell of this summary. A count is there already.
      const covered =
        first?.config.summary && first.config.summary !== 'count'
          ? html`<span
              ><span class="group-field">${first.text}:</span>
              ${this.#summary(key, first, group.start, group.count).text}</span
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

  get #isOnePage(): boolean {
    return this.#grid.source?.isPartial ?? false;
  }

  #summary(key: string, column: GridColumn, start: number, count: number): Summary {
    const { host } = this.#grid;
    const id = `${key} ${column.id}`;
    if (host.store && !this.#summaries.has(id))
      this.#summaries.set(id, summarize(host, host.store, column, start, count));
    return this.#summaries.get(id) ?? { text: '' };
  }

  #fillSummary(cell: CellView, key: string, start: number, count: number, prefix?: string): void {
    const { text, title } = this.#summary(key, cell.column, start, count);
    const before = prefix ? html`<span class="group-field">${prefix}</span> ` : nothing;
    const content = title || prefix ? html`${before}<span title=${title ?? nothing}>${text}</span>` : text;
    cell.showContent(content, 'cell cell-summary');
  }
}
