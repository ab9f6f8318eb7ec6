// Dragging out a range, and dragging its fill handle.
import { isRtl } from '../../../../core/element/tree.js';
import { controlsIn, type GridContext } from '../../kernel/index.js';
import type { Point } from '../../support/area.js';
import { fill, stretched } from './fill.js';
import type { Ranges } from './ranges.js';

/** How far a position is beyond the nearer of two edges, with its sign. */
const beyond = (at: number, low: number, high: number): number =>
  Math.min(0, at - low) + Math.max(0, at - high);

/** The cell at a position, or the nearest in view. With `scrolls`, the grid first moves towards it. */
function pointAt(grid: GridContext, { clientX, clientY }: MouseEvent, scrolls: boolean): Point {
  const { viewport: rows, parts, columns, coveredWidth } = grid;
  // The press may have ended an edit, and rows that this has moved are drawn only now.
  rows.flush();
  const box = parts.scroller.getBoundingClientRect();
  const y = clientY - parts.header.getBoundingClientRect().bottom;
  const x = isRtl(grid.host) ? box.right - clientX : clientX - box.left;
  const [down, across] = [beyond(y, 0, rows.height), beyond(x, 0, rows.width)];
  if (scrolls && (down || across)) {
    const room = Math.max(0, grid.totalWidth - rows.width);
    rows.scrollTo(rows.position + down / 2, Math.max(0, Math.min(room, rows.inlinePosition + across / 2)));
    rows.paint();
  }
  let offset = x + rows.inlinePosition - across;
  if (!across && x < coveredWidth.start) offset = x;
  else if (!across && x > rows.width - coveredWidth.end && grid.totalWidth > rows.width)
    offset = grid.totalWidth - (rows.width - x);
  return {
    line: rows.indexAt(rows.position + y - down),
    column: Math.max(
      0,
      columns.visible.findLastIndex((column) => column.offset <= offset),
    ),
  };
}

/** Returns the function that abandons a drag. */
export function bindRangePointer(grid: GridContext, ranges: Ranges, signal: AbortSignal): () => void {
  const { scroller } = grid.parts;
  let drag: AbortController | undefined;
  let swallowsClick = false;
  const abandon = (): void => drag?.abort();

  function follow(press: PointerEvent, move: (to: Point) => void, drop?: () => void): void {
    abandon();
    drag = new AbortController();
    const options = { capture: true, signal: drag.signal };
    // The lines that a drag began on hold other records once a sort or filter has taken effect.
    const orderVersion = grid.source?.orderVersion;
    const isStale = (): boolean => grid.source?.orderVersion !== orderVersion;
    let last: PointerEvent | undefined;
    let frame = requestAnimationFrame(function step() {
      if (isStale()) return abandon();
      if (last) move(pointAt(grid, last, true));
      frame = requestAnimationFrame(step);
    });
    drag.signal.addEventListener('abort', () => {
      cancelAnimationFrame(frame);
      ranges.preview(undefined);
    });
    const onMove = (event: PointerEvent): void => {
      if (last || Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > 3) last = event;
    };
    const onUp = (event: PointerEvent): void => {
      if (isStale()) return abandon();
      if (last) move(pointAt(grid, event, false));
      abandon();
      if (last) drop?.();
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      abandon();
    };
    window.addEventListener('pointermove', onMove, options);
    window.addEventListener('pointerup', onUp, options);
    window.addEventListener('pointercancel', abandon, options);
    window.addEventListener('keydown', onKey, options);
  }

  function onPress(event: PointerEvent): void {
    swallowsClick = false;
    if (event.button !== 0 || event.defaultPrevented) return;
    grid.viewport.flush();
    const target = event.target as Node;
    const { row, cell, line = -1 } = grid.body.locate(target) ?? {};
    const { area } = ranges;
    if (area && target === ranges.handle) {
      let whole = area;
      swallowsClick = true;
      return follow(
        event,
        (to) => ranges.preview((whole = stretched(area, to))),
        () => fill(grid, ranges, area, whole),
      );
    }
    if (!row || row.extra || line < 0 || !cell?.column.source || event.pointerType === 'touch') return;
    if (controlsIn(cell.element).some((control) => control.contains(target))) return;
    if (event.shiftKey && area) {
      // This ends an edit, whose save may move both ends of the range.
      grid.cursor.element?.focus({ preventScroll: true });
      grid.cursor.resolve();
      ranges.extendTo({ line: grid.body.locate(target)?.line ?? line, column: cell.column.index });
      swallowsClick = true;
    } else ranges.collapse();
    // Where rows can be dragged away, that is what a drag does.
    if (!grid.host.dragGroup && !grid.host.ddGroup) follow(event, (to) => ranges.extendTo(to));
  }

  const options = { capture: true, signal };
  scroller.addEventListener('pointerdown', onPress, options);
  // Either would move the cursor, which is where the range starts.
  for (const name of ['mousedown', 'click']) {
    scroller.addEventListener(
      name,
      (event) => {
        if (!swallowsClick) return;
        event.preventDefault();
        if (name === 'click') swallowsClick = false;
        else grid.cursor.element?.focus({ preventScroll: true });
      },
      options,
    );
  }
  for (const name of ['keydown', 'focusout'])
    scroller.addEventListener(name, () => (swallowsClick = false), options);
  return abandon;
}
