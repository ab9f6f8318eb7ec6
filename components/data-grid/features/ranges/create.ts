import type { GridContext, GridFeature } from '../../kernel/index.js';
import { blockOf } from '../../support/area.js';
import { bindClipboard } from './clipboard.js';
import { bindRangeKeys } from './range-keys.js';
import { bindRangePointer } from './range-pointer.js';
import { Ranges } from './ranges.js';
import { styles } from './ranges.styles.js';

export interface RangesFeature extends GridFeature {
  ranges: Ranges;
}

export function create(grid: GridContext, signal: AbortSignal): RangesFeature {
  const ranges = new Ranges(grid);
  bindRangeKeys(grid, ranges, signal);
  const abandonDrag = bindRangePointer(grid, ranges, signal);
  return {
    ranges,
    styles,
    connected(connection) {
      bindClipboard(grid, ranges, connection);
      connection.addEventListener('abort', abandonDrag);
    },
    prepare: () => ranges.prepare(),
    drawAnyCell: (cell, row) => ranges.drawAnyCell(cell, row),
    selectedCells: () => ranges.area && blockOf(grid, ranges.area),
  };
}
