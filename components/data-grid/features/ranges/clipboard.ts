// Copy, cut and paste of the selected cells.
import { Unreadable } from '../../../../core/data/fields/field.js';
import { unguardFormula } from '../../../../core/data/formats/formula-guard.js';
import { limits } from '../../../../core/base/limits.js';
import type { GridContext } from '../../kernel/index.js';
import { blockOf, type Area } from '../../support/area.js';
import { copiedAs, copy } from './copy.js';
import type { Ranges } from './ranges.js';
import { parseTsv } from './tsv.js';

function paste(grid: GridContext, ranges: Ranges, area: Area, text: string): void {
  const { store } = grid.host;
  const texts = parseTsv(text, limits.pasteCells);
  const selected = blockOf(grid, area);
  const width = texts.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (!store || width === 0) return;

  // As in a spreadsheet, a block is repeated over a range that holds it a whole number of times.
  const repeats = selected.indexes.length % texts.length === 0 && selected.columns.length % width === 0;
  const size = {
    height: Math.max(texts.length, repeats ? selected.indexes.length : 0),
    width: Math.max(width, repeats ? selected.columns.length : 0),
  };
  const block = blockOf(grid, { ...area, bottom: Infinity, end: Infinity }, size);
  const copied = copiedAs(text);
  ranges.write('paste', { ...block, ...size }, (row, column) => {
    const value = copied?.cells[row % texts.length]?.[column % width];
    const isAlike = copied?.types[column % width] === block.columns[column]?.shownAs?.type;
    if (
      value !== undefined &&
      isAlike &&
      !(value instanceof Unreadable) &&
      !block.columns[column].source?.config.convert
    )
      return { value };
    const cell = texts[row % texts.length][column % width];
    return cell === undefined ? undefined : { text: unguardFormula(cell) };
  });
}

export function bindClipboard(grid: GridContext, ranges: Ranges, signal: AbortSignal): void {
  function onClipboard(event: ClipboardEvent): void {
    const { type, clipboardData: data } = event;
    if (!data || event.defaultPrevented || grid.root.activeElement !== grid.cursor.element) return;
    grid.viewport.flush();
    const { area } = ranges;
    if (!area) return;
    event.preventDefault();
    if (type === 'paste') return paste(grid, ranges, area, data.getData('text/plain'));
    const block = blockOf(grid, area);
    copy(grid, block, data, () => type === 'cut' && ranges.clear('cut', block));
  }

  // These events go to where the text selection is, which need not be the focused cell.
  for (const name of ['copy', 'cut', 'paste'] as const)
    grid.host.ownerDocument.addEventListener(name, onClipboard, { signal });
}
