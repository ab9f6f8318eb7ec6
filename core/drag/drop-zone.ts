import { checkZone, groupNames, type Drag, type DragData, type DragLocation, type Groups } from './drag.js';
import { dropZones } from './hit-test.js';

/** Where to draw the drop indicator: a line on one edge of a box, or an outline round it. */
export interface DropIndicator {
  box: Element | DOMRect;
  edge?: 'top' | 'bottom' | 'left' | 'right';
}

/** A target is any value. Two plain objects with the same members are the same target. */
export interface DropZoneConfig<Target = HTMLElement, Data extends object = DragData> {
  /** Default: `default`. */
  groups?: Groups;
  /** The zone's name in announcements. Default: its `label`, `heading` or `aria-label`. */
  label?: string;
  /** Pixels round the element that count as part of it: one number, or top, right, bottom and left. */
  padding?: number | readonly [number, number, number, number];
  locked?: boolean;
  /** Whether the zone takes this kind of drag at all. Default: any that shares a group. */
  accepts?(drag: Drag<Data>): boolean;
  /** The target under the pointer; with none, the zones further out are asked. Default: the zone's element. */
  getTargetFromEvent?(event: DragLocation, drag: Drag<Data>): Target | null | undefined;
  /** The targets that the arrow keys go through. Default: those that `getTargetFromEvent` finds inside. */
  getTargets?(drag: Drag<Data>): Iterable<Target>;
  /**
   * In place of `getTargets`, for targets too many to list: the one that a key leads to, which it should
   * scroll into view. On entering the zone the key is `Tab` and there is no `from`.
   */
  getTargetFromKey?(key: string, from: Target | undefined, drag: Drag<Data>): Target | null | undefined;
  /** A target in words, such as "Before Ada". Default: an element's text. */
  describe?(target: Target, drag: Drag<Data>): string;
  /** Default: an outline round a target that is an element. */
  getIndicator?(target: Target, drag: Drag<Data>): DropIndicator | null | undefined;
  /** Return `false` to refuse the target until the drag leaves it. */
  onEnter?(target: Target, drag: Drag<Data>): unknown;
  /** Runs every frame while a pointer is over the target. Return `false` to refuse it for now. */
  onOver?(target: Target, drag: Drag<Data>): unknown;
  /** Return `false` to stay on the target. That has no effect when the drag is ending. */
  onOut?(target: Target, drag: Drag<Data>): unknown;
  /** Return `false`, or a promise of it, to refuse; or the element that is to have the focus. */
  onDrop?(target: Target, drag: Drag<Data>): unknown;
}

/** Lets drags that share a group be dropped on any number of targets inside an element. */
export class DropZone<Target = HTMLElement, Data extends object = DragData> {
  readonly element: HTMLElement;
  /** While it is set, drags pass over the zone. */
  locked: boolean;
  /** @internal */
  readonly options: DropZoneConfig<Target, Data>;

  constructor(element: HTMLElement, options: DropZoneConfig<Target, Data> = {}) {
    checkZone('DropZone', element, options.groups);
    const sides = [options.padding ?? 0].flat();
    if (![1, 4].includes(sides.length) || !sides.every((side) => Number.isFinite(side) && side >= 0))
      throw new TypeError(`DropZone: padding is one or four numbers from 0, not ${String(options.padding)}.`);
    this.element = element;
    this.options = options;
    this.locked = options.locked ?? false;
    dropZones.add(this as DropZone<unknown, object> as DropZone<unknown>);
  }

  /** Keeps reactive frameworks from wrapping it in a Proxy. */
  get [Symbol.toStringTag](): string {
    return 'DropZone';
  }

  get groups(): string[] {
    return groupNames(this.options.groups);
  }

  destroy(): void {
    dropZones.delete(this as DropZone<unknown, object> as DropZone<unknown>);
  }
}
