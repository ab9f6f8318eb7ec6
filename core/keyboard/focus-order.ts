// The page as the keyboard meets it: through shadow roots and slots.
import { focusedElement, isDrawnIn } from '../element/flat-tree.js';
import { parentOf } from '../element/tree.js';

/** The focused element, through shadow roots, or `null` if nothing has the focus. */
export function activeElement(): HTMLElement | null {
  const element = focusedElement();
  return element === document.body ? null : element;
}

/** An element and all that it is drawn inside, innermost first. */
export function pathOf(start: Element | null): HTMLElement[] {
  const path: HTMLElement[] = [];
  for (let each = start; each; each = each.assignedSlot ?? parentOf(each)) path.push(each as HTMLElement);
  return path;
}

export function hasFocusWithin(element: HTMLElement): boolean {
  return isDrawnIn(activeElement(), element);
}

/** The children as they are drawn, less those that are hidden or inert. */
export function shownChildren(parent: Element): HTMLElement[] {
  const isFilled = parent instanceof HTMLSlotElement && parent.assignedNodes().length > 0;
  const children = isFilled ? parent.assignedElements() : [...(parent.shadowRoot ?? parent).children];
  return (children as HTMLElement[]).filter(
    (child) => !child.inert && (child.checkVisibility() || getComputedStyle(child).display === 'contents'),
  );
}

export function isTabStop(element: HTMLElement): boolean {
  const isEditor = element.isContentEditable && !element.parentElement?.isContentEditable;
  return (
    (element.tabIndex >= 0 || (isEditor && !element.hasAttribute('tabindex'))) &&
    !element.shadowRoot?.delegatesFocus &&
    !element.matches(':disabled, :is(a, dialog):not([href], [tabindex]), [data-focus-guard]') &&
    element.checkVisibility({ visibilityProperty: true })
  );
}

/** What is shown inside `parent` and passes the test, in order. */
export function* shownInside(
  parent: Element,
  test: (element: HTMLElement) => boolean,
): Generator<HTMLElement, undefined> {
  for (const child of shownChildren(parent)) {
    if (test(child)) yield child;
    yield* shownInside(child, test);
  }
}

/** Where Tab stops inside an element. A group of radio buttons is one stop, at the checked one. */
export function tabStops(parent: Element): HTMLElement[] {
  // A shadow host with a negative tabindex takes all that is drawn inside it out of the order.
  const isSkipped = (stop: HTMLElement): boolean => {
    const path = pathOf(stop);
    return path
      .slice(1, path.indexOf(parent as HTMLElement))
      .some((each) => each.shadowRoot && each.getAttribute('tabindex') === '-1');
  };
  const stops = [...shownInside(parent, isTabStop)].filter((stop) => !isSkipped(stop)) as HTMLInputElement[];
  const checked = stops.filter((stop) => stop.type === 'radio' && stop.name && stop.checked);
  return stops.filter(
    (stop) =>
      stop.type !== 'radio' ||
      stop.checked ||
      !checked.some(({ name, form }) => name === stop.name && form === stop.form),
  );
}

/** Focuses the first of the elements that will take the focus. Returns whether one did. */
export function focusFirst(
  elements: Iterable<HTMLElement | null | undefined>,
  options?: FocusOptions,
): boolean {
  for (const element of elements) {
    if (!element?.isConnected) continue;
    element.focus(options);
    if (hasFocusWithin(element)) return true;
  }
  return false;
}
