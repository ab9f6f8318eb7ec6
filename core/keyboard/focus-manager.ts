import { fire } from '../element/fire.js';
import { FocusFrame } from './focus-frame.js';
import { navigationBindings } from './focus-navigation.js';
import { activeElement, focusFirst, pathOf } from './focus-order.js';
import { focusContainer, focusWidget, surfaceOf, widgetOf } from './focus-widgets.js';
import { KeyMap } from './key-map.js';

export interface FocusChangeDetail {
  widget: HTMLElement;
  /** The widget that had the focus last. */
  previous: HTMLElement | null;
}

export interface FocusManagerOptions {
  /** Draws a ring round the focused widget. */
  focusFrame?: boolean;
  /** Selectors of further elements that keep the arrow keys for themselves. */
  keepKeys?: readonly string[];
}

declare global {
  interface HTMLElementEventMap {
    'mu-before-focus': CustomEvent<FocusChangeDetail>;
    'mu-focus': CustomEvent<FocusChangeDetail>;
  }
  interface DocumentEventMap {
    'mu-before-focus': CustomEvent<FocusChangeDetail>;
    'mu-focus': CustomEvent<FocusChangeDetail>;
  }
}

class FocusManager {
  readonly #subscriptions = new WeakMap<HTMLElement, Set<object>>();
  #keys: KeyMap | undefined;
  #frame: FocusFrame | undefined;
  /** The document and the shadow roots round the focus. A move within a shadow root is not heard outside it. */
  #roots: Node[] = [];
  #last: WeakRef<HTMLElement> | undefined;
  #isMoving = false;

  get enabled(): boolean {
    return this.#keys !== undefined;
  }

  /** The widget with the focus, while the manager is enabled. */
  get focused(): HTMLElement | null {
    const element = this.enabled ? activeElement() : null;
    return element && widgetOf(element);
  }

  /** Starts tracking and navigation. A second call replaces the options. `true` stands for `{ focusFrame: true }`. */
  enable(options: FocusManagerOptions | boolean = {}): void {
    const { focusFrame, keepKeys = [] } = typeof options === 'boolean' ? { focusFrame: options } : options;
    const selectors = [keepKeys].flat();
    for (const selector of selectors) {
      if (!CSS.supports(`selector(${selector})`))
        throw new TypeError(
          `focusManager: "${selector}" in keepKeys is not a CSS selector. Give one in each entry.`,
        );
    }
    this.disable();
    if (focusFrame) this.#frame = new FocusFrame();
    this.#keys = new KeyMap({
      target: document,
      bindings: navigationBindings({
        isSubscribed: (element) => Boolean(this.#subscriptions.get(element)?.size),
        keepsKeys: (element) => selectors.some((selector) => element.matches(selector)),
        moveTo: (widget, isContainer) => this.#moveTo(widget, isContainer),
      }),
    });
    this.#track(activeElement());
  }

  disable(): void {
    this.#keys?.destroy();
    this.#frame?.hide();
    this.#listenOn([]);
    this.#keys = this.#frame = this.#last = undefined;
  }

  /** Gives a container, and the panels in it, the navigation keys. Returns the function that takes them away. */
  subscribe(container: HTMLElement): () => void {
    if (!(container instanceof HTMLElement))
      throw new TypeError(`focusManager.subscribe() takes an element, not ${String(container)}.`);
    const subscription = {};
    const all = (this.#subscriptions.get(container) ?? new Set()).add(subscription);
    this.#subscriptions.set(container, all);
    return () => void all.delete(subscription);
  }

  get #previous(): HTMLElement | null {
    const element = this.#last?.deref();
    return element ? widgetOf(element) : null;
  }

  #allows(widget: HTMLElement): boolean {
    const previous = this.#previous;
    return widget === previous || fire(widget, 'mu-before-focus', { widget, previous });
  }

  #quietly(move: () => boolean): boolean {
    this.#isMoving = true;
    try {
      return move();
    } finally {
      this.#isMoving = false;
    }
  }

  #moveTo(widget: HTMLElement, isContainer: boolean): boolean {
    if (!this.#allows(widget)) return true;
    const hasMoved = this.#quietly(() => (isContainer ? focusContainer(widget) : focusWidget(widget)));
    if (hasMoved) this.#accept();
    return hasMoved;
  }

  readonly #onFocusIn = (): void => {
    const element = activeElement();
    if (this.#isMoving || !element) return;
    // A refusal cannot hold if the focus has nowhere to go back to, as when a modal window has opened.
    if (this.#allows(widgetOf(element)) || !this.#quietly(() => focusFirst([this.#last?.deref()])))
      this.#accept();
    else this.#track(activeElement());
  };

  readonly #onFocusOut = (): void => this.#frame?.hide();

  #accept(): void {
    const { focused: widget } = this;
    const previous = this.#previous;
    if (!widget) return;
    this.#track(activeElement());
    if (widget !== previous) fire(widget, 'mu-focus', { widget, previous });
  }

  #track(element: HTMLElement | null): void {
    this.#listenOn([document, ...pathOf(element).flatMap(({ shadowRoot }) => shadowRoot ?? [])]);
    if (!element) return;
    this.#last = new WeakRef(element);
    this.#frame?.follow(surfaceOf(widgetOf(element)));
  }

  #listenOn(roots: Node[]): void {
    for (const root of this.#roots.filter((each) => !roots.includes(each))) {
      root.removeEventListener('focusin', this.#onFocusIn, true);
      root.removeEventListener('focusout', this.#onFocusOut, true);
    }
    for (const root of (this.#roots = roots)) {
      root.addEventListener('focusin', this.#onFocusIn, true);
      root.addEventListener('focusout', this.#onFocusOut, true);
    }
  }
}

/**
 * Tracks the focused widget and moves the focus by key. It does nothing until it is enabled.
 *
 * @fires mu-before-focus - On a widget that is to get the focus. Cancel it to keep the focus where it was.
 * @fires mu-focus - On a widget that has got the focus.
 */
export const focusManager = /* @__PURE__ */ new FocusManager();
