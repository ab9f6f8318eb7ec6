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

function elementAtCorner(): Element | null {
  let element = document.elementFromPoint(0, 0);
  for (;;) {
    const inner = element?.shadowRoot?.elementFromPoint(0, 0);
    if (!inner || inner.getRootNode() !== element!.shadowRoot) return element;
    element = inner;
  }
}

/** The topmost modal dialog. Everything outside it is inert. */
export function activeModal(): Element | null {
  let element: Element | null = focusedElement();
  // With the focus nowhere, the dialog is found by its backdrop, which covers the viewport.
  if (!element || element === document.body) element = elementAtCorner();
  while (element && !element.matches('dialog:modal')) element = element.assignedSlot ?? parentOf(element);
  return element;
}
