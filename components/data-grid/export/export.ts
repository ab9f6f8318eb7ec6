import { DataError } from '../../../core/data/data-error.js';
import { checkLimit } from '../../../core/data/limits.js';
import type { Store } from '../../../core/data/store/store.js';
import { Table } from '../../../core/data/store/table.js';
import { localeOf } from '../../../core/element/localize.js';
import type { GridColumn } from '../columns/column.js';
import type { GridEngine } from '../engine.js';
import { blockOf } from '../ranges/area.js';
import { csvWriter, xlsxWriter } from './writers.js';

export interface ExportOptions {
  /** Only the selected rows that pass the filters, or the selected cells. */
  selection?: boolean;
  /** For CSV. Default: a semicolon where the locale's decimal sign is a comma, otherwise a comma. */
  delimiter?: string;
  /** Hears how many rows have been written. */
  onProgress?(progress: { loaded: number; total: number }): void;
  signal?: AbortSignal;
}

/** How many cells are written at a time, and for how long before the page gets a turn. */
const SLICE_CELLS = 5000;
const TURN_MS = 30;

type Batch = [table: Table, slots: ArrayLike<number>];

/** Every page of a buffered store, read past its cache. */
async function* serverRows(store: Store, signal?: AbortSignal): AsyncGenerator<Batch> {
  for await (const rows of store.loader.cache?.everyPage(signal) ?? []) {
    yield [new Table(store.model, rows), rows.map((_, slot) => slot)];
  }
}

function chosen(
  grid: GridEngine,
  store: Store,
  onlySelected = false,
): { columns: GridColumn[]; batch?: Batch } {
  const { table, view } = store.rows;
  const area = onlySelected ? grid.features.get('ranges')?.area : undefined;
  if (area) {
    const { columns, indexes } = blockOf(grid, area);
    const slots = indexes.map((index) => view.slotAt(index));
    if (slots.includes(-1)) throw new DataError('config', 'Some of the selected rows are not loaded.');
    return { columns, batch: [table, slots] };
  }
  const columns = grid.columns.visible.filter(({ source }) => source);
  if (!onlySelected && store.loader.cache) return { columns };
  return {
    columns,
    batch: [table, view.slots().filter((slot) => !onlySelected || grid.selection.has(table.keyAt(slot)))],
  };
}

export async function exportGrid(
  grid: GridEngine,
  format: string,
  options: ExportOptions = {},
): Promise<Blob> {
  const { host } = grid;
  const { signal, onProgress } = options;
  if (format !== 'csv' && format !== 'xlsx')
    throw new DataError('config', `There is no export format "${format}". Use csv or xlsx.`);
  if (host.store?.loading) await host.store.loader.settled();
  // A range does not outlast a sort or filter, so a selection is taken from the rows as they are.
  if (!options.selection) await host.store?.rows.underWay;
  grid.updateColumns();
  const { store } = host;
  const { columns, batch } = store ? chosen(grid, store, options.selection) : { columns: [] };
  if (!store || columns.length === 0)
    throw new DataError('config', 'The grid has no columns of data to export.');
  const total = batch ? batch[1].length : store.total;
  if (format === 'xlsx') checkLimit('xlsxRows', total, 'The export');

  const writer =
    format === 'csv' ? csvWriter(columns, localeOf(host), options.delimiter) : await xlsxWriter(columns);
  const sliceRows = Math.ceil(SLICE_CELLS / columns.length);
  let loaded = 0;
  let turnEnds = performance.now() + TURN_MS;
  for await (const [table, slots] of batch ? [batch] : serverRows(store, signal)) {
    for (let start = 0; start < slots.length; start += sliceRows) {
      if (signal?.aborted) throw new DataError('abort', 'The export was cancelled.');
      const length = Math.min(sliceRows, slots.length - start);
      writer.add(
        Array.from({ length }, (_, at) => columns.map((column) => column.cellAt(table, slots[start + at]))),
      );
      loaded += length;
      onProgress?.({ loaded, total });
      if (performance.now() < turnEnds) continue;
      await new Promise((resolve) => setTimeout(resolve));
      turnEnds = performance.now() + TURN_MS;
    }
  }
  return writer.finish();
}
