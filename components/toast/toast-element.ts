import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { focusedElement, isDrawnIn } from '../../core/element/flat-tree.js';
import { say } from '../../core/element/localize.js';
import { numberFrom, oneOf } from '../../core/element/property-rules.js';
import { Renderable } from '../../core/element/renderable.js';
import { tokens } from '../../core/element/tokens.styles.js';
import { settleStack } from './stack.js';
import { styles } from './toast.styles.js';

/** A longer delay overflows a timer, which then fires at once. */
const LONGEST = 2 ** 31 - 1;

/**
 * A message that `toast()` shows. It waits while it is hovered or focused, or the page is out of sight.
 *
 * @tag mu-toast
 * @slot - The message.
 * @slot action - A button.
 * @fires mu-close - It closed.
 * @csspart toast - The box.
 * @csspart toast-info - The box, with that variant.
 * @csspart toast-success - The box of a success.
 * @csspart toast-warning - The box of a warning.
 * @csspart toast-error - The box of an error.
 * @csspart icon - The variant's icon.
 * @csspart heading - The heading.
 * @csspart message - The heading and the message.
 * @csspart close - The close button.
 */
export class Toast extends Renderable {
  static override styles = [tokens, styles];

  /** @internal */
  static override rules = {
    variant: oneOf('info', 'success', 'warning', 'error'),
    duration: numberFrom(0, 5000),
  };

  /** Its icon and colour. */
  @property() variant: 'info' | 'success' | 'warning' | 'error' = 'info';
  /** A line above the message. */
  @property() heading: string | undefined;
  /** Milliseconds before it goes, or 0 to stay. */
  @property({ type: Number }) duration = 5000;

  #timer: ReturnType<typeof setTimeout> | undefined;
  #cameFrom: HTMLElement | null = null;
  #isFilled = false;

  /** Closes it at once. */
  close(): void {
    if (!this.parentNode) return;
    if (isDrawnIn(focusedElement(), this)) this.#cameFrom?.focus();
    this.remove();
    this.dispatchEvent(new CustomEvent('mu-close'));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const signal = this.disconnectSignal;
    this.#cameFrom ??= focusedElement();
    this.addEventListener(
      'focusin',
      ({ relatedTarget: from }) => {
        if (from instanceof HTMLElement && !from.closest('mu-toast')) this.#cameFrom = from;
      },
      { signal },
    );
    document.addEventListener('visibilitychange', () => this.#countDown(), { signal });
    this.addEventListener('pointerleave', () => this.#countDown(), { signal });
    this.#countDown();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
    queueMicrotask(settleStack);
  }

  protected override firstUpdated(): void {
    // A screen reader announces only changes to a live region that it already knows.
    requestAnimationFrame(() =>
      setTimeout(() => {
        this.#isFilled = true;
        this.requestUpdate();
      }),
    );
    // A CSS animation would play again whenever the stack is raised.
    if (!matchMedia('(prefers-reduced-motion: reduce)').matches) {
      this.animate(
        { opacity: [0, 1], translate: ['0 0.5rem', '0 0'] },
        { duration: 160, easing: 'ease-out' },
      );
    }
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('duration')) this.#countDown();
  }

  protected override render(): TemplateResult {
    return html`
      <div part="toast toast-${this.variant}" @keydown=${this.#onKey}>
        <mu-icon part="icon" name=${this.variant}></mu-icon>
        <div part="message" role=${this.variant === 'error' ? 'alert' : 'status'}>
          <div class=${this.#isFilled ? '' : 'unannounced'}>
            ${this.heading ? html`<strong part="heading">${this.heading}</strong>` : nothing}
            <slot></slot>
          </div>
        </div>
        <slot name="action"></slot>
        <mu-button
          part="close"
          variant="plain"
          icon="close"
          label=${say(this, 'Dismiss')}
          @click=${this.close}
        ></mu-button>
      </div>
    `;
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    this.close();
  }

  #countDown(): void {
    clearTimeout(this.#timer);
    if (!(this.duration > 0) || !this.isConnected) return;
    const expire = (): void =>
      document.hidden || this.matches(':hover, :focus-within') ? this.#countDown() : this.close();
    this.#timer = setTimeout(expire, Math.min(this.duration, LONGEST));
  }
}
