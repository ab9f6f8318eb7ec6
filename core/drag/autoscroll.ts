import { elementAt, isDrawnIn } from '../element/flat-tree.js';
import { pathOf } from '../keyboard/focus-order.js';
import { dropZones } from './hit-test.js';
import type { ActiveDrag } from './manager.js';

/** How near to an edge scrolling starts, in pixels, and its speed at the edge, in pixels a millisecond. */
const EDGE = 40;
const SPEED = 0.9;

/** From -1 at the start to 1 at the end, and 0 away from both. */
function pull(at: number, start: number, end: number): number {
  const edge = Math.min(EDGE, (end - start) / 4);
  const depth = (distance: number): number => Math.min(1, Math.max(0, 1 - distance / edge)) ** 2;
  return depth(end - at) - depth(at - start);
}

/** The inside of a component that has no part in the drag, such as a grid that a widget passes over, stays still. */
function isInvolved(scroller: Element, zones: Element[]): boolean {
  const root = scroller.getRootNode();
  return !(root instanceof ShadowRoot) || zones.some((zone) => isDrawnIn(zone, root.host));
}

/** Scrolls the innermost thing under the point that is near its edge and has further to go. */
export function autoscroll(drag: ActiveDrag, elapsed: number): void {
  const { point } = drag;
  const zones = [drag.source, ...dropZones.for(drag).map(({ element }) => element)];
  const page = document.scrollingElement;
  for (const element of new Set([...pathOf(elementAt(point)), page ?? document.body])) {
    const isPage = element === page;
    const { overflowX, overflowY } = getComputedStyle(element);
    const box = isPage ? new DOMRect(0, 0, innerWidth, innerHeight) : element.getBoundingClientRect();
    const step = (overflow: string, share: number): number => {
      const scrolls = overflow === 'auto' || overflow === 'scroll' || (isPage && overflow === 'visible');
      return scrolls ? Math.sign(share) * Math.ceil(Math.abs(share) * SPEED * Math.min(elapsed, 50)) : 0;
    };
    const left = step(overflowX, pull(point.x, box.left, box.right));
    const top = step(overflowY, pull(point.y, box.top, box.bottom));
    if ((!left && !top) || !isInvolved(element, zones)) continue;
    const { scrollLeft, scrollTop } = element;
    element.scrollBy({ left, top, behavior: 'instant' });
    if (element.scrollLeft !== scrollLeft || element.scrollTop !== scrollTop) return;
  }
}
