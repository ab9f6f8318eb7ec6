import type { Member } from '../../core/data/pivot/axis.js';
import type { PivotLayout } from '../../core/data/pivot/layout.js';
import type { Pivot } from '../../core/data/pivot/pivot.js';
import { say } from '../../core/element/localize.js';
import { report } from '../../core/events/report.js';
import type { PivotGrid } from './pivot-grid.js';
import { Wording } from './wording.js';

export interface ReportColumn {
  id: string;
  member: Member;
  /** The index of its value in the layout. */
  value: number;
  /** From the top row of the header down to its own. */
  headings: string[];
  total: 'subtotal' | 'grand-total' | undefined;
}

/** A pivot in words: its columns, and the text of each heading and cell. */
export class Report {
  readonly pivot: Pivot;
  readonly columns: ReportColumn[] = [];
  /** The heading above the rows' labels. */
  readonly corner: string;
  /** Whether a row of grand totals follows the others. */
  readonly hasFooter: boolean;
  readonly hasLevels: boolean;
  readonly totalText: string;
  readonly #labels: ((value: unknown) => string)[];
  readonly #figures: ((figure: unknown) => string)[];
  readonly #hasRowSubtotals: boolean;
  #hasFailed = false;

  constructor(host: PivotGrid, pivot: Pivot, { rows, columns, values }: PivotLayout) {
    const wording = new Wording(host);
    const has = (option: 'subtotals' | 'grandTotals', axis: string): boolean =>
      [axis, 'both'].includes(host[option]);
    this.pivot = pivot;
    this.corner = rows.map((row) => wording.dimension(row)).join(' / ') || say(host, 'All records');
    this.totalText = say(host, 'Grand total');
    this.hasFooter = rows.length > 0 && values.length > 0 && has('grandTotals', 'rows');
    this.hasLevels = rows.length > 1;
    this.#hasRowSubtotals = has('subtotals', 'rows');
    this.#labels = rows.map((row) => wording.members(row));
    this.#figures = values.map((value) => wording.figures(value));

    const names = values.map((value) => wording.value(value));
    const labels = columns.map((column) => wording.members(column));
    const add = (member: Member, path: string[], total?: ReportColumn['total']): void =>
      names.forEach((name, value) => {
        // A lone value is named once, above all columns, and not under each.
        const headings = names.length === 1 ? [name, ...path] : [...path, name];
        this.columns.push({ id: `${value}${member.id}`, member, value, headings, total });
      });
    const visit = (member: Member, path: string[]): void => {
      for (const child of member.children)
        visit(child, [...path, this.#attempt(() => labels[child.level](child.value))]);
      if (member.level === columns.length - 1) add(member, path);
      else if (member.level < 0) {
        if (has('grandTotals', 'columns')) add(member, [this.totalText], 'grand-total');
      } else if (has('subtotals', 'columns')) add(member, [...path, say(host, 'Total')], 'subtotal');
    };
    visit(pivot.columns, []);
  }

  label(row: Member): string {
    return row.level < 0 ? this.totalText : this.#attempt(() => this.#labels[row.level](row.value));
  }

  /** A closed group shows its figures even without subtotals, as nothing else does. */
  text(row: Member, { member, value }: ReportColumn, isOpen = false): string {
    if (isOpen && !this.#hasRowSubtotals) return '';
    return this.#attempt(() => this.#figures[value](this.pivot.figure(row, member, value)));
  }

  /** A custom aggregate or format that throws spoils only its own cells, and is reported once. */
  #attempt(show: () => string): string {
    try {
      return show();
    } catch (error) {
      if (!this.#hasFailed) report(error);
      this.#hasFailed = true;
      return '#ERROR';
    }
  }
}
