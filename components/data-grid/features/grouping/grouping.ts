// Group headers with their summaries, and a last row with the summaries of all records.
import { groupRunsOf, type GroupRuns } from '../../../../core/data/access/groups.js';
import { setAttribute } from '../../../../core/element/recycler.js';
import { isRtl } from '../../../../core/element/tree.js';
import {
  differ,
  plainLines,
  type GridContext,
  type GridFeature,
  type Lines,
  type RowView,
} from '../../kernel/index.js';
import { styles } from './grouping.styles.js';
import { Outline, type Heading } from './outline.js';
import { SummaryLines } from './summary-lines.js';

const TOTAL = 'total';

class Grouping implements GridFeature {
  readonly styles = styles;
  readonly #grid: GridContext;
  /** The groups that are not as `groupsCollapsed` says. */
  readonly #toggled = new Set<string>();
  #collapsed = false;
  /** The groups, as of a version of a store. */
  #read: { state: unknown[]; runs?: GroupRuns } = { state: [] };
  /** What the outline, and the lines, were made from. */
  #outlined: unknown[] = [];
  #built: unknown[] = [];
  #outline: Outline | undefined;
  #lines: Lines | undefined;
  readonly #summaryLines: SummaryLines;
  /** The headings that stick to the top, and how far each has been pushed up by the next. */
  #stuck = new Map<string, number>();

  constructor(grid: GridContext, signal: AbortSignal) {
    this.#grid = grid;
    this.#summaryLines = new SummaryLines(grid, signal);
    const options = { capture: true, signal };
    grid.parts.scroller.addEventListener('keydown', (event) => this.#onKey(event), options);
    grid.parts.scroller.addEventListener(
      'click',
      ({ target }) => {
        const heading = this.#headingOf(grid.body.locate(target as Node)?.row.key);
        if (heading) this.#toggle(heading);
      },
      options,
    );
    grid.viewport.covered = (line) => {
      const { lines, viewport: rows } = grid;
      const depth = this.#headingOf(lines.extraAt(line)?.key)?.level ?? this.#depth;
      return [depth * rows.rowHeight, this.#hasTotal && line < lines.count - 1 ? rows.rowHeight : 0];
    };
    signal.addEventListener('abort', () => (grid.viewport.covered = undefined));
  }

  /** Opens the groups that hold the record at an index. */
  unfold(index: number): void {
    this.#updateOutline();
    for (const key of this.#outline?.closedOver(index) ?? []) this.#flip(key);
  }

  working(): Promise<void> | undefined {
    return this.#summaryLines.working;
  }

  nestsRows(): boolean {
    return Boolean(this.#grid.host.store?.groupField ?? this.#runs);
  }

  arrangeLines(inner: Lines): Lines {
    const { host, columns, source } = this.#grid;
    this.#updateOutline();
    const inputs = [host.store, source?.version, columns.visible, this.#outline];
    if (this.#lines && !differ(inputs, this.#built)) return this.#lines;
    this.#built = inputs;
    return (this.#lines = this.#linesOf(this.#outline, inner));
  }

  /** The lines with every group open, and every summary worked out at once. */
  unfoldedLines(): Lines {
    const runs = this.#runs;
    const inner = plainLines(this.#grid.host.store?.count ?? 0);
    return this.#linesOf(runs && new Outline(runs, true), inner, true);
  }

  #updateOutline(): void {
    const { host, source } = this.#grid;
    if (this.#collapsed !== host.groupsCollapsed) this.#toggled.clear();
    this.#collapsed = host.groupsCollapsed;
    const state = [source, source?.version];
    const runs = differ(state, this.#read.state) ? this.#runs : this.#read.runs;
    this.#read = { state, runs };
    if (!differ([runs, this.#collapsed], this.#outlined)) return;
    this.#outlined = [runs, this.#collapsed];
    this.#outline = runs && new Outline(runs, !this.#collapsed, this.#toggled);
  }

  #linesOf(outline: Outline | undefined, inner: Lines, atOnce = false): Lines {
    const body = outline ?? inner;
    const last = this.#hasTotal ? body.count : -1;
    return {
      count: body.count + Number(this.#hasTotal),
      indexAt: (line) => (line === last ? -1 : body.indexAt(line)),
      lineOf: (index) => body.lineOf(index),
      extraAt: (line) => {
        if (line === last) return this.#summaryLines.total(TOTAL, inner.count, atOnce);
        const heading = outline && outline.indexAt(line) < 0 ? outline.headingOver(line) : undefined;
        return heading?.line === line ? this.#summaryLines.heading(heading, atOnce) : undefined;
      },
      lineOfExtra: (key) => (key === TOTAL ? last : (outline?.byKey(key)?.line ?? -1)),
    };
  }

  keptLines(): number[] {
    const { viewport: rows, lines } = this.#grid;
    this.#stuck = new Map();
    // Level by level: the group of the line that would be under that level's header.
    for (let level = 0, parent: Heading | undefined; level < this.#depth; level++) {
      const top = rows.position + level * rows.rowHeight;
      let heading = this.#headingAbove(rows.indexAt(top));
      while (heading && heading.level > level) heading = heading.parent;
      if (!heading?.isOpen || heading.level !== level || heading.parent?.key !== parent?.key) break;
      const after = this.#outline?.headingOver(heading.end);
      const end = after?.line === heading.end ? rows.topOf(lines.lineOfExtra(after.key)) : Infinity;
      this.#stuck.set(heading.key, Math.min(0, end - top - rows.rowHeight));
      parent = heading;
    }
    return [...this.#stuck.keys(), TOTAL].map((key) => lines.lineOfExtra(key));
  }

  drawRow(row: RowView): void {
    const { element, key } = row;
    const { host, viewport: rows, parts } = this.#grid;
    const heading = this.#headingOf(key);
    const push = this.#stuck.get(key as string);
    element.classList.toggle('stuck', push !== undefined);
    if (key === TOTAL || push !== undefined) row.offset = push ?? 0;
    if (row.extra) element.style.setProperty('--_level', String(heading?.level ?? 0));
    if (heading && push !== undefined) {
      element.style.setProperty(
        '--_stuck-at',
        `${parts.scroller.clientHeight - rows.height + heading.level * rows.rowHeight}px`,
      );
    }
    if (!this.#grid.source?.isTree) {
      const level = heading?.level ?? (key === TOTAL ? 0 : this.#depth);
      setAttribute(element, 'aria-level', this.#depth > 0 ? String(level + 1) : undefined);
      if (row.extra || !host.detail)
        setAttribute(element, 'aria-expanded', heading && String(heading.isOpen));
    }
  }

  get #runs(): GroupRuns | undefined {
    const { source } = this.#grid;
    // A buffered store does not know where its groups begin, and a tree has levels of its own.
    return !source || source.isBuffered || source.isTree ? undefined : groupRunsOf(source.store);
  }

  get #depth(): number {
    return this.#outline?.depth ?? 0;
  }

  get #hasTotal(): boolean {
    const { host, columns } = this.#grid;
    return Boolean(host.store?.count) && !this.#grid.source?.isBuffered && columns.has('summary');
  }

  #flip(key: string): void {
    if (!this.#toggled.delete(key)) this.#toggled.add(key);
    this.#outlined = [];
    this.#grid.repaint();
  }

  #toggle({ key }: Heading): void {
    this.#flip(key);
    const { lines, cursor } = this.#grid;
    // A header that was stuck goes back to its own place, which may be far above.
    this.#grid.goTo(lines.lineOfExtra(key), cursor.column);
  }

  #headingOf(key: unknown): Heading | undefined {
    return typeof key === 'string' ? this.#outline?.byKey(key) : undefined;
  }

  /** `line` is one of the grid's, among which later features may have put their own. */
  #headingAbove(line: number): Heading | undefined {
    const { lines } = this.#grid;
    const outline = this.#outline;
    for (let at = line; outline && at >= 0; at--) {
      const index = lines.indexAt(at);
      const heading =
        index >= 0 ? outline.headingOver(outline.lineOf(index)) : this.#headingOf(lines.extraAt(at)?.key);
      if (heading) return heading;
    }
    return undefined;
  }

  #onKey(event: KeyboardEvent): void {
    const { cursor, viewport: rows, host } = this.#grid;
    if (
      event.target !== cursor.element ||
      event.defaultPrevented ||
      event.ctrlKey ||
      event.altKey ||
      event.metaKey
    )
      return;
    rows.flush();
    const heading = this.#headingOf(cursor.key);
    if (!heading) return;
    const [back, forth] = isRtl(host) ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
    const isOnLabel = (cursor.column?.index ?? 0) < this.#summaryLines.span;
    if (
      event.key === 'Enter' ||
      event.key === ' ' ||
      (isOnLabel && event.key === (heading.isOpen ? back : forth))
    )
      this.#toggle(heading);
    else if (isOnLabel && event.key === back && heading.parent)
      this.#grid.goTo(this.#grid.lines.lineOfExtra(heading.parent.key), cursor.column);
    else return;
    event.preventDefault();
  }
}

export function create(grid: GridContext, signal: AbortSignal): Grouping {
  return new Grouping(grid, signal);
}
