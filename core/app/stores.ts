import type { Model } from '../data/model/model.js';
import { isObject } from '../values/own-keys.js';
import type { StoreConfig } from '../data/store/store-config.js';
import { Store } from '../data/store/store.js';
import { messageOf } from '../events/report.js';

/** A config or a function makes a store, which is destroyed with its owner. A store is only borrowed. */
export type StoreSpec = StoreConfig<Model<object>> | Store<Model<object>> | (() => Store<Model<object>>);

/** The store that a spec stands for. */
export type StoreOf<Spec> = Spec extends () => infer Made
  ? Made
  : Spec extends Store<Model<object>>
    ? Spec
    : Spec extends { model: new () => infer Instance extends Model<object> }
      ? Store<Instance>
      : Store;

/** Refuses unknown options, which an inferred type would otherwise let through. */
export type KnownOptions<Specs> = {
  [Name in keyof Specs]: Specs[Name] extends Store<Model<object>> | (() => unknown)
    ? unknown
    : Record<Exclude<keyof Specs[Name], keyof StoreConfig>, 'no option of a store'>;
};

/** The stores of an application or a view model, by name. */
export class NamedStores extends Map<string, Store> {
  readonly #made: Store[] = [];

  /** With `areIds`, each name is the `storeId` of the store that its config makes. */
  constructor(specs: Record<string, StoreSpec> = {}, areIds = false) {
    super();
    if (Array.isArray(specs)) throw new TypeError('stores is an object: { users: { model: User } }.');
    for (const [name, spec] of Object.entries(specs)) {
      try {
        this.set(name, spec instanceof Store ? (spec as Store) : this.#make(spec, areIds ? name : undefined));
      } catch (cause) {
        this.destroy();
        throw new Error(`The store "${name}" could not be made. ${messageOf(cause)}`, { cause });
      }
    }
  }

  destroy(): void {
    this.clear();
    for (const store of this.#made.splice(0)) store.destroy();
  }

  #make(spec: Exclude<StoreSpec, Store<Model<object>>>, storeId?: string): Store {
    const isConfig = isObject(spec) && !Array.isArray(spec);
    const store = typeof spec === 'function' ? spec() : isConfig && new Store({ storeId, ...spec });
    if (!(store instanceof Store))
      throw new TypeError('Give a store, its config, or a function that returns a store.');
    this.#made.push(store as Store);
    return store as Store;
  }
}
