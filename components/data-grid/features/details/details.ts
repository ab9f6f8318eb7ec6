// A line below a record that shows more of it, opened from a column of its own.
import { css, html, render, unsafeCSS } from 'lit';
import { DataError } from '../../../../core/base/data-error.js';
import type { Model } from '../../../../core/data/model/model.js';
import { fire } from '../../../../core/element/fire.js';
import { say } from '../../../../core/element/localize.js';
import { setAttribute } from '../../../../core/element/recycler.js';
import { messageOf, report } from '../../../../core/events/report.js';
import type { RowView } from '../../kernel/body.js';
import type { CellView } from '../../kernel/cell-view.js';
import type { GridEngine } from '../../kernel/engine.js';
import { expander, expanderStyles } from '../../support/expander.js';
import type { GridFeature, Lines, PlacedColumn } from '../../kernel/feature.js';
import type { HeaderCell } from '../../kernel/header.js';
import { differ } from '../../kernel/inputs.js';
import { withLinesBelow } from '../../support/lines-below.js';

const COLUMN: PlacedColumn = {
  id: '\0details',
  width: 32,
  align: 'center',
  resizable: false,
  movable: false,
};

/** A nested grid's events are about other records than those that a listener on this grid expects. */
const INNER_EVENTS: (keyof HTMLElementEventMap)[] = [
  'mu-item-click',
  'mu-item-dblclick',
  'mu-selection-change',
  'mu-sort-change',
  'mu-filter-change',
  'mu-filter-values',
  'mu-group-change',
  'mu-column-change',
  'mu-detail-toggle',
  'mu-before-edit',
  'mu-edit',
  'mu-before-insert',
  'mu-before-delete',
  'mu-delete',
  'mu-history-change',
  'mu-range-change',
  'mu-range-edit',
  'mu-before-file-load',
  'mu-file-load',
  'mu-before-drop',
  'mu-drop',
];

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

class Details implements GridFeature {
  readonly styles = unsafeCSS(expanderStyles.cssText + styles.cssText);
  readonly #grid: GridEngine;
  /** The open details by record key. Each keeps its element, and so its state, while it is out of view. */
  readonly #open = new Map<number, { element: HTMLElement; drawnFrom: unknown[] }>();
  #built: unknown[] = [];
  #lines: Lines | undefined;

  constructor(grid: GridEngine, signal: AbortSignal) {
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
      for (const name of INNER_EVENTS) element.addEventListener(name, (event) => event.stopPropagation());
      this.#open.set(key, { element, drawnFrom: [] });
    }
    this.#lines = undefined;
    this.#grid.repaint();
  }

  arrangeColumns(columns: PlacedColumn[]): PlacedColumn[] {
    return columns.length > 0 ? [COLUMN, ...columns] : columns;
  }

  arrangeLines(inner: Lines): Lines {
    const { host, stamp } = this.#grid;
    const rows = host.store?.rows;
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

  drawHeader({ column, label }: HeaderCell): void {
    if (column.id === COLUMN.id) label.textContent = say(this.#grid.host, 'Details');
  }

  drawRow({ element, extra, key }: RowView): void {
    if (!extra && !this.#grid.host.store?.rows.isTree)
      setAttribute(element, 'aria-expanded', String(this.#open.has(key as number)));
    if (extra?.part !== 'detail-row') return;
    element.removeAttribute('aria-expanded');
    element.style.setProperty('--_view-width', `${this.#grid.rows.width}px`);
  }

  fillCell(cell: CellView, { slot }: RowView): boolean {
    if (cell.column.id !== COLUMN.id || slot < 0) return false;
    cell.showContent(
      html`${expander}<span class="visually-hidden">${say(this.#grid.host, 'Details')}</span>`,
      'cell cell-expander',
    );
    return true;
  }

  #fill(cell: CellView, key: number): void {
    const { store, detail } = this.#grid.host;
    const open = this.#open.get(key);
    if (!store || !open) return;
    const record = store.rows.table.recordAt(store.rows.table.slotOfKey(key));
    const inputs = [detail, typeof detail === 'string' || record.$revision];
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

export function create(grid: GridEngine, signal: AbortSignal): Details {
  return new Details(grid, signal);
}
