import { sourceOf, type ListSource } from '../../../core/data/access/list-source.js';
import type { Store } from '../../../core/data/store/store.js';
import { localeOf, wordsOf } from '../../../core/element/localize.js';
import { setAttribute } from '../../../core/element/recycler.js';
import { Selection } from '../../../core/element/selection.js';
import { VirtualRows, type VirtualList } from '../../../core/element/virtual-rows.js';
import type { Values } from '../../../core/language/words.js';
import { Body } from './body.js';
import { ColumnSet } from './columns/column-set.js';
import type { GridColumn } from './columns/column.js';
import { Declarations } from './columns/declarations.js';
import { columnsWithin, layOutColumns } from './columns/layout.js';
import { TextRuler } from './columns/measure.js';
import type { GridContext, GridHost, GridParts, Hook } from './context.js';
import { Cursor } from './cursor.js';
import { FeatureSet } from './feature-set.js';
import type { GridFeature } from './feature.js';
import { Header } from './header.js';
import { HEADER, plainLines, type Lines } from './lines.js';
import { bindKeys } from './navigation.js';
import { bindPointer } from './pointer.js';
import { Press } from './press.js';

/** How many rows decide a column's default width. */
const WIDTH_SAMPLE = 150;

/**
 * Joins the grid's controllers, and runs one paint:
 *
 *   scroller (role grid)
 *   ├─ header, sticky     row of header cells
 *   └─ canvas             as high as all rows; holds those in view, each moved there by a transform
 */
export class GridEngine implements VirtualList, GridContext {
  readonly host: GridHost;
  readonly viewport: VirtualRows;
  readonly columns: ColumnSet;
  readonly selection: Selection;
  readonly declarations = new Declarations(this);
  readonly cursor: Cursor = new Cursor(this);
  readonly press = new Press(this);
  readonly featureSet: FeatureSet;
  parts!: GridParts;
  header!: Header;
  body!: Body;
  totalWidth = 0;
  drawnColumns: readonly GridColumn[] = [];
  headerRowCount = 1;
  coveredWidth = { start: 0, end: 0 };
  stamp = 0;
  isPainting = false;
  /** Whether the next paint is to focus the cursor's cell, and to scroll its column into view. */
  #takesFocus = false;
  #revealsColumn = false;
  #store: Store | null = null;
  #arrangement = 0;
  #status = '';
  #laidOut: { columns: readonly GridColumn[]; width: number } | undefined;
  /** Default widths by column. They are measured once there are rows, and then kept. */
  readonly #contentWidths = new Map<string, number>();

  constructor(host: GridHost) {
    this.host = host;
    this.viewport = new VirtualRows(host, this);
    this.featureSet = new FeatureSet(this, () => this.resetDom());
    this.columns = new ColumnSet(host);
    this.selection = new Selection(host, () => this.viewport.schedule());
    this.selection.isShown = (index) => this.lines.lineOf(index) >= 0;
  }

  get source(): ListSource | undefined {
    return sourceOf(this.host.store);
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

  ask<Name extends Hook>(
    hook: Name,
    ...args: Parameters<NonNullable<GridFeature[Name]>>
  ): ReturnType<NonNullable<GridFeature[Name]>> | undefined {
    for (const [name, feature] of this.features) {
      const act = feature[hook];
      const answer = act && this.featureSet.guard(name, () => Reflect.apply(act, feature, args));
      if (answer !== undefined) return answer;
    }
    return undefined;
  }

  tell<Name extends Hook>(hook: Name, ...args: Parameters<NonNullable<GridFeature[Name]>>): void {
    for (const [name, feature] of this.features) {
      const act = feature[hook];
      if (act) this.featureSet.guard(name, () => Reflect.apply(act, feature, args));
    }
  }

  say(text: string, values?: Values): string {
    return wordsOf(this.host)(text, values);
  }

  attach(): GridParts {
    const find = (selector: string): HTMLElement => this.root.querySelector(selector) as HTMLElement;
    this.parts = {
      scroller: find('[part=scroller]'),
      header: find('[part=header]'),
      headerRow: find('[part=header-row]'),
      canvas: find('[part=body]'),
      probe: find('.probe'),
    };
    this.resetDom();
    this.press.bind();
    bindKeys(this);
    bindPointer(this);
    return this.parts;
  }

  /** Throws the rows and cells away, with whatever features have done to them. */
  resetDom(): void {
    this.#takesFocus ||= this.#hasFocus;
    this.header = new Header(this, this.parts.headerRow);
    this.body = new Body(this, this.parts.canvas);
  }

  repaint(): void {
    this.stamp++;
    this.viewport.schedule();
  }

  prepare(): number | undefined {
    const { host, parts, viewport: rows } = this;
    const { store } = host;
    const { source } = this;
    if (this.press.holdsRows) return undefined;
    if (store !== this.#store) {
      this.#contentWidths.clear();
      this.cursor.set(HEADER);
      this.body.forget();
    }
    if (store !== this.#store || (source && source.orderVersion !== this.#arrangement)) rows.restart();
    this.#store = store;
    this.#arrangement = source?.orderVersion ?? 0;

    this.updateColumns();
    if (this.featureSet.update()) this.updateColumns();
    if (this.featureSet.loading) return undefined;
    this.selection.prune();
    this.cursor.resolve();
    const { count } = this.lines;
    const columnCount = this.columns.visible.length;
    const status = host.storeStatus;
    if (this.#status !== JSON.stringify(status)) host.requestUpdate();
    this.#status = JSON.stringify(status);

    const { scroller } = parts;
    parts.header.hidden = parts.canvas.hidden = columnCount === 0;
    // A grid must have rows, so without columns it is not one yet.
    const role = [...this.features.values()].some((feature) => feature.nestsRows?.()) ? 'treegrid' : 'grid';
    setAttribute(scroller, 'role', columnCount > 0 ? role : 'group');
    setAttribute(
      scroller,
      'aria-rowcount',
      columnCount > 0 ? String(count + this.headerRowCount) : undefined,
    );
    setAttribute(scroller, 'aria-colcount', columnCount > 0 ? String(columnCount) : undefined);
    setAttribute(
      scroller,
      'aria-multiselectable',
      columnCount > 0 && !['none', 'single'].includes(host.selectionMode) ? 'true' : undefined,
    );
    const isWorking = parts.header.classList.toggle('working', Boolean(source?.arranging));
    setAttribute(
      scroller,
      'aria-busy',
      isWorking || status.kind === 'loading' || this.selection.completing ? 'true' : undefined,
    );
    this.tell('prepare');
    // With no height of its own the grid fits its rows, up to a limit. A filter does not shrink it.
    const height = Math.max(rows.topOf(count || 5), (store?.total ?? 0) * rows.rowHeight);
    const scrollbar = scroller.offsetHeight - scroller.clientHeight;
    scroller.style.height = `min(${Math.min(height, 3000) + parts.header.offsetHeight + scrollbar}px, 80vh, 48rem)`;
    return columnCount > 0 ? count : 0;
  }

  draw(first: number, end: number): void {
    const { viewport: rows, cursor, features, coveredWidth } = this;
    const takesFocus = this.#takesFocus || this.#hasFocus;
    const isRelaid = this.#layOut();
    const { column } = cursor;
    if (
      column &&
      this.#revealsColumn &&
      !(column.config.pinned && coveredWidth.start + coveredWidth.end > 0)
    ) {
      const least = column.offset + column.width - rows.width + coveredWidth.end;
      rows.scrollTo(
        rows.position,
        Math.max(0, Math.min(column.offset - coveredWidth.start, Math.max(rows.inlinePosition, least))),
      );
    }
    this.#takesFocus = this.#revealsColumn = false;

    const start = Math.min(rows.inlinePosition, Math.max(0, this.totalWidth - rows.width));
    const wanted = new Set([
      column,
      ...columnsWithin(this.columns.visible, start, start + rows.width),
      ...[...features.values()].flatMap((feature) => [...(feature.keptColumns?.() ?? [])]),
    ]);
    const columns = this.columns.visible.filter((each) => wanted.has(each));
    const drawn = this.drawnColumns;
    if (isRelaid || columns.length !== drawn.length || columns.some((each, at) => each !== drawn[at]))
      this.drawnColumns = columns;

    this.isPainting = true;
    try {
      this.header.draw(this.drawnColumns);
      this.body.draw(first, end, this.drawnColumns);
      cursor.mark(takesFocus);
    } finally {
      this.isPainting = false;
    }
    this.source?.want(first, Math.max(first, end - 1));
    this.tell('drawn');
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
    if (this.cursor.row !== HEADER) this.viewport.reveal(this.cursor.row);
    this.#takesFocus = this.#revealsColumn = true;
    this.viewport.paint();
  }

  announce(text: string): void {
    this.root.querySelector('.announcer')?.replaceChildren(text);
  }

  /** A feature may put controls of its own in the header, and the focus in those is left alone. */
  get #hasFocus(): boolean {
    const { scroller, headerRow, canvas } = this.parts;
    const focused = this.root.activeElement;
    return focused === scroller || headerRow.contains(focused) || canvas.contains(focused);
  }

  /** Returns whether the widths had to be worked out again. */
  #layOut(): boolean {
    const { viewport: rows, parts, host } = this;
    const columns = this.columns.visible;
    if (this.#laidOut?.columns === columns && this.#laidOut.width === rows.width) return false;
    this.#laidOut = { columns, width: rows.width };
    let ruler: TextRuler | undefined;
    const { source } = this;
    this.totalWidth = layOutColumns(columns, rows.width, (column) => {
      const name = `${column.id} ${column.text} ${column.shownAs?.config.type}`;
      const width =
        this.#contentWidths.get(name) ??
        (ruler ??= new TextRuler(parts.probe)).widthOf(column, source, WIDTH_SAMPLE);
      if (host.store?.count) this.#contentWidths.set(name, width);
      return width;
    });
    parts.header.style.width = parts.canvas.style.width = `${this.totalWidth}px`;
    return true;
  }
}
