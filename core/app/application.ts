import { models } from '../data/model/model-registry.js';
import type { Model, ModelClass } from '../data/model/model.js';
import { getStore, registerStore, unregisterStore } from '../data/store/store-registry.js';
import type { Store } from '../data/store/store.js';
import { Emitter } from '../events/emitter.js';
import { messageOf } from '../events/report.js';
import { Controller, type ControllerConfig } from './controller.js';
import { guarded } from './guarded.js';
import { NamedStores, type StoreSpec } from './stores.js';
import { checkedView, type View } from './view.js';

type ControllerClass = new (config: ControllerConfig) => Controller;
type ControllerLoader = () => Promise<ControllerClass | { default: ControllerClass }>;

export interface ApplicationConfig {
  name: string;
  /** Models or their names. */
  models?: readonly (ModelClass<Model<object>> | string)[];
  /** Each is registered with its name as its id. */
  stores?: Record<string, StoreSpec>;
  /** A class starts with the application. A loader, such as `() => import('./admin.js')`, waits for `getController`. */
  controllers?: Record<string, ControllerClass | ControllerLoader>;
  /** The controllers' view. Default: the document. */
  view?: View;
  /** Called once the page is parsed and every controller's `init` has finished. */
  launch?(this: Application, application: Application): unknown;
}

const isControllerClass = (value: unknown): value is ControllerClass =>
  typeof value === 'function' && value.prototype instanceof Controller;

async function pageParsed(): Promise<void> {
  if (globalThis.document?.readyState !== 'loading') return;
  await new Promise((resolve) => document.addEventListener('readystatechange', resolve, { once: true }));
}

/** Makes an application's stores, starts its controllers, and carries the events that they tell each other. */
export class Application extends Emitter {
  readonly name: string;
  /** Resolves after `launch` and each `onLaunch`. Rejects if a controller cannot start, or `launch` fails. */
  readonly ready: Promise<void>;
  readonly #view: View | undefined;
  readonly #models: Map<string, ModelClass>;
  readonly #stores: NamedStores;
  readonly #specs: Map<string, ControllerClass | ControllerLoader>;
  readonly #starts = new Map<string, Promise<Controller>>();
  /** Those that have been made, and whether the `init` of each has finished. */
  readonly #controllers = new Map<Controller, boolean>();
  #stage: 'starting' | 'launched' | 'destroyed' = 'starting';

  constructor(config: ApplicationConfig) {
    super();
    if (typeof config?.name !== 'string' || !config.name) throw new TypeError('An application needs a name.');
    const { name, view, controllers = {} } = config;
    this.name = name;
    this.#view = view === undefined ? undefined : checkedView(view, `The view of "${name}"`);
    if (Array.isArray(controllers))
      throw this.#error('controllers is an object: { users: UsersController }.');
    this.#specs = new Map(Object.entries(controllers));
    for (const [key, spec] of this.#specs) {
      // Any other class would pass for a loader, and never start.
      if (typeof spec !== 'function' || (/^class\b/.test(String(spec)) && !isControllerClass(spec)))
        throw this.#error(
          `the controller "${key}" is neither a subclass of Controller nor a function that loads one.`,
        );
    }
    const given = (config.models ?? []).map((model) =>
      typeof model === 'string' ? models.need(model) : (model as ModelClass),
    );
    this.#models = new Map(given.map((model) => [model.name, model]));
    this.#stores = new NamedStores(config.stores, true);
    for (const [id, store] of this.#stores) registerStore(id, store);
    this.ready = this.#launch(config).catch((error) => {
      if (this.#stage !== 'destroyed') throw error;
    });
  }

  getModel<Instance extends Model<object> = Model>(name: string): ModelClass<Instance> {
    return this.#need(this.#models, 'model', name) as ModelClass<Model<object>> as ModelClass<Instance>;
  }

  getStore<Instance extends Model<object> = Model>(name: string): Store<Instance> {
    return this.#need(this.#stores, 'store', name) as Store<Model<object>> as Store<Instance>;
  }

  /** Loads and starts the controller if that has not been done, and resolves after its `init`. A failed start may be tried again. */
  async getController<Kind extends Controller = Controller>(name: string): Promise<Kind> {
    const spec = this.#need(this.#specs, 'controller', name);
    if (!this.#starts.has(name)) {
      const start = this.#start(spec).catch((cause) => {
        this.#starts.delete(name);
        throw this.#error(`the controller "${name}" did not start. ${messageOf(cause)}`, { cause });
      });
      this.#starts.set(name, start);
    }
    return this.#starts.get(name) as Promise<Kind>;
  }

  /** Destroys the controllers, last first, and the stores that the application made. */
  destroy(): void {
    this.#stage = 'destroyed';
    for (const controller of [...this.#controllers.keys()].reverse()) this.#dismiss(controller);
    this.#starts.clear();
    this.clearListeners();
    for (const [id, store] of this.#stores) if (getStore(id) === store) unregisterStore(id);
    this.#stores.destroy();
  }

  async #launch(config: ApplicationConfig): Promise<void> {
    await pageParsed();
    const eager = [...this.#specs].filter(([, spec]) => isControllerClass(spec));
    await Promise.all(eager.map(([name]) => this.getController(name)));
    // An `init` may have asked for a lazy controller, and that one for another. Their failures go to whoever asked.
    for (const start of this.#starts.values()) await Promise.allSettled([start]);
    this.#checkAlive();
    await config.launch?.call(this, this);
    this.#checkAlive();
    this.#stage = 'launched';
    const started = [...this.#controllers].filter(([, hasStarted]) => hasStarted);
    await Promise.all(started.map(([controller]) => this.#tellLaunch(controller)));
  }

  async #start(spec: ControllerClass | ControllerLoader): Promise<Controller> {
    await pageParsed();
    const loaded = isControllerClass(spec) ? spec : await (spec as ControllerLoader)();
    const Class = typeof loaded === 'function' ? loaded : loaded?.default;
    if (!isControllerClass(Class))
      throw new TypeError('Give a subclass of Controller, or a module whose default export is one.');
    this.#checkAlive();
    const controller = new Class({ application: this, view: this.#view });
    this.#controllers.set(controller, false);
    try {
      await controller.init();
      this.#checkAlive();
    } catch (error) {
      this.#dismiss(controller);
      throw error;
    }
    this.#controllers.set(controller, true);
    if (this.#stage === 'launched') void this.#tellLaunch(controller);
    return controller;
  }

  #tellLaunch(controller: Controller): unknown {
    return controller.signal.aborted || guarded(() => controller.onLaunch());
  }

  #dismiss(controller: Controller): void {
    if (!this.#controllers.delete(controller) || controller.signal.aborted) return;
    guarded(() => controller.destroy());
    // An override may have thrown, or left out `super.destroy()`.
    Controller.prototype.destroy.call(controller);
  }

  #checkAlive(): void {
    if (this.#stage === 'destroyed') throw new Error(`The application "${this.name}" has been destroyed.`);
  }

  #need<Entry>(entries: Map<string, Entry>, noun: string, name: string): Entry {
    this.#checkAlive();
    const entry = entries.get(name);
    if (entry) return entry;
    throw this.#error(`there is no ${noun} "${name}". It has ${[...entries.keys()].join(', ') || 'none'}.`);
  }

  #error(message: string, options?: ErrorOptions): Error {
    return new Error(`Application "${this.name}": ${message}`, options);
  }
}
