// What a user expects of a grid's rows, in arrays and sets. It uses none of the product's code.
import { SIZES, passes, query, startingRows } from './rows.js';
import type { Field, Filter, Row, Setup, Sorter, Value } from './rows.js';

export type Line =
  | { kind: 'row'; key: string; row: Row }
  | { kind: 'group'; key: string; rows: Row[]; isOpen: boolean }
  | { kind: 'total'; key: 'total'; rows: Row[] };

export interface Write {
  code: string;
  field: Field;
  value: Value;
}

/** One gesture that can be undone: a deletion, or writes with the values that they replaced. */
export interface Change {
  codes: string[];
  writes?: { undo: Write[]; redo: Write[] };
  /** The model's `place`, `moves` and `loads` at the time. */
  place: string;
  moves: number;
  loads: number;
}

export const groupOf = (row: Row): string => String(row.team || '(Blank)');

export class Model {
  /** Every row that there has been, with the values that the user last gave it. */
  readonly rows: Map<string, Row>;
  readonly deleted = new Set<string>();
  /** What the server holds. */
  saved: Row[];
  sorters: Sorter[] = [];
  filters: Filter[] = [];
  grouper: Sorter | undefined;
  readonly closed = new Set<string>();
  page = 1;
  readonly selected = new Set<string>();
  readonly done: Change[] = [];
  readonly undone: Change[] = [];
  /** How often the filters or the page have changed, and how often the server was asked anew. */
  moves = 0;
  loads = 0;
  /** `loads` when all rows were last selected at once, and when a click last replaced the selection. */
  selectedAllAt = 0;
  selectedAnewAt = 1;
  /** Whether the server had other pages at the last load. */
  hasOtherPages = false;
  /** Whether a save may have moved rows between the server's pages. They are loaded again once no editor is open. */
  isStale = false;
  /** What the server gave: the page, or for a buffered store every row. An edit does not rearrange it. */
  #loaded: string[] = [];
  /** A page's groups stay in the order in which they came. Those that edits make follow, in any order. */
  #loadedGroups: string[] = [];
  seenGroups: string[] = [];

  constructor(readonly setup: Setup) {
    this.saved = startingRows(setup);
    this.rows = new Map(startingRows(setup).map((row) => [row.code, row]));
    this.load();
  }

  /** The rows of the store, in order. */
  get view(): Row[] {
    if (this.setup.store === 'local') return query(this.#live([...this.rows.keys()]), this);
    return this.#gather(this.#live(this.#loaded), [...this.#loadedGroups, ...this.seenGroups]);
  }

  /** The rows of every page, in the server's order. */
  get everyPage(): Row[] {
    const rows = this.#live(query(this.saved, this).map(({ code }) => code));
    return this.#gather(rows, rows.map(groupOf));
  }

  get lines(): Line[] {
    const { view } = this;
    const linesOf = (rows: Row[]): Line[] => rows.map((row) => ({ kind: 'row', key: row.code, row }));
    const groups = [...new Set(view.map(groupOf))].flatMap((key): Line[] => {
      const rows = view.filter((row) => groupOf(row) === key);
      const isOpen = !this.closed.has(key);
      return [{ kind: 'group', key, rows, isOpen }, ...linesOf(isOpen ? rows : [])];
    });
    const lines = this.grouper ? groups : linesOf(view);
    const hasTotal = view.length > 0 && this.setup.store !== 'buffered';
    return hasTotal ? [...lines, { kind: 'total', key: 'total', rows: view }] : lines;
  }

  /** The codes of the rows that no closed group, filter or other page hides. */
  get shown(): string[] {
    return this.lines.filter(({ kind }) => kind === 'row').map(({ key }) => key);
  }

  get place(): string {
    return JSON.stringify([this.page, this.filters]);
  }

  get lastPage(): number {
    return Math.max(1, Math.ceil(query(this.saved, this).length / SIZES.paged.pageSize));
  }

  get hasUnsavedDeletes(): boolean {
    return this.saved.some(({ code }) => this.deleted.has(code));
  }

  row(code: string): Row {
    return this.rows.get(code) as Row;
  }

  lineOf(code: string): number {
    return this.lines.findIndex(({ kind, key }) => kind === 'row' && key === code);
  }

  /** Whether a row passes the filters: by the user's values, and by the server's. */
  verdicts(code: string): boolean[] {
    const saved = this.setup.store !== 'local' && this.saved.find((row) => row.code === code);
    return [this.row(code), saved || this.row(code)].map((row) => passes(row, this.filters));
  }

  load(page = this.page): void {
    const { store } = this.setup;
    if (store === 'local') return;
    const codes = query(this.saved, this).map(({ code }) => code);
    const { pageSize } = SIZES.paged;
    const wanted = store === 'paged' ? Math.min(page, this.lastPage) : 1;
    if (wanted !== this.page) this.moves++;
    this.page = wanted;
    this.#loaded = store === 'paged' ? codes.slice((wanted - 1) * pageSize, wanted * pageSize) : codes;
    this.#loadedGroups = this.#loaded.map((code) => groupOf(this.row(code)));
    this.hasOtherPages = this.#loaded.length < codes.length;
    this.isStale = false;
    this.loads++;
  }

  selectAll(): void {
    for (const { code } of this.view) this.selected.add(code);
    this.selectedAllAt = this.loads;
  }

  save(): void {
    const { store } = this.setup;
    const before = new Map(this.saved.map((row) => [row.code, row]));
    this.saved = structuredClone(this.#live([...this.rows.keys()]));
    const fields = [...this.sorters, ...this.filters, ...(this.grouper ? [this.grouper] : [])].map(
      ({ property }) => property,
    );
    const kept = this.saved.filter(({ code }) => before.has(code));
    const hasMoved =
      kept.length < before.size ||
      kept.some((row) => fields.some((field) => row[field] !== before.get(row.code)?.[field]));
    if (store === 'buffered') this.isStale ||= hasMoved || kept.length < this.saved.length;
    else this.isStale ||= hasMoved && this.hasOtherPages;
  }

  write(writes: Write[]): void {
    const redo = writes.filter(({ code, field, value }) => this.row(code)[field] !== value);
    const undo = redo.map(({ code, field }) => ({ code, field, value: this.row(code)[field] }));
    if (redo.length > 0) this.#record([...new Set(redo.map(({ code }) => code))], { undo, redo });
  }

  delete(codes: string[]): void {
    if (codes.length > 0) this.#record(codes);
  }

  travel(direction: 'undo' | 'redo'): void {
    const [from, to] = direction === 'undo' ? [this.done, this.undone] : [this.undone, this.done];
    const change = from.pop() as Change;
    to.push(change);
    // A row that comes back joins the page that is shown, until the next load.
    if (this.setup.store === 'paged' && direction === 'undo' && !change.writes)
      this.#loaded = [...new Set([...this.#loaded, ...change.codes])];
    this.#apply(change, direction);
    for (const code of change.codes) this.openGroupOf(code);
  }

  openGroupOf(code: string): void {
    if (this.grouper && this.view.includes(this.row(code))) this.closed.delete(groupOf(this.row(code)));
  }

  /** Brings the rows of each group together, with Blank last. */
  #gather(rows: Row[], order: string[]): Row[] {
    const names = [...order, ...rows.map(groupOf)];
    const rankOf = (row: Row): number => (row.team ? names.indexOf(groupOf(row)) : names.length);
    return this.grouper ? rows.sort((a, b) => rankOf(a) - rankOf(b)) : rows;
  }

  #live(codes: string[]): Row[] {
    return codes.filter((code) => !this.deleted.has(code)).map((code) => this.row(code));
  }

  #record(codes: string[], writes?: Change['writes']): void {
    const change = { codes, writes, place: this.place, moves: this.moves, loads: this.loads };
    this.done.push(change);
    this.undone.length = 0;
    this.#apply(change, 'redo');
  }

  #apply({ codes, writes }: Change, direction: 'undo' | 'redo'): void {
    for (const { code, field, value } of writes?.[direction] ?? [])
      Object.assign(this.row(code), { [field]: value });
    for (const code of writes ? [] : codes) {
      this.selected.delete(code);
      if (direction === 'redo') this.deleted.add(code);
      else this.deleted.delete(code);
    }
    if (this.setup.autoSync) this.save();
  }
}
