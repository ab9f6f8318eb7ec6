import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { fire } from '../../core/element/fire.js';
import { oneOf } from '../../core/element/property-rules.js';
import { setAttribute } from '../../core/element/recycler.js';
import { Renderable } from '../../core/element/renderable.js';
import { spinnerStyles } from '../../core/element/spinner.styles.js';
import { tokens } from '../../core/element/tokens.styles.js';
import { styles } from './button.styles.js';
import { isDisabled } from '../field-set/disabling.js';
import { afterClick, isImplicitSubmit } from './form-action.js';

declare global {
  interface HTMLElementEventMap {
    'mu-press-change': CustomEvent<{ pressed: boolean }>;
  }
}

interface Menu extends HTMLElement {
  open: boolean;
  show(anchor: Element, options: { focus: 'first' | 'last' }): void;
  close(): void;
}

/**
 * A button, a toggle, or the button of a menu.
 *
 * @tag mu-button
 * @slot - The text.
 * @slot icon - Your own icon, in place of `icon`.
 * @slot menu - A `mu-menu` that the button opens.
 * @fires mu-press-change - The user switched a toggle.
 * @csspart button - The native button.
 * @csspart button-default - The button, with that variant.
 * @csspart button-primary - A primary button.
 * @csspart button-danger - A danger button.
 * @csspart button-plain - A plain button.
 * @csspart button-pressed - The button, while it is switched on or its menu is open.
 * @csspart icon - The icon.
 * @csspart text - The text.
 * @csspart caret - The arrow of a menu button.
 * @csspart spinner - Shown while loading.
 */
export class Button extends Renderable {
  static override styles = [tokens, spinnerStyles, styles];
  static override shadowRootOptions = { ...Renderable.shadowRootOptions, delegatesFocus: true };
  static formAssociated = true;

  /** @internal */
  static override rules = {
    variant: oneOf('default', 'primary', 'danger', 'plain'),
    type: oneOf('button', 'submit', 'reset'),
  };

  /** How it looks. */
  @property() variant: 'default' | 'primary' | 'danger' | 'plain' = 'default';
  /** What a click does to its form. */
  @property() type: 'button' | 'submit' | 'reset' = 'button';
  /** The name of a `mu-icon`. */
  @property() icon: string | undefined;
  /** The name for screen readers. A button with no text needs one. */
  @property() label: string | undefined;
  /** Ignores clicks, and takes no focus. */
  @property({ type: Boolean, reflect: true }) disabled = false;
  /** Shows a spinner and ignores clicks, but keeps the focus. */
  @property({ type: Boolean, reflect: true }) loading = false;
  /** A click switches `pressed`. */
  @property({ type: Boolean }) toggle = false;
  /** Whether a `toggle` is switched on. */
  @property({ type: Boolean, reflect: true }) pressed = false;
  /** With `value`, part of the form's data when this button submits it. */
  @property({ reflect: true }) name: string | undefined;
  /** What it adds to the form's data under `name`. */
  @property() value = '';

  readonly #internals = this.attachInternals();
  #watchingEnter: AbortController | undefined;
  readonly #redraw = (): void => this.requestUpdate();

  /** The form that it belongs to. Setting it to a form's id sets the attribute. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  set form(id: string | null | undefined) {
    // React assigns `form="id"` to the property.
    setAttribute(this, 'form', id ?? undefined);
  }

  get #menu(): Menu | null {
    return this.querySelector<Menu>(':scope > [slot=menu]');
  }

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#refuseWhileLoading(event), { capture: true });
    // The menu's open and close events do not bubble.
    for (const name of ['mu-open', 'mu-close']) this.addEventListener(name, this.#redraw, { capture: true });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Text that a template fills in later changes no slot's nodes.
    const observer = new MutationObserver(this.#redraw);
    observer.observe(this, { childList: true, characterData: true, subtree: true });
    this.disconnectSignal.addEventListener('abort', () => observer.disconnect());
    this.#watchEnter();
    this.requestUpdate();
  }

  /** Acts as the user's click does. */
  override click(): void {
    if (this.isConnected) this.performUpdate();
    const button = this.renderRoot?.querySelector('button');
    if (button) button.click();
    else super.click();
  }

  /** @internal */
  formDisabledCallback(): void {
    // This also runs in the middle of an update that reflects `disabled`.
    queueMicrotask(this.#redraw);
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.#watchEnter();
  }

  protected override render(): TemplateResult {
    const menu = this.#menu;
    const hasText = [...this.childNodes].some((node) =>
      node instanceof Element ? !node.slot : node instanceof Text && node.data.trim(),
    );
    const isDown = this.pressed || menu?.open;
    const byFieldset = !this.hasAttribute('disabled') && isDisabled(this);
    return html`
      <button
        part="button button-${this.variant} ${isDown ? 'button-pressed' : ''}"
        class=${hasText ? '' : 'square'}
        type="button"
        ?disabled=${this.disabled || byFieldset}
        aria-label=${this.label || nothing}
        aria-disabled=${this.loading ? 'true' : nothing}
        aria-busy=${this.loading ? 'true' : nothing}
        aria-pressed=${this.toggle ? this.pressed : nothing}
        aria-haspopup=${menu ? 'menu' : nothing}
        aria-expanded=${menu ? Boolean(menu.open) : nothing}
        @click=${this.#onClick}
        @keydown=${this.#onKey}
      >
        <slot name="icon"
          >${this.icon ? html`<mu-icon part="icon" name=${this.icon}></mu-icon>` : nothing}</slot
        >
        <span part="text" ?hidden=${!hasText}><slot></slot></span>
        ${menu && hasText ? html`<mu-icon part="caret" name="chevron-down"></mu-icon>` : nothing}
        ${this.loading ? html`<span part="spinner"></span>` : nothing}
      </button>
      <slot name="menu" @click=${(event: Event) => event.stopPropagation()}></slot>
    `;
  }

  /** The form's inputs may be anywhere under the root, as the `form` attribute allows. */
  #watchEnter(): void {
    this.#watchingEnter?.abort();
    const { form } = this;
    if (!form) return;
    this.#watchingEnter = new AbortController();
    const signal = AbortSignal.any([this.#watchingEnter.signal, this.disconnectSignal]);
    const onKey = (event: Event): void => {
      if (!isImplicitSubmit(event as KeyboardEvent, form, this)) return;
      event.preventDefault();
      this.click();
    };
    // Unlike keydown, keypress comes only if no listener took the key.
    this.getRootNode().addEventListener('keypress', onKey, { signal });
  }

  #refuseWhileLoading(event: Event): void {
    if (!this.loading) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  #onClick(event: Event): void {
    const menu = this.#menu;
    if (menu?.open) menu.close();
    else if (menu) menu.show(this, { focus: 'first' });
    else if (this.toggle) {
      this.pressed = !this.pressed;
      fire(this, 'mu-press-change', { pressed: this.pressed });
    } else if (this.type !== 'button') afterClick(event, () => this.#actOnForm());
  }

  #actOnForm(): void {
    const { form } = this;
    if (!form) return;
    // A control whose name or id is "reset" hides the form's method.
    const { reset, requestSubmit } = HTMLFormElement.prototype;
    if (this.type === 'reset') return reset.call(form);
    this.#internals.setFormValue(this.value);
    requestSubmit.call(form);
    this.#internals.setFormValue(null);
  }

  #onKey(event: KeyboardEvent): void {
    const menu = this.#menu;
    if (!menu || this.loading || event.defaultPrevented || !/^Arrow(Down|Up)$/.test(event.key)) return;
    event.preventDefault();
    menu.show(this, { focus: event.key === 'ArrowUp' ? 'last' : 'first' });
  }
}
