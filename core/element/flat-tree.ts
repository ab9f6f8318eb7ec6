import { parentOf } from './tree.js';

/** Whether `inner` is `outer` or is drawn inside it, through slots and shadow roots. */
export function isDrawnIn(inner: Element | null, outer: Element): boolean {
  let element = inner;
  while (element && element !== outer) element = element.assignedSlot ?? parentOf(element);
  return element !== null;
}

/** The focused element, through shadow roots. */
export function focusedElement(): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

/** The innermost element at a point, through shadow roots. */
export function elementAt({ x, y }: { x: number; y: number }): Element | null {
  let element = document.elementFromPoint(x, y);
  while (element?.shadowRoot) {
    const inner = element.shadowRoot.elementFromPoint(x, y);
    if (inner?.getRootNode() !== element.shadowRoot) break;
    element = inner;
  }
  return element;
}

/** The topmost modal dialog. Everything outside it is inert. */
export function activeModal(): Element | null {
  let element: Element | null = focusedElement();
  // With the focus nowhere, the dialog is found by its backdrop, which covers the viewport.
  if (!element || element === document.body) element = elementAt({ x: 0, y: 0 });
  while (element && !element.matches('dialog:modal')) element = element.assignedSlot ?? parentOf(element);
  return element;
}
