import { html, type ReactiveController, type TemplateResult } from 'lit';
import { pushLayer } from '../../core/element/layers.js';
import { say } from '../../core/element/localize.js';
import { isRtl } from '../../core/element/tree.js';
import type { Region } from './region.js';
import type { Viewport } from './viewport.js';

const STEP = 10;
const BIG_STEP = 50;

interface Drag {
  pointerId: number;
  from: number;
  startSize: number;
  declaredSize: number | undefined;
  removeLayer(): void;
}

/** The bar that resizes a region, by pointer and by keys. */
export class Splitter implements ReactiveController {
  readonly #region: Region;
  #drag: Drag | undefined;
  #frame = 0;

  constructor(region: Region) {
    this.#region = region;
    region.addController(this);
  }

  get #size(): number {
    return this.#region.isBeside ? this.#region.offsetWidth : this.#region.offsetHeight;
  }

  get #most(): number {
    const region = this.#region;
    const spare = (region.parentElement as Viewport | null)?.spareRoom?.(region.isBeside) ?? 0;
    return Math.max(region.minSize, Math.min(region.maxSize ?? Infinity, this.#size + spare));
  }

  /** 1 if moving right or down makes the region bigger, or else -1. */
  get #sign(): number {
    const region = this.#region;
    const isFirst = region.slot === 'north' || region.slot === 'west';
    return isFirst === (region.isBeside && isRtl(region)) ? -1 : 1;
  }

  hostUpdated(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(this.#describe);
  }

  hostDisconnected(): void {
    cancelAnimationFrame(this.#frame);
    this.#cancel();
  }

  render(name: string): TemplateResult {
    const region = this.#region;
    return html`<div
      part="splitter ${this.#drag ? 'splitter-active' : ''}"
      role="separator"
      tabindex="0"
      aria-label=${say(region, 'Resize {name}', { name })}
      aria-controls="base"
      aria-orientation=${region.isBeside ? 'vertical' : 'horizontal'}
      aria-valuemin=${region.minSize}
      aria-valuenow=${region.minSize}
      @focus=${this.#describe}
      @keydown=${this.#onKey}
      @pointerdown=${this.#start}
      @pointermove=${this.#move}
      @pointerup=${this.#finish}
      @lostpointercapture=${this.#cancel}
      @dblclick=${() => region.collapsible && region.toggleByUser()}
    ></div>`;
  }

  /** The size that the region really has may be less than its `size`. */
  readonly #describe = (): void => {
    const bar = this.#region.renderRoot.querySelector('[role=separator]');
    if (bar) Object.assign(bar, { ariaValueNow: this.#size, ariaValueMax: this.#most });
  };

  #resize(size: number): void {
    this.#region.size = Math.round(Math.max(this.#region.minSize, Math.min(size, this.#most)));
  }

  #along(event: PointerEvent): number {
    return this.#sign * (this.#region.isBeside ? event.clientX : event.clientY);
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.ctrlKey || event.altKey || event.metaKey || this.#drag) return;
    const region = this.#region;
    const step = this.#sign * (event.shiftKey ? BIG_STEP : STEP);
    const [back, forward] = region.isBeside ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const change = { [back]: -step, [forward]: step, Home: -Infinity, End: Infinity }[event.key];
    if (change) {
      const before = this.#size;
      this.#resize(before + change);
      if (region.size !== before) region.reportChange();
    } else if (event.key === 'Enter' && region.collapsible) region.toggleByUser();
    else return;
    event.preventDefault();
  };

  readonly #start = (event: PointerEvent): void => {
    if (event.button !== 0 || this.#drag) return;
    const { pointerId } = event;
    const region = this.#region;
    // With the pointer captured, an iframe under it does not take the moves.
    (event.currentTarget as Element).setPointerCapture(pointerId);
    const removeLayer = pushLayer({ element: region, onEscape: this.#cancel });
    this.#drag = {
      pointerId,
      from: this.#along(event),
      startSize: this.#size,
      declaredSize: region.size,
      removeLayer,
    };
    region.requestUpdate();
  };

  readonly #move = (event: PointerEvent): void => {
    const drag = this.#drag;
    if (drag?.pointerId === event.pointerId) this.#resize(drag.startSize + this.#along(event) - drag.from);
  };

  readonly #finish = (event: PointerEvent): void => {
    const drag = this.#drag;
    if (drag?.pointerId !== event.pointerId) return;
    this.#end();
    if (this.#region.size !== drag.declaredSize) this.#region.reportChange();
  };

  readonly #cancel = (): void => {
    if (!this.#drag) return;
    this.#region.size = this.#drag.declaredSize;
    this.#end();
  };

  #end(): void {
    this.#drag?.removeLayer();
    this.#drag = undefined;
    this.#region.requestUpdate();
  }
}
