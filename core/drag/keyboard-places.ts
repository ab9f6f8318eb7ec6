// The places that a keyboard's drag can go to: zones in the page's order, and the targets in each.
import { activeModal, isDrawnIn } from '../element/flat-tree.js';
import { isRtl } from '../element/tree.js';
import { pathOf, shownInside } from '../keyboard/focus-order.js';
import { clamp } from './constraints.js';
import type { DropZone } from './drop-zone.js';
import { dropZones, isSameTarget, locationOf, type Place } from './hit-test.js';
import type { ActiveDrag } from './manager.js';

const PAGE = 10;

/** Where a key leads among `count` places in a row or a column. */
export function indexForKey(key: string, from: number, count: number, within: Element): number {
  const forward = isRtl(within) ? -1 : 1;
  const steps: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    ArrowRight: forward,
    ArrowLeft: -forward,
    PageDown: PAGE,
    PageUp: -PAGE,
    End: count,
    Home: -count,
  };
  return clamp(from + (steps[key] ?? 0), 0, count - 1);
}

interface Gaps {
  /** How many items there are. There is one more gap. */
  count: number;
  /** The index of the dragged item, if it is one of them and alone; otherwise -1. */
  own: number;
  within: Element;
  /** For tiles, how many make a line. */
  perLine?: number;
}

/** Where a key leads among the gaps of a list; without `from`, the gap to start at. */
export function gapForKey(
  key: string,
  from: number | undefined,
  { count, own, within, perLine = 1 }: Gaps,
): number {
  const start = from ?? Math.max(0, own);
  const lines = { ArrowDown: 1, ArrowUp: -1 }[key];
  const gap = lines ? clamp(start + lines * perLine, 0, count) : indexForKey(key, start, count + 1, within);
  // The gaps on either side of the item are one place.
  if (own < 0 || gap !== own + 1) return gap;
  return gap > start && gap < count ? gap + 1 : own;
}

function targetsOf({ element, options }: DropZone<unknown>, drag: ActiveDrag): unknown[] {
  const { getTargets, getTargetFromEvent } = options;
  if (getTargets) return [...getTargets(drag)];
  if (!getTargetFromEvent) return [element];
  const targets: unknown[] = [];
  for (const each of [element, ...shownInside(element, () => true)]) {
    const { x, y, width, height } = each.getBoundingClientRect();
    const target = getTargetFromEvent(locationOf(each, { x: x + width / 2, y: y + height / 2 }), drag);
    if ((target ?? null) !== null && !targets.some((other) => isSameTarget(other, target)))
      targets.push(target);
  }
  return targets;
}

/** The place in a zone that a key leads to; without `from`, the one to start at. */
export function placeForKey(
  zone: DropZone<unknown>,
  key: string,
  from: unknown,
  drag: ActiveDrag,
): Place | undefined {
  let target = zone.options.getTargetFromKey?.(key, from, drag);
  if (!zone.options.getTargetFromKey) {
    const targets = targetsOf(zone, drag);
    const at = targets.findIndex((each) => isSameTarget(each, from ?? drag.element));
    target = targets[indexForKey(key, Math.max(0, at), targets.length, zone.element)];
  }
  if (target === null || target === undefined) return undefined;
  if (target instanceof Element) target.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  else if (from === undefined) zone.element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  return { zone, target };
}

function inPageOrder(a: Element, b: Element): number {
  const [first, second] = [pathOf(a).reverse(), pathOf(b).reverse()];
  const fork = first.findIndex((element, depth) => element !== second[depth]);
  if (fork < 0 || !second[fork]) return first.length - second.length;
  return first[fork].compareDocumentPosition(second[fork]) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** The first place in the next zone that has one, or in the previous. A drag starts in the zone that holds its item. */
export function placeInNextZone(drag: ActiveDrag, step: 1 | -1): Place | undefined {
  const modal = activeModal();
  const zones = dropZones
    .for(drag)
    .filter(({ element }) => element.checkVisibility() && !pathOf(element).some((each) => each.inert))
    .filter(({ element }) => !modal || isDrawnIn(element, modal))
    .sort((a, b) => inPageOrder(a.element, b.element));
  const home = zones.findLastIndex(({ element }) => isDrawnIn(drag.source, element));
  const start = drag.place ? zones.indexOf(drag.place.zone) + step : Math.max(0, home);
  for (let tried = 0; tried < zones.length; tried++) {
    const place = placeForKey(zones.at((start + tried * step) % zones.length)!, 'Tab', undefined, drag);
    if (place) return place;
  }
  return undefined;
}
