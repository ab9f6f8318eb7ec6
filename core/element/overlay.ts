import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { isDrawnIn } from './flat-tree.js';
import { offerEscape, pushLayer } from './layers.js';
import { keepPlaced, type Anchor, type Placing } from './overlay-placement.js';

export type { Anchor, Placing };

/** `anchor`: the anchor was removed or hidden, or the host was disconnected. */
export type DismissReason = 'escape' | 'outside' | 'anchor';

export interface OverlayOptions extends Placing {
  /** The element to show. To be usable in a modal dialog, it must be inside that dialog. */
  popup(): HTMLElement;
  /** Called after the overlay has hidden itself. `hide()` does not call it. */
  onDismiss?(reason: DismissReason): void;
}

const showing = new Set<Overlay>();

/**
 * Shows a popup in the top layer, beside an element or at a point, until Escape or a press elsewhere.
 * It leaves the focus alone. Give the popup `popover="manual"` and `overlayStyles`' class `overlay`.
 */
export class Overlay implements ReactiveController {
  readonly #options: OverlayOptions;
  #shown: { popup: HTMLElement; anchor: Anchor; stop: AbortController } | undefined;

  constructor(host: ReactiveControllerHost, options: OverlayOptions) {
    this.#options = options;
    host.addController(this);
  }

  get open(): boolean {
    return this.#shown !== undefined;
  }

  get anchor(): Anchor | undefined {
    return this.#shown?.anchor;
  }

  /** The popup can take the focus at once, and is in place before the next paint. */
  show(anchor: Anchor, placing: Placing = {}): void {
    this.hide();
    const popup = this.#options.popup();
    if (!popup.isConnected) return;
    popup.popover = 'manual';
    popup.showPopover();
    const stop = new AbortController();
    const { signal } = stop;
    this.#shown = { popup, anchor, stop };
    showing.add(this);

    const cleanups = [
      pushLayer({ element: popup, onEscape: () => this.#dismiss('escape') }),
      keepPlaced(popup, anchor, { ...this.#options, ...placing }, () => this.#dismiss('anchor')),
    ];
    signal.addEventListener('abort', () => cleanups.forEach((cleanup) => cleanup()));
    for (const each of [popup, anchor]) {
      if (each instanceof HTMLElement)
        each.addEventListener('keydown', (event) => offerEscape(event), { signal });
    }
    const onPress = (event: Event): void => {
      const path = event.composedPath();
      if (!path.includes(anchor as Element) && !this.#holds(path)) this.#dismiss('outside');
    };
    window.addEventListener('pointerdown', onPress, { capture: true, signal });
    // A press in an iframe sends this page nothing but a blur.
    const onBlur = (): void => void (document.hasFocus() && this.#dismiss('outside'));
    window.addEventListener('blur', () => setTimeout(() => signal.aborted || onBlur()), { signal });
  }

  hide(): void {
    const shown = this.#shown;
    if (!shown) return;
    this.#shown = undefined;
    showing.delete(this);
    shown.stop.abort();
    if (shown.popup.matches(':popover-open')) shown.popup.hidePopover();
  }

  hostDisconnected(): void {
    this.#dismiss('anchor');
  }

  /** Whether an event happened in the popup, or in one that was opened from it. */
  #holds(path: EventTarget[]): boolean {
    const { popup } = this.#shown!;
    const later = [...showing].slice([...showing].indexOf(this) + 1);
    return (
      path.includes(popup) ||
      later.some(
        (each) => each.anchor instanceof Element && isDrawnIn(each.anchor, popup) && each.#holds(path),
      )
    );
  }

  #dismiss(reason: DismissReason): void {
    if (!this.open) return;
    this.hide();
    this.#options.onDismiss?.(reason);
  }
}
