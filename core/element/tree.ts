/** The parent of a node, or the host of its shadow root. */
export function parentOf(node: Node): Element | null {
  return node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host ?? null;
}

/** The nearest of the element and its ancestors, through shadow roots, that passes the test. */
export function closestDeep(start: Element | null, test: (element: Element) => boolean): Element | null {
  let element = start;
  while (element && !test(element)) element = parentOf(element);
  return element;
}

export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** The entry of the node, or of the nearest node round it that has one. */
export function nearestIn<Entry>(entries: WeakMap<Node, Entry>, start: Node | undefined): Entry | undefined {
  let node = start;
  while (node && !entries.has(node)) node = outerNode(node);
  return node && entries.get(node);
}

/** A step outwards that, unlike `parentOf`, also stops at shadow roots and the document. */
export function outerNode(node: Node): Node | undefined {
  // A link has a `host` too, which is text.
  return node.parentNode ?? (node instanceof ShadowRoot ? node.host : undefined);
}
