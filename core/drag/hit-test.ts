import { elementAt, isDrawnIn } from '../element/flat-tree.js';
import { pathOf } from '../keyboard/focus-order.js';
import { clamp } from './constraints.js';
import type { DragLocation, Point } from './drag.js';
import type { DropZone } from './drop-zone.js';
import type { ActiveDrag } from './manager.js';

/** A target, with its zone. */
export interface Place {
  zone: DropZone<unknown>;
  target: unknown;
}

const references = new Set<WeakRef<DropZone<unknown>>>();
const byElement = new WeakMap<Element, Set<DropZone<unknown>>>();

/** A zone lives as long as its element does, so one that is never destroyed does not leak. */
export const dropZones = {
  add(zone: DropZone<unknown>): void {
    byElement.set(zone.element, (byElement.get(zone.element) ?? new Set()).add(zone));
    references.add(new WeakRef(zone));
  },

  delete(zone: DropZone<unknown>): void {
    byElement.get(zone.element)?.delete(zone);
    for (const each of references) if ((each.deref() ?? zone) === zone) references.delete(each);
  },

  /** Those that would take the drag now. */
  for(drag: ActiveDrag): DropZone<unknown>[] {
    const { groups } = drag.zone;
    return [...references]
      .flatMap((each) => each.deref() ?? [])
      .filter(
        (zone) =>
          !zone.locked &&
          zone.element.isConnected &&
          zone.groups.some((name) => groups.includes(name)) &&
          (zone.options.accepts?.(drag) ?? true),
      );
  },
};

export function locationOf(target: Element, { x, y }: Point): DragLocation {
  return { target, clientX: x, clientY: y, composedPath: () => pathOf(target) };
}

/** For a point in a zone's padding: the nearest point of the zone itself, unless something covers that. */
function throughPadding(zone: DropZone<unknown>, { x, y }: Point): DragLocation | undefined {
  const { padding } = zone.options;
  if (!padding) return undefined;
  const [top, right, bottom, left] = typeof padding === 'number' ? Array<number>(4).fill(padding) : padding;
  const box = zone.element.getBoundingClientRect();
  if (x < box.left - left || x > box.right + right || y < box.top - top || y > box.bottom + bottom)
    return undefined;
  const point = { x: clamp(x, box.left + 3, box.right - 3), y: clamp(y, box.top + 3, box.bottom - 3) };
  const element = elementAt(point);
  return element && isDrawnIn(element, zone.element) ? locationOf(element, point) : undefined;
}

/** The innermost place at a point that would take the drag. */
export function placeAt(point: Point, drag: ActiveDrag): Place | undefined {
  const element = elementAt(point);
  if (!element) return undefined;
  const zones = dropZones.for(drag);
  const path = pathOf(element);
  // A window floats over the zones that hold it in the DOM, and is no part of them.
  const floating = path.findIndex((each) => each.matches('dialog, :popover-open'));
  const under = (floating < 0 ? path : path.slice(0, floating + 2)).flatMap((each) =>
    zones.filter((zone) => zone.element === each),
  );
  const near = zones.filter(
    (zone) => !under.includes(zone) && (under.length === 0 || isDrawnIn(zone.element, under[0].element)),
  );
  for (const zone of [...near, ...under]) {
    const location = under.includes(zone) ? locationOf(element, point) : throughPadding(zone, point);
    if (!location) continue;
    const { getTargetFromEvent } = zone.options;
    const target = getTargetFromEvent ? getTargetFromEvent(location, drag) : zone.element;
    if (target !== null && target !== undefined) return { zone, target };
  }
  return undefined;
}

export function isSameTarget(a: unknown, b: unknown): boolean {
  if (a?.constructor !== Object || b?.constructor !== Object) return a === b;
  const [first, second] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...first, ...second }).every((name) => first[name] === second[name]);
}
