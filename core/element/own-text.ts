/** The text of what an element has in its default slot. */
export function ownText(element: Element): string {
  return [...element.childNodes]
    .filter((node) => (node instanceof Element ? !node.slot : node instanceof Text))
    .map((node) => node.textContent)
    .join('')
    .trim();
}
