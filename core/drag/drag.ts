/** What `getDragData` returns: anything of your own, with these optional members. */
export interface DragData {
  /** The item. A failed drop slides back to it, and the drag ends if it is removed. */
  element?: HTMLElement;
  /** The text of the ghost and of announcements. Default: the element's. */
  label?: string;
  /** How many items are dragged. Default: 1. */
  count?: number;
}

/** A drag under way, as every hook gets it. */
export interface Drag<Data extends object = DragData> {
  readonly data: Data;
  /** The element of the `DragZone`. */
  readonly source: HTMLElement;
  readonly input: 'pointer' | 'keyboard';
  /** Whether the drop is to copy rather than move. */
  readonly copy: boolean;
  /** How far it has come in the viewport's pixels, after the constraints. */
  readonly offset: Point;
  /** Set it in `onEnter` or `onOver` to say why a drop is refused. It is shown and announced. */
  hint: string;
  cancel(): void;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Where a drag is. A pointer event would not do: during a drag its target is not what lies under it. */
export interface DragLocation {
  /** The innermost element there, through shadow roots. */
  readonly target: Element;
  readonly clientX: number;
  readonly clientY: number;
  composedPath(): Element[];
}

/** Names, in an array or separated by spaces. A function is asked each time. */
export type Groups = string | readonly string[] | (() => string | readonly string[]);

export function groupNames(groups: Groups = 'default'): string[] {
  const given = typeof groups === 'function' ? groups() : groups;
  return (typeof given === 'string' ? given.split(/\s+/) : [...given]).filter(Boolean);
}

/** Refuses what a zone cannot be made from. */
export function checkZone(name: string, element: unknown, groups: unknown): void {
  if (!(element instanceof Element))
    throw new TypeError(`${name} takes an element first, not ${String(element)}.`);
  if (!['undefined', 'string', 'function'].includes(typeof groups) && !Array.isArray(groups))
    throw new TypeError(`${name}: groups is a name or a list of names, not ${String(groups)}.`);
}
