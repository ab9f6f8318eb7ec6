/** The part of a page that a controller or a view model serves. */
export type View = Element | ShadowRoot | Document;

export function checkedView<Given>(view: Given, owner: string): Given {
  if (typeof (view as Partial<View> | null)?.querySelectorAll === 'function') return view;
  const given = typeof view === 'string' ? `the text "${view}"` : String(view);
  throw new TypeError(`${owner} needs an element, a shadow root or the document, not ${given}.`);
}

/** The elements under a view, through open shadow roots: all those of one tree before any of a deeper one. */
export function* elementsUnder(view: View): Generator<Element> {
  const own = (view as Element).shadowRoot;
  const trees = own ? [view, own] : [view];
  for (const tree of trees) {
    for (const element of tree.querySelectorAll('*')) {
      yield element;
      if (element.shadowRoot) trees.push(element.shadowRoot);
    }
  }
}
