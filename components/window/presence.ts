import { activeModal, isDrawnIn } from '../../core/element/flat-tree.js';
import { warn } from '../../core/element/property-rules.js';
import { parentOf } from '../../core/element/tree.js';
import { activeElement, hasFocusWithin } from '../../core/keyboard/focus-order.js';
import { addWindow, isBlocked, openWindows, removeWindow } from './stack.js';
import type { WindowFocus } from './window-focus.js';
import type { WindowElement } from './window.js';

/** Puts a window on the screen and takes it off, as its properties say. */
export class Presence {
  /** Settles when the focus has gone in. */
  entered: Promise<void> | undefined;
  readonly #host: WindowElement;
  readonly #focus: WindowFocus;
  /** The `modal` and `constrain` that it is shown with. */
  #shownAs: string | undefined;
  /** Whether `mu-open` has fired with no `mu-close` since. Moving an open window in the DOM fires neither. */
  #isAnnounced = false;

  constructor(host: WindowElement, focus: WindowFocus) {
    this.#host = host;
    this.#focus = focus;
  }

  sync(): void {
    const host = this.#host;
    const wanted = host.open && host.isConnected ? `${host.modal} ${host.constrain}` : undefined;
    if (wanted !== this.#shownAs) {
      if (!host.open) this.#closeInner();
      this.hide();
      if (wanted && this.#show()) this.#shownAs = wanted;
    }
    if (host.open === this.#isAnnounced || (host.open && !this.#shownAs)) return;
    this.#isAnnounced = host.open;
    if (!host.open && host.closeAction === 'remove') host.remove();
    host.dispatchEvent(new CustomEvent(host.open ? 'mu-open' : 'mu-close'));
  }

  hide(): void {
    if (!this.#shownAs) return;
    this.#shownAs = undefined;
    const host = this.#host;
    const focused = activeElement();
    const hadFocus = !focused || hasFocusWithin(host);
    removeWindow(host);
    host.dialog.close();
    host.area.popover = null;
    host.area.hidden = true;
    this.#focus.leave(hadFocus);
  }

  #closeInner(): void {
    for (const inner of openWindows().reverse()) {
      if (inner !== this.#host && isDrawnIn(inner, this.#host)) inner.dismiss();
    }
  }

  #show(): boolean {
    const host = this.#host;
    const { area, dialog } = host;
    // Outside an open modal dialog, only another modal one can be used.
    const outer = activeModal();
    const isModal = host.modal || isBlocked(host) || (outer !== null && !isDrawnIn(host, outer));
    area.hidden = false;
    if (isModal && !area.checkVisibility()) {
      warn(
        host,
        'a modal window cannot open inside a hidden element, as it would block the page unseen. Move it out.',
      );
      area.hidden = true;
      return (host.open = false);
    }
    const parent = parentOf(host);
    if (isModal || host.constrain === 'viewport') area.popover = 'manual';
    else if (parent instanceof HTMLElement && getComputedStyle(parent).position === 'static')
      parent.style.position = 'relative';
    this.#focus.noteOpener();
    addWindow(host);
    // While inert, showModal() focuses nothing. It would pick the guard, which leads to the last control.
    dialog.inert = true;
    if (isModal) dialog.showModal();
    // Unlike show(), this leaves the focus and the page's other popovers alone.
    else dialog.open = true;
    dialog.inert = false;
    this.entered = this.#focus.enter();
    return true;
  }
}
