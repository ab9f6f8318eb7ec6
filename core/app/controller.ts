import type { Model } from '../data/model/model.js';
import { isObject } from '../values/own-keys.js';
import type { StoreEvents } from '../data/collection/store-events.js';
import { getStore } from '../data/store/store-registry.js';
import type { Store } from '../data/store/store.js';
import { storeFor, watchStoreName } from '../element/store-scope.js';
import type { Application } from './application.js';
import { delegate } from './delegate.js';
import { guarded } from './guarded.js';
import { matchesIn, type Found } from './query.js';
import { parseSelector } from './selector.js';
import { checkedView, type View } from './view.js';

export interface ControllerConfig {
  /** Where its selectors and store names apply. Default: the document. */
  view?: View;
  application?: Application;
}

/** Declared as a method, so that a handler may name a narrower event or element than is known here. */
type Handler<Self, Args extends unknown[]> = { handle(this: Self, ...args: Args): unknown }['handle'];

type ElementHandlers<Self, Target> = {
  [Type in keyof HTMLElementEventMap]?: Handler<Self, [event: HTMLElementEventMap[Type], element: Target]>;
} & Record<string, Handler<Self, [event: never, element: Target]>>;

interface Listeners<Self> {
  /** By the store's name. */
  store?: Record<
    string,
    {
      [Type in keyof StoreEvents]?: Handler<
        Self,
        [event: StoreEvents<Model<object>>[Type] & StoreEvents[Type], store: Store]
      >;
    }
  >;
  application?: Record<string, Handler<Self, [event: unknown]>>;
}

type Call = (...args: unknown[]) => unknown;

/** Holds a part of an application's behaviour, and lets go of all that it listens to when it is destroyed. */
export class Controller {
  readonly application: Application | undefined;
  readonly #view: View | undefined;
  readonly #life = new AbortController();

  constructor(config: ControllerConfig = {}) {
    this.application = config.application;
    this.#view =
      config.view === undefined ? globalThis.document : checkedView(config.view, "A controller's view");
  }

  /** Keeps reactive frameworks from wrapping the instance in a Proxy, which private fields refuse. */
  get [Symbol.toStringTag](): string {
    return 'Controller';
  }

  get view(): View {
    return checkedView(this.#view!, "A controller's view");
  }

  /** Aborts when the controller is destroyed. Give it to any other listener or request. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  /** The application calls this first, and waits for it before it launches. */
  init(): void | Promise<void> {}

  /** The application calls this once it has launched. */
  onLaunch(): void | Promise<void> {}

  /** Handles events of the elements that match each selector, now or later. Returns the function that stops it. */
  control<Selectors extends string>(handlers: {
    [Text in Selectors]: ElementHandlers<this, Found<Text>>;
  }): () => void {
    const { view } = this;
    const delegations = Object.entries(handlers).flatMap(([text, byType]) => {
      const selector = parseSelector(text);
      return this.#callsOf(byType, `"${text}"`).map(([type, call]) => ({ view, selector, type, call }));
    });
    return this.#subscribe((signal) => delegations.forEach((each) => delegate({ ...each, signal })));
  }

  /** Handles events of stores, which may come later, and of the application. Returns the function that stops it. */
  listen({ store = {}, application, ...others }: Listeners<this>): () => void {
    const [other] = Object.keys(others);
    if (other !== undefined) throw new TypeError(`listen() takes "store" and "application", not "${other}".`);
    if (application && !this.application)
      throw new TypeError('The controller has no application to listen to.');
    const ofStores = Object.entries(store).map(
      ([name, byType]) => [name, this.#callsOf(byType, `the store "${name}"`)] as const,
    );
    const ofApplication = this.#callsOf(application ?? {}, 'the application');
    return this.#subscribe((signal) => {
      for (const [name, calls] of ofStores) this.#followStore(name, calls, signal);
      for (const [type, call] of ofApplication) this.application!.on(type, call, { signal });
    });
  }

  /** Returns an object whose members are, whenever they are read, the first match of each selector or `null`. */
  addRefs<const Refs extends Record<string, string>>(
    selectors: Refs,
  ): { readonly [Name in keyof Refs]: Found<Refs[Name]> | null } {
    const refs = {};
    for (const [name, text] of Object.entries(selectors)) {
      const selector = parseSelector(text);
      const get = (): Element | null => matchesIn(this.view, selector).next().value ?? null;
      Object.defineProperty(refs, name, { get, enumerable: true });
    }
    return refs as never;
  }

  /** The store that the name means in the view: a view model's, or else the one with that `storeId`. */
  getStore<Instance extends Model<object> = Model>(name: string): Store<Instance> | undefined {
    return ((this.#view ? storeFor(this.#view, name) : getStore(name)) ?? undefined) as
      Store<Instance> | undefined;
  }

  destroy(): void {
    this.#life.abort();
  }

  #callsOf(byType: unknown, source: string): [string, Call][] {
    if (!isObject(byType))
      throw new TypeError(`The handlers for ${source} go in an object: { event: handler }.`);
    return Object.entries(byType).map(([type, handler]) => {
      if (typeof handler !== 'function')
        throw new TypeError(`The handler for "${type}" of ${source} is not a function.`);
      return [type, (...args) => guarded(() => handler.apply(this, args))];
    });
  }

  #subscribe(start: (signal: AbortSignal) => void): () => void {
    const own = new AbortController();
    const stop = (): void => own.abort();
    if (this.signal.aborted) return stop;
    this.signal.addEventListener('abort', stop, { signal: own.signal });
    start(own.signal);
    return stop;
  }

  #followStore(name: string, calls: [string, Call][], signal: AbortSignal): void {
    let followed: Store | undefined;
    let stops: (() => void)[] = [];
    const follow = (): void => {
      const store = this.getStore(name);
      if (store === followed) return;
      followed = store;
      for (const stop of stops) stop();
      stops = store
        ? calls.map(([type, call]) =>
            store.on(type as keyof StoreEvents, (event) => call(event, store), { signal }),
          )
        : [];
    };
    signal.addEventListener('abort', watchStoreName(name, follow));
    follow();
  }
}
