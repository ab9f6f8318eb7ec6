import type { ListSource } from '../../../core/data/access/list-source.js';
import { ListController, type ListShape, type ListView } from '../../../core/element/list-controller.js';
import { localeOf, wordsOf } from '../../../core/element/localize.js';
import type { DrawnRow, RowKey } from '../../../core/element/press.js';
import { setAttribute } from '../../../core/element/recycler.js';
import type { Selection } from '../../../core/element/selection.js';
import type { VirtualParts, VirtualRows } from '../../../core/element/virtual-rows.js';
import type { Values } from '../../../core/language/words.js';
import { Body } from './body.js';
import { ColumnSet } from './columns/column-set.js';
import type { GridColumn } from './columns/column.js';
import { Declarations } from './columns/declarations.js';
import { columnsWithin, layOutColumns } from './columns/layout.js';
import { TextRuler } from './columns/measure.js';
import type { Answer, Args, GridContext, GridHost, GridParts, Hook } from './context.js';
import { Cursor } from './cursor.js';
import { FeatureSet } from './feature-set.js';
import type { GridFeature } from './feature.js';
import { Header } from './header.js';
import { HEADER, lineOfKey, plainLines, type Lines } from './lines.js';
import { bindKeys } from './navigation.js';
import { bindPointer } from './pointer.js';

/** How many rows decide a column's default width. A grid of very many columns looks at fewer. */
const widthSample = (columnCount: number): number => Math.max(12, Math.min(150, 15_000 / columnCount));

/**
 * Joins the grid's controllers, and runs one paint:
 *
 *   scroller (role grid)
 *   ├─ header, sticky     row of header cells
 *   └─ canvas             as high as all rows; holds those in view, each moved there by a transform
 */
export class GridEngine implements ListView, GridContext {
  readonly host: GridHost;
  readonly list: ListController;
  readonly viewport: VirtualRows;
  readonly columns: ColumnSet;
  readonly selection: Selection;
  readonly declarations = new Declarations(this);
  readonly cursor: Cursor = new Cursor(this);
  readonly featureSet: FeatureSet;
  parts!: GridParts;
  header!: Header;
  body!: Body;
  totalWidth = 0;
  drawnColumns: readonly GridColumn[] = [];
  headerRowCount = 1;
  coveredWidth = { start: 0, end: 0 };
  stamp = 0;
  /** Whether the next paint is to scroll the cursor's column into view. */
  #revealsColumn = false;
  #laidOut: { columns: readonly GridColumn[]; width: number } | undefined;
  /** Default widths by column. They are measured once there are rows, and then kept. */
  readonly #contentWidths = new Map<string, number>();

  constructor(host: GridHost) {
    this.host = host;
    this.list = new ListController(host, this);
    this.viewport = this.list.rows;
    this.featureSet = new FeatureSet(this, () => this.resetDom());
    this.columns = new ColumnSet(host);
    this.selection = this.list.selection;
    this.selection.isShown = (index) => this.lines.lineOf(index) >= 0;
  }

  get source(): ListSource | undefined {
    return this.list.source;
  }

  get isPainting(): boolean {
    return this.list.isPainting;
  }

  get root(): ShadowRoot {
    return this.host.renderRoot as ShadowRoot;
  }

  get features(): ReadonlyMap<string, GridFeature> {
    return this.featureSet.byName;
  }

  get lines(): Lines {
    let lines = plainLines(this.host.store?.count ?? 0);
    for (const feature of this.features.values()) lines = feature.arrangeLines?.(lines) ?? lines;
    return lines;
  }

  call<Name extends Hook>(name: string, hook: Name, ...args: Args<Name>): Answer<Name> | undefined {
    const feature = this.features.get(name);
    const act = feature?.[hook];
    return act && this.featureSet.guard(name, () => Reflect.apply(act, feature, args));
  }

  ask<Name extends Hook>(hook: Name, ...args: Args<Name>): Answer<Name> | undefined {
    for (const name of this.features.keys()) {
      const answer = this.call(name, hook, ...args);
      if (answer !== undefined) return answer;
    }
    return undefined;
  }

  answers<Name extends Hook>(hook: Name, ...args: Args<Name>): Map<string, Answer<Name>> {
    const answers = new Map<string, Answer<Name>>();
    for (const name of this.features.keys()) {
      const answer = this.call(name, hook, ...args);
      if (answer !== undefined) answers.set(name, answer);
    }
    return answers;
  }

  tell<Name extends Hook>(hook: Name, ...args: Args<Name>): void {
    for (const name of this.features.keys()) this.call(name, hook, ...args);
  }

  say(text: string, values?: Values): string {
    return wordsOf(this.host)(text, values);
  }

  attach(parts: VirtualParts): void {
    this.parts = { ...parts, headerRow: this.root.querySelector('[part=header-row]') } as GridParts;
    this.resetDom();
    bindKeys(this);
    bindPointer(this);
  }

  /** Throws the rows and cells away, with whatever features have done to them. */
  resetDom(): void {
    this.list.keepFocus();
    this.header = new Header(this, this.parts.headerRow);
    this.body = new Body(this, this.parts.canvas);
  }

  repaint(): void {
    this.stamp++;
    this.viewport.schedule();
  }

  reset(): void {
    this.#contentWidths.clear();
    this.cursor.set(HEADER);
    this.body.forget();
  }

  getReady(): boolean {
    this.updateColumns();
    if (this.featureSet.update()) this.updateColumns();
    return !this.featureSet.loading;
  }

  prepare(): ListShape {
    const { scroller, header, canvas } = this.parts;
    const { viewport } = this;
    this.cursor.resolve();
    const { count } = this.lines;
    const columnCount = this.columns.visible.length;
    // A grid must have rows, so without columns it is not one yet.
    const isGrid = columnCount > 0;
    header.hidden = canvas.hidden = !isGrid;
    setAttribute(scroller, 'aria-rowcount', isGrid ? String(count + this.headerRowCount) : undefined);
    setAttribute(scroller, 'aria-colcount', isGrid ? String(columnCount) : undefined);
    const isWorking = header.classList.toggle(
      'working',
      Boolean(this.source?.arranging ?? this.ask('working')),
    );
    const role = [...this.features.values()].some((feature) => feature.nestsRows?.()) ? 'treegrid' : 'grid';
    this.tell('prepare');
    // With no height of its own the grid fits its rows, up to a limit. A filter does not shrink it.
    const height = Math.max(viewport.topOf(count || 5), (this.host.store?.total ?? 0) * viewport.rowHeight);
    const scrollbar = scroller.offsetHeight - scroller.clientHeight;
    return {
      lineCount: isGrid ? count : 0,
      role: isGrid ? role : undefined,
      isBusy: isWorking || Boolean(this.selection.completing),
      height: Math.min(height, 3000) + header.offsetHeight + scrollbar,
    };
  }

  /** A feature may put controls of its own in the header, and the focus in those is left alone. */
  ownsFocus(focused: Element): boolean {
    return this.parts.headerRow.contains(focused);
  }

  draw(first: number, end: number): void {
    const { viewport, cursor, features, coveredWidth } = this;
    const isRelaid = this.#layOut();
    const { column } = cursor;
    if (
      column &&
      this.#revealsColumn &&
      !(column.config.pinned && coveredWidth.start + coveredWidth.end > 0)
    ) {
      const least = column.offset + column.width - viewport.width + coveredWidth.end;
      viewport.scrollTo(
        viewport.position,
        Math.max(0, Math.min(column.offset - coveredWidth.start, Math.max(viewport.inlinePosition, least))),
      );
    }
    this.#revealsColumn = false;

    const start = Math.min(viewport.inlinePosition, Math.max(0, this.totalWidth - viewport.width));
    const { visible } = this.columns;
    const wanted = new Set([
      ...columnsWithin(visible, start, start + viewport.width),
      ...(column ? [column] : []),
      ...[...features.values()].flatMap((feature) => [...(feature.keptColumns?.() ?? [])]),
    ]);
    const columns = [...wanted]
      .filter((each) => visible[each.index] === each)
      .sort((a, b) => a.index - b.index);
    const drawn = this.drawnColumns;
    if (isRelaid || columns.length !== drawn.length || columns.some((each, at) => each !== drawn[at]))
      this.drawnColumns = columns;

    this.header.draw(this.drawnColumns);
    this.body.draw(first, end, this.drawnColumns);
    cursor.mark();
  }

  tabStop(): HTMLElement | undefined {
    return this.cursor.element;
  }

  drawn(): void {
    this.tell('drawn');
  }

  refersTo(key: number): boolean {
    return this.selection.has(key) || key === this.cursor.key;
  }

  drawnRows(): DrawnRow[] {
    return this.body.rows.map(({ element, key, line }) => ({ element, key, place: line }));
  }

  placeOfKey(key: RowKey): number {
    return lineOfKey(this, key);
  }

  firstClicked(): HTMLElement | undefined {
    return this.cursor.element;
  }

  updateColumns(): void {
    const { host } = this;
    this.declarations.update();
    this.columns.build(
      host.store,
      localeOf(host),
      host.checkboxes && ['single', 'multi'].includes(host.selectionMode),
      (columns) =>
        [...this.features.values()].reduce(
          (arranged, feature) => feature.arrangeColumns?.(arranged) ?? arranged,
          columns,
        ),
    );
  }

  lineToShow(index: number): number {
    const within = Math.max(0, Math.min((this.host.store?.count ?? 0) - 1, index));
    this.tell('unfold', within);
    return this.lines.lineOf(within);
  }

  goTo(row: number, column: GridColumn | undefined): void {
    this.cursor.set(row, column);
    this.#revealsColumn = true;
    this.list.focusLine(this.cursor.row === HEADER ? undefined : this.cursor.row);
  }

  announce(text: string): void {
    this.list.announce(text);
  }

  /** Returns whether the widths had to be worked out again. */
  #layOut(): boolean {
    const { viewport, parts, host } = this;
    const columns = this.columns.visible;
    if (this.#laidOut?.columns === columns && this.#laidOut.width === viewport.width) return false;
    this.#laidOut = { columns, width: viewport.width };
    let ruler: TextRuler | undefined;
    const { source } = this;
    this.totalWidth = layOutColumns(columns, viewport.width, (column) => {
      const name = `${column.id} ${column.text} ${column.shownAs?.config.type}`;
      const width =
        this.#contentWidths.get(name) ??
        (ruler ??= new TextRuler(parts.probe)).widthOf(column, source, widthSample(columns.length));
      if (host.store?.count) this.#contentWidths.set(name, width);
      return width;
    });
    parts.header.style.width = parts.canvas.style.width = `${this.totalWidth}px`;
    return true;
  }
}
