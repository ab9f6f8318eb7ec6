export interface Recyclable {
  readonly element: HTMLElement;
}

/**
 * Keeps a container's children in step with a list of ids, in order, by reusing a few views. A view that
 * holds the focus is neither moved nor given to another id, as either would lose it.
 */
export class Recycler<Id, View extends Recyclable> {
  #views = new Map<Id, View>();
  readonly #spare: View[] = [];
  readonly #container: HTMLElement;
  readonly #create: () => View;

  constructor(container: HTMLElement, create: () => View) {
    this.#container = container;
    this.#create = create;
  }

  /** The views in use, in order. */
  get views(): ReadonlyMap<Id, View> {
    return this.#views;
  }

  /** Returns a view for each id. The one for `anchor` stays the same view, in the same place. */
  sync(ids: readonly Id[], anchor?: Id): View[] {
    const old = this.#views;
    const staying = ids.filter((id) => old.has(id));
    // Writing new text into a view is cheaper than moving it, so when most ids are new, none moves.
    const kept = new Set(staying.length * 2 >= ids.length ? staying : staying.filter((id) => id === anchor));
    const free = [...old].filter(([id]) => !kept.has(id)).map(([, view]) => view);
    if (kept.size > 1) for (const { element } of free) element.remove();
    free.reverse();

    const views = ids.map(
      (id) => (kept.has(id) ? old.get(id) : (free.pop() ?? this.#spare.pop())) ?? this.#create(),
    );
    this.#views = new Map(ids.map((id, index) => [id, views[index]]));
    for (const view of free) {
      view.element.remove();
      this.#spare.push(view);
    }

    const fixed = ids.indexOf(kept.has(anchor as Id) ? (anchor as Id) : ([...kept][0] ?? ids[0]));
    if (fixed < 0) return views;
    if (views[fixed].element.parentNode !== this.#container) this.#container.append(views[fixed].element);
    for (let index = fixed - 1; index >= 0; index--) {
      const [{ element }, next] = [views[index], views[index + 1].element];
      if (next.previousSibling !== element) next.before(element);
    }
    for (let index = fixed + 1; index < views.length; index++) {
      const [previous, { element }] = [views[index - 1].element, views[index]];
      if (previous.nextSibling !== element) previous.after(element);
    }
    return views;
  }
}

/** Sets an attribute, or with `undefined` removes it, unless it has that value already. */
export function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
