import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { Renderable } from '../../core/element/renderable.js';
import { tokens } from '../../core/element/tokens.styles.js';
import { bareButtonStyles } from '../button/bare-button.styles.js';
import { toggleCollapsed } from '../panel/toggle.js';
import { canBeDisabled, followSets } from './disabling.js';
import { styles } from './field-set.styles.js';

/**
 * A group of fields under a heading.
 *
 * @tag mu-field-set
 * @slot - The fields.
 * @fires mu-before-toggle - Before `toggle()` or the user collapses or expands it. Cancelable.
 * @fires mu-toggle - After that.
 * @csspart base - The native fieldset.
 * @csspart heading - The legend.
 * @csspart tool-collapse - The button in it that collapses and expands the set.
 * @csspart body - The grid of fields.
 */
export class FieldSet extends Renderable {
  static override styles = [tokens, bareButtonStyles, styles];

  /** The legend. */
  @property() heading: string | undefined;
  /** Lets the user collapse it. */
  @property({ type: Boolean }) collapsible = false;
  /** Collapsed fields are still sent and validated. One that is reported as invalid expands the set. */
  @property({ type: Boolean, reflect: true }) collapsed = false;
  /** Disables every control inside. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  #held: Element[] = [];

  constructor() {
    super();
    // Fields expand the set themselves, as they know a report from a quiet check.
    const expand = ({ target }: Event): void => {
      if (!('showErrors' in target!)) this.removeAttribute('collapsed');
    };
    this.addEventListener('invalid', expand, { capture: true });
  }

  /** Collapses or expands, unless a listener refuses. Returns whether the set is as asked. */
  toggle(collapsed = !this.collapsed): boolean {
    return toggleCollapsed(this, collapsed);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const observer = new MutationObserver(() => this.#hold());
    observer.observe(this, { childList: true, subtree: true, attributeFilter: ['disabled'] });
    this.disconnectSignal.addEventListener('abort', () => observer.disconnect());
    this.#hold();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('collapsed') && this.collapsed && this.querySelector(':focus'))
      this.renderRoot.querySelector('button')?.focus();
  }

  protected override render(): TemplateResult {
    const toggle = html`<button
      part="tool-collapse"
      type="button"
      aria-expanded=${!this.collapsed}
      aria-controls="body"
      @click=${() => this.toggle()}
    >
      <mu-icon name="chevron-down"></mu-icon>${this.heading}
    </button>`;
    return html`<fieldset part="base">
      <legend part="heading" ?hidden=${!this.heading}>${this.collapsible ? toggle : this.heading}</legend>
      <slot id="body" part="body"></slot>
    </fieldset>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (changed.has('disabled')) this.#hold();
  }

  #hold(): void {
    const before = this.#held;
    this.#held = this.disabled ? [...this.querySelectorAll('*')].filter(canBeDisabled) : [];
    new Set([...before, ...this.#held]).forEach(followSets);
  }
}
