import { nearestIn } from '../element/tree.js';
import { parseBindings } from './bind-syntax.js';
import { awaitsDefinition } from './bind-targets.js';
import { Binding, blaming } from './binding.js';
import type { Scope } from './scope.js';
import type { View } from './view.js';

const ATTRIBUTE = 'data-bind';

const isElement = (node: Node): node is Element => node instanceof Element;

/**
 * The last binder of each view. A destroyed one stays, or an outer view model would take its elements over,
 * and a grid that has lost its store would clear that one's selection.
 */
const binders = new WeakMap<Node, Binder>();

/** Keeps a binding for each `data-bind` in a view's tree that no nearer view model has. */
export class Binder {
  readonly #view: View;
  readonly #scope: Scope;
  readonly #onAdded: (element: Element) => void;
  readonly #bound = new Map<Element, { text: string; bindings: Binding[] }>();
  readonly #awaitedTags = new Set<string>();
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  readonly #life = new AbortController();

  constructor(view: View, scope: Scope, onAdded: (element: Element) => void) {
    this.#view = view;
    this.#scope = scope;
    this.#onAdded = onAdded;
    binders.set(view, this);
    this.#observer.observe(view, { childList: true, subtree: true, attributeFilter: [ATTRIBUTE] });
    const options = { capture: true, signal: this.#life.signal };
    // A reset changes fields with no input event. A native form tells of it beforehand.
    view.addEventListener('reset', (event) => this.#onReset(event, setTimeout), options);
    view.addEventListener('mu-reset', (event) => this.#onReset(event, (work) => work()), options);
  }

  /** Takes in the changes to the tree that the observer has yet to tell of. */
  catchUp(): void {
    this.#onMutations(this.#observer.takeRecords());
  }

  review(): void {
    if (this.#life.signal.aborted) return;
    const view = this.#view;
    const marked = [
      ...(isElement(view) && view.hasAttribute(ATTRIBUTE) ? [view] : []),
      ...view.querySelectorAll(`[${ATTRIBUTE}]`),
    ];
    const own = new Set(marked.filter((element) => nearestIn(binders, element) === this));
    for (const [element, { text }] of this.#bound) {
      if (!own.has(element) || text !== element.getAttribute(ATTRIBUTE)) this.#unbind(element);
    }
    for (const element of own) if (!this.#bound.has(element)) this.#bind(element);
  }

  destroy(): void {
    this.#life.abort();
    this.#observer.disconnect();
    for (const element of this.#bound.keys()) this.#unbind(element);
  }

  #bind(element: Element): void {
    const text = element.getAttribute(ATTRIBUTE) ?? '';
    const declarations = blaming(element, () => parseBindings(text)) ?? [];
    if (declarations.some(({ target }) => awaitsDefinition(element, target))) return this.#await(element);
    const bindings: Binding[] = [];
    this.#bound.set(element, { text, bindings });
    for (const declaration of declarations)
      blaming(element, () => bindings.push(new Binding(element, declaration, this.#scope)));
  }

  #unbind(element: Element): void {
    for (const binding of this.#bound.get(element)!.bindings) binding.stop();
    this.#bound.delete(element);
  }

  #await({ localName }: Element): void {
    if (this.#awaitedTags.has(localName)) return;
    this.#awaitedTags.add(localName);
    void customElements.whenDefined(localName).then(() => {
      // A view that is not in the page is not upgraded by itself.
      if (!this.#life.signal.aborted) customElements.upgrade(this.#view);
      this.review();
      this.#awaitedTags.delete(localName);
    });
  }

  #onMutations(records: MutationRecord[]): void {
    const changes = records.filter(
      ({ type, addedNodes, removedNodes }) =>
        type === 'attributes' || [...addedNodes, ...removedNodes].some(isElement),
    );
    if (changes.length === 0) return;
    for (const { target, addedNodes } of changes) {
      for (const node of addedNodes) if (isElement(node)) this.#onAdded(node);
      // A select forgets a value for which it has no option yet.
      const select = isElement(target) ? target.closest('select') : null;
      for (const binding of (select && this.#bound.get(select)?.bindings) ?? []) binding.refresh();
    }
    this.review();
  }

  #onReset(event: Event, when: (work: () => void) => unknown): void {
    const form = event.composedPath()[0] as Element;
    when(() => {
      for (const [element, { bindings }] of this.#bound) {
        const isField = 'value' in element && form.contains(element);
        if (isField && !event.defaultPrevented) for (const binding of bindings) binding.publish(true);
      }
    });
  }
}
