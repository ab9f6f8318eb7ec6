import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { Renderable } from '../../core/element/renderable.js';
import { tokens } from '../../core/element/tokens.styles.js';
import { styles } from './field-set.styles.js';

function canBeDisabled(element: Element): boolean {
  const { formAssociated } = element.constructor as { formAssociated?: boolean };
  return formAssociated || element.matches('input, select, textarea, button, mu-field-set');
}

/**
 * A group of fields under a heading.
 *
 * @tag mu-field-set
 * @slot - The fields.
 * @fires mu-before-toggle - Before the user collapses or expands it. Cancelable.
 * @fires mu-toggle - After that.
 * @csspart set - The native fieldset.
 * @csspart heading - The legend.
 * @csspart body - The grid of fields.
 */
export class FieldSet extends Renderable {
  static override styles = [tokens, styles];

  @property() heading: string | undefined;
  @property({ type: Boolean }) collapsible = false;
  /** Collapsed fields are still sent and validated. One that is reported as invalid expands the set. */
  @property({ type: Boolean, reflect: true }) collapsed = false;
  /** Disables every control inside, and afterwards enables those that were enabled. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** A fieldset in a shadow root has no hold on slotted controls, so each is disabled by its attribute. */
  readonly #held = new Set<Element>();

  constructor() {
    super();
    // Fields expand the set themselves, as they know a report from a quiet check.
    const expand = ({ target }: Event): void => {
      if (!('showErrors' in target!)) this.removeAttribute('collapsed');
    };
    this.addEventListener('invalid', expand, { capture: true });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const observer = new MutationObserver(() => this.#hold());
    observer.observe(this, { childList: true, subtree: true });
    this.disconnectSignal.addEventListener('abort', () => observer.disconnect());
    this.#hold();
  }

  protected override render(): TemplateResult {
    const toggle = html`<button
      type="button"
      aria-expanded=${!this.collapsed}
      aria-controls="body"
      @click=${this.#toggle}
    >
      <mu-icon name="chevron-down"></mu-icon>${this.heading}
    </button>`;
    return html`<fieldset part="set">
      <legend part="heading" ?hidden=${!this.heading}>${this.collapsible ? toggle : this.heading}</legend>
      <slot id="body" part="body"></slot>
    </fieldset>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (changed.has('disabled')) this.#hold();
  }

  #toggle(): void {
    const detail = { collapsed: !this.collapsed };
    if (!this.dispatchEvent(new CustomEvent('mu-before-toggle', { detail, cancelable: true }))) return;
    this.collapsed = detail.collapsed;
    this.dispatchEvent(new CustomEvent('mu-toggle', { detail }));
  }

  #hold(): void {
    const isOwn = (element: Element): boolean => element.parentElement?.closest('mu-field-set') === this;
    for (const control of this.#held) {
      if (this.disabled && isOwn(control)) continue;
      control.removeAttribute('disabled');
      this.#held.delete(control);
    }
    for (const control of this.disabled ? this.querySelectorAll(':not([disabled])') : []) {
      if (!canBeDisabled(control) || !isOwn(control)) continue;
      control.setAttribute('disabled', '');
      this.#held.add(control);
    }
  }
}
