import { autoscroll } from './autoscroll.js';
import type { DragZone } from './drag-zone.js';
import type { DragData, Point } from './drag.js';
import { placeAt } from './hit-test.js';
import { beginDrag, currentDrag, type ActiveDrag } from './manager.js';

export const THRESHOLD = 4;
export const TOUCH_DELAY = 300;
/** A finger that moves further than this before the delay is over is scrolling. */
export const TOUCH_SLOP = 8;

export const pointOf = (event: MouseEvent): Point => ({ x: event.clientX, y: event.clientY });

function prevent(event: Event): void {
  if (event.cancelable) event.preventDefault();
}

function swallow(event: Event): void {
  prevent(event);
  event.stopImmediatePropagation();
}

/** Keeps a finger that is dragging from scrolling. The browser heeds only a listener that was there before the touch. */
export function holdTouches(element: EventTarget, signal: AbortSignal): void {
  element.addEventListener('touchmove', (event) => currentDrag() && prevent(event), {
    passive: false,
    signal,
  });
}

/** Starts a zone's drags from the mouse, a pen or a finger. */
export function watchPresses(zone: DragZone, signal: AbortSignal): void {
  holdTouches(zone.element, signal);
  const onPress = (event: PointerEvent): void => {
    const data = event.button === 0 && event.isPrimary && zone.take(event);
    if (data) awaitStart(zone, data, event);
  };
  zone.element.addEventListener('pointerdown', onPress, { signal });
}

function awaitStart(zone: DragZone, data: DragData, press: PointerEvent): void {
  const { threshold = THRESHOLD, touchDelay = TOUCH_DELAY } = zone.options;
  const isTouch = press.pointerType === 'touch';
  const [pressed] = press.composedPath();
  const waiting = new AbortController();
  const options = { capture: true, signal: waiting.signal };
  const start = (latest: PointerEvent): void => {
    waiting.abort();
    const drag = beginDrag(zone, data, pointOf(press));
    if (drag) followPointer(drag, latest, pressed);
  };
  const onMove = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    const distance = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY);
    if (event.buttons === 0 || (isTouch && distance > TOUCH_SLOP)) waiting.abort();
    else if (!isTouch && distance >= threshold) start(event);
  };
  window.addEventListener('pointermove', onMove, options);
  for (const name of ['pointerup', 'pointercancel', 'pointerdown'])
    window.addEventListener(name, () => waiting.abort(), options);
  // An image or a link would start the browser's own drag.
  for (const name of ['dragstart', 'selectstart']) window.addEventListener(name, prevent, options);
  if (isTouch) setTimeout(() => waiting.signal.aborted || start(press), touchDelay);
}

/** The click that ends a press is not one, even if Escape ended the drag long before. */
function swallowClick(): void {
  const done = new AbortController();
  const options = { capture: true, signal: done.signal };
  window.addEventListener('click', swallow, options);
  window.addEventListener('touchend', prevent, options);
  window.addEventListener('pointerdown', ({ isPrimary }) => isPrimary && done.abort(), options);
  for (const name of ['pointerup', 'pointercancel'])
    window.addEventListener(name, () => setTimeout(() => done.abort()), options);
}

/** Has a drag follow the pointer of `first` until that is released or cancelled. */
export function followPointer(drag: ActiveDrag, first: PointerEvent, pressed: EventTarget): void {
  const { signal } = drag;
  const options = { capture: true, signal };
  let pointer = pointOf(first);
  let time = performance.now();
  const look = (): void => {
    drag.moveBy({ x: pointer.x - drag.origin.x, y: pointer.y - drag.origin.y });
    drag.goTo(placeAt(drag.point, drag));
  };
  const track = (event: PointerEvent): void => {
    pointer = pointOf(event);
    drag.isCopyKeyDown = event.ctrlKey || event.altKey;
    look();
  };
  const on = (name: `pointer${'move' | 'up' | 'cancel'}`, act: (event: PointerEvent) => void): void =>
    window.addEventListener(
      name,
      (event) => event.pointerId === first.pointerId && drag.attempt(() => act(event)),
      options,
    );
  const onKey = (event: KeyboardEvent): void => {
    drag.isCopyKeyDown = event.ctrlKey || event.altKey;
    if (event.key !== 'Escape' || event.type !== 'keydown') return;
    swallow(event);
    drag.cancel();
  };

  on('pointermove', track);
  on('pointercancel', () => drag.cancel());
  on('pointerup', (event) => {
    track(event);
    drag.drop();
  });
  for (const name of ['keydown', 'keyup'] as const) window.addEventListener(name, onKey, options);
  for (const name of ['contextmenu', 'dragstart', 'selectstart'])
    window.addEventListener(name, swallow, options);
  // Touch events keep going to the pressed node after it has been recycled out of the zone.
  holdTouches(pressed, signal);
  swallowClick();
  try {
    // Otherwise an iframe would take the pointer's events, and hover effects would follow it.
    document.documentElement.setPointerCapture(first.pointerId);
  } catch {
    // A pointer that a script made up cannot be captured, and has no need to be.
  }

  drag.onFrame = () => {
    const [last, { x, y }] = [time, drag.offset];
    time = performance.now();
    // A finger that has only picked up an item near an edge has not asked to scroll.
    if ((x || y) && !drag.zone.options.free) autoscroll(drag, time - last);
    look();
  };
  drag.attempt(() => track(first));
}
