import { DataError } from '../../../../core/base/data-error.js';
import { checkLimit } from '../../../../core/base/limits.js';
import { Pacer } from '../../../../core/base/steps.js';
import { sourceOf } from '../../../../core/data/access/list-source.js';
import { whenLoadSettles } from '../../../../core/data/access/loading.js';
import type { Store } from '../../../../core/data/store/store.js';
import { localeOf } from '../../../../core/element/localize.js';
import type { GridColumn, GridContext } from '../../kernel/index.js';
import {
  allNodes,
  rowsAt,
  selectedRows,
  serverRows,
  shownRows,
  type ExportedRows,
} from '../../../../core/data/access/exported-rows.js';
import { csvWriter, xlsxWriter } from './writers.js';

export interface ExportOptions {
  /** Only the selected rows that pass the filters, on any page, or the selected cells. */
  selection?: boolean;
  /** Every page of a paged store, and not only the one that is loaded. In a tree, the closed branches too. */
  all?: boolean;
  /** For CSV. Default: a semicolon where the locale's decimal sign is a comma, otherwise a comma. */
  delimiter?: string;
  /** Hears how many rows have been written, or read from a server. */
  onProgress?(progress: { loaded: number; total: number }): void;
  signal?: AbortSignal;
}

/** How many cells are written at a time. */
const SLICE_CELLS = 2000;

async function chosen(
  grid: GridContext,
  store: Store,
  { selection, all, signal }: ExportOptions,
  pacer: Pacer,
): Promise<{ columns: GridColumn[]; rows: ExportedRows }> {
  const cells = selection ? grid.ask('selectedCells') : undefined;
  if (cells) return { columns: cells.columns, rows: await rowsAt(store, cells.indexes, signal) };
  const columns = grid.columns.visible.filter(({ source }) => source);
  if (selection) {
    if (grid.selection.completing) await grid.selection.completing;
    grid.selection.prune();
    await pacer.pause();
    return { columns, rows: selectedRows(store, grid.selection) };
  }
  const source = sourceOf(store);
  if (all && source.isTree) return { columns, rows: await allNodes(store, signal) };
  const needsServer = source.isPartial && (all || source.isBuffered);
  return { columns, rows: needsServer ? serverRows(store, signal) : shownRows(store) };
}

export async function exportGrid(
  grid: GridContext,
  format: string,
  options: ExportOptions = {},
): Promise<Blob> {
  const { host } = grid;
  const { signal, onProgress } = options;
  if (format !== 'csv' && format !== 'xlsx')
    throw new DataError('config', `There is no export format "${format}". Use csv or xlsx.`);
  if (host.store?.loading) await whenLoadSettles(host.store);
  // A range does not outlast a sort or filter, so a selection is taken from the rows as they are.
  if (!options.selection) await grid.source?.arranging;
  const pacer = new Pacer();
  grid.updateColumns();
  const { store } = host;
  const { columns, rows } = store ? await chosen(grid, store, options, pacer) : { columns: [] };
  if (!rows || columns.length === 0)
    throw new DataError('config', 'The grid has no columns of data to export.');
  const { total } = rows;
  if (format === 'xlsx') checkLimit('xlsxRows', total, 'The export');

  const writer =
    format === 'csv' ? csvWriter(columns, localeOf(host), options.delimiter) : await xlsxWriter(columns);
  await pacer.pause();
  const sliceRows = Math.ceil(SLICE_CELLS / columns.length);
  let [read, written] = [0, 0];
  const tell = (loaded: number): void => onProgress?.({ loaded, total: Math.max(total, loaded) });
  for await (const batch of rows.batches((count) => count > 0 && tell((read += count)))) {
    for (let start = 0; start < batch.count; start += sliceRows) {
      if (signal?.aborted) throw new DataError('abort', 'The export was cancelled.');
      const length = Math.min(sliceRows, batch.count - start);
      await writer.add(
        Array.from({ length }, (_, at) => columns.map((column) => column.cellAt(batch, start + at))),
      );
      written += length;
      if (format === 'xlsx') checkLimit('xlsxRows', written, 'The export');
      if (written > read) tell(written);
      await pacer.pause();
    }
  }
  return writer.finish();
}
