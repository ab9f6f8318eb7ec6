type Detail<Name extends keyof HTMLElementEventMap> =
  HTMLElementEventMap[Name] extends CustomEvent<infer Value> ? Value : never;

/**
 * Fires an event about what the user did, which bubbles and is composed. One named `mu-before-…` is
 * cancelable. Returns `false` if it was cancelled.
 */
export function fire<Name extends keyof HTMLElementEventMap>(
  element: Element,
  name: Name,
  detail: Detail<Name>,
): boolean {
  const cancelable = name.startsWith('mu-before-');
  return element.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable }));
}
