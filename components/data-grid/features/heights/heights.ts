// Lines that are as high as their content. Those that have not been drawn count as one row high.
import { css } from 'lit';
import type { RowMetrics } from '../../../../core/element/virtual-rows.js';
import { differ, lineOfKey, type GridContext, type GridFeature } from '../../kernel/index.js';
import { lastAtMost } from '../../../../core/values/sorted-search.js';

/** How many heights are remembered. Each costs a lookup whenever the store changes. */
const REMEMBERED = 2000;

const styles = css`
  [part='body'] > .wraps {
    height: auto;
    min-height: var(--_row-height);
    contain: layout style;
  }

  .wraps > [part~='cell'] {
    height: auto;
    padding-block: calc((var(--_row-height) - 1px - 1lh) / 2);
    align-content: start;
    contain: inline-size;
  }

  .wraps > [part~='cell-checkbox'] {
    align-items: start;
    padding-block: calc((var(--_row-height) - 1px - 1.125em) / 2);
  }

  .wraps > [part~='cell-actions'] {
    padding-block: max(1px, (var(--_row-height) - 27px) / 2);
  }

  .wraps > .wrap {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
`;

function metricsFor(tall: [line: number, height: number][], rowHeight: number): RowMetrics {
  tall.sort(([a], [b]) => a - b);
  let extra = 0;
  const bottoms = tall.map(([line, height]) => (line + 1) * rowHeight + (extra += height - rowHeight));
  return {
    topOf(line) {
      const at = lastAtMost(tall.length, (index) => tall[index][0], line - 1);
      return at < 0 ? line * rowHeight : bottoms[at] + (line - tall[at][0] - 1) * rowHeight;
    },
    indexAt(position) {
      const at = lastAtMost(tall.length, (index) => bottoms[index], position);
      const line =
        at < 0
          ? Math.floor(position / rowHeight)
          : tall[at][0] + 1 + Math.floor((position - bottoms[at]) / rowHeight);
      return Math.min(line, tall[at + 1]?.[0] ?? Infinity);
    },
  };
}

export function create(grid: GridContext, signal: AbortSignal): GridFeature {
  const { viewport: rows, host } = grid;
  const heights = new Map<number | string, number>();
  const observed = new Set<Element>();
  // Content can change its height by itself, as a nested grid does when it has loaded.
  const observer = new ResizeObserver(() => rows.schedule());
  let built: unknown[] = [];
  let passes = 0;

  function stopObserving(): void {
    observer.disconnect();
    observed.clear();
  }

  signal.addEventListener('abort', () => (rows.metrics = undefined));

  return {
    styles,
    connected: (connection) => connection.addEventListener('abort', stopObserving),
    keptColumns: () => grid.columns.having('wrap'),

    prepare() {
      const inputs = [host.store, grid.source?.version, grid.stamp, grid.lines.count, rows.rowHeight];
      if (!differ(inputs, built)) return;
      built = inputs;
      // What is at the top stays there when lines above it turn out higher or lower.
      const top = rows.indexAt(rows.position);
      const within = rows.position - rows.topOf(top);
      const tall = Array.from(heights, ([key, height]): [number, number] => [lineOfKey(grid, key), height]);
      rows.metrics = metricsFor(
        tall.filter(([line]) => line >= 0),
        rows.rowHeight,
      );
      if (rows.position > 0) rows.scrollTo(rows.topOf(top) + within);
    },

    drawRow: ({ element, extra }) => element.classList.toggle('wraps', !extra && grid.columns.has('wrap')),
    drawAnyCell: ({ element, column }) => element.classList.toggle('wrap', Boolean(column.config.wrap)),

    drawn() {
      let hasChanged = false;
      for (const { element, key } of grid.body.rows) {
        if (!observed.has(element)) observer.observe(element);
        observed.add(element);
        const height = parseFloat(getComputedStyle(element).height);
        if (!(Math.abs(height - (heights.get(key) ?? rows.rowHeight)) > 0.5)) continue;
        heights.delete(key);
        if (Math.abs(height - rows.rowHeight) > 0.5) heights.set(key, height);
        hasChanged = true;
      }
      for (const key of heights.keys()) {
        if (heights.size <= REMEMBERED) break;
        heights.delete(key);
      }
      if (!hasChanged || passes > 3) return;
      // New heights bring other lines into view, so this can take a few passes, all within one frame.
      const wasAtEnd = rows.position > 0 && rows.position >= rows.topOf(rows.count) - rows.height - 1;
      if (rows.revealed) rows.reveal(rows.revealed.index, rows.revealed.block);
      else if (wasAtEnd) rows.reveal(rows.count - 1, 'end');
      built = [];
      passes++;
      try {
        rows.paint();
      } finally {
        passes--;
      }
    },
  };
}
