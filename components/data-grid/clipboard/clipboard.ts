// Copy, cut and paste of the selected cells.
import { guardFormula, unguardFormula } from '../../../core/data/formats/formula-guard.js';
import { limits } from '../../../core/data/limits.js';
import { localeOf, say } from '../../../core/element/localize.js';
import { notify } from '../editing/notice.js';
import type { GridEngine } from '../engine.js';
import type { GridFeature } from '../feature.js';
import { blockOf, type Area } from '../ranges/area.js';
import { cellText } from '../ranges/cell-text.js';
import { parseTsv, writeTsv } from './tsv.js';

function copy(grid: GridEngine, area: Area, data: DataTransfer): boolean {
  const { host } = grid;
  const { indexes, columns } = blockOf(grid, area);
  const rows = host.store?.rows;
  if (!rows || indexes.length * columns.length === 0) return false;
  const slots = indexes.map((index) => rows.view.slotAt(index));
  if (slots.includes(-1)) {
    notify(grid, say(host, 'Nothing was copied, because some of these rows are not loaded.'));
    return false;
  }
  const locale = localeOf(host);
  const texts = slots.map((slot) =>
    columns.map((column) => guardFormula(cellText(column, column.cellAt(rows.table, slot), locale))),
  );
  data.setData('text/plain', writeTsv(texts));
  grid.announce(say(host, 'Copied'));
  return true;
}

async function paste(grid: GridEngine, area: Area, text: string): Promise<void> {
  const ranges = grid.features.get('ranges');
  const { store } = grid.host;
  const texts = parseTsv(text, limits.pasteCells);
  const selected = blockOf(grid, area);
  const width = texts.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (!store || !ranges || width === 0) return;

  // As in a spreadsheet, a block is repeated over a range that holds it a whole number of times.
  const repeats = selected.indexes.length % texts.length === 0 && selected.columns.length % width === 0;
  const size = {
    height: Math.max(texts.length, repeats ? selected.indexes.length : 0),
    width: Math.max(width, repeats ? selected.columns.length : 0),
  };
  const block = blockOf(grid, { ...area, bottom: Infinity, end: Infinity }, size);
  const { indexes } = block;
  const isAllowed = size.height * size.width <= limits.pasteCells;
  if (isAllowed && store.loader.cache && indexes.some((index) => store.rows.view.slotAt(index) < 0)) {
    const { arrangement } = store.rows;
    // Rows that cannot be loaded are reported with the other refusals.
    await store.loadRange(indexes[0], indexes[indexes.length - 1]).catch(() => {});
    if (grid.host.store !== store || store.rows.arrangement !== arrangement)
      return notify(grid, say(grid.host, 'Nothing was pasted, because the rows changed meanwhile.'));
  }
  ranges.write('paste', { ...block, ...size }, (row, column) => {
    const cell = texts[row % texts.length][column % width];
    return cell === undefined ? undefined : { text: unguardFormula(cell) };
  });
}

export function create(grid: GridEngine, signal: AbortSignal): GridFeature {
  let listeners: AbortController | undefined;

  function onClipboard(event: ClipboardEvent): void {
    const { type, clipboardData: data } = event;
    if (!data || event.defaultPrevented || grid.root.activeElement !== grid.cursor.element) return;
    grid.rows.flush();
    const ranges = grid.features.get('ranges');
    const area = ranges?.area;
    if (!area) return;
    event.preventDefault();
    if (type === 'paste') void paste(grid, area, data.getData('text/plain'));
    else if (copy(grid, area, data) && type === 'cut') ranges.clear('cut');
  }

  function disconnected(): void {
    listeners?.abort();
    listeners = undefined;
  }
  signal.addEventListener('abort', disconnected);

  return {
    disconnected,
    prepare() {
      if (listeners) return;
      listeners = new AbortController();
      // These events go to where the text selection is, which need not be the focused cell.
      for (const name of ['copy', 'cut', 'paste'] as const)
        grid.host.ownerDocument.addEventListener(name, onClipboard, { signal: listeners.signal });
    },
  };
}
