// The grid as plain tables, which a browser breaks into sheets with the header on each.
import { sourceOf } from '../../../../core/data/access/list-source.js';
import { showsEarlyRows } from '../../../../core/data/access/loading.js';
import type { Rows, LoadedRows } from '../../../../core/data/access/rows.js';
import { displayText } from '../../../../core/values/display.js';
import { limits } from '../../../../core/base/limits.js';
import { listOf } from '../../../../core/values/own-keys.js';
import type { Store } from '../../../../core/data/store/store.js';
import { say } from '../../../../core/element/localize.js';
import {
  CellView,
  plainLines,
  type ExtraLine,
  type GridColumn,
  type GridContext,
} from '../../kernel/index.js';

/** In pixels on screen. Columns beyond it go on later sheets, as their text would shrink too far. */
const WIDEST = 1100;

/** A record's index among the loaded rows, or a line such as the header of a group. */
type PrintedLine = number | ExtraLine;

const widthOf = (columns: readonly GridColumn[]): number =>
  columns.reduce((sum, { width }) => sum + width, 0);

/** Runs of columns that fit a sheet. Each begins with the first column, which tells the rows apart. */
function bandsOf([first, ...others]: GridColumn[]): GridColumn[][] {
  const bands = [[first]];
  for (const column of others) {
    const band = bands[bands.length - 1];
    if (band.length > 1 && widthOf([...band, column]) > WIDEST) bands.push([first, column]);
    else band.push(column);
  }
  return bands;
}

function linesOf(grid: GridContext, rows: Rows): PrintedLine[] {
  const lines = (!grid.source?.isBuffered && grid.ask('unfoldedLines')) || plainLines(rows.count);
  const printed: PrintedLine[] = [];
  for (let line = 0, records = 0; line < lines.count; line++) {
    const extra = lines.extraAt(line);
    if (!extra && records++ === limits.printRows) break;
    printed.push(extra ?? lines.indexAt(line));
  }
  return printed;
}

/** What the grid's own cell would hold. */
function drawnAs(column: GridColumn, draw: (cell: CellView) => void): ChildNode[] {
  const cell = new CellView();
  cell.column = column;
  draw(cell);
  return [...cell.element.childNodes];
}

function fillRow(row: HTMLTableRowElement, line: PrintedLine, band: GridColumn[], rows: LoadedRows): void {
  // A label takes the room up to the next summary.
  const nextSummary = band.findIndex(({ config }, at) => at > 0 && config.summary);
  const hasLabel = typeof line !== 'number' && line.span > 0;
  const span = hasLabel ? (nextSummary < 0 ? band.length : nextSummary) : 0;
  band.forEach((column, at) => {
    if (at > 0 && at < span) return;
    const cell = row.appendChild(document.createElement('td'));
    if (column.align !== 'start' && at >= span) cell.style.textAlign = column.align;
    if (typeof line !== 'number') {
      Object.assign(cell, { className: 'extra', colSpan: at < span ? span : 1 });
      return cell.append(...drawnAs(column, (view) => line.fill(view, at < span)));
    }
    const { renderer, type } = column.config;
    const isPlain = !renderer && !type && column.shownAs?.type.format === displayText;
    if (isPlain) cell.append(column.textOf(column.cellAt(rows, line)));
    else cell.append(...drawnAs(column, (view) => view.show(rows, line)));
  });
}

export function tablesOf(grid: GridContext, store: Store): HTMLTableElement[] {
  const { host } = grid;
  const columns = grid.columns.visible.filter(
    ({ source, config }) => source ?? (config.renderer && !config.actions),
  );
  if (columns.length === 0) return [];
  const source = sourceOf(store);
  const rows = source.loaded();
  const lines = linesOf(grid, rows);
  const loaded = lines.filter((line) => typeof line === 'number').length;
  const total = source.isBuffered ? store.count : store.count + source.unloadedCount;
  const coverage = showsEarlyRows(store)
    ? say(host, 'The first {count} rows. More are being read.', { count: loaded })
    : loaded < total && say(host, '{loaded} of {total} rows', { loaded, total });
  const caption = [host.label, coverage].filter(Boolean).join(': ');
  const fontSize = parseFloat(getComputedStyle(host).fontSize);
  const bands = bandsOf(columns);
  const ems = Math.max(...bands.map(widthOf)) / fontSize;

  return bands.map((band) => {
    const table = document.createElement('table');
    table.style.setProperty('--_ems', String(ems));
    if (caption) table.createCaption().textContent = caption;
    const header = table.createTHead().insertRow();
    for (const column of band) {
      const cell = header.appendChild(document.createElement('th'));
      cell.textContent = [...listOf(column.config.group), column.text].join('\n');
      Object.assign(cell.style, {
        width: `${(100 * column.width) / widthOf(band)}%`,
        textAlign: column.align,
      });
    }
    const body = table.createTBody();
    for (const line of lines) {
      const row = body.appendChild(document.createElement('tr'));
      fillRow(row, line, band, rows);
      const indent = typeof line === 'number' && grid.ask('indentOf', rows.keyAt(line));
      if (indent) row.cells[0].style.paddingInlineStart = `${indent * 1.25 + 0.5}em`;
    }
    return table;
  });
}
