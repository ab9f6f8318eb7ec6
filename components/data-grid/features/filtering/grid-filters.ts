import { sameCell } from '../../../../core/data/fields/field.js';
import { isBasicFilter, type Filter } from '../../../../core/data/query/filters.js';
import { fire } from '../../../../core/element/fire.js';
import { localeOf, say } from '../../../../core/element/localize.js';
import { GridColumn, arrange, type GridContext } from '../../kernel/index.js';
import { SEARCH } from '../../support/search-id.js';
import {
  isFilterable,
  textOf,
  toCondition,
  toFilters,
  type Condition,
  type FilterColumn,
} from './conditions.js';
import { searchFilter } from './search.js';

const MOST_NAMED = 3;
const PHRASES: Record<string, string> = {
  '=': '{value}',
  '!=': 'not {value}',
  '<': '< {value}',
  '<=': '≤ {value}',
  '>': '> {value}',
  '>=': '≥ {value}',
  in: '{value}',
  notin: 'not {value}',
  like: 'contains “{value}”',
  '/=': 'matches {value}',
};

/**
 * Reads and changes the grid's filters, which are those of the store on one of its columns, and the quick
 * search. It keeps none itself. The store's other filters are the application's, and are left alone.
 */
export class GridFilters {
  readonly grid: GridContext;

  constructor(grid: GridContext) {
    this.grid = grid;
  }

  get #all(): readonly Filter[] {
    return this.grid.host.store?.filters ?? [];
  }

  /** The columns that have filters, hidden ones too. */
  get filtered(): FilterColumn[] {
    const { host, columns } = this.grid;
    const names = new Set(this.#all.map(({ property }) => property));
    return columns.configs
      .filter(({ field, filter }) => field !== undefined && filter !== 'none' && names.delete(field))
      .map(
        (config) =>
          columns.visible.find(({ id }) => id === config.id) ??
          // The grid has checked the types of the visible columns only.
          new GridColumn(
            host,
            config.id,
            { ...config, type: undefined },
            host.store?.model.schema,
            localeOf(host),
          ),
      )
      .filter(isFilterable)
      .filter((column) => this.on(column).length > 0);
  }

  get search(): string {
    return String(this.#all.find(({ id }) => id === SEARCH)?.value ?? '');
  }

  set search(text: string) {
    if (text.trim() !== this.search) this.#replace(this.#searches, searchFilter(this.grid, text));
  }

  get #searches(): Filter[] {
    return this.#all.filter(({ id }) => id === SEARCH);
  }

  on({ source }: FilterColumn): Filter[] {
    return this.#all.filter(
      (filter) => filter.property === source.name && filter.id !== SEARCH && isBasicFilter(filter),
    );
  }

  conditionsOn(column: FilterColumn): Condition[] {
    return this.on(column).map((filter) => toCondition(column, filter));
  }

  /** Takes the place of the column's conditions, or of those with the given operators. */
  set(column: FilterColumn, conditions: readonly Condition[], operators?: readonly string[]): void {
    const { store } = this.grid.host;
    const old = this.on(column).filter(
      (filter) => !operators || operators.includes(toCondition(column, filter).operator),
    );
    if (store) this.#replace(old, toFilters(store, column, conditions));
  }

  clear(): void {
    this.#replace([...this.#searches, ...this.filtered.flatMap((column) => this.on(column))], []);
  }

  /** Has the quick search follow the columns that are visible now. */
  followColumns(): void {
    const old = this.#searches;
    const next = searchFilter(this.grid, this.search);
    if (next.length > 0 && String(next[0].property) !== String(old[0].property)) this.#change(old, next);
  }

  /** A column's conditions in words. */
  describe(column: FilterColumn): string {
    const { host } = this.grid;
    const name = (value: unknown): string => textOf(column, value) || say(host, '(Blank)');
    const list = (values: unknown[]): string =>
      values.length === 0 || values.length > MOST_NAMED
        ? say(host, '{count} values', { count: values.length })
        : values.map(name).join(', ');
    const conditions = this.conditionsOn(column);
    const [from, to] = ['>=', '<='].map((wanted) => conditions.find(({ operator }) => operator === wanted));
    if (from && to && conditions.length === 2)
      return [...new Set([name(from.value), name(to.value)])].join(' – ');
    return conditions
      .map(({ operator, value }) => {
        const isPattern = operator === 'like' || operator === '/=';
        const text = isPattern ? String(value ?? '') : Array.isArray(value) ? list(value) : name(value);
        return say(host, PHRASES[operator] ?? '{value}', { value: text });
      })
      .join(', ');
  }

  #replace(old: readonly Filter[], next: readonly Filter[]): void {
    const { host } = this.grid;
    const isSame = (filter: Filter, at: number): boolean =>
      filter.operator === old[at].operator && sameCell(filter.value, old[at].value);
    if (old.length === next.length && next.every(isSame)) return;
    const change = this.#change(old, next, () => fire(host, 'mu-filter-change', { filters: this.#all }));
    const announce = (): void =>
      this.grid.announce(say(host, 'Rows: {count}', { count: host.store?.count ?? 0 }));
    // A load that fails is shown by the grid.
    change?.then(announce, () => {});
  }

  #change(old: readonly Filter[], next: readonly Filter[], report?: () => void): Promise<void> | undefined {
    const filters = [...this.#all.filter((filter) => !old.includes(filter)), ...next];
    return this.grid.host.store ? arrange(this.grid, { filters }, report) : undefined;
  }
}
