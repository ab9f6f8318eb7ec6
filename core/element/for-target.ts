/** What the `for` of a connected element names: an element, or an id in the same document or shadow root. */
export function targetOf(element: Element & { for: string | Element | undefined }): Element | null {
  if (element.for instanceof Element) return element.for;
  return element.for ? ((element.getRootNode() as Document).getElementById?.(element.for) ?? null) : null;
}
