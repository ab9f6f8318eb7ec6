import { isDrawnIn } from '../../core/element/flat-tree.js';
import {
  activeElement,
  focusFirst,
  hasFocusWithin,
  pathOf,
  shownInside,
  tabStops,
} from '../../core/keyboard/focus-order.js';
import { isModal, openWindows, windowOf } from './stack.js';
import type { WindowElement } from './window.js';

const openers = new WeakMap<WindowElement, WeakRef<HTMLElement>[]>();

const hasUpdates = (element: HTMLElement): element is HTMLElement & { updateComplete: Promise<unknown> } =>
  'updateComplete' in element;

/** Takes the focus into a window, keeps it in a modal one, and gives it back. */
export class WindowFocus {
  readonly #host: WindowElement;
  #last: WeakRef<HTMLElement> | undefined;

  constructor(host: WindowElement) {
    this.#host = host;
  }

  /**
   * Notes where the focus is to return. That place may be gone by then, so the widgets round it are noted
   * too, and so are the openers of the window that it is in.
   */
  noteOpener(): void {
    const focused = activeElement();
    if (!focused || isDrawnIn(focused, this.#host)) return;
    const widgets = pathOf(focused).filter(
      (each) => each === focused || (each.shadowRoot && windowOf(each) !== each),
    );
    const outer = windowOf(focused);
    openers.set(this.#host, [
      ...(openers.get(this.#host) ?? []),
      ...widgets.map((each) => new WeakRef(each)),
      ...(outer ? [new WeakRef(outer), ...(openers.get(outer) ?? [])] : []),
    ]);
  }

  readonly onFocusIn = (): void => {
    const focused = activeElement();
    if (focused && hasFocusWithin(this.#content) && windowOf(focused) === this.#host)
      this.#last = new WeakRef(focused);
  };

  /** Waits for the elements inside, which cannot take the focus until they have rendered. */
  async enter(): Promise<void> {
    const { dialog } = this.#host;
    dialog.focus({ preventScroll: true });
    const seen = new Set<Element>();
    for (;;) {
      const waiting = [
        ...shownInside(this.#content, (each) => !seen.has(each) && each.localName !== 'mu-window'),
      ].filter(hasUpdates);
      if (waiting.length === 0) break;
      waiting.forEach((each) => seen.add(each));
      await Promise.allSettled(waiting.map((each) => each.updateComplete));
    }
    if (activeElement() === dialog) this.resume();
  }

  /** Focuses what last had the focus, or else what asks for it, or else the first control. */
  resume(options: FocusOptions = { preventScroll: true }): void {
    const content = this.#content;
    const isOwn = (each: HTMLElement): boolean => windowOf(each) === this.#host;
    if (content.hidden || !focusFirst([this.#last?.deref()], options)) {
      const wanted = content.hidden
        ? []
        : [...shownInside(content, (each) => each.autofocus), ...tabStops(content)];
      focusFirst([...wanted.filter(isOwn), this.#host.dialog], options);
    }
  }

  readonly onKey = (event: KeyboardEvent): void => {
    const { dialog } = this.#host;
    if (event.key !== 'Tab' || !isModal(this.#host)) return;
    // Toasts join a modal dialog at its end, and Tab is to reach them before the guard.
    const [, endGuard] = dialog.querySelectorAll('[data-focus-guard]');
    if (endGuard.nextElementSibling) dialog.append(endGuard);
    // From the dialog itself, Tab would meet the wrong guard, and Shift+Tab none.
    if (event.target !== dialog) return;
    event.preventDefault();
    this.wrap(event.shiftKey);
  };

  /** For the guards at both ends of a modal window, past which Tab would leave the page. */
  wrap(toEnd: boolean): void {
    const stops = tabStops(this.#host.dialog);
    focusFirst([...(toEnd ? stops.reverse() : stops), this.#host.dialog]);
  }

  /** Call it once the window is hidden. */
  leave(hadFocus: boolean): void {
    const candidates = (openers.get(this.#host) ?? []).map((each) => each.deref());
    openers.delete(this.#host);
    this.#last = undefined;
    if (!hadFocus || focusFirst([...candidates, ...openWindows().reverse()], { preventScroll: true })) return;
    // Browsers leave the focus on a hidden element until the next frame, when the window may be open again.
    if (hasFocusWithin(this.#host)) activeElement()!.blur();
  }

  get #content(): HTMLElement {
    return this.#host.dialog.querySelector('[part=content]') as HTMLElement;
  }
}
