import { ownText } from '../../core/element/own-text.js';
import { isRtl } from '../../core/element/tree.js';
import { itemForKey } from '../../core/keyboard/arrow-keys.js';
import { isFromInputField } from '../../core/keyboard/key-map.js';
import { TypeAhead } from '../../core/keyboard/type-ahead.js';
import type { MenuItem } from './menu-item.js';
import type { Menu } from './menu.js';

/** Long enough for the pointer to cut across other items on its way to a submenu. */
const HOVER_DELAY = 200;

/** Moves among the items of one menu, and in and out of its submenus, by keys and by pointer. */
export class MenuNavigation {
  readonly #menu: Menu;
  readonly #typeAhead = new TypeAhead();
  #hoverTimer: ReturnType<typeof setTimeout> | undefined;
  #hovered: MenuItem | undefined;

  constructor(menu: Menu) {
    this.#menu = menu;
  }

  reset(): void {
    this.#forgetHover();
    this.#typeAhead.reset();
  }

  /** Closes every submenu but the item's, which it opens. */
  expand(item: MenuItem | undefined, focus: 'first' | 'none'): void {
    for (const each of this.#menu.items) if (each !== item) each.submenu?.close();
    if (item && !item.disabled && (focus === 'first' || !item.submenu?.open))
      item.submenu?.show(item, { focus });
  }

  readonly onPointerMove = (event: PointerEvent): void => {
    if (event.pointerType === 'touch') return;
    const item = this.#menu.itemOf(event);
    if (item === this.#hovered) return;
    this.#forgetHover();
    if (!item) return;
    this.#hovered = item;
    item.focus({ preventScroll: true });
    this.#hoverTimer = setTimeout(() => this.expand(item, 'none'), HOVER_DELAY);
  };

  readonly onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Escape' || event.defaultPrevented) return;
    // Closing returns the focus to the opener, and the browser moves it on from there.
    if (event.key === 'Tab') return this.#menu.root.close();
    // The widget that the menu is in, such as a grid, has its own uses for these keys.
    if (!event.ctrlKey && !event.metaKey) event.stopPropagation();
    if (isFromInputField(event)) return;
    this.#forgetHover();
    if (this.#act(event)) event.preventDefault();
  };

  #act(event: KeyboardEvent): boolean {
    const menu = this.#menu;
    const { key } = event;
    const items = menu.items.filter((item) => item.checkVisibility());
    const current = menu.itemOf(event);
    if (this.#typeAhead.takes(event)) {
      this.#moveTo(items[this.#typeAhead.find(event, items.map(ownText), items.indexOf(current!))]);
      return true;
    }
    if (event.ctrlKey || event.metaKey || event.altKey) return false;
    this.#typeAhead.reset();
    const [inward, outward] = isRtl(menu) ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    if (key === outward) {
      if (menu.root !== menu) menu.close();
      else this.expand(undefined, 'none');
    } else if (key === inward || key === 'Enter' || key === ' ') {
      if (current?.submenu) this.expand(current, 'first');
      else if (current && key !== inward && !event.repeat)
        menu.press(current, key === ' ' && current.type !== 'normal');
    } else {
      const edge = { PageUp: 'Home', PageDown: 'End' }[key];
      return this.#moveTo(itemForKey(edge ?? key, items, current, { within: menu, vertical: true }));
    }
    return true;
  }

  #moveTo(item: MenuItem | undefined): boolean {
    if (!item) return false;
    item.focus();
    this.expand(undefined, 'none');
    return true;
  }

  #forgetHover(): void {
    clearTimeout(this.#hoverTimer);
    this.#hovered = undefined;
  }
}
