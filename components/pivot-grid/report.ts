import type { Field, SortKey } from '../../core/data/fields/field.js';
import { aggregateOf } from '../../core/data/pivot/aggregates.js';
import type { Member } from '../../core/data/pivot/axis.js';
import type { PivotLayout } from '../../core/data/pivot/layout.js';
import type { Pivot } from '../../core/data/pivot/pivot.js';
import { compareKeys } from '../../core/data/query/sorters.js';
import { localeOf, say } from '../../core/element/localize.js';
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

/** Rows go by their figures in a column, or with none by their labels. */
export interface RowOrder {
  column: ReportColumn | undefined;
  sign: number;
}

/** A pivot in words: its columns, and the text of each heading and cell. */
export class Report {
  readonly pivot: Pivot;
  readonly layout: PivotLayout;
  readonly columns: ReportColumn[] = [];
  /** The heading above the rows' labels. */
  readonly corner: string;
  /** Whether a row of grand totals follows the others. */
  readonly hasFooter: boolean;
  readonly hasLevels: boolean;
  readonly totalText: string;
  readonly #labels: ((value: unknown) => string)[];
  readonly #figures: ((figure: unknown) => string)[];
  /** The field that each value's figures are of the type of. A count has none. */
  readonly #fields: (Field | undefined)[];
  readonly #locale: string | undefined;
  readonly #hasRowSubtotals: boolean;
  #hasFailed = false;

  constructor(host: PivotGrid, pivot: Pivot, layout: PivotLayout) {
    const { rows, columns, values } = layout;
    const wording = new Wording(host);
    const has = (option: 'subtotals' | 'grandTotals', axis: string): boolean =>
      [axis, 'both'].includes(host[option]);
    this.pivot = pivot;
    this.layout = layout;
    this.corner = rows.map((row) => wording.dimension(row)).join(' / ') || say(host, 'All records');
    this.totalText = say(host, 'Grand total');
    this.hasFooter = rows.length > 0 && values.length > 0 && has('grandTotals', 'rows');
    this.hasLevels = rows.length > 1;
    this.#hasRowSubtotals = has('subtotals', 'rows');
    this.#labels = rows.map((row) => wording.members(row));
    this.#figures = values.map((value) => wording.figures(value));
    this.#fields = values.map((value) => {
      const field = wording.fieldOf(value);
      return aggregateOf(value, field) === 'count' ? undefined : field;
    });
    this.#locale = localeOf(host);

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

  /** The rows directly within one. Those with no figure, or no label, come last in both directions. */
  rowsIn({ children }: Member, orders: readonly RowOrder[]): Member[] {
    return orders.reduceRight((rows, { column, sign }) => {
      const keyed = rows.map((row) => ({ row, key: column ? this.#sortKey(row, column) : row.key }));
      keyed.sort(({ key: a }, { key: b }) =>
        a === null || b === null
          ? Number(a === null) - Number(b === null)
          : sign * compareKeys(a, b, this.#locale),
      );
      return keyed.map(({ row }) => row);
    }, children);
  }

  #sortKey(row: Member, { member, value }: ReportColumn): SortKey {
    try {
      const figure = this.pivot.figure(row, member, value);
      return this.#fields[value] ? this.#fields[value].sortKey(figure) : (figure as number | null);
    } catch {
      // Drawing the cell reports it.
      return null;
    }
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
