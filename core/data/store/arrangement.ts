import { listOf } from '../../values/own-keys.js';
import { filtersFor, knowsOperator } from '../proxies/capabilities.js';
import { columnFilters } from '../proxies/column-filters.js';
import type { ReadOperation } from '../proxies/proxy.js';
import { leavesOf, toFilters, type Filter } from '../query/filters.js';
import { toGroupers, type Grouper, type SortStep } from '../query/group-keys.js';
import { toSorters, type Sorter } from '../query/sorters.js';
import { LocalView } from '../query/view.js';
import type { inSlices } from './changeover.js';
import type { Collection } from '../collection/collection.js';
import type { Loader } from './loader.js';
import type { StoreConfig } from './store-config.js';

export interface Change {
  sorters?: readonly Sorter[];
  filters?: readonly Filter[];
  groupers?: readonly Grouper[];
  locale?: string;
}

/** A store's sorters, filters and groupers, and whether each is applied here or by the proxy. */
export class Arrangement {
  sorters: readonly Sorter[] = [];
  filters: readonly Filter[] = [];
  groupers: readonly Grouper[] = [];
  locale: string | undefined;
  /** Filters that every read carries and no call can clear, such as an association's foreign key. */
  scope: () => readonly Filter[] = () => [];
  readonly #collection: Collection;
  readonly #loader: Loader;
  readonly remoteSort: boolean;
  readonly remoteFilter: boolean;

  constructor(collection: Collection, loader: Loader, config: StoreConfig) {
    this.#collection = collection;
    this.#loader = loader;
    this.remoteSort = Boolean(config.remoteSort || config.buffered);
    this.remoteFilter = Boolean(config.remoteFilter || config.buffered);
    this.#apply({
      sorters: toSorters(config.sorters),
      filters: toFilters(config.filters),
      groupers: toGroupers(config.groupField, config.groupDir),
      locale: config.locale,
    });
  }

  /** The groupers that the rows are in the order of. They lag behind while a change is worked out in slices. */
  get shownGroupers(): readonly Grouper[] {
    const { view } = this.#collection;
    return view instanceof LocalView
      ? (view.query.sorters.filter(({ groups }) => groups) as Grouper[])
      : this.groupers;
  }

  remote(): Pick<ReadOperation, 'sorters' | 'grouper' | 'filters'> {
    // Ext JS 4 tells the server of local sorters and filters too, but for those on a grid's columns.
    const { proxy = {} } = this.#collection;
    const tellsAll = proxy.dialect === 'ext4';
    const sent = <Item extends Sorter | Filter>(items: readonly Item[], isRemote: boolean): Item[] =>
      items.filter((item) => isRemote || (tellsAll && item.property !== undefined));
    const filters = this.filters.filter(
      (filter) => this.remoteFilter || (!columnFilters.has(filter) && knowsOperator(proxy, filter)),
    );
    return {
      // A server is told of one grouper. Those within it are sorters to it.
      sorters: sent([...this.groupers.slice(1), ...this.sorters], this.remoteSort),
      grouper: sent(this.groupers, this.remoteSort)[0],
      filters: [...this.scope(), ...sent(filters, this.remoteFilter)],
    };
  }

  /** Throws, and changes nothing, if the change cannot be applied. With a `slicer`, it may take effect later. */
  change(change: Change, slicer?: typeof inSlices): Promise<void> {
    const collection = this.#collection;
    const isRemote = 'locale' in change ? false : change.filters ? this.remoteFilter : this.remoteSort;
    const newFilters = listOf(change.filters).filter((filter) => !this.filters.includes(filter));
    if (!isRemote) {
      const added = [...listOf(change.sorters), ...listOf(change.groupers), ...newFilters.flatMap(leavesOf)];
      for (const name of added.flatMap(({ property }) => listOf(property))) collection.table.need(name);
    } else if (collection.proxy) filtersFor(collection.proxy, newFilters);
    // Sorting by a field that the store is grouped by turns its groups round.
    const turned =
      change.sorters &&
      this.groupers.map((grouper) => ({
        ...grouper,
        ...change.sorters?.find(({ property }) => property === grouper.property),
      }));
    this.#apply(turned ? { ...change, groupers: turned } : change, isRemote ? undefined : slicer);
    // A new sort or filter makes other pages, so it starts at the first.
    if (isRemote) return this.#loader.load(this.#loader.options, 1);
    if (collection.underWay) return collection.underWay;
    // A new locale moves no row that is not sorted.
    if (!('locale' in change) || collection.query.sorters.length > 0) collection.rearrangements++;
    collection.changed();
    return Promise.resolve();
  }

  /** Applies the present sorters, filters and groupers at once, in place of any slices under way. It loads nothing. */
  applyNow(): void {
    this.#apply({});
    if (this.#collection.query.sorters.length > 0) this.#collection.rearrangements++;
    this.#collection.changed();
  }

  #apply(change: Change, slicer?: typeof inSlices): void {
    const { sorters, filters, groupers, locale } = { ...this, ...change };
    // A server's order may part what is one group here, as it does blank and missing values, and so may an edit.
    const groups = groupers.map((grouper): SortStep =>
      this.remoteSort
        ? { property: grouper.property, by: grouper.by, groups: 'as-loaded' }
        : { ...grouper, groups: 'sorted' },
    );
    const query = {
      sorters: this.remoteSort ? groups : [...groups, ...sorters],
      filters: this.remoteFilter ? [] : filters,
      locale,
    };
    if (!slicer?.(this.#collection, query)) this.#collection.setQuery(query);
    Object.assign(this, change);
  }
}
