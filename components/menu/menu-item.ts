import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { oneOf } from '../../core/element/property-rules.js';
import { Renderable } from '../../core/element/renderable.js';
import { tokens } from '../../core/element/tokens.styles.js';
import type { Menu } from './menu.js';
import { itemStyles } from './menu.styles.js';

/**
 * A command, a check or radio item, or the way to a submenu.
 *
 * @tag mu-menu-item
 * @slot - The text.
 * @slot icon - Your own icon, in place of `icon`.
 * @slot submenu - A `mu-menu`.
 * @csspart item - The row.
 * @csspart item-checked - A checked row.
 * @csspart item-disabled - A disabled row.
 * @csspart icon - The icon or the check mark.
 * @csspart text - The text.
 * @csspart shortcut - The keys.
 * @csspart arrow - The sign of a submenu.
 * @cssprop --mu-icon-size - The size of its icon.
 */
export class MenuItem extends Renderable {
  static override styles = [tokens, itemStyles];

  /** @internal */
  static override rules = { type: oneOf('normal', 'checkbox', 'radio'), variant: oneOf('default', 'danger') };

  /** Whether it is a command, or has a check or radio mark. */
  @property() type: 'normal' | 'checkbox' | 'radio' = 'normal';
  /** How it looks. */
  @property() variant: 'default' | 'danger' = 'default';
  /** What `mu-select` reports. Default: the text. */
  @property() value: string | undefined;
  /** The name of a `mu-icon`. */
  @property() icon: string | undefined;
  /** Keys to show beside the text. It does not bind them. */
  @property() shortcut: string | undefined;
  /** The radio items of a menu that have the same group exclude each other. */
  @property() group = '';
  /** Whether a check or radio item is on. */
  @property({ type: Boolean, reflect: true }) checked = false;
  /** It cannot be chosen. */
  @property({ type: Boolean, reflect: true }) disabled = false;
  /** Choosing the item leaves the menu open. */
  @property({ type: Boolean, attribute: 'keep-open' }) keepOpen = false;

  /** @internal */
  get submenu(): Menu | null {
    return this.querySelector<Menu>(':scope > mu-menu[slot=submenu]');
  }

  /** Focuses the item. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.renderRoot?.querySelector<HTMLElement>('[part~=item]')?.focus(options);
  }

  protected override render(): TemplateResult {
    const { submenu, type } = this;
    const checkable = type !== 'normal';
    const checked = checkable && this.checked;
    const icon = checked ? (type === 'radio' ? 'dot' : 'check') : this.icon;
    return html`
      <div
        part="item ${checked ? 'item-checked' : ''} ${this.disabled ? 'item-disabled' : ''}"
        class=${this.variant}
        role=${checkable ? `menuitem${type}` : 'menuitem'}
        tabindex="-1"
        aria-checked=${checkable ? checked : nothing}
        aria-disabled=${this.disabled ? 'true' : nothing}
        aria-haspopup=${submenu ? 'menu' : nothing}
        aria-expanded=${submenu ? Boolean(submenu.open) : nothing}
        @focus=${this.#holdTabStop}
        @blur=${this.#holdTabStop}
      >
        <span part="icon"
          ><slot name="icon">${icon ? html`<mu-icon name=${icon}></mu-icon>` : nothing}</slot></span
        >
        <span part="text"><slot></slot></span>
        ${this.shortcut ? html`<span part="shortcut" dir="ltr">${this.shortcut}</span>` : nothing}
        ${submenu ? html`<mu-icon part="arrow" name="chevron-right"></mu-icon>` : nothing}
      </div>
      <slot name="submenu" @slotchange=${() => this.requestUpdate()}></slot>
    `;
  }

  #holdTabStop(event: FocusEvent): void {
    (event.currentTarget as HTMLElement).tabIndex = event.type === 'focus' ? 0 : -1;
  }
}
