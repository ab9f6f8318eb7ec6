import { say } from '../../../../core/element/localize.js';
import type { GridContext, GridFeature, GridMenuEntry } from '../../kernel/index.js';
import type { ExportOptions } from './export.js';

function entriesFor(grid: GridContext): (GridMenuEntry | false)[] {
  const { host } = grid;
  const entry = (text: string, format: 'csv' | 'xlsx', rows: ExportOptions): GridMenuEntry => ({
    text: say(host, text),
    run: async () => (await import('./download.js')).download(grid, format, rows),
  });
  const isPaged = grid.source?.isPartial && !grid.source.isBuffered && !grid.source.isTree;
  const [all, selection] = [{ all: isPaged }, { selection: true }];
  const submenu = [
    entry('CSV', 'csv', all),
    entry('Excel', 'xlsx', all),
    ...(isPaged ? [entry('This page as CSV', 'csv', {}), entry('This page for Excel', 'xlsx', {})] : []),
    ...(grid.selection.size > 0
      ? [entry('Selected rows as CSV', 'csv', selection), entry('Selected rows for Excel', 'xlsx', selection)]
      : []),
  ];
  return [{ text: say(host, 'Export'), icon: 'download', submenu }];
}

export const create = (grid: GridContext): GridFeature => ({ menuEntries: () => entriesFor(grid) });
