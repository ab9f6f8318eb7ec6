import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { fire } from '../../core/element/fire.js';
import { focusedElement, isDrawnIn } from '../../core/element/flat-tree.js';
import { say } from '../../core/element/localize.js';
import { Overlay } from '../../core/element/overlay.js';
import { overlayStyles } from '../../core/element/overlay.styles.js';
import { ownText } from '../../core/element/own-text.js';
import { Renderable } from '../../core/element/renderable.js';
import { tokens } from '../../core/element/tokens.styles.js';
import { serveAsContextMenu } from './context-menu.js';
import { MenuItem } from './menu-item.js';
import { styles } from './menu.styles.js';
import { MenuNavigation } from './navigation.js';

export interface MenuSelectDetail {
  item: MenuItem;
  value: string;
  checked: boolean;
}

declare global {
  interface HTMLElementEventMap {
    'mu-select': CustomEvent<MenuSelectDetail>;
    /** `source` is the innermost element that was clicked, or that has the focus. */
    'mu-before-context-menu': CustomEvent<{ source: Element }>;
  }
}

/**
 * A popup list of commands: of a button, of another menu's item, or a context menu.
 *
 * @tag mu-menu
 * @slot - `mu-menu-item` and `mu-separator` elements.
 * @fires mu-select - The user chose an item, of this menu or a submenu.
 * @fires mu-before-context-menu - Before it opens for `for`. Cancel it to leave the browser's own menu.
 * @fires mu-open - It opened.
 * @fires mu-close - It closed.
 * @csspart menu - The popup.
 * @cssprop --mu-icon-size - The size of the icons of its items.
 */
export class Menu extends Renderable {
  static override styles = [tokens, overlayStyles, styles];

  /** The name for screen readers. Default: the text of what opened it. */
  @property() label: string | undefined;
  /** The element, or its id, whose context menu this is. */
  @property() for: string | Element | undefined;

  readonly #navigation = new MenuNavigation(this);
  readonly #overlay = new Overlay(this, { popup: () => this.#popup, onDismiss: () => this.#afterClose() });
  #opener: HTMLElement | null = null;
  #hasFocus = false;
  #staysOpen = false;
  readonly #clickListener = { handleEvent: (event: Event): void => this.#onClick(event), capture: true };

  /** Whether it is on the screen. */
  get open(): boolean {
    return this.#overlay.open;
  }

  /** @internal */
  get items(): MenuItem[] {
    const slotted = this.renderRoot?.querySelector('slot')?.assignedElements({ flatten: true }) ?? [];
    const within = (element: Element): MenuItem[] =>
      element instanceof MenuItem ? [element] : [...element.children].flatMap(within);
    return slotted.flatMap(within);
  }

  /** @internal The menu at the top of a chain of submenus. */
  get root(): Menu {
    return this.#parentItem?.closest('mu-menu')?.root ?? this;
  }

  get #parentItem(): MenuItem | undefined {
    return this.parentElement instanceof MenuItem ? this.parentElement : undefined;
  }

  get #popup(): HTMLElement {
    return this.renderRoot.querySelector<HTMLElement>('[part=menu]')!;
  }

  /** Opens the menu at an element, or at a point of the viewport. */
  show(
    anchor: Element | { x: number; y: number },
    { focus = 'first' }: { focus?: 'first' | 'last' | 'menu' | 'none' } = {},
  ): void {
    if (!(anchor instanceof Element) && !(Number.isFinite(anchor?.x) && Number.isFinite(anchor.y))) {
      throw new TypeError(
        'show() takes the element to open the menu at, or a point such as { x: 10, y: 20 }.',
      );
    }
    if (!this.isConnected) throw new Error('Add the mu-menu to the page before calling show().');
    this.performUpdate();
    const wasOpen = this.open;
    const parent = this.#parentItem;
    if (!wasOpen) this.#opener = parent ?? focusedElement();
    this.#nameAfter(anchor);
    this.#navigation.expand(undefined, 'none');
    this.#overlay.show(anchor, parent ? { side: 'end', gap: 2, skid: -5 } : {});
    if (focus !== 'none') {
      const usable = this.items.filter((item) => !item.disabled && item.checkVisibility());
      const item = focus === 'menu' ? undefined : usable.at(focus === 'last' ? -1 : 0);
      (item ?? this.#popup).focus({ preventScroll: true });
      // The popup has its height only once it is placed.
      if (focus === 'last') requestAnimationFrame(() => item?.scrollIntoView({ block: 'nearest' }));
    }
    parent?.requestUpdate();
    if (!wasOpen) this.dispatchEvent(new CustomEvent('mu-open'));
  }

  /** Closes it and its submenus. */
  close(): void {
    if (!this.open) return;
    this.#overlay.hide();
    this.#afterClose();
  }

  /** @internal The item of this menu, and not of a submenu, in which an event happened. */
  itemOf(event: Event): MenuItem | undefined {
    const path = event.composedPath();
    if (path.find((each) => (each as Element).role === 'menu') !== this.#popup) return undefined;
    return path.slice(0, path.indexOf(this.#popup)).find((each) => each instanceof MenuItem);
  }

  /** @internal */
  press(item: MenuItem, staysOpen: boolean): void {
    this.#staysOpen = staysOpen;
    item.click();
    this.#staysOpen = false;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    serveAsContextMenu(this, Boolean(this.for));
    this.disconnectSignal.addEventListener('abort', () => serveAsContextMenu(this, false));
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('for')) serveAsContextMenu(this, this.isConnected && Boolean(this.for));
    if (this.open) this.#nameAfter(this.#overlay.anchor);
  }

  protected override render(): TemplateResult {
    return html`
      <div
        part="menu"
        class="overlay"
        role="menu"
        popover="manual"
        tabindex="-1"
        @click=${this.#clickListener}
        @keydown=${this.#navigation.onKey}
        @pointermove=${this.#navigation.onPointerMove}
        @contextmenu=${(event: Event) => event.preventDefault()}
        @focusin=${() => (this.#hasFocus = true)}
        @focusout=${this.#onFocusOut}
      >
        <slot></slot>
      </div>
    `;
  }

  #nameAfter(anchor: unknown): void {
    const anchorText = anchor instanceof Element && ((anchor as Menu).label || ownText(anchor));
    this.#popup.ariaLabel = this.label || anchorText || say(this, 'Menu');
  }

  #onFocusOut({ relatedTarget }: FocusEvent): void {
    if (!(relatedTarget instanceof Element) || isDrawnIn(relatedTarget, this)) return;
    this.#hasFocus = false;
    const { anchor } = this.#overlay;
    // The click that follows on the menu's own button is to close it, not to open it again.
    const isOnAnchor = anchor instanceof Element && isDrawnIn(relatedTarget, anchor);
    if (!this.#parentItem && !isOnAnchor) this.close();
  }

  #afterClose(): void {
    const hadFocus = this.#hasFocus;
    this.#navigation.reset();
    this.#navigation.expand(undefined, 'none');
    if (hadFocus) this.#opener?.focus({ preventScroll: true });
    this.#hasFocus = false;
    this.#opener = null;
    this.#parentItem?.requestUpdate();
    this.dispatchEvent(new CustomEvent('mu-close'));
  }

  // This runs before the item's own listeners, so that a window that one of them opens finds the focus back
  // on the menu's opener.
  #onClick(event: Event): void {
    const item = this.itemOf(event);
    if (!item) return;
    if (item.disabled || item.submenu) {
      event.stopPropagation();
      return this.#navigation.expand(item, 'first');
    }
    if (item.type === 'checkbox') item.checked = !item.checked;
    if (item.type === 'radio') {
      for (const each of this.items)
        if (each.type === 'radio' && each.group === item.group) each.checked = each === item;
    }
    if (!item.keepOpen && !this.#staysOpen) this.root.close();
    fire(item, 'mu-select', { item, value: item.value ?? ownText(item), checked: item.checked });
  }
}
