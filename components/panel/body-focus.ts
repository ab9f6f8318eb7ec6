import type { LitElement, ReactiveController } from 'lit';
import { shownInside, isTabStop } from '../../core/keyboard/focus-order.js';

/** Makes a body that scrolls a tab stop while nothing in it is one, so that keys can scroll it. */
export class BodyFocus implements ReactiveController {
  readonly #host: LitElement;
  #observer: ResizeObserver | undefined;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    if (this.#host.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    if (this.#observer || !this.#host.isConnected) return;
    const body = this.#host.renderRoot.querySelector('[part=body]') as HTMLElement;
    this.#observer = new ResizeObserver(() => {
      const scrolls = body.scrollHeight > body.clientHeight || body.scrollWidth > body.clientWidth;
      if (scrolls && shownInside(body, isTabStop).next().done) body.tabIndex = 0;
      else body.removeAttribute('tabindex');
    });
    this.#observer.observe(body);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }
}
