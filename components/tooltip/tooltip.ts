import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { focusedElement, isDrawnIn } from '../../core/element/flat-tree.js';
import { targetOf } from '../../core/element/for-target.js';
import { Overlay } from '../../core/element/overlay.js';
import { overlayStyles } from '../../core/element/overlay.styles.js';
import { numberFrom, oneOf } from '../../core/element/property-rules.js';
import { Renderable } from '../../core/element/renderable.js';
import { tokens } from '../../core/element/tokens.styles.js';
import { describeWith } from './describe.js';
import { styles } from './tooltip.styles.js';

/** Time for the pointer to cross from the target to the tooltip. */
const LINGER = 120;

const shown = new Set<Tooltip>();

/**
 * A short description, shown while its target is hovered or has the keyboard's focus.
 *
 * @tag mu-tooltip
 * @slot - The description.
 * @fires mu-open - It opened.
 * @fires mu-close - It closed.
 * @csspart tooltip - The popup.
 * @cssprop --mu-tooltip-background - Its background.
 * @cssprop --mu-tooltip-color - The colour of its text.
 */
export class Tooltip extends Renderable {
  static override styles = [tokens, overlayStyles, styles];

  /** @internal */
  static override rules = { placement: oneOf('top', 'bottom', 'start', 'end'), delay: numberFrom(0, 400) };

  /** The target, or its id. Default: the element before this one. */
  @property() for: string | Element | undefined;
  /** The side of the target that it prefers. */
  @property() placement: 'top' | 'bottom' | 'start' | 'end' = 'top';
  /** Milliseconds of hovering before it shows. */
  @property({ type: Number }) delay = 400;

  readonly #overlay = new Overlay(this, {
    popup: () => this.renderRoot.querySelector<HTMLElement>('[part=tooltip]')!,
    onDismiss: () => this.#afterClose(),
    align: 'center',
    gap: 6,
  });
  #timer: ReturnType<typeof setTimeout> | undefined;
  #listening: AbortController | undefined;
  #stopDescribing: (() => void) | undefined;
  #isFocused = false;

  /** Whether it is on the screen. */
  get open(): boolean {
    return this.#overlay.open;
  }

  get #target(): Element | null {
    return this.for ? targetOf(this) : this.previousElementSibling;
  }

  /** Opens it at once, and closes any other. */
  show(): void {
    clearTimeout(this.#timer);
    const target = this.#target;
    const isEmpty = this.childElementCount === 0 && !this.textContent?.trim();
    if (this.open || !target || !this.isConnected || this.hidden || isEmpty) return;
    for (const other of shown) other.close();
    shown.add(this);
    this.performUpdate();
    this.#overlay.show(target, { side: this.placement });
    const focused = focusedElement();
    this.#stopDescribing = describeWith(isDrawnIn(focused, target) ? focused! : target, this);
    this.dispatchEvent(new CustomEvent('mu-open'));
  }

  /** Closes it at once. */
  close(): void {
    clearTimeout(this.#timer);
    if (!this.open) return;
    this.#overlay.hide();
    this.#afterClose();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listen();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
    clearTimeout(this.#timer);
    this.#isFocused = false;
  }

  protected override updated(changed: PropertyValues): void {
    if (!changed.has('for') || !this.isConnected) return;
    if (this.#overlay.anchor !== this.#target) this.close();
    this.#listen();
  }

  protected override render(): TemplateResult {
    return html`<div part="tooltip" class="overlay" role="tooltip" popover="manual"><slot></slot></div>`;
  }

  // Listening on the root serves a target that is added or replaced later.
  #listen(): void {
    this.#listening?.abort();
    const { signal } = (this.#listening = new AbortController());
    const roots = new Set([this.getRootNode(), this.for instanceof Element ? this.for : this.getRootNode()]);
    for (const root of roots) {
      for (const name of ['pointerover', 'pointerout', 'pointerdown', 'focusin', 'focusout']) {
        root.addEventListener(name, this.#onEvent, { signal, capture: true });
      }
    }
  }

  readonly #onEvent = (event: Event): void => {
    const path = event.composedPath() as HTMLElement[];
    const inside = path.slice(0, path.indexOf(this.#target as HTMLElement) + 1);
    // A button's open menu is inside it in the DOM only.
    const isOnTarget = inside.length > 0 && !inside.some((each) => each.popover);
    if (!isOnTarget && !path.includes(this)) return;
    if (event.type === 'pointerdown') return void (isOnTarget && this.close());
    if (event.type === 'focusin') {
      this.#isFocused = path[0].matches(':focus-visible');
      if (this.#isFocused) this.show();
    } else if (event.type === 'focusout') {
      this.#isFocused = false;
      this.close();
    } else if ((event as PointerEvent).pointerType !== 'touch') {
      clearTimeout(this.#timer);
      if (event.type === 'pointerover')
        this.#timer = setTimeout(() => this.show(), shown.size > 0 ? 0 : this.delay);
      else if (!this.#isFocused) this.#timer = setTimeout(() => this.close(), LINGER);
    }
  };

  #afterClose(): void {
    shown.delete(this);
    this.#stopDescribing?.();
    this.dispatchEvent(new CustomEvent('mu-close'));
  }
}
