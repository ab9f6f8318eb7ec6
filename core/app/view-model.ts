import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Model } from '../data/model/model.js';
import { isObject, type Row } from '../values/own-keys.js';
import type { Store } from '../data/store/store.js';
import { scopeChanges, scopedStores } from '../element/store-scope.js';
import { nearestIn, outerNode } from '../element/tree.js';
import { Binder } from './binder.js';
import { isSame } from './paths.js';
import { Effect, flush } from './reactive.js';
import { Scope } from './scope.js';
import { NamedStores, type KnownOptions, type StoreOf, type StoreSpec } from './stores.js';
import { checkedView, elementsUnder, type View } from './view.js';

/** A known name, or any other path. */
type Path<Values> = (keyof Values & string) | (string & {});
type ValueAt<Values, Name> = Name extends keyof Values ? Values[Name] : unknown;
type Getter<Data> = <Name extends Path<Data>>(path: Name) => ValueAt<Data, Name>;
type Formula<Data> =
  | ((get: Getter<Data>) => unknown)
  | { get(get: Getter<Data>): unknown; set?(this: ViewModel<Data & object>, value: never): void };
type Results<Formulas> = {
  [Name in keyof Formulas]: Formulas[Name] extends
    ((get: never) => infer Value) | { get(get: never): infer Value }
    ? Value
    : never;
};

export interface ViewModelConfig<
  Data extends object = Row,
  Formulas = Record<string, Formula<Data>>,
  Stores = unknown,
> {
  /** The subtree that it serves. Without one it binds no element. */
  view?: View;
  /** The first values. They are never changed: setting a path copies the objects on the way. */
  data?: Data;
  /** Values computed from whatever each reads through `get`. */
  formulas?: Formulas & Record<string, Formula<NoInfer<Data>>>;
  /** Stores whose names hold only in the view. */
  stores?: Stores & Record<string, StoreSpec> & NoInfer<KnownOptions<Stores>>;
}

const viewModels = new WeakMap<Node, ViewModel>();

/** Data, formulas and stores for a subtree, whose elements bind to them with `data-bind` and `store`. */
export class ViewModel<Data extends object = Row, Formulas = unknown, Stores = unknown> {
  readonly view: View | undefined;
  readonly #scope: Scope;
  readonly #stores: NamedStores;
  readonly #binder: Binder | undefined;
  readonly #effects = new Set<Effect>();
  /** A Lit element may be moved into a shadow root, where no observer sees it. */
  readonly #hostWatcher: ReactiveController = { hostConnected: () => this.#moved() };
  #isDestroyed = false;

  /** The view model of the node, or the nearest round it, through shadow roots. */
  static of(node: Node): ViewModel | undefined {
    return nearestIn(viewModels, node);
  }

  static #placeChanged(root: View): void {
    for (const node of [root, ...elementsUnder(root)]) {
      for (const view of [node, (node as Element).shadowRoot]) {
        const viewModel = view && viewModels.get(view);
        if (viewModel) viewModel.#moved();
      }
    }
  }

  constructor({ view, data, formulas, stores }: ViewModelConfig<Data, Formulas, Stores> = {}) {
    this.view = view === undefined ? undefined : checkedView(view, "A view model's view");
    if (view && viewModels.has(view))
      throw new Error('That view has a view model already. Destroy it first.');
    const scope = (this.#scope = new Scope(view));
    for (const [name, value] of Object.entries(data ?? {})) scope.addData(name, value);
    for (const [name, formula] of Object.entries(formulas ?? {})) this.#addFormula(name, formula);
    this.#stores = new NamedStores(stores);
    try {
      for (const [name, store] of this.#stores) scope.addStore(name, store);
    } catch (error) {
      this.#stores.destroy();
      throw error;
    }
    if (!view) return;
    viewModels.set(view, this as unknown as ViewModel);
    scopedStores.set(view, this.#stores);
    scope.attach();
    this.#binder = new Binder(view, scope, ViewModel.#placeChanged);
    this.#announce(view);
    this.#host?.addController?.(this.#hostWatcher);
  }

  /** Keeps reactive frameworks from wrapping the instance in a Proxy, which private fields refuse. */
  get [Symbol.toStringTag](): string {
    return 'ViewModel';
  }

  /** The view model round this one's view, whose names it inherits. */
  get parent(): ViewModel | undefined {
    const outer = this.view && outerNode(this.view);
    return outer && ViewModel.of(outer);
  }

  /** The value of a name, or of a path such as `user.name` through objects, records and stores. */
  get<Name extends Path<Data & Results<Formulas>>>(path: Name): ValueAt<Data & Results<Formulas>, Name> {
    this.#checkUsable();
    return this.#scope.read(path) as never;
  }

  /** Sets a value in the view model that has its name, or else in this one. Bindings follow in a microtask. */
  set<Name extends Path<Data & Results<Formulas>>>(
    path: Name,
    value: ValueAt<Data & Results<Formulas>, Name>,
  ): void;
  set(values: Partial<Data> & Row): void;
  set(pathOrValues: string | Row, value?: unknown): void {
    this.#checkUsable();
    const entries = isObject(pathOrValues) ? Object.entries(pathOrValues) : [[pathOrValues, value] as const];
    for (const [path, each] of entries) this.#scope.write(path, each);
  }

  /** Calls the listener with the value now, and after it changes. Returns the function that stops it. */
  bind<Name extends Path<Data & Results<Formulas>>>(
    path: Name,
    listener: (value: ValueAt<Data & Results<Formulas>, Name>) => unknown,
  ): () => void {
    this.#checkUsable();
    if (typeof listener !== 'function') throw new TypeError(`The listener for "${path}" is not a function.`);
    let last: { value: unknown } | undefined;
    const effect = new Effect(path, (track) => {
      const value = this.#scope.read(path, track);
      if (last && isSame(last.value, value)) return undefined;
      last = { value };
      return listener(value as never);
    });
    this.#effects.add(effect);
    effect.run();
    return () => {
      effect.stop();
      this.#effects.delete(effect);
    };
  }

  /** The store of that name, its own or inherited. */
  getStore<Name extends keyof Stores & string>(name: Name): StoreOf<Stores[Name]>;
  getStore<Instance extends Model<object> = Model>(name: string): Store<Instance> | undefined;
  getStore(name: string): unknown {
    this.#checkUsable();
    return this.#stores.get(name) ?? this.parent?.getStore(name);
  }

  /** Brings all bindings up to date now. */
  notify(): void {
    this.#binder?.catchUp();
    flush();
  }

  /** Ends its bindings, frees its names, and destroys the stores that it made. */
  destroy(): void {
    if (this.#isDestroyed) return;
    this.#isDestroyed = true;
    const { view } = this;
    this.#binder?.destroy();
    for (const effect of this.#effects) effect.stop();
    this.#effects.clear();
    this.#scope.destroy();
    if (view) {
      this.#host?.removeController?.(this.#hostWatcher);
      viewModels.delete(view);
      scopedStores.delete(view);
      this.#announce(view);
    }
    this.#stores.destroy();
  }

  get #host(): Partial<ReactiveControllerHost> | undefined {
    return (this.view instanceof ShadowRoot ? this.view.host : this.view) as Partial<ReactiveControllerHost>;
  }

  #addFormula(name: string, formula: Formula<Data>): void {
    const { get, set } = typeof formula === 'function' ? { get: formula, set: undefined } : (formula ?? {});
    if (typeof get !== 'function')
      throw new TypeError(`The formula "${name}" is neither a function nor { get, set }.`);
    this.#scope.addFormula(name, { get: get.bind(this) as never, set: set?.bind(this as never) as never });
  }

  /** Tells the elements and view models in and round the view that this one has come or gone. */
  #announce(view: View): void {
    for (const name of this.#stores.keys()) scopeChanges.emit('change', name);
    const { parent } = this;
    if (parent) parent.#binder?.review();
    ViewModel.#placeChanged(view);
  }

  #moved(): void {
    this.#scope.moved();
    this.#binder?.review();
  }

  #checkUsable(): void {
    if (this.#isDestroyed) throw new Error('The view model has been destroyed.');
    this.#scope.checkPlace();
  }
}
