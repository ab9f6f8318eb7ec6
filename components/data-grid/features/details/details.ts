// A line below a record that shows more of it, opened from a column of its own.
import { css, html, render, unsafeCSS } from 'lit';
import { DataError } from '../../../../core/base/data-error.js';
import { revisionOf } from '../../../../core/data/access/records.js';
import type { Model } from '../../../../core/data/model/model.js';
import { fire } from '../../../../core/element/fire.js';
import { say } from '../../../../core/element/localize.js';
import { setAttribute } from '../../../../core/element/recycler.js';
import { messageOf, report } from '../../../../core/events/report.js';
import {
  KERNEL_EVENTS,
  definitions,
  differ,
  type CellView,
  type GridContext,
  type GridFeature,
  type HeaderCell,
  type Lines,
  type PlacedColumn,
  type RowView,
} from '../../kernel/index.js';
import { expander, expanderStyles } from '../../support/expander.js';
import { withLinesBelow } from '../../support/lines-below.js';

const COLUMN: PlacedColumn = {
  id: '\0details',
  width: 32,
  align: 'center',
  resizable: false,
  movable: false,
};

const styles = css`
  [part~='cell-expander'] {
    padding: 0;
    cursor: pointer;
  }

  [part='body'] > [part~='detail-row'] {
    height: auto;
    background: var(--_surface-alt);
    contain: layout style;
  }

  [part~='detail-row'] > [part~='cell'] {
    position: sticky;
    inset-inline-start: 0;
    max-width: var(--_view-width);
    height: auto;
    padding: var(--_space);
    padding-inline-start: calc(32px + var(--_space));
    white-space: normal;
    contain: inline-size;
  }

  [part='detail'] > mu-data-grid {
    max-height: 20rem;
  }
`;

export class Details implements GridFeature {
  readonly styles = unsafeCSS(expanderStyles.cssText + styles.cssText);
  readonly #grid: GridContext;
  /** The open details by record key. Each keeps its element, and so its state, while it is out of view. */
  readonly #open = new Map<number, { element: HTMLElement; drawnFrom: unknown[] }>();
  #built: unknown[] = [];
  #lines: Lines | undefined;

  constructor(grid: GridContext, signal: AbortSignal) {
    this.#grid = grid;
    const { cursor, parts } = grid;
    const options = { capture: true, signal };
    const act = (event: Event, key: unknown): void => {
      const record = grid.host.store?.getAt(cursor.index);
      if (typeof key !== 'number' || !record) return;
      event.preventDefault();
      this.toggle(key);
      fire(grid.host, 'mu-detail-toggle', { record, open: this.#open.has(key) });
    };
    for (const name of ['click', 'dblclick']) {
      parts.scroller.addEventListener(
        name,
        (event) => {
          const place = grid.body.locate(event.target as Node);
          if (place?.cell?.column.id !== COLUMN.id || place.row.extra) return;
          cursor.set(place.line, place.cell.column);
          if (name === 'click') act(event, place.row.key);
          else event.preventDefault();
        },
        options,
      );
    }
    parts.scroller.addEventListener(
      'keydown',
      (event) => {
        const isOnExpander = event.target === cursor.element && cursor.column?.id === COLUMN.id;
        if (isOnExpander && (event.key === 'Enter' || event.key === ' ')) act(event, cursor.key);
      },
      options,
    );
  }

  toggle(key: number, open = !this.#open.has(key)): void {
    if (!open) this.#open.delete(key);
    else if (!this.#open.has(key)) {
      const element = document.createElement('div');
      element.part.add('detail');
      // A nested grid's events are about other records than those that a listener on this grid expects.
      const events = [...KERNEL_EVENTS, ...[...definitions.values()].flatMap((each) => each.events ?? [])];
      for (const name of events) element.addEventListener(name, (event) => event.stopPropagation());
      this.#open.set(key, { element, drawnFrom: [] });
    }
    this.#lines = undefined;
    this.#grid.repaint();
  }

  arrangeColumns(columns: PlacedColumn[]): PlacedColumn[] {
    return columns.length > 0 ? [COLUMN, ...columns] : columns;
  }

  arrangeLines(inner: Lines): Lines {
    const { source: rows, stamp } = this.#grid;
    if (!rows || this.#open.size === 0) return inner;
    const inputs = [rows, rows.version, stamp, inner.count, this.#grid.columns.visible];
    if (this.#lines && !differ(inputs, this.#built)) return this.#lines;
    this.#built = inputs;

    const span = this.#grid.columns.visible.length;
    const added = [...this.#open.keys()].map((key) => {
      const fill = (cell: CellView): void => this.#fill(cell, key);
      return { index: rows.indexOfKey(key), extra: { key: `detail ${key}`, part: 'detail-row', span, fill } };
    });
    return (this.#lines = withLinesBelow(inner, added));
  }

  nestsRows(): boolean {
    return true;
  }

  drawHeader({ column, label }: HeaderCell): void {
    if (column.id === COLUMN.id) label.textContent = say(this.#grid.host, 'Details');
  }

  drawRow({ element, extra, key }: RowView): void {
    if (!extra && !this.#grid.source?.isTree)
      setAttribute(element, 'aria-expanded', String(this.#open.has(key as number)));
    if (extra?.part !== 'detail-row') return;
    element.removeAttribute('aria-expanded');
    element.style.setProperty('--_view-width', `${this.#grid.viewport.width}px`);
  }

  fillCell(cell: CellView, { hasRecord }: RowView): boolean {
    if (cell.column.id !== COLUMN.id || !hasRecord) return false;
    cell.showContent(
      html`${expander}<span class="visually-hidden">${say(this.#grid.host, 'Details')}</span>`,
      'cell cell-expander',
    );
    return true;
  }

  #fill(cell: CellView, key: number): void {
    const { detail } = this.#grid.host;
    const record = this.#grid.source?.recordOfKey(key);
    const open = this.#open.get(key);
    if (!record || !open) return;
    const inputs = [detail, typeof detail === 'string' || revisionOf(record)];
    if (differ(inputs, open.drawnFrom)) {
      open.drawnFrom = inputs;
      try {
        render(
          typeof detail === 'string' ? this.#nestedGrid(record, detail) : detail?.(record),
          open.element,
        );
      } catch (error) {
        report(error);
        render(messageOf(error), open.element);
      }
    }
    cell.showContent(open.element);
  }

  #nestedGrid(record: Model, association: string): unknown {
    const accessor: unknown = Reflect.get(record, association);
    if (typeof accessor !== 'function') {
      throw new DataError(
        'config',
        `Model "${record.constructor.name}" has no association "${association}".`,
      );
    }
    return html`<mu-data-grid .store=${accessor.call(record)} label=${association}></mu-data-grid>`;
  }
}

export function create(grid: GridContext, signal: AbortSignal): Details {
  return new Details(grid, signal);
}
