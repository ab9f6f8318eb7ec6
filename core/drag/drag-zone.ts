import { langOf, needTexts } from '../element/localize.js';
import { KeyMap } from '../keyboard/key-map.js';
import { checkConstraints, type Constraints } from './constraints.js';
import { checkZone, groupNames, type Drag, type DragData, type Groups } from './drag.js';
import { pickUp } from './keyboard-sensor.js';
import { currentDrag } from './manager.js';
import { watchPresses } from './pointer-sensor.js';

type StartEvent = (PointerEvent | KeyboardEvent) & { target: Element };

export interface DragZoneConfig<Data extends object = DragData> extends Constraints {
  /** What a press or the pick-up key would drag, or nothing. Default: the zone's element. */
  getDragData?(event: StartEvent): (Data & DragData) | null | undefined | false;
  /** Default: `default`. */
  groups?: Groups;
  /** A selector. A pointer drags only from inside a match. */
  handle?: string;
  /** A selector. Nothing drags from inside a match, nor ever from a text field. */
  exclude?: string;
  /** How far a mouse or pen moves before the drag starts, in pixels. Default: 4. */
  threshold?: number;
  /** How long a finger rests before the drag starts, in milliseconds. Default: 300. */
  touchDelay?: number;
  /** The key that picks up the focused item. Default: `Ctrl+M`. */
  key?: string;
  /** Whether a drop copies: always, never (the default), or while Ctrl or Option is down. */
  copy?: boolean | 'ctrl' | (() => boolean | 'ctrl');
  /** For a drag that only moves something, in `onDrag`: it has no ghost and needs no drop zone. */
  free?: boolean;
  locked?: boolean;
  /** The content of the ghost, in place of the label. */
  getGhost?(drag: Drag<Data>): Node | string;
  /** For recycled rows: the element that shows the item now, if any does. */
  getElement?(data: Data): Element | null | undefined;
  /** Whether the item is still there to drag. Default: whether its element is connected. */
  exists?(data: Data): boolean;
  /** Return `false` to refuse the drag. */
  onStart?(drag: Drag<Data>): unknown;
  onDrag?(drag: Drag<Data>): void;
  onEnd?(drag: Drag<Data>, dropped: boolean): void;
}

const TEXT_FIELDS = 'input:not([type=checkbox], [type=radio]), textarea, select, :read-write';

/** Events that an inner zone has taken. */
const taken = new WeakSet<Event>();

/** Makes any number of items inside an element draggable, by pointer and by keyboard. */
export class DragZone<Data extends object = DragData> {
  readonly element: HTMLElement;
  /** While it is set, no drag starts here. */
  locked: boolean;
  /** @internal */
  readonly options: DragZoneConfig<Data>;
  readonly #life = new AbortController();
  readonly #keys: KeyMap;

  constructor(element: HTMLElement, options: DragZoneConfig<Data> = {}) {
    checkZone('DragZone', element, options.groups);
    checkConstraints(options);
    // A bad selector is to throw now, not at the first press.
    for (const selector of [options.handle, options.exclude]) if (selector) element.matches(selector);
    // The first announcement cannot wait for its language.
    void needTexts(langOf(element));
    this.element = element;
    this.options = options;
    this.locked = options.locked ?? false;
    const zone = this as DragZone<object> as DragZone;
    this.#keys = new KeyMap({
      target: element,
      bindings: [
        { key: options.key ?? 'Ctrl+M', handler: (event: KeyboardEvent) => void pickUp(zone, event) },
      ],
    });
    this.watchPointer(this.#life.signal);
  }

  /** Keeps reactive frameworks from wrapping it in a Proxy. */
  get [Symbol.toStringTag](): string {
    return 'DragZone';
  }

  get groups(): string[] {
    return groupNames(this.options.groups);
  }

  /** @internal */
  get isDestroyed(): boolean {
    return this.#life.signal.aborted;
  }

  /** Removes the zone's listeners, and cancels a drag from it. */
  destroy(): void {
    this.#life.abort();
    this.#keys.destroy();
    if ((currentDrag()?.zone as unknown) === this) currentDrag()?.cancel();
  }

  /** @internal What the event would drag, if the zone, its handles and the zones inside it allow that. */
  take(event: PointerEvent | KeyboardEvent): DragData | undefined {
    if (this.locked || taken.has(event) || currentDrag() || this.groups.length === 0) return undefined;
    const { handle, exclude, getDragData } = this.options;
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(this.element) + 1).filter((node) => node instanceof Element);
    const isIn = (selector: string): boolean => inside.some((element) => element.matches(selector));
    if (isIn(TEXT_FIELDS) || (exclude && isIn(exclude))) return undefined;
    if (handle && event.type !== 'keydown' && !isIn(handle)) return undefined;
    const data = getDragData ? getDragData(event as StartEvent) : { element: this.element };
    if (data) taken.add(event);
    return data || undefined;
  }

  /** @internal */
  protected watchPointer(signal: AbortSignal): void {
    watchPresses(this as DragZone<object> as DragZone, signal);
  }
}
