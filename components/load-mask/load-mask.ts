import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { Bindable } from '../../core/element/bindable.js';
import { focusedElement, isDrawnIn } from '../../core/element/flat-tree.js';
import { say } from '../../core/element/localize.js';
import { Renderable } from '../../core/element/renderable.js';
import { spinnerStyles } from '../../core/element/spinner.styles.js';
import { tokens } from '../../core/element/tokens.styles.js';
import { styles } from './load-mask.styles.js';

/**
 * Covers its content, and keeps the mouse and keys from it, while `active`, while its `store` loads, or
 * during a promise. The focus waits on the mask, and then goes back.
 *
 * @tag mu-load-mask
 * @slot - The content.
 * @csspart content - Holds the content.
 * @csspart mask - The cover.
 * @csspart message - The box with the spinner and the text.
 * @csspart spinner - The spinner.
 */
export class LoadMask extends Bindable(Renderable) {
  static override styles = [tokens, spinnerStyles, styles];

  /** Covers the content. */
  @property({ type: Boolean, reflect: true }) active = false;
  /** Default: "Loading…". */
  @property() text: string | undefined;

  #pending = 0;
  #waitingFocus: HTMLElement | null = null;

  /** Whether the content is covered, for any of the three reasons. */
  get masked(): boolean {
    return this.active || this.#pending > 0 || Boolean(this.store?.loading);
  }

  /** Covers the content until the promise settles, and gives its outcome. Calls may overlap. */
  async during<Value>(work: PromiseLike<Value>): Promise<Value> {
    this.#pending++;
    this.requestUpdate();
    try {
      return await work;
    } finally {
      this.#pending--;
      this.requestUpdate();
    }
  }

  protected override update(changed: PropertyValues): void {
    const focused = focusedElement();
    const isOnMask = this.shadowRoot!.activeElement !== null;
    super.update(changed);
    if (this.masked && !isOnMask && isDrawnIn(focused, this)) {
      this.#waitingFocus = focused;
      this.renderRoot.querySelector<HTMLElement>('[part=mask]')!.focus({ preventScroll: true });
    } else if (!this.masked) {
      if (isOnMask) this.#waitingFocus?.focus({ preventScroll: true });
      this.#waitingFocus = null;
    }
  }

  protected override render(): TemplateResult {
    const { masked } = this;
    return html`
      <div part="content" ?inert=${masked}><slot></slot></div>
      <div part="mask" class=${masked ? 'shown' : ''} role="status" tabindex=${masked ? '-1' : nothing}>
        ${masked ? html`<div part="message"><span part="spinner"></span>${this.text ?? say(this, 'Loading…')}</div>` : nothing}
      </div>
    `;
  }
}
