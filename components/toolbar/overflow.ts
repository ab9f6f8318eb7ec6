import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ownText } from '../../core/element/own-text.js';
import type { Button } from '../button/button.js';
import type { MenuItem } from '../menu/menu-item.js';
import { isDisabled } from '../field-set/disabling.js';

const MARK = 'data-mu-overflow';

const isSeparator = (element: Element | undefined): boolean => element?.localName === 'mu-separator';

/**
 * Hides buttons, last first, until the rest of the bar fits, and returns them. Anything else, such as a text
 * field, cannot be a menu item and stays.
 */
export function fitItems(
  bar: HTMLElement,
  more: HTMLElement,
  items: Element[],
  vertical: boolean,
): Element[] {
  const overflows = (): boolean =>
    vertical ? bar.scrollHeight > bar.clientHeight : bar.scrollWidth > bar.clientWidth;
  for (const item of items) item.removeAttribute(MARK);
  // Hiding the button while measuring would take the focus from it.
  more.style.position = 'absolute';
  const allFit = !overflows();
  more.style.position = '';
  if (allFit) {
    more.hidden = true;
    return [];
  }
  const movable = items.filter(
    (item) => item.matches('mu-button, button, mu-separator') && item.checkVisibility(),
  );
  more.hidden = movable.every(isSeparator);
  const moved: Element[] = [];
  while (movable.length > 0 && (overflows() || isSeparator(movable.at(-1)))) {
    moved.unshift(movable.pop()!);
    moved[0].setAttribute(MARK, '');
  }
  return moved;
}

export function releaseItems(items: readonly Element[]): void {
  for (const item of items) item.removeAttribute(MARK);
}

/** A menu item for each button, or item of a button's menu, that clicks the original. */
export function standInsFor(originals: readonly Element[]): (TemplateResult | typeof nothing)[] {
  return originals.map((original, index) => {
    if (isSeparator(original)) {
      const divides = index > 0 && index < originals.length - 1 && !isSeparator(originals[index - 1]);
      return divides ? html`<mu-separator></mu-separator>` : nothing;
    }
    const button = original as Button;
    const item = original.localName === 'mu-menu-item' ? (original as MenuItem) : undefined;
    const menu = original.querySelector(':scope > mu-menu');
    const inner = [
      ...(menu?.querySelectorAll('mu-menu-item:not([hidden]), mu-separator:not([hidden])') ?? []),
    ].filter((each) => each.closest('mu-menu') === menu);
    const choose = (event: Event): void => {
      event.stopPropagation();
      button.click();
    };
    return html`<mu-menu-item
      .type=${item?.type ?? (button.toggle ? 'checkbox' : 'normal')}
      .checked=${live(Boolean(item?.checked ?? button.pressed))}
      .group=${item?.group ?? ''}
      .icon=${button.icon}
      .shortcut=${item?.shortcut}
      .variant=${button.variant === 'danger' ? 'danger' : 'default'}
      .disabled=${Boolean(button.disabled || button.loading) || isDisabled(original)}
      @mu-select=${choose}
      >${ownText(original) || button.label || original.ariaLabel}${
        menu ? html`<mu-menu slot="submenu">${standInsFor(inner)}</mu-menu>` : nothing
      }</mu-menu-item
    >`;
  });
}
