import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { foreignKeyOf } from '../../core/data/access/draft-stores.js';
import { sourceOf } from '../../core/data/access/list-source.js';
import { hasLoaded, loadSoon } from '../../core/data/access/loading.js';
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
  #stopWatching: (() => void) | undefined;
  // A store tells its watchers in the middle of a change.
  readonly #watcher = (): void => queueMicrotask(() => this.catchUp());

  constructor(host: ReactiveControllerHost & HTMLElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  /** Whether records are still to come. Saving the list without them would delete them. */
  get isIncomplete(): boolean {
    return Boolean(this.store?.proxy && !hasLoaded(this.store));
  }

  /** The field of a child that refers to the owner. */
  get foreignKey(): string | undefined {
    return this.store && foreignKeyOf(this.store);
  }

  use(store: Store | undefined): void {
    this.hostDisconnected();
    this.store = store;
    this.#seenVersion = sourceOf(store)?.version ?? -1;
    if (this.#host.isConnected) this.hostConnected();
    if (this.isIncomplete && !store!.loading) loadSoon(store!);
  }

  catchUp(): void {
    if (!this.store || this.#seenVersion === sourceOf(this.store).version) return;
    this.#seenVersion = sourceOf(this.store).version;
    this.#onChange();
  }

  hostConnected(): void {
    this.#stopWatching = sourceOf(this.store)?.watch(this.#watcher);
    this.#watcher();
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
  }
}
