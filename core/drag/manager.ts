// The drag manager. A sensor begins a drag, tells it where it is, and drops or cancels it; the manager
// runs the zones' hooks, and owns the ghost, the indicator and the announcements.
import { say } from '../element/localize.js';
import { report } from '../events/report.js';
import { activeElement, focusFirst, tabStops } from '../keyboard/focus-order.js';
import { constrain } from './constraints.js';
import type { DragZone } from './drag-zone.js';
import type { Drag, DragData, Point } from './drag.js';
import { Feedback } from './feedback.js';
import { dropZones, isSameTarget, type Place } from './hit-test.js';
import { announce } from './stage.js';
import { nameOf } from './wording.js';

let current: ActiveDrag | undefined;

export const currentDrag = (): ActiveDrag | undefined => current;

/** Starts a drag, unless one is under way or the zone refuses. `origin` is where the pointer went down. */
export function beginDrag(zone: DragZone, data: DragData, origin?: Point): ActiveDrag | undefined {
  if (current || zone.locked || zone.isDestroyed) return undefined;
  const drag = new ActiveDrag(zone, data, origin);
  if (!drag.hasSource || zone.options.onStart?.(drag) === false || drag.signal.aborted) return undefined;
  current = drag;
  drag.run();
  return drag;
}

export class ActiveDrag implements Drag {
  readonly zone: DragZone;
  readonly data: DragData;
  readonly source: HTMLElement;
  readonly input: 'pointer' | 'keyboard';
  readonly origin: Point;
  readonly label: string;
  offset: Point = { x: 0, y: 0 };
  hint = '';
  isCopyKeyDown = false;
  place: Place | undefined;
  isAllowed = false;
  /** A sensor's work for each frame. */
  onFrame: (() => void) | undefined;
  readonly #life = new AbortController();
  readonly #startBox: DOMRect;
  #feedback: Feedback | undefined;
  #wasAdmitted = false;

  constructor(zone: DragZone, data: DragData, origin?: Point) {
    this.zone = zone;
    this.data = data;
    this.source = zone.element;
    this.input = origin ? 'pointer' : 'keyboard';
    this.#startBox = this.element?.getBoundingClientRect() ?? new DOMRect(origin?.x, origin?.y);
    this.origin = origin ?? this.#startBox;
    const { count = 1, label, element } = data;
    this.label =
      count > 1 ? this.say('{count} items', { count }) : label || nameOf(element) || this.say('Item');
  }

  /** Aborts when the user lets go. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  get copy(): boolean {
    const { copy } = this.zone.options;
    const mode = typeof copy === 'function' ? copy() : copy;
    return mode === 'ctrl' ? this.isCopyKeyDown : Boolean(mode);
  }

  get point(): Point {
    return { x: this.origin.x + this.offset.x, y: this.origin.y + this.offset.y };
  }

  /** What shows the dragged item now. */
  get element(): Element | undefined {
    const { getElement } = this.zone.options;
    const element = getElement ? getElement(this.data) : this.data.element;
    return element?.isConnected ? element : undefined;
  }

  get hasSource(): boolean {
    const { exists, getElement } = this.zone.options;
    if (!this.source.isConnected) return false;
    return exists ? exists(this.data) : Boolean(getElement) || (this.data.element?.isConnected ?? true);
  }

  say(text: string, values?: Record<string, string | number>): string {
    return say(this.source, text, values);
  }

  run(): void {
    window.addEventListener('blur', () => this.cancel(), { signal: this.signal });
    const frame = (): void =>
      this.attempt(() => {
        if (!this.hasSource) return this.cancel();
        if (this.place && !dropZones.for(this).includes(this.place.zone)) this.#leave();
        this.onFrame?.();
        this.#feedback?.draw();
        requestAnimationFrame(frame);
      });
    this.attempt(() => {
      if (!this.zone.options.free) this.#feedback = new Feedback(this);
      requestAnimationFrame(frame);
    });
  }

  /** Runs a step that calls the page's hooks. One that throws is reported, and ends the drag. */
  attempt(step: () => void): void {
    try {
      if (!this.signal.aborted) step();
    } catch (error) {
      report(error);
      this.cancel();
    }
  }

  moveBy(wanted: Point): void {
    const old = this.offset;
    this.offset = constrain(wanted, this.#startBox, this.zone.options);
    if (old.x !== this.offset.x || old.y !== this.offset.y) this.zone.options.onDrag?.(this);
  }

  goTo(wanted: Place | undefined): void {
    const old = this.place;
    const isSame = old?.zone === wanted?.zone && isSameTarget(old?.target, wanted?.target);
    if (!isSame && old?.zone.options.onOut?.(old.target, this) !== false) {
      this.place = wanted;
      this.hint = '';
      this.#wasAdmitted = wanted?.zone.options.onEnter?.(wanted.target, this) !== false;
    }
    const { place } = this;
    if (this.#wasAdmitted) this.hint = '';
    this.isAllowed =
      place !== undefined && this.#wasAdmitted && place.zone.options.onOver?.(place.target, this) !== false;
    if (!this.signal.aborted) this.#feedback?.draw();
  }

  drop(): void {
    const { place } = this;
    if (this.signal.aborted) return;
    if (!this.hasSource) return this.cancel();
    const isWelcome = place && this.isAllowed && dropZones.for(this).includes(place.zone);
    this.#letGo();
    if (!isWelcome) return this.#finish(Boolean(this.zone.options.free));
    const focused = activeElement();
    const settle = (result: unknown): void => {
      if (this.input === 'keyboard') this.#focusAfterDrop(result, focused);
      this.#finish(result !== false);
    };
    const fail = (error: unknown): void => {
      report(error);
      this.#finish(false);
    };
    // The executor runs at once, so the hook does too, and what it throws becomes a rejection.
    new Promise((resolve) => resolve(place.zone.options.onDrop?.(place.target, this)))
      .then(settle, fail)
      .catch(report);
  }

  cancel(): void {
    if (this.signal.aborted) return;
    this.#letGo();
    this.#finish(false);
  }

  #leave(): void {
    const { place } = this;
    this.place = undefined;
    this.isAllowed = false;
    place?.zone.options.onOut?.(place.target, this);
  }

  #letGo(): void {
    this.#life.abort();
    if (current === this) current = undefined;
    this.#feedback?.hide();
    try {
      this.#leave();
    } catch (error) {
      report(error);
    }
  }

  #focusAfterDrop(result: unknown, before: HTMLElement | null): void {
    const hasHookFocused = ![before, null].includes(activeElement());
    const item = result instanceof HTMLElement ? result : hasHookFocused ? undefined : this.element;
    // Rows are left to their list, which knows which of their cells is the tab stop.
    if (item && (item === result || !activeElement())) focusFirst([item as HTMLElement, ...tabStops(item)]);
  }

  #finish(dropped: boolean): void {
    if (!dropped) this.#feedback?.repair();
    if (!dropped && this.zone.options.free) this.moveBy({ x: 0, y: 0 });
    announce(this.say(dropped ? 'Dropped {label}.' : 'Cancelled. {label} not moved.', { label: this.label }));
    this.zone.options.onEnd?.(this, dropped);
  }
}
