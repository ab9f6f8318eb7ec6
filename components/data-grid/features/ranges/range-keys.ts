import { bindCellKeys } from '../../support/cell-keys.js';
import { forward, type GridContext } from '../../kernel/index.js';
import { blockOf, type Area, type Point } from '../../support/area.js';
import { fill } from './fill.js';
import type { Ranges } from './ranges.js';

type Handler = (event: KeyboardEvent) => unknown;

export function bindRangeKeys(grid: GridContext, ranges: Ranges, signal: AbortSignal): void {
  const { viewport: rows, host } = grid;
  const onArea =
    (act: (area: Area, event: KeyboardEvent) => unknown) =>
    (event: KeyboardEvent): unknown =>
      ranges.area ? act(ranges.area, event) : false;
  const extend = (move: (head: Point, event: KeyboardEvent) => Partial<Point>): Handler =>
    onArea((_, event) => {
      ranges.extendTo({ ...ranges.head, ...move(ranges.head, event) });
      ranges.revealHead();
      ranges.announce();
    });
  const select = (part: Partial<Area>): Handler =>
    onArea((area) => {
      ranges.select({ ...area, ...part });
      ranges.announce();
    });
  const stride = (event: KeyboardEvent): number => (event.ctrlKey || event.metaKey ? Infinity : 1);
  const page = (): number => Math.max(1, Math.floor(rows.height / rows.rowHeight));

  bindCellKeys(grid, signal, {
    'Shift+ArrowDown Mod+Shift+ArrowDown': extend(({ line }, event) => ({ line: line + stride(event) })),
    'Shift+ArrowUp Mod+Shift+ArrowUp': extend(({ line }, event) => ({ line: line - stride(event) })),
    'Shift+ArrowLeft Shift+ArrowRight Mod+Shift+ArrowLeft Mod+Shift+ArrowRight': extend(
      ({ column }, event) => ({ column: column + forward(host, event) * stride(event) }),
    ),
    'Shift+PageDown': extend(({ line }) => ({ line: line + page() })),
    'Shift+PageUp': extend(({ line }) => ({ line: line - page() })),
    'Shift+Home': extend(() => ({ column: 0 })),
    'Shift+End': extend(() => ({ column: Infinity })),
    'Mod+Shift+Home': extend(() => ({ line: 0, column: 0 })),
    'Mod+Shift+End': extend(() => ({ line: Infinity, column: Infinity })),
    'Mod+A': select({ top: 0, bottom: Infinity, start: 0, end: Infinity }),
    'Shift+Space': select({ start: 0, end: Infinity }),
    'Ctrl+Space': select({ top: 0, bottom: Infinity }),
    Escape: () => ranges.collapse(),
    'Delete Backspace': onArea((area) => ranges.clear('clear', blockOf(grid, area))),
    'Mod+D': onArea((area) => {
      // One row is filled from the one above it.
      const top = area.top === area.bottom ? Math.max(0, area.top - 1) : area.top;
      return Boolean(host.editing) && fill(grid, ranges, { ...area, top, bottom: top }, { ...area, top });
    }),
    // With one column the key still reloads the page.
    'Mod+R': onArea(
      (area) =>
        Boolean(host.editing) &&
        area.end > area.start &&
        fill(grid, ranges, { ...area, end: area.start }, area),
    ),
  });
}
