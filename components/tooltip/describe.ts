let lastId = 0;

/** Adds `description` to what describes an element for screen readers. Returns the function that undoes it. */
export function describeWith(element: Element, description: Element): () => void {
  const before = element.getAttribute('aria-describedby');
  if (element.getRootNode() === description.getRootNode()) {
    description.id ||= `mu-tooltip-${++lastId}`;
    element.setAttribute('aria-describedby', `${before ?? ''} ${description.id}`.trim());
  } else {
    // An id does not reach out of a shadow root, but a reference to the element does.
    element.ariaDescribedByElements = [...(element.ariaDescribedByElements ?? []), description];
  }
  const during = element.getAttribute('aria-describedby');
  return () => {
    if (element.getAttribute('aria-describedby') !== during) return;
    if (before === null) element.removeAttribute('aria-describedby');
    else element.setAttribute('aria-describedby', before);
  };
}
