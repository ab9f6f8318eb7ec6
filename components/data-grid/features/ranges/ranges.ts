// A rectangle of selected cells. It is the cursor's cell alone until it is extended.
import { limits } from '../../../../core/base/limits.js';
import { fire } from '../../../../core/element/fire.js';
import { say } from '../../../../core/element/localize.js';
import { showNotice } from '../../../../core/element/notice.js';
import { setAttribute } from '../../../../core/element/recycler.js';
import { HEADER, keyOfLine, type CellView, type GridContext, type RowView } from '../../kernel/index.js';
import type { CellRange, RangeEditDetail } from './events.js';
import {
  areaBetween,
  blockOf,
  columnsOf,
  holds,
  type Area,
  type Block,
  type Point,
} from '../../support/area.js';
import { whenLoaded } from '../../support/when-loaded.js';
import { writeBlock, type ContentAt, type SizedBlock } from './write-block.js';

interface Extent {
  anchor: Point;
  head: Point;
  /** The cursor's line and key. When its row moves, the range goes along. */
  cursor: { line: number; key: unknown };
  /** What was at its ends. It lasts while all of that stays the same. */
  marks: unknown[];
}

export class Ranges {
  readonly handle = document.createElement('div');
  readonly #grid: GridContext;
  #extent: Extent | undefined;
  #preview: Area | undefined;
  #drawn: Area | undefined;
  /** Why cells kept their values, by record key and field. */
  #refused = new Map<string, string>();

  constructor(grid: GridContext) {
    this.#grid = grid;
    this.handle.part.add('fill-handle');
  }

  /** There is none while the cursor is in the header. */
  get area(): Area | undefined {
    return this.#grid.cursor.row === HEADER ? undefined : areaBetween(this.#anchor, this.head);
  }

  /** The corner that moves when the range is extended. */
  get head(): Point {
    return this.#current?.head ?? this.#anchor;
  }

  get cells(): CellRange | undefined {
    const grid = this.#grid;
    const { area } = this;
    if (!area) return undefined;
    return {
      fields: columnsOf(grid, area).flatMap(({ source }) => source?.name ?? []),
      get records() {
        return blockOf(grid, area).indexes.flatMap((index) => grid.host.store?.getAt(index) ?? []);
      },
    };
  }

  extendTo(head: Point): void {
    this.#span(this.#anchor, head);
  }

  select({ top, bottom, start, end }: Area): void {
    this.#span({ line: top, column: start }, { line: bottom, column: end });
  }

  /** Goes back to the cursor's cell. Returns whether there was more. */
  collapse(): boolean {
    const { area } = this;
    this.#extent = undefined;
    this.#grid.viewport.schedule();
    return area !== undefined && (area.bottom > area.top || area.end > area.start);
  }

  /** Shows what a fill would cover. */
  preview(area: Area | undefined): void {
    if (JSON.stringify(area) === JSON.stringify(this.#preview)) return;
    this.#preview = area;
    this.#grid.repaint();
  }

  revealHead(): void {
    const { viewport: rows, columns, coveredWidth } = this.#grid;
    const { offset, width, config } = columns.visible[this.head.column];
    const least = Math.max(rows.inlinePosition, offset + width - rows.width + coveredWidth.end);
    if (!config.pinned)
      rows.scrollTo(rows.position, Math.max(0, Math.min(offset - coveredWidth.start, least)));
    rows.reveal(this.head.line);
  }

  announce(): void {
    const { area } = this;
    if (!area) return;
    const size = { rows: area.bottom - area.top + 1, columns: columnsOf(this.#grid, area).length };
    this.#grid.announce(say(this.#grid.host, '{rows} by {columns} cells selected', size));
  }

  clear(source: 'clear' | 'cut', block: Block): void {
    const size = { height: block.indexes.length, width: block.columns.length };
    this.write(source, { ...block, ...size }, () => ({ text: '' }));
  }

  /** Writes a block once its rows are loaded, selects it, and tells the page and the user how that went. */
  write(source: RangeEditDetail['source'], block: SizedBlock, contentAt: ContentAt): void {
    if (!this.#grid.host.editing) return;
    this.select(block.area);
    const indexes = block.height * block.width > limits.pasteCells ? [] : block.indexes;
    void whenLoaded(this.#grid, indexes, 'change', () => this.#write(source, block, contentAt));
  }

  #write(source: RangeEditDetail['source'], block: SizedBlock, contentAt: ContentAt): void {
    const grid = this.#grid;
    const { host } = grid;
    const outcome = writeBlock(grid, source, block, contentAt);
    const { refused, written, error } = outcome;
    grid.repaint();
    grid.viewport.flush();
    this.#refused = new Map(
      refused.map(({ record, field, message }) => [`${record?.key} ${field}`, message]),
    );
    grid.repaint();
    if (refused.length > 0) {
      const { column, message } = refused.find(({ reason }) => reason === 'invalid') ?? refused[0];
      const cause = [block.columns[column]?.text, message].filter(Boolean).join(': ');
      const text =
        refused.length > 1 ? '{count} cells were not changed. {cause}' : '1 cell was not changed. {cause}';
      showNotice(grid.host, say(host, text, { count: refused.length, cause }));
    } else if (error) showNotice(grid.host, error);
    else grid.announce(say(host, 'Cells changed: {written}', { written }));
    fire(host, 'mu-range-edit', outcome);
  }

  prepare(): void {
    const { area } = this;
    if (JSON.stringify(area) === JSON.stringify(this.#drawn)) return;
    this.#drawn = area;
    this.#refused.clear();
    this.#grid.stamp++;
    // Not in the middle of a paint, which a listener could start again.
    queueMicrotask(() => fire(this.#grid.host, 'mu-range-change', { range: this.cells }));
  }

  drawAnyCell({ element, column }: CellView, { line, key, extra }: RowView): void {
    const area = this.#drawn;
    const { index, source } = column;
    const isData = !extra && source !== undefined;
    const isSelected = isData && holds(area, line, index);
    const edges =
      area && isSelected
        ? Object.entries({ top: line, start: index, bottom: line, end: index })
            .filter(([edge, at]) => area[edge as keyof Area] === at)
            .map(([edge]) => edge)
        : [];
    const refusal = isData ? this.#refused.get(`${key} ${source.name}`) : undefined;
    element.part.toggle('cell-selected', isSelected);
    element.part.toggle('cell-refused', refusal !== undefined);
    element.classList.toggle('filling', isData && !isSelected && holds(this.#preview, line, index));
    setAttribute(element, 'aria-selected', isData ? String(isSelected) : undefined);
    setAttribute(element, 'aria-description', refusal);
    setAttribute(element, 'data-edges', edges.join(' ') || undefined);

    const hasHandle = this.#grid.host.editing && edges.includes('bottom') && edges.includes('end');
    if (hasHandle && this.handle.parentNode !== element) element.append(this.handle);
    else if (!hasHandle && this.handle.parentNode === element) this.handle.remove();
  }

  get #anchor(): Point {
    const { row, column } = this.#grid.cursor;
    return this.#current?.anchor ?? { line: row, column: column?.index ?? 0 };
  }

  get #current(): Extent | undefined {
    const extent = this.#extent;
    const { row, key } = this.#grid.cursor;
    if (extent && row !== extent.cursor.line) {
      if (key === undefined || key !== extent.cursor.key) return (this.#extent = undefined);
      const distance = row - extent.cursor.line;
      for (const point of [extent.anchor, extent.head, extent.cursor]) point.line += distance;
    }
    // A row that is not loaded has no key, which says nothing about whether it has changed.
    const isSame = (mark: unknown, at: number): boolean =>
      mark === undefined || (extent?.marks[at] ?? mark) === mark;
    if (extent && !this.#marksOf(extent.anchor, extent.head).every(isSame)) this.#extent = undefined;
    return this.#extent;
  }

  #marksOf(...ends: Point[]): unknown[] {
    const { cursor, columns, lines, source } = this.#grid;
    const keyAt = (line: number): unknown =>
      line >= 0 && line < lines.count ? keyOfLine(this.#grid, line) : -1;
    return [
      source,
      source?.orderVersion,
      cursor.column?.id,
      ...ends.flatMap(({ line, column }) => [keyAt(line), columns.visible[column]?.id ?? '']),
    ];
  }

  #span(from: Point, to: Point): void {
    const { lines, columns, viewport: rows, cursor } = this.#grid;
    const [anchor, head] = [from, to].map(({ line, column }) => ({
      line: Math.max(0, Math.min(lines.count - 1, line)),
      column: Math.max(0, Math.min(columns.visible.length - 1, column)),
    }));
    this.#extent = {
      anchor,
      head,
      cursor: { line: cursor.row, key: cursor.key },
      marks: this.#marksOf(anchor, head),
    };
    rows.schedule();
  }
}
