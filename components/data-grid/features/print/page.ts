// A grid mostly stands in boxes of the screen's height, which would cut it off after the first sheet.
import { parentOf } from '../../../../core/element/tree.js';
import { pageStyles } from './print.styles.js';

const drawnIn = (element: Element): Element | null => element.assignedSlot ?? parentOf(element);

function drawnBy(element: Element): Element[] {
  const assigned = element instanceof HTMLSlotElement ? element.assignedElements() : [];
  return assigned.length > 0 ? assigned : [...(element.shadowRoot ?? element).children];
}

/**
 * Has the grid and all that is round it grow to their content in print. With `isAlone`, nothing else is
 * printed. Returns the function that undoes it.
 */
export function preparePage(grid: Element, isAlone: boolean): () => void {
  const marked = new Map<Element, [top: number, left: number]>();
  const mark = (element: Element, role: string): void => {
    const { adoptedStyleSheets } = element.getRootNode() as Document | ShadowRoot;
    const sheet = pageStyles.styleSheet as CSSStyleSheet;
    if (!adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);
    marked.set(element, [element.scrollTop, element.scrollLeft]);
    element.setAttribute('data-mu-print', role);
  };
  for (let element: Element | null = grid; element; element = drawnIn(element)) {
    mark(element, isAlone ? 'alone' : 'open');
    const parent = isAlone ? drawnIn(element) : null;
    for (const sibling of parent ? drawnBy(parent) : []) if (sibling !== element) mark(sibling, 'hidden');
  }
  return () => {
    for (const [element, [top, left]] of marked) {
      element.removeAttribute('data-mu-print');
      element.scrollTo({ top, left, behavior: 'instant' });
    }
  };
}
