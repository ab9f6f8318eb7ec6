import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Model } from '../../core/data/model/model.js';
import { Store } from '../../core/data/store/store.js';

/** The store that a record's accessor of that name gives, if it has one. */
export function associationOf(record: Model, name: string): Store | undefined {
  const accessor: unknown = name in Model.prototype ? undefined : Reflect.get(record, name);
  const store: unknown = typeof accessor === 'function' ? accessor.call(record) : undefined;
  return store instanceof Store ? store : undefined;
}

/** The association that a field is bound to. It is watched only while the field is in the page. */
export class Source implements ReactiveController {
  store: Store | undefined;
  readonly #host: ReactiveControllerHost & HTMLElement;
  readonly #onChange: () => void;
  #seenVersion = -1;
  // A store tells its watchers in the middle of a change.
  readonly #watcher = (): void => queueMicrotask(() => this.catchUp());

  constructor(host: ReactiveControllerHost & HTMLElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  /** Whether records are still to come. Saving the list without them would delete them. */
  get isIncomplete(): boolean {
    return Boolean(this.store?.proxy && !this.store.loader.hasLoaded);
  }

  /** The field of a child that refers to the owner. */
  get foreignKey(): string | undefined {
    const property = this.store?.arrangement.scope?.()[0]?.property;
    return typeof property === 'string' ? property : undefined;
  }

  use(store: Store | undefined): void {
    this.hostDisconnected();
    this.store = store;
    this.#seenVersion = store?.rows.version ?? -1;
    if (this.#host.isConnected) this.hostConnected();
    if (this.isIncomplete && !store!.loading) store!.loader.loadSoon({});
  }

  catchUp(): void {
    if (!this.store || this.#seenVersion === this.store.rows.version) return;
    this.#seenVersion = this.store.rows.version;
    this.#onChange();
  }

  hostConnected(): void {
    this.store?.rows.watchers.add(this.#watcher);
    this.#watcher();
  }

  hostDisconnected(): void {
    this.store?.rows.watchers.delete(this.#watcher);
  }
}
