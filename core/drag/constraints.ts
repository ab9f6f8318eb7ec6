import type { Point } from './drag.js';

export interface Constraints {
  /** The only direction of movement. */
  axis?: 'x' | 'y';
  /** What the item stays inside: an element, or a box in the viewport. */
  region?: Element | DOMRect;
  /** The item moves in steps of this many pixels: one number, or one for x and one for y. */
  ticks?: number | readonly [number, number];
}

export const boxOf = (box: Element | DOMRect): DOMRect =>
  box instanceof Element ? box.getBoundingClientRect() : box;

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

export function ticksOf({ ticks = 0 }: Constraints): readonly [number, number] {
  return Array.isArray(ticks) ? [ticks[0], ticks[1]] : [ticks as number, ticks as number];
}

export function checkConstraints(constraints: Constraints): void {
  const { axis, region, ticks } = constraints;
  if (axis !== undefined && axis !== 'x' && axis !== 'y')
    throw new TypeError(`DragZone: axis is "x" or "y", not ${String(axis)}.`);
  if (region !== undefined && !(region instanceof Element || region instanceof DOMRectReadOnly))
    throw new TypeError(`DragZone: region is an element or a DOMRect, not ${String(region)}.`);
  if (!ticksOf(constraints).every((tick) => Number.isFinite(tick) && tick >= 0))
    throw new TypeError(`DragZone: ticks is one or two numbers from 0, not ${String(ticks)}.`);
}

function along(wanted: number, tick: number, least: number, most: number): number {
  if (!tick) return clamp(wanted, least, most);
  return clamp(Math.round(wanted / tick), Math.ceil(least / tick), Math.floor(most / tick)) * tick + 0;
}

/** The offset nearest to the wanted one that the constraints allow an item which started in the box `item`. */
export function constrain(wanted: Point, item: DOMRect, constraints: Constraints): Point {
  const { axis, region } = constraints;
  const [xTick, yTick] = ticksOf(constraints);
  const limits = region
    ? boxOf(region)
    : { left: -Infinity, right: Infinity, top: -Infinity, bottom: Infinity };
  return {
    x: axis === 'y' ? 0 : along(wanted.x, xTick, limits.left - item.left, limits.right - item.right),
    y: axis === 'x' ? 0 : along(wanted.y, yTick, limits.top - item.top, limits.bottom - item.bottom),
  };
}
