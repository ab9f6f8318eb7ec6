import { toDataError } from '../../core/data/data-error.js';
import type { TreeStoreConfig } from '../../core/data/tree/tree-config.js';
import { TreeStore } from '../../core/data/tree/tree-store.js';

/** The store that a tree view makes from `data`, `src` or a config, where `Bindable` would make a flat one. */
export class OwnStore {
  readonly store: TreeStore | null = null;
  data: readonly object[] | undefined;
  /** Why what was given cannot be shown. */
  problem: string | undefined;

  constructor(
    readonly config: TreeStoreConfig,
    readonly src?: string,
  ) {
    this.store = this.#attempt(() => new TreeStore(config)) ?? null;
  }

  load(data: readonly object[]): void {
    this.data = data;
    this.#attempt(() => this.store?.loadData(data));
  }

  #attempt<Result>(work: () => Result): Result | undefined {
    this.problem = undefined;
    try {
      return work();
    } catch (error) {
      this.problem = toDataError(error).message;
      return void console.error(error);
    }
  }
}
