// What the focus manager counts as one thing to focus.
import { focusFirst, isTabStop, shownChildren, tabStops } from './focus-order.js';

export const isPane = (element: Element): boolean => element.matches('mu-panel, mu-window');

const isToolkit = (element: Element): boolean => element.localName.startsWith('mu-');

/** The toolkit element that a focused element is a piece of, such as a cell's grid, or else the element itself. */
export function widgetOf(element: HTMLElement): HTMLElement {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return host instanceof HTMLElement && isToolkit(host) && !isToolkit(element) ? host : element;
}

/** The box that stands for a widget, and that takes the focus when a container has it as a whole. */
export function surfaceOf(widget: HTMLElement): HTMLElement {
  return (isPane(widget) && widget.shadowRoot?.querySelector<HTMLElement>('[part~=base]')) || widget;
}

/** The siblings in a container, whatever plain elements wrap them. A panel's own tools are left to Tab. */
export function itemsOf(parent: HTMLElement, isContainer: (element: HTMLElement) => boolean): HTMLElement[] {
  return shownChildren(parent).flatMap((child) => {
    if (child.localName === 'mu-window') return [];
    if (isContainer(child)) return [child];
    const inside = itemsOf(child, isContainer);
    if (isTabStop(child) && widgetOf(child) === child) return [child, ...inside];
    return inside.length === 0 && isToolkit(child) && tabStops(child).length > 0 ? [child] : inside;
  });
}

export function focusWidget(widget: HTMLElement): boolean {
  return focusFirst([widget, ...tabStops(widget)]);
}

export function focusContainer(container: HTMLElement): boolean {
  const surface = surfaceOf(container);
  if (surface.tabIndex >= 0 || surface.hasAttribute('tabindex')) return focusFirst([surface]);
  const restore = (): void => surface.removeAttribute('tabindex');
  // Not -1, which would make Tab skip all that is inside a shadow host.
  surface.tabIndex = 0;
  const isFocused = focusFirst([surface]);
  if (isFocused) surface.addEventListener('blur', restore, { once: true });
  else restore();
  return isFocused;
}
