import { pushLayer } from '../../core/element/layers.js';
import { say } from '../../core/element/localize.js';
import { pull, type Box, type Grip } from './geometry.js';
import { measure } from './placement.js';
import type { WindowElement } from './window.js';

const KEY_STEP = 16;
const DRAG_THRESHOLD = 3;
const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Whether an event in the header is on the bar itself, and not on a tool. */
export function isOnTitleBar(event: Event): boolean {
  const path = event.composedPath();
  const inside = path.slice(0, path.indexOf(event.currentTarget as EventTarget));
  return !inside.some((each) => each instanceof Element && each.matches('[part~=tool], slot[name=tools]'));
}

/** Moves and resizes a window, by pointer and by key. */
export class Gestures {
  readonly #host: WindowElement;
  readonly #onChange: () => void;
  #drag: AbortController | undefined;

  constructor(host: WindowElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  readonly onHeaderPress = (event: PointerEvent): void => {
    if (isOnTitleBar(event)) this.#start(event, event.currentTarget as HTMLElement, 'move');
  };

  readonly onFramePress = (event: PointerEvent): void => {
    const slice = event.target as HTMLElement;
    const grip = slice.part[0].slice('frame-'.length);
    if (grip && grip !== 'mc') this.#start(event, slice, grip as Grip);
  };

  /** Arrows move. With Shift they pull the bottom right corner, and with Control and Shift the top left. */
  readonly onKey = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    const grip = event.shiftKey ? (event.ctrlKey ? 'tl' : 'br') : 'move';
    if (!arrow || event.altKey || event.metaKey || !this.#allows(grip)) return;
    event.preventDefault();
    const host = this.#host;
    const { box, limits } = measure(host, host.dialog, host.area);
    const pulled = pull(box, grip, arrow[0] * KEY_STEP, arrow[1] * KEY_STEP, limits);
    this.#apply(pulled, grip);
    const news = grip === 'move' ? '{x} from the left, {y} from the top' : '{width} by {height}';
    (host.dialog.querySelector('[aria-live]') as HTMLElement).textContent = say(host, news, { ...pulled });
    this.#onChange();
  };

  stop(): void {
    this.#drag?.abort();
    this.#drag = undefined;
  }

  #allows(grip: Grip): boolean {
    const { maximized, minimized, movable, resizable } = this.#host;
    return !maximized && !minimized && (grip === 'move' ? movable : resizable);
  }

  #apply({ x, y, width, height }: Box, grip: Grip): void {
    Object.assign(this.#host, grip === 'move' ? { x, y } : { x, y, width, height });
  }

  #start(press: PointerEvent, handle: HTMLElement, grip: Grip): void {
    if (press.button !== 0 || this.#drag || !this.#allows(grip)) return;
    const host = this.#host;
    const before = { x: host.x, y: host.y, width: host.width, height: host.height };
    const { box, limits, scale } = measure(host, host.dialog, host.area);
    const { signal } = (this.#drag = new AbortController());
    let hasMoved = false;

    const cancel = (): void => {
      this.stop();
      Object.assign(host, before);
    };
    const move = ({ clientX, clientY }: PointerEvent): void => {
      const [dx, dy] = [clientX - press.clientX, clientY - press.clientY];
      hasMoved ||= Math.hypot(dx, dy) >= DRAG_THRESHOLD;
      if (hasMoved) this.#apply(pull(box, grip, dx / scale, dy / scale, limits), grip);
    };
    const finish = (): void => {
      this.stop();
      if (hasMoved) this.#onChange();
    };
    const on = (
      name: 'pointermove' | 'pointerup' | 'pointercancel' | 'lostpointercapture',
      act: (event: PointerEvent) => void,
    ): void =>
      handle.addEventListener(name, (event) => event.pointerId === press.pointerId && act(event), { signal });

    // The capture is what keeps the events coming over an iframe.
    handle.setPointerCapture(press.pointerId);
    on('pointermove', move);
    on('pointerup', finish);
    on('lostpointercapture', finish);
    on('pointercancel', cancel);
    signal.addEventListener('abort', pushLayer({ element: handle, onEscape: cancel }));
  }
}
